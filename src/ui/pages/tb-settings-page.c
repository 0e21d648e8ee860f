/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "ui/pages/tb-settings-page.h"

#include "model/edit/tb-edit.h"
#include "radio/transfer/tb-write.h"
#include "ui/common/tb-alerts.h"
#include "ui/common/tb-arming-question.h"
#include "ui/common/tb-value-row.h"
#include "ui/common/tb-widgets.h"

#include <glib/gi18n.h>

struct _TbSettingsPage
{
  AdwBin parent_instance;

  TbDocument *document;
  TbStation *station;
  const TbRadioModel *model;
  GPtrArray *rows;

  /* A change that goes to the radio at once, and into the codeplug if the radio takes it */
  const TbSetting *urgent;
  char *urgent_value;

  GtkWidget *tools;
  GtkEditable *search;
  GtkWidget *clock_button;
  AdwPreferencesPage *page;
};

G_DEFINE_FINAL_TYPE (TbSettingsPage, tb_settings_page, ADW_TYPE_BIN)

static gboolean
is_online (TbSettingsPage *self)
{
  return tb_station_get_state (self->station) == TB_STATION_ONLINE
         && tb_radio_get_model (tb_station_get_radio (self->station)) == self->model;
}

static gboolean
is_current (TbSettingsPage *self)
{
  return gtk_widget_get_root (GTK_WIDGET (self)) != NULL
         && tb_document_is_editable (self->document);
}

/* Until a radio has been read, only the edits are known not to be in it. */
static gboolean
is_unwritten (TbSettingsPage *self, const TbSetting *setting)
{
  TbCodeplug *radio = tb_document_get_radio (self->document);
  TbCodeplug *known =
      radio != NULL ? radio : tb_history_get_original (tb_document_get_history (self->document));
  const char *value = tb_codeplug_get_value (tb_document_get_codeplug (self->document), setting);

  return value != NULL && setting->command != NULL && !setting->read_only
         && g_strcmp0 (value, tb_codeplug_lookup (known, setting->key)) != 0;
}

static void
show_values (TbSettingsPage *self)
{
  TbCodeplug *radio = tb_document_get_radio (self->document);

  tb_set_sensitive (GTK_WIDGET (self->page), is_current (self));
  gtk_widget_set_sensitive (self->clock_button, is_online (self));
  for (guint i = 0; is_current (self) && i < self->rows->len; i++)
    {
      TbValueRow *row = self->rows->pdata[i];
      const TbSetting *setting = tb_value_row_get_setting (row);
      gboolean refused = radio != NULL && setting->command != NULL
                         && tb_codeplug_get_value (radio, setting) == NULL;

      tb_value_row_show_setting (row, tb_document_get_codeplug (self->document));
      tb_value_row_set_unwritten (row, is_unwritten (self, setting));
      if (refused)
        tb_value_row_set_note (row, _ ("The radio did not tell this setting"), FALSE);
    }
}

static void
on_sent (GObject *radio, GAsyncResult *result, gpointer data)
{
  g_autoptr (TbSettingsPage) self = data;
  g_autoptr (TbCodeplug) draft = NULL;
  g_autoptr (GError) error = NULL;

  tb_radio_finish (TB_RADIO (radio), result, &error);
  if (!is_current (self))
    return;
  draft = tb_document_draft (self->document);
  if (error == NULL)
    tb_codeplug_set_value (draft, self->urgent, self->urgent_value);
  self->urgent = NULL;
  tb_document_commit (self->document, draft);
  tb_toast (self, error != NULL ? error->message : _ ("Set on the radio"));
}

static void
send_urgent (TbSettingsPage *self)
{
  tb_radio_set_async (tb_station_get_radio (self->station), self->urgent, self->urgent_value,
                      on_sent, g_object_ref (self));
}

static void
drop_urgent (TbSettingsPage *self)
{
  self->urgent = NULL;
  show_values (self);
}

