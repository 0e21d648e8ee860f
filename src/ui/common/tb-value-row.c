/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "ui/common/tb-value-row.h"

#include "model/check/tb-check.h"
#include "ui/common/tb-symbol-names.h"
#include "ui/common/tb-widgets.h"

#include <glib/gi18n.h>

/* The first stands for none. */
static const char overlays[] = "\\0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ";

struct _TbValueRow
{
  AdwActionRow parent_instance;

  TbField field;
  const TbSetting *setting;
  GtkWidget *editor;
  GtkWidget *unwritten_label;
  GStrv values; /* of a list, which may show one more for a value that is none of them */
  guint chosen;
  gboolean muted; /* a change of the editor is not the user's */
  gboolean typed;

  /* Only for an APRS symbol */
  GtkDropDown *overlay;
  char *icon;
};

G_DEFINE_FINAL_TYPE (TbValueRow, tb_value_row, ADW_TYPE_ACTION_ROW)

static guint edited_signal;
static guint entered_signal;

static void
emit (TbValueRow *self, const char *value)
{
  g_autofree char *text = g_strdup (value);

  if (!self->muted)
    g_signal_emit (self, edited_signal, 0, text);
}

void
tb_value_row_commit (TbValueRow *self)
{
  g_return_if_fail (TB_IS_VALUE_ROW (self));

  if (!self->typed)
    return;
  self->typed = FALSE;
  emit (self, gtk_editable_get_text (GTK_EDITABLE (self->editor)));
}

static void
on_entered (TbValueRow *self)
{
  tb_value_row_commit (self);
  g_signal_emit (self, entered_signal, 0);
}

static void
on_typed (TbValueRow *self)
{
  self->typed = !self->muted;
}

static void
on_switched (TbValueRow *self)
{
  emit (self, self->values[gtk_switch_get_active (GTK_SWITCH (self->editor))]);
}

static void
on_chosen (TbValueRow *self)
{
  guint index = gtk_drop_down_get_selected (GTK_DROP_DOWN (self->editor));

  /* A value that the owner shows in answer to a choice is notified only afterwards. */
  if (index == self->chosen)
    return;
  self->chosen = index;
  if (index < g_strv_length (self->values))
    emit (self, self->values[index]);
}

static char *
dup_label (TbValueRow *self, const char *value)
{
  gboolean is_number;
  gint64 number;

  if (value == NULL)
    return g_strdup ("—");
  if (self->setting != NULL && self->setting->type == TB_SETTING_ICON)
    return tb_icon_format (value);
  if (self->setting != NULL)
    return tb_setting_format (self->setting, value);
  is_number = tb_field_get_kind (self->field) != TB_KIND_TEXT
              && tb_field_parse (self->field, value, &number, NULL);
  return is_number ? tb_field_format (self->field, number, TB_STYLE_DISPLAY) : g_strdup (value);
}

static GtkWidget *
make_list (TbValueRow *self)
{
  GtkStringList *labels = gtk_string_list_new (NULL);
  GtkWidget *list;

  for (char **value = self->values; *value != NULL; value++)
    gtk_string_list_take (labels, dup_label (self, *value));
  list = gtk_drop_down_new (G_LIST_MODEL (labels),
                            gtk_property_expression_new (GTK_TYPE_STRING_OBJECT, NULL, "string"));
  gtk_drop_down_set_enable_search (GTK_DROP_DOWN (list), g_strv_length (self->values) > 15);
  g_signal_connect_swapped (list, "notify::selected", G_CALLBACK (on_chosen), self);
  return list;
}

static GtkWidget *
make_entry (TbValueRow *self, int width)
{
  GtkWidget *entry =
      g_object_new (GTK_TYPE_ENTRY, "width-chars", MIN (width, 12), "max-width-chars", width, NULL);
  GtkEventController *focus = gtk_event_controller_focus_new ();

  g_signal_connect_swapped (entry, "changed", G_CALLBACK (on_typed), self);
  g_signal_connect_swapped (entry, "activate", G_CALLBACK (on_entered), self);
  g_signal_connect_swapped (focus, "leave", G_CALLBACK (tb_value_row_commit), self);
  gtk_widget_add_controller (entry, focus);
  return entry;
}

