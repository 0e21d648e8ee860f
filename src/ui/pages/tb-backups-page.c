/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "ui/pages/tb-list-pages.h"

#include "radio/transfer/tb-backups.h"
#include "ui/common/tb-alerts.h"
#include "ui/common/tb-line-list.h"
#include "ui/common/tb-widgets.h"

#include <glib/gi18n.h>

#define TB_TYPE_BACKUPS_PAGE (tb_backups_page_get_type ())
G_DECLARE_FINAL_TYPE (TbBackupsPage, tb_backups_page, TB, BACKUPS_PAGE, AdwBin)

struct _TbBackupsPage
{
  AdwBin parent_instance;

  TbLineList *list;
  gboolean only_choosing; /* it is in a dialog of its own */
  GPtrArray *backups;
  char *deleting; /* the path that the user is being asked about */

  /* There may be hundreds, so each is read only once it has a row, and between frames. */
  GHashTable *contents; /* path → what it holds, in words */
  GQueue unread;        /* of the labels that wait for that, each named after its path */
  guint reading_id;
};

G_DEFINE_FINAL_TYPE (TbBackupsPage, tb_backups_page, ADW_TYPE_BIN)

static gboolean
read_next (gpointer data)
{
  TbBackupsPage *self = data;
  g_autoptr (GtkWidget) label = g_queue_pop_head (&self->unread);
  const char *path;

  if (label == NULL)
    {
      self->reading_id = 0;
      return G_SOURCE_REMOVE;
    }
  if (gtk_widget_get_root (label) == NULL)
    return G_SOURCE_CONTINUE;
  path = gtk_widget_get_name (label);
  if (!g_hash_table_contains (self->contents, path))
    g_hash_table_insert (self->contents, g_strdup (path), tb_backup_describe_contents (path));
  gtk_label_set_text (GTK_LABEL (label), g_hash_table_lookup (self->contents, path));
  return G_SOURCE_CONTINUE;
}

static GtkWidget *
contents_label_new (TbBackupsPage *self, const TbBackup *backup)
{
  const char *known = g_hash_table_lookup (self->contents, backup->path);
  GtkWidget *label = tb_label_new (known != NULL ? known : "…", NULL);

  if (known != NULL)
    return label;
  gtk_widget_set_name (label, backup->path);
  g_queue_push_tail (&self->unread, g_object_ref (label));
  if (self->reading_id == 0)
    self->reading_id = g_idle_add (read_next, self);
  return label;
}

static void
add_button (GtkBox *row, const char *label, const char *tip, const char *action,
            const TbBackup *backup)
{
  GtkWidget *button =
      g_object_new (GTK_TYPE_BUTTON, "tooltip-text", tip, "valign", GTK_ALIGN_CENTER, NULL);

  if (label != NULL)
    gtk_button_set_label (GTK_BUTTON (button), label);
  else
    {
      gtk_button_set_icon_name (GTK_BUTTON (button), "user-trash-symbolic");
      tb_set_accessible_label (button, tip);
    }
  gtk_actionable_set_action_target (GTK_ACTIONABLE (button), "^ay", backup->path);
  gtk_actionable_set_action_name (GTK_ACTIONABLE (button), action);
  gtk_box_append (row, button);
}

static GtkWidget *
build_row (TbLineList *list, gpointer data)
{
  TbBackupsPage *self = TB_BACKUPS_PAGE (gtk_widget_get_parent (GTK_WIDGET (list)));
  const TbBackup *backup = data;
  g_autofree char *radio = tb_backup_describe_radio (backup);
  g_autofree char *date = g_date_time_format (backup->date, "%F  %T");
  GtkBox *row = GTK_BOX (gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 6));
  GtkBox *texts =
      g_object_new (GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, "hexpand", TRUE, NULL);

  gtk_box_append (texts, tb_label_new (radio, "heading"));
  gtk_box_append (texts, tb_label_new (date, NULL));
  gtk_box_append (texts, contents_label_new (self, backup));
  gtk_box_append (row, GTK_WIDGET (texts));
  if (self->only_choosing)
    return GTK_WIDGET (row);
  add_button (row, _ ("Open a Copy"), _ ("Saving the copy leaves the backup as it is"),
              "win.open-path", backup);
  add_button (row, _ ("Compare"), _ ("Compare it with the open codeplug"), "win.compare-path",
              backup);
  add_button (row, _ ("Compare and Restore…"), _ ("Compare it with the radio, then write it back"),
              "win.restore", backup);
  add_button (row, NULL, _ ("Delete the Backup…"), "backups.delete", backup);
  return GTK_WIDGET (row);
}

static int
compare_radios (gconstpointer a, gconstpointer b)
{
  return strcmp ((*(TbBackup *const *) a)->model->name, (*(TbBackup *const *) b)->model->name);
}

