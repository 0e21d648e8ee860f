/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "ui/packet/tb-messages-view.h"

#include "ui/common/tb-alerts.h"
#include "ui/common/tb-widgets.h"
#include "ui/packet/tb-sending.h"

#include <glib/gi18n.h>

struct _TbMessagesView
{
  AdwBin parent_instance;

  TbAprsStation *aprs;
  TbConversation *shown; /* the one with the addressee, or NULL */

  GtkListBox *peers;
  GtkAdjustment *scroll;
  GtkListBox *messages;
  GtkEditable *addressee;
  GtkEditable *text;
};

G_DEFINE_FINAL_TYPE (TbMessagesView, tb_messages_view, ADW_TYPE_BIN)

static char *
dup_status (TbMessage *message)
{
  switch (tb_message_get_status (message))
    {
    case TB_MESSAGE_SENDING:
      return g_strdup_printf (_ ("Waiting for an answer, try %u of %u"),
                              tb_message_get_tries (message), TB_APRS_MAX_TRIES);
    case TB_MESSAGE_ACKNOWLEDGED:
      return g_strdup (_ ("Acknowledged"));
    case TB_MESSAGE_REJECTED:
      return g_strdup (_ ("Rejected by the other station"));
    case TB_MESSAGE_UNANSWERED:
      return g_strdup (_ ("Not acknowledged"));
    case TB_MESSAGE_CANCELLED:
      return g_strdup (_ ("Stopped before it was acknowledged"));
    default:
      return g_strdup (tb_message_get_peer (message));
    }
}

/* The button that stops it comes after @caption. */
static void
show_status (GtkWidget *caption, TbMessage *message)
{
  g_autoptr (GDateTime) time =
      g_date_time_new_from_unix_local (tb_message_get_time (message) / G_USEC_PER_SEC);
  g_autofree char *clock = g_date_time_format (time, "%R");
  g_autofree char *status = dup_status (message);
  g_autofree char *text = g_strconcat (clock, " · ", status, NULL);

  gtk_label_set_text (GTK_LABEL (caption), text);
  gtk_widget_set_visible (gtk_widget_get_next_sibling (caption),
                          tb_message_get_status (message) == TB_MESSAGE_SENDING);
}

static void
stop_sending (TbMessage *message, GtkWidget *button)
{
  TbMessagesView *self = TB_MESSAGES_VIEW (gtk_widget_get_ancestor (button, TB_TYPE_MESSAGES_VIEW));

  tb_aprs_station_cancel_message (self->aprs, message);
}

static GtkWidget *
make_message_row (gpointer message, gpointer unused)
{
  gboolean is_ours = tb_message_get_status (message) != TB_MESSAGE_RECEIVED;
  GtkWidget *box = gtk_box_new (GTK_ORIENTATION_VERTICAL, 3);
  GtkWidget *text = tb_label_new (tb_message_get_text (message), NULL);
  GtkWidget *caption = tb_label_new (NULL, "caption");
  GtkWidget *stop = gtk_button_new_with_label (_ ("Stop Sending"));

  g_object_set (text, "selectable", TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR, NULL);
  gtk_widget_set_halign (box, is_ours ? GTK_ALIGN_END : GTK_ALIGN_START);
  tb_set_css_class (box, "ours", is_ours);
  gtk_box_append (GTK_BOX (box), text);
  gtk_box_append (GTK_BOX (box), caption);
  gtk_box_append (GTK_BOX (box), stop);
  g_signal_connect_object (stop, "clicked", G_CALLBACK (stop_sending), message, G_CONNECT_SWAPPED);
  g_signal_connect_object (message, "changed", G_CALLBACK (show_status), caption,
                           G_CONNECT_SWAPPED);
  show_status (caption, message);
  return g_object_new (GTK_TYPE_LIST_BOX_ROW, "child", box, "activatable", FALSE, "focusable",
                       FALSE, NULL);
}

static void
show_peer (GtkWidget *label, TbConversation *conversation)
{
  guint unread = tb_conversation_get_n_unread (conversation);
  const char *peer = tb_conversation_get_peer (conversation);
  g_autofree char *text = unread > 0 ? g_strdup_printf ("%s (%u)", peer, unread) : g_strdup (peer);

  gtk_label_set_text (GTK_LABEL (label), text);
  tb_set_css_class (label, "heading", unread > 0);
  tb_set_accessible_label (gtk_widget_get_parent (label), text);
}

static GtkWidget *
make_peer_row (gpointer conversation, gpointer unused)
{
  GtkWidget *label =
      g_object_new (GTK_TYPE_LABEL, "xalign", 0.0, "ellipsize", PANGO_ELLIPSIZE_END, NULL);
  GtkWidget *row = g_object_new (GTK_TYPE_LIST_BOX_ROW, "child", label, NULL);

  g_signal_connect_object (conversation, "changed", G_CALLBACK (show_peer), label,
                           G_CONNECT_SWAPPED);
  show_peer (label, conversation);
  return row;
}

static GListModel *
get_conversations (TbMessagesView *self)
{
  return G_LIST_MODEL (tb_aprs_station_get_conversations (self->aprs));
}