/* Switching such a setting off cannot wait for a write: while it is on, the radio may refuse one.
 */
static void
change_urgently (TbSettingsPage *self, const TbSetting *setting, const char *value)
{
  AdwMessageDialog *question;

  if (self->urgent != NULL)
    {
      show_values (self);
      return;
    }
  self->urgent = setting;
  g_free (self->urgent_value);
  self->urgent_value = g_strdup (value);
  if (!tb_setting_is_dangerous (setting, value))
    {
      send_urgent (self);
      return;
    }
  for (guint i = 0; i < self->rows->len; i++)
    tb_value_row_commit (self->rows->pdata[i]);
  question = tb_ask_about_setting (self, self->station, tb_document_get_codeplug (self->document),
                                   setting, value);
  tb_on_response (question, "ok", G_CALLBACK (send_urgent), self);
  tb_on_response (question, "cancel", G_CALLBACK (drop_urgent), self);
}

static void
on_edited (TbSettingsPage *self, const char *text, TbValueRow *row)
{
  const TbSetting *setting = tb_value_row_get_setting (row);
  g_autoptr (TbCodeplug) draft = is_current (self) ? tb_document_draft (self->document) : NULL;
  g_autoptr (GError) error = NULL;

  if (draft == NULL)
    return;
  if (!tb_edit_set_setting (draft, setting, text, &error))
    tb_value_row_set_note (row, error->message, TRUE);
  else if (setting->danger != TB_DANGER_NONE && is_online (self))
    change_urgently (self, setting, tb_codeplug_get_value (draft, setting));
  else
    tb_document_commit (self->document, draft);
}

static void
on_clock_set (GObject *radio, GAsyncResult *result, gpointer data)
{
  g_autoptr (TbSettingsPage) self = data;
  g_autoptr (GError) error = NULL;

  tb_radio_finish (TB_RADIO (radio), result, &error);
  tb_toast (self, error != NULL ? error->message : _ ("The radio’s clock is set"));
}

static void
set_clock (TbSettingsPage *self)
{
  g_autoptr (GDateTime) now = g_date_time_new_now_local ();

  tb_radio_set_clock_async (tb_station_get_radio (self->station), now, on_clock_set,
                            g_object_ref (self));
}

static void
filter_rows (TbSettingsPage *self)
{
  const char *wanted = gtk_editable_get_text (self->search);
  GtkWidget *previous = NULL;

  for (guint i = 0; i < self->rows->len; i++)
    {
      GtkWidget *row = self->rows->pdata[i];
      GtkWidget *group = gtk_widget_get_ancestor (row, ADW_TYPE_PREFERENCES_GROUP);
      g_autofree char *menu =
          tb_setting_dup_menu_number (tb_value_row_get_setting (TB_VALUE_ROW (row)));
      g_autofree char *words =
          g_strjoin (" ", adw_preferences_row_get_title (ADW_PREFERENCES_ROW (row)),
                     adw_preferences_group_get_title (ADW_PREFERENCES_GROUP (group)), NULL);
      gboolean is_number = g_ascii_isdigit (*wanted) && menu != NULL;

      gtk_widget_set_visible (row, is_number
                                       ? g_ascii_strncasecmp (menu, wanted, strlen (wanted)) == 0
                                       : g_str_match_string (wanted, words, TRUE));
      gtk_widget_set_visible (group, gtk_widget_get_visible (row)
                                         || (group == previous && gtk_widget_get_visible (group)));
      /* A row that becomes the last loses its border, and GTK 4.18 would keep its old height. */
      gtk_widget_queue_resize (row);
      previous = group;
    }
}

void
tb_settings_page_reveal (TbSettingsPage *self, const TbSetting *setting)
{
  g_return_if_fail (TB_IS_SETTINGS_PAGE (self));

  gtk_editable_set_text (self->search, "");
  for (guint i = 0; i < self->rows->len; i++)
    if (tb_value_row_get_setting (self->rows->pdata[i]) == setting)
      gtk_widget_grab_focus (self->rows->pdata[i]);
}