static void
show_backups (TbBackupsPage *self)
{
  g_clear_pointer (&self->backups, g_ptr_array_unref);
  self->backups = tb_backups_list ();
  g_ptr_array_sort (self->backups, compare_radios);
  tb_line_list_begin (self->list);
  for (guint i = 0; i < self->backups->len; i++)
    {
      g_autofree char *title = tb_backup_dup_title (self->backups->pdata[i]);

      tb_line_list_add (
          self->list,
          (TbLine){ .title = title, .build = build_row, .data = self->backups->pdata[i] });
    }
  if (self->backups->len == 0)
    tb_line_list_add (
        self->list,
        (TbLine){ "dialog-information-symbolic",
                  .text = _ ("There are no backups yet. One is saved before every write.") });
  tb_line_list_end (self->list);
}

static void
on_activated (TbBackupsPage *self, guint index)
{
  const TbBackup *backup = tb_line_list_get_data (self->list, index);
  g_autofree char *path = backup != NULL ? g_strdup (backup->path) : NULL;
  GtkWindow *window = GTK_WINDOW (gtk_widget_get_root (GTK_WIDGET (self)));
  GtkWindow *parent = gtk_window_get_transient_for (window);

  if (path == NULL)
    return;
  if (!self->only_choosing)
    {
      gtk_widget_activate_action (GTK_WIDGET (self), "win.restore", "^ay", path);
      return;
    }
  gtk_window_close (window);
  gtk_widget_activate_action (GTK_WIDGET (parent), "win.compare-path", "^ay", path);
}

static void
delete_backup (TbBackupsPage *self)
{
  g_autoptr (GFile) file = g_file_new_for_path (self->deleting);
  g_autoptr (GError) error = NULL;

  if (!g_file_delete (file, NULL, &error))
    tb_alert (self, _ ("Cannot Delete the Backup"), error->message);
  show_backups (self);
}

static void
ask_to_delete (GtkWidget *widget, const char *action, GVariant *path)
{
  TbBackupsPage *self = TB_BACKUPS_PAGE (widget);
  g_autoptr (TbBackup) backup = tb_backup_find (g_variant_get_bytestring (path));
  g_autofree char *title = backup != NULL ? tb_backup_dup_title (backup) : NULL;
  g_autofree char *body = NULL;

  if (backup == NULL)
    {
      show_backups (self);
      return;
    }
  body = g_strdup_printf (_ ("%s will be deleted for good."), title);
  g_free (self->deleting);
  self->deleting = g_strdup (backup->path);
  tb_on_response (tb_ask (self, _ ("Delete This Backup?"), body, _ ("_Delete")), "ok",
                  G_CALLBACK (delete_backup), self);
}

static void
tb_backups_page_finalize (GObject *object)
{
  TbBackupsPage *self = TB_BACKUPS_PAGE (object);

  g_clear_handle_id (&self->reading_id, g_source_remove);
  g_queue_clear_full (&self->unread, g_object_unref);
  g_hash_table_unref (self->contents);
  g_clear_pointer (&self->backups, g_ptr_array_unref);
  g_free (self->deleting);

  G_OBJECT_CLASS (tb_backups_page_parent_class)->finalize (object);
}

static void
tb_backups_page_class_init (TbBackupsPageClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = tb_backups_page_finalize;
  gtk_widget_class_install_action (GTK_WIDGET_CLASS (klass), "backups.delete", "ay", ask_to_delete);
}

static void
tb_backups_page_init (TbBackupsPage *self)
{
  self->contents = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);
  self->list = tb_line_list_new (_ ("Backups"));
  adw_bin_set_child (ADW_BIN (self), GTK_WIDGET (self->list));
  g_signal_connect_swapped (self->list, "activated", G_CALLBACK (on_activated), self);
}

GtkWidget *
tb_backups_page_new (TbDocument *document)
{
  GtkWidget *self = g_object_new (TB_TYPE_BACKUPS_PAGE, NULL);

  g_return_val_if_fail (TB_IS_DOCUMENT (document), NULL);

  /* The document hears of every write, and so of every new backup. */
  tb_refresh_while_shown (self, document, G_CALLBACK (show_backups));
  return self;
}

void
tb_backups_choose_to_compare (GtkWindow *parent)
{
  TbBackupsPage *self = g_object_new (TB_TYPE_BACKUPS_PAGE, NULL);
  GtkWindow *dialog =
      g_object_new (GTK_TYPE_WINDOW, "title", _ ("Compare With a Backup"), "transient-for", parent,
                    "modal", TRUE, "destroy-with-parent", TRUE, "default-width", 520,
                    "default-height", 480, "titlebar", gtk_header_bar_new (), "child", self, NULL);
  GtkEventController *keys = gtk_shortcut_controller_new ();

  gtk_shortcut_controller_add_shortcut (
      GTK_SHORTCUT_CONTROLLER (keys), gtk_shortcut_new (gtk_keyval_trigger_new (GDK_KEY_Escape, 0),
                                                        gtk_named_action_new ("window.close")));
  gtk_widget_add_controller (GTK_WIDGET (dialog), keys);
  self->only_choosing = TRUE;
  show_backups (self);
  gtk_window_present (dialog);
}