static void
select_shown (TbMessagesView *self)
{
  gtk_list_box_unselect_all (self->peers);
  for (guint i = 0; i < g_list_model_get_n_items (get_conversations (self)); i++)
    {
      g_autoptr (TbConversation) conversation = g_list_model_get_item (get_conversations (self), i);

      if (conversation == self->shown)
        gtk_list_box_select_row (self->peers, gtk_list_box_get_row_at_index (self->peers, (int) i));
    }
}

static void
mark_read (TbMessagesView *self)
{
  if (self->shown != NULL && gtk_widget_get_mapped (GTK_WIDGET (self))
      && tb_conversation_get_n_unread (self->shown) > 0)
    tb_conversation_mark_read (self->shown);
}

/* Only the user changes the addressee: a message that comes in must not redirect a reply. */
static void
show_conversation (TbMessagesView *self)
{
  TbConversation *conversation = tb_conversations_find (
      tb_aprs_station_get_conversations (self->aprs), gtk_editable_get_text (self->addressee));

  if (g_set_object (&self->shown, conversation))
    gtk_list_box_bind_model (
        self->messages, conversation != NULL ? tb_conversation_get_messages (conversation) : NULL,
        make_message_row, NULL, NULL);
  select_shown (self);
  mark_read (self);
}

void
tb_messages_view_write_to (TbMessagesView *self, const char *call_sign)
{
  g_return_if_fail (TB_IS_MESSAGES_VIEW (self));
  g_return_if_fail (call_sign != NULL);

  gtk_editable_set_text (self->addressee, call_sign);
  gtk_widget_grab_focus (GTK_WIDGET (self->text));
}

static void
on_peer_chosen (TbMessagesView *self, GtkListBoxRow *row)
{
  g_autoptr (TbConversation) conversation =
      g_list_model_get_item (get_conversations (self), (guint) gtk_list_box_row_get_index (row));

  tb_messages_view_write_to (self, tb_conversation_get_peer (conversation));
}

static void
on_map (TbMessagesView *self)
{
  g_autoptr (TbConversation) latest = g_list_model_get_item (get_conversations (self), 0);

  if (latest != NULL && *gtk_editable_get_text (self->addressee) == '\0')
    gtk_editable_set_text (self->addressee, tb_conversation_get_peer (latest));
  mark_read (self);
}

static gboolean
scroll_to_end (gpointer scroll)
{
  gtk_adjustment_set_value (scroll, gtk_adjustment_get_upper (scroll));
  return G_SOURCE_REMOVE;
}

/* This comes during a layout, which would not follow. */
static void
on_grown (TbMessagesView *self)
{
  g_idle_add_full (G_PRIORITY_HIGH, scroll_to_end, g_object_ref (self->scroll), g_object_unref);
}

static void
send_message (TbMessagesView *self)
{
  g_autofree char *addressee = g_strstrip (g_strdup (gtk_editable_get_text (self->addressee)));
  g_autoptr (GError) error = NULL;

  if (!tb_sending_check (self, tb_aprs_station_get_modem (self->aprs)))
    return;
  if (tb_aprs_station_send_message (self->aprs, addressee, gtk_editable_get_text (self->text),
                                    &error)
      == NULL)
    {
      tb_toast (self, error->message);
      return;
    }
  gtk_editable_set_text (self->text, "");
  tb_messages_view_write_to (self, addressee);
}

static void
tb_messages_view_dispose (GObject *object)
{
  TbMessagesView *self = TB_MESSAGES_VIEW (object);

  g_clear_object (&self->shown);
  G_OBJECT_CLASS (tb_messages_view_parent_class)->dispose (object);
  g_clear_object (&self->aprs);
}

static void
tb_messages_view_class_init (TbMessagesViewClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = tb_messages_view_dispose;
  gtk_widget_class_set_template_from_resource (widget_class,
                                               TB_RESOURCE ("packet/tb-messages-view.ui"));
  gtk_widget_class_bind_template_child (widget_class, TbMessagesView, peers);
  gtk_widget_class_bind_template_child (widget_class, TbMessagesView, scroll);
  gtk_widget_class_bind_template_child (widget_class, TbMessagesView, messages);
  gtk_widget_class_bind_template_child (widget_class, TbMessagesView, addressee);
  gtk_widget_class_bind_template_child (widget_class, TbMessagesView, text);
  gtk_widget_class_bind_template_callback (widget_class, on_grown);
  gtk_widget_class_bind_template_callback (widget_class, on_peer_chosen);
  gtk_widget_class_bind_template_callback (widget_class, send_message);
  gtk_widget_class_bind_template_callback (widget_class, show_conversation);
}

static void
tb_messages_view_init (TbMessagesView *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  g_signal_connect_after (self, "map", G_CALLBACK (on_map), NULL);
}

GtkWidget *
tb_messages_view_new (TbAprsStation *aprs)
{
  TbMessagesView *self;

  g_return_val_if_fail (TB_IS_APRS_STATION (aprs), NULL);

  self = g_object_new (TB_TYPE_MESSAGES_VIEW, NULL);
  self->aprs = g_object_ref (aprs);
  gtk_list_box_bind_model (self->peers, get_conversations (self), make_peer_row, NULL, NULL);
  g_signal_connect_object (get_conversations (self), "items-changed",
                           G_CALLBACK (show_conversation), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (aprs, "message", G_CALLBACK (mark_read), self, G_CONNECT_SWAPPED);
  return GTK_WIDGET (self);
}