static void
step (TbValueRow *self, GtkButton *button)
{
  const TbSetting *setting = self->setting;
  int direction = gtk_widget_get_next_sibling (GTK_WIDGET (button)) != NULL ? -1 : 1;
  g_autofree char *text = NULL;
  gint64 number;

  if (tb_digits_parse (gtk_editable_get_text (GTK_EDITABLE (self->editor)), G_MAXINT, &number))
    number += (gint64) direction * MAX (setting->step, 1);
  else
    number = setting->min;
  text = g_strdup_printf ("%d", (int) CLAMP (number, setting->min, setting->max));
  self->typed = FALSE;
  emit (self, text);
}

/* A GtkSpinButton cannot be empty, and would put a number of its own over a value that is absent.
 */
static GtkWidget *
make_stepper (TbValueRow *self)
{
  const char *const buttons[][2] = { { "value-decrease-symbolic", _ ("Less") },
                                     { "value-increase-symbolic", _ ("More") } };
  GtkBox *box = g_object_new (GTK_TYPE_BOX, "valign", GTK_ALIGN_CENTER, NULL);

  gtk_widget_add_css_class (GTK_WIDGET (box), "linked");
  gtk_box_append (box, self->editor);
  for (gsize i = 0; i < G_N_ELEMENTS (buttons); i++)
    {
      GtkWidget *button = gtk_button_new_from_icon_name (buttons[i][0]);

      gtk_widget_set_tooltip_text (button, buttons[i][1]);
      tb_set_accessible_label (button, buttons[i][1]);
      g_signal_connect_swapped (button, "clicked", G_CALLBACK (step), self);
      gtk_box_append (box, button);
    }
  return GTK_WIDGET (box);
}

static gboolean
is_stepped (const TbSetting *setting)
{
  return setting != NULL && setting->type == TB_SETTING_NUMBER && !setting->read_only;
}

static void
build (TbValueRow *self, const char *title, gboolean is_switch, int width)
{
  if (is_switch)
    {
      self->editor = gtk_switch_new ();
      g_signal_connect_swapped (self->editor, "notify::active", G_CALLBACK (on_switched), self);
    }
  else
    self->editor = self->values != NULL ? make_list (self) : make_entry (self, width);

  g_object_set (self, "use-markup", FALSE, "title", title, "focusable", FALSE, NULL);
  gtk_widget_set_valign (self->editor, GTK_ALIGN_CENTER);
  tb_set_accessible_label (self->editor, title);
  self->unwritten_label =
      g_object_new (GTK_TYPE_LABEL, "label", _ ("Not written yet"), "visible", FALSE, "wrap", TRUE,
                    "css-classes", (const char *[]){ "caption-heading", "accent", NULL }, NULL);
  adw_action_row_add_suffix (ADW_ACTION_ROW (self), self->unwritten_label);
  adw_action_row_add_suffix (ADW_ACTION_ROW (self),
                             is_stepped (self->setting) ? make_stepper (self) : self->editor);
}

TbValueRow *
tb_value_row_new_for_field (TbField field, const TbRadioModel *model)
{
  TbValueRow *self;
  const TbValues *choices;
  const char *unit;
  g_autofree char *title = NULL;

  g_return_val_if_fail (model != NULL, NULL);

  self = g_object_new (TB_TYPE_VALUE_ROW, NULL);
  choices = tb_radio_model_get_choices (model, field);
  unit = tb_field_get_unit (field);
  title = unit != NULL ? g_strdup_printf ("%s (%s)", tb_field_get_label (field), unit)
                       : g_strdup (tb_field_get_label (field));

  self->field = field;
  self->values = choices != NULL ? g_new0 (char *, choices->length + 2) : NULL;
  for (guint i = 0; choices != NULL && i < choices->length; i++)
    self->values[i] = tb_field_format (field, choices->values[i], TB_STYLE_FILE);
  /* So that whoever looks for it finds it, and is told what it is. */
  if (choices != NULL && field == TB_FIELD_TONE)
    self->values[choices->length] = tb_field_format (field, TB_TONE_BURST_VALUE, TB_STYLE_FILE);
  build (self, title, tb_field_get_kind (field) == TB_KIND_FLAG,
         field == TB_FIELD_COMMENT ? 22 : 12);
  return self;
}

static void
on_overlay_chosen (TbValueRow *self)
{
  char overlay = overlays[gtk_drop_down_get_selected (self->overlay)];
  char before = tb_icon_get_overlay (self->icon);
  g_autofree char *value = NULL;

  if (before == 0 || before == overlay)
    return;
  value = tb_icon_set_overlay (self->icon, overlay);
  emit (self, value);
}