static gboolean
is_general (const TbSetting *setting)
{
  return setting->section == TB_SECTION_GENERAL || setting->section == TB_SECTION_POWER;
}

static char *
dup_group_title (const TbSetting *setting)
{
  if (setting->menu != NULL)
    return g_strdup_printf (_ ("Menu %s: %s"), setting->menu, _ (setting->group));
  if (setting->group != NULL)
    return g_strdup (_ (setting->group));
  return g_strdup (setting->section == TB_SECTION_POWER ? _ ("Power") : _ ("Codeplug"));
}

static void
add_rows (TbSettingsPage *self, gboolean menus)
{
  const GPtrArray *settings = tb_radio_model_get_settings (self->model);
  AdwPreferencesGroup *group = NULL;

  for (guint i = 0; i < settings->len; i++)
    {
      const TbSetting *setting = settings->pdata[i];
      g_autofree char *title = NULL;
      TbValueRow *row;

      if (menus ? setting->section != TB_SECTION_MENU : !is_general (setting))
        continue;
      title = dup_group_title (setting);
      if (group == NULL || !g_str_equal (title, adw_preferences_group_get_title (group)))
        {
          group = g_object_new (ADW_TYPE_PREFERENCES_GROUP, "title", title, NULL);
          adw_preferences_page_add (self->page, group);
        }

      row = tb_value_row_new_for_setting (setting);
      g_signal_connect_object (row, "edited", G_CALLBACK (on_edited), self, G_CONNECT_SWAPPED);
      adw_preferences_group_add (group, GTK_WIDGET (row));
      g_ptr_array_add (self->rows, row);
    }
}

static void
tb_settings_page_finalize (GObject *object)
{
  TbSettingsPage *self = TB_SETTINGS_PAGE (object);

  g_clear_object (&self->document);
  g_clear_object (&self->station);
  g_ptr_array_unref (self->rows);
  g_free (self->urgent_value);
  G_OBJECT_CLASS (tb_settings_page_parent_class)->finalize (object);
}

static void
tb_settings_page_class_init (TbSettingsPageClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = tb_settings_page_finalize;
  gtk_widget_class_set_template_from_resource (widget_class,
                                               TB_RESOURCE ("pages/tb-settings-page.ui"));
  gtk_widget_class_bind_template_child (widget_class, TbSettingsPage, tools);
  gtk_widget_class_bind_template_child (widget_class, TbSettingsPage, search);
  gtk_widget_class_bind_template_child (widget_class, TbSettingsPage, clock_button);
  gtk_widget_class_bind_template_child (widget_class, TbSettingsPage, page);
  gtk_widget_class_bind_template_callback (widget_class, filter_rows);
  gtk_widget_class_bind_template_callback (widget_class, set_clock);
}

static void
tb_settings_page_init (TbSettingsPage *self)
{
  self->rows = g_ptr_array_new ();
  gtk_widget_init_template (GTK_WIDGET (self));
}

GtkWidget *
tb_settings_page_new (TbDocument *document, TbStation *station, gboolean menus)
{
  TbSettingsPage *self = g_object_new (TB_TYPE_SETTINGS_PAGE, NULL);

  g_return_val_if_fail (TB_IS_DOCUMENT (document) && TB_IS_STATION (station), NULL);

  self->document = g_object_ref (document);
  self->station = g_object_ref (station);
  self->model = tb_codeplug_get_model (tb_document_get_codeplug (document));
  gtk_widget_set_visible (self->tools, menus);
  gtk_widget_set_visible (self->clock_button, self->model->has_clock);
  add_rows (self, menus);
  tb_refresh_while_shown (self, document, G_CALLBACK (show_values));
  tb_refresh_while_shown (self, station, G_CALLBACK (show_values));
  return GTK_WIDGET (self);
}