static void
add_overlay (TbValueRow *self)
{
  GtkStringList *labels = gtk_string_list_new ((const char *[]){ _ ("No overlay"), NULL });

  for (const char *overlay = overlays + 1; *overlay != '\0'; overlay++)
    gtk_string_list_take (labels, g_strndup (overlay, 1));
  self->overlay = GTK_DROP_DOWN (gtk_drop_down_new (G_LIST_MODEL (labels), NULL));
  g_object_set (self->overlay, "valign", GTK_ALIGN_CENTER, "tooltip-text",
                _ ("The character drawn over the symbol"), NULL);
  tb_set_accessible_label (self->overlay, _ ("The character drawn over the symbol"));
  g_signal_connect_swapped (self->overlay, "notify::selected", G_CALLBACK (on_overlay_chosen),
                            self);
  adw_action_row_add_suffix (ADW_ACTION_ROW (self), GTK_WIDGET (self->overlay));
}

static void
show_overlay (TbValueRow *self, const char *value)
{
  char overlay = tb_icon_get_overlay (value);
  const char *listed = overlay != 0 ? strchr (overlays, overlay) : NULL;

  g_free (self->icon);
  self->icon = listed != NULL ? g_strdup (value) : NULL;
  gtk_widget_set_visible (GTK_WIDGET (self->overlay), listed != NULL);
  if (listed != NULL)
    gtk_drop_down_set_selected (self->overlay, (guint) (listed - overlays));
}

TbValueRow *
tb_value_row_new_for_setting (const TbSetting *setting)
{
  TbValueRow *self;
  g_autofree char *title = NULL;
  g_autofree char *number = NULL;
  gboolean is_long;
  int usual_width;

  g_return_val_if_fail (setting != NULL, NULL);

  self = g_object_new (TB_TYPE_VALUE_ROW, NULL);
  title = tb_setting_dup_label (setting);
  number = tb_setting_dup_menu_number (setting);
  is_long = setting->type == TB_SETTING_NOTE || setting->type == TB_SETTING_POSITION
            || (setting->type != TB_SETTING_NUMBER && setting->max > 12);
  usual_width = is_long ? 30 : 12;

  self->setting = setting;
  self->values =
      setting->type == TB_SETTING_ICON ? tb_icon_list_values () : tb_setting_list_values (setting);
  build (self, title, setting->type == TB_SETTING_TOGGLE, is_stepped (setting) ? 4 : usual_width);
  if (setting->type == TB_SETTING_ICON)
    add_overlay (self);
  if (number != NULL)
    adw_action_row_add_prefix (
        ADW_ACTION_ROW (self),
        g_object_new (GTK_TYPE_LABEL, "label", number, "width-chars", 5, "xalign", 0.0,
                      "css-classes", (const char *[]){ "dim-label", "numeric", NULL }, NULL));
  gtk_widget_set_visible (self->editor, !setting->read_only);
  return self;
}

TbField
tb_value_row_get_field (TbValueRow *self)
{
  g_return_val_if_fail (TB_IS_VALUE_ROW (self), TB_N_FIELDS);

  return self->field;
}

const TbSetting *
tb_value_row_get_setting (TbValueRow *self)
{
  g_return_val_if_fail (TB_IS_VALUE_ROW (self), NULL);

  return self->setting;
}

static void
show_in_list (TbValueRow *self, const char *value)
{
  GtkDropDown *list = GTK_DROP_DOWN (self->editor);
  GListModel *labels = gtk_drop_down_get_model (list);
  g_autofree char *label = dup_label (self, value);
  guint count = g_strv_length (self->values);
  guint index = 0;

  while (index < count && g_strcmp0 (self->values[index], value) != 0)
    index++;
  if (index == count || g_list_model_get_n_items (labels) > count)
    gtk_string_list_splice (GTK_STRING_LIST (labels), count,
                            g_list_model_get_n_items (labels) - count,
                            (const char *[]){ index == count ? label : NULL, NULL });
  self->chosen = index;
  gtk_drop_down_set_selected (list, index);
}

static void
show_in_entry (TbValueRow *self, const char *value)
{
  g_autofree char *label = value != NULL ? dup_label (self, value) : g_strdup ("");

  if (!g_str_equal (label, gtk_editable_get_text (GTK_EDITABLE (self->editor))))
    gtk_editable_set_text (GTK_EDITABLE (self->editor), label);
}

void
tb_value_row_show_value (TbValueRow *self, const char *value)
{
  g_return_if_fail (TB_IS_VALUE_ROW (self));

  self->muted = TRUE;
  if (GTK_IS_SWITCH (self->editor))
    gtk_switch_set_active (GTK_SWITCH (self->editor), g_strcmp0 (value, self->values[1]) == 0);
  else if (GTK_IS_DROP_DOWN (self->editor))
    show_in_list (self, value);
  else if (!self->typed)
    show_in_entry (self, value);
  if (self->overlay != NULL)
    show_overlay (self, value);
  self->muted = FALSE;
}

void
tb_value_row_show_channel (TbValueRow *self, TbChannel *channel)
{
  g_autofree char *value = NULL;

  g_return_if_fail (TB_IS_VALUE_ROW (self));
  g_return_if_fail (channel == NULL || TB_IS_CHANNEL (channel));

  value = channel != NULL ? tb_channel_format (channel, self->field, TB_STYLE_FILE) : NULL;
  tb_value_row_show_value (self, value);
  tb_set_css_class (self->editor, "dim-label",
                    channel != NULL && !tb_channel_uses (channel, self->field));
}

static char *
dup_advice (const TbSetting *setting)
{
  if (is_stepped (setting))
    return g_strdup_printf (_ ("From %d to %d"), setting->min, setting->max);
  return g_strdup (setting->type == TB_SETTING_POSITION ? _ ("In degrees, or as a locator") : NULL);
}

void
tb_value_row_show_setting (TbValueRow *self, TbCodeplug *codeplug)
{
  const char *value;
  g_autofree char *advice = NULL;
  g_autoptr (GError) error = NULL;

  g_return_if_fail (TB_IS_VALUE_ROW (self));
  g_return_if_fail (TB_IS_CODEPLUG (codeplug));

  value = tb_codeplug_get_value (codeplug, self->setting);
  advice = dup_advice (self->setting);

  tb_value_row_show_value (self, value);
  if (value != NULL && !tb_check_setting (codeplug, self->setting, value, &error))
    tb_value_row_set_note (self, error->message, TRUE);
  else if (value == NULL && self->setting->command != NULL && !self->setting->read_only)
    tb_value_row_set_note (self, _ ("Not set: the radio keeps its own"), FALSE);
  else if (self->setting->read_only)
    tb_value_row_set_note (self, value != NULL ? value : "—", FALSE);
  else
    tb_value_row_set_note (self, advice, FALSE);
}

void
tb_value_row_set_note (TbValueRow *self, const char *text, gboolean is_error)
{
  g_return_if_fail (TB_IS_VALUE_ROW (self));

  adw_action_row_set_subtitle (ADW_ACTION_ROW (self), text != NULL ? text : "");
  tb_set_css_class (self->editor, "error", is_error);
}

void
tb_value_row_set_unwritten (TbValueRow *self, gboolean unwritten)
{
  g_return_if_fail (TB_IS_VALUE_ROW (self));

  gtk_widget_set_visible (self->unwritten_label, unwritten);
}

static gboolean
tb_value_row_grab_focus (GtkWidget *widget)
{
  return gtk_widget_grab_focus (TB_VALUE_ROW (widget)->editor);
}

static void
tb_value_row_dispose (GObject *object)
{
  TB_VALUE_ROW (object)->muted = TRUE;
  TB_VALUE_ROW (object)->typed = FALSE;

  G_OBJECT_CLASS (tb_value_row_parent_class)->dispose (object);
}

static void
tb_value_row_finalize (GObject *object)
{
  g_strfreev (TB_VALUE_ROW (object)->values);
  g_free (TB_VALUE_ROW (object)->icon);

  G_OBJECT_CLASS (tb_value_row_parent_class)->finalize (object);
}

static void
tb_value_row_class_init (TbValueRowClass *klass)
{
  G_OBJECT_CLASS (klass)->dispose = tb_value_row_dispose;
  G_OBJECT_CLASS (klass)->finalize = tb_value_row_finalize;
  GTK_WIDGET_CLASS (klass)->grab_focus = tb_value_row_grab_focus;

  edited_signal = g_signal_new ("edited", TB_TYPE_VALUE_ROW, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                G_TYPE_NONE, 1, G_TYPE_STRING);
  entered_signal = g_signal_new ("entered", TB_TYPE_VALUE_ROW, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                 NULL, G_TYPE_NONE, 0);
}

static void
tb_value_row_init (TbValueRow *self)
{
}
