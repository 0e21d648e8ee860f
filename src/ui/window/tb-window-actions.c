/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "ui/window/tb-window-actions.h"

#include "model/edit/tb-merge.h"
#include "model/edit/tb-presets.h"
#include "ui/common/tb-alerts.h"
#include "ui/common/tb-widgets.h"
#include "ui/compare/tb-compare-with.h"
#include "ui/dialogs/tb-list-dialog.h"
#include "ui/dialogs/tb-satellite-dialog.h"

#include <glib/gi18n.h>

struct _TbWindowActions
{
  GObject parent_instance;

  TbWorkspace *space;
  TbWindowParts parts;
};

G_DEFINE_FINAL_TYPE (TbWindowActions, tb_window_actions, G_TYPE_OBJECT)

static const TbRadioModel *
get_model (GVariant *id)
{
  const TbRadioModel *model = tb_radio_model_find (g_variant_get_string (id, NULL));

  return model != NULL ? model : tb_radio_models[0];
}

static void
new_codeplug (TbWindowActions *self, GVariant *model)
{
  tb_files_new_codeplug (self->parts.files, get_model (model));
}

static void
open_chosen (TbWindowActions *self, GVariant *unused)
{
  tb_files_choose_to_open (self->parts.files, FALSE);
}

static void
open_path (TbWindowActions *self, GVariant *path)
{
  g_autoptr (GFile) file = g_file_new_for_path (g_variant_get_bytestring (path));

  tb_files_open (self->parts.files, file, FALSE);
}

static void
import (TbWindowActions *self, GVariant *unused)
{
  tb_files_choose_to_open (self->parts.files, TRUE);
}

static void
paste_list (TbWindowActions *self, GVariant *unused)
{
  tb_files_paste_list (self->parts.files);
}

static void
save (TbWindowActions *self, GVariant *unused)
{
  tb_files_save (self->parts.files, FALSE);
}

static void
save_as (TbWindowActions *self, GVariant *unused)
{
  tb_files_save (self->parts.files, TRUE);
}

static void
export_as (TbWindowActions *self, GVariant *id)
{
  const TbFormat *format = tb_format_find (g_variant_get_string (id, NULL));

  if (format != NULL)
    tb_export_to_file (self->parts.exporter, format);
}

static void
print (TbWindowActions *self, GVariant *unused)
{
  g_autoptr (GArray) selected = tb_pages_dup_selected (self->parts.pages);

  tb_export_print (self->parts.exporter, selected);
}

static void
undo (TbWindowActions *self, GVariant *unused)
{
  tb_history_undo (tb_document_get_history (self->space->document));
}

static void
redo (TbWindowActions *self, GVariant *unused)
{
  /* Text that was being typed has just become the newest state. */
  if (tb_history_can_redo (tb_document_get_history (self->space->document)))
    tb_history_redo (tb_document_get_history (self->space->document));
}

static void
convert (TbWindowActions *self, GVariant *model)
{
  g_autoptr (TbReport) report = tb_report_new ();
  g_autoptr (TbCodeplug) converted = tb_convert (tb_document_get_codeplug (self->space->document),
                                                 get_model (model), TB_FIT_ALL, report);

  tb_document_commit (self->space->document, converted);
  tb_report_present (self->space->window, self->space->document, _ ("Changed While Converting"),
                     report);
}

static void
add_preset (TbWindowActions *self, GVariant *index)
{
  guint preset = MIN (g_variant_get_uint32 (index), tb_presets_count () - 1);
  g_autoptr (TbCodeplug) list = tb_preset_load (preset);
  g_autoptr (TbCodeplug) draft = tb_document_draft (self->space->document);
  g_autoptr (TbReport) report = tb_report_new ();
  g_autofree char *text = g_strdup_printf (_ ("Added “%s”"), tb_preset_get_title (preset));

  tb_merge (draft, list, TB_MERGE_APPEND, report);
  tb_document_commit_and_reveal (self->space->document, draft);
  tb_toast_with_undo (self->space->window, text);
  tb_report_present (self->space->window, self->space->document, _ ("Changed While Importing"),
                     report);
}

static void
add_satellite (TbWindowActions *self, GVariant *unused)
{
  tb_satellite_dialog_present (self->space->window, self->space->document);
}

static void
connect_radio (TbWindowActions *self, GVariant *unused)
{
  tb_connection_connect (self->parts.connection);
}

static void
disconnect_radio (TbWindowActions *self, GVariant *unused)
{
  tb_station_close (self->space->station);
}

static void
try_demo (TbWindowActions *self, GVariant *model)
{
  tb_connection_try_demo (self->parts.connection, get_model (model));
}

static void
read_radio (TbWindowActions *self, GVariant *unused)
{
  tb_connection_read (self->parts.connection);
}

static void
write_radio (TbWindowActions *self, GVariant *unused)
{
  tb_connection_write (self->parts.connection);
}

static void
write_next_radio (TbWindowActions *self, GVariant *unused)
{
  tb_connection_write_next (self->parts.connection);
}

static void
restore (TbWindowActions *self, GVariant *path)
{
  tb_connection_restore (self->parts.connection, g_variant_get_bytestring (path));
}

static void
compare (TbWindowActions *self, GVariant *unused)
{
  tb_compare_with_chosen (self->space);
}

static void
compare_path (TbWindowActions *self, GVariant *path)
{
  tb_compare_with_file (self->space, g_variant_get_bytestring (path));
}

static void
compare_radio (TbWindowActions *self, GVariant *unused)
{
  tb_connection_compare (self->parts.connection);
}

static void
diagnose (TbWindowActions *self, GVariant *unused)
{
  tb_connection_diagnose (self->parts.connection);
}

static void
name_radio (TbWindowActions *self, GVariant *unused)
{
  tb_connection_name (self->parts.connection);
}

static void
turn_page (TbWindowActions *self, GVariant *distance)
{
  tb_pages_turn (self->parts.pages, CLAMP (g_variant_get_int32 (distance), -1, 1));
}

static void
show_stations (TbWindowActions *self, GVariant *addressee)
{
  tb_pages_show_stations (self->parts.pages,
                          addressee != NULL ? g_variant_get_string (addressee, NULL) : NULL);
}

typedef enum
{
  LOADED = 1 << 0,
  SETTLED = 1 << 1,    /* no read is filling the window */
  RADIO_FREE = 1 << 2, /* idle, or yet to be connected */
  OFFLINE = 1 << 3,
  NOT_OFFLINE = 1 << 4,
  PAST = 1 << 5,
  FUTURE = 1 << 6,
  WRITTEN = 1 << 7, /* the document has been written, and a radio is still connected */
} Needs;

typedef struct
{
  const char *name;
  const char *parameter;
  Needs needs;
  void (*run) (TbWindowActions *self, GVariant *parameter);
} Command;

/* clang-format off */
static const Command commands[] = {
  { "new",           "s",  SETTLED,                       new_codeplug },
  { "open",          NULL, SETTLED,                       open_chosen },
  { "open-path",     "ay", SETTLED,                       open_path },
  { "import",        NULL, SETTLED,                       import },
  { "paste-list",    NULL, SETTLED,                       paste_list },
  { "save",          NULL, SETTLED | LOADED,              save },
  { "save-as",       NULL, SETTLED | LOADED,              save_as },
  { "export",        "s",  SETTLED | LOADED,              export_as },
  { "print",         NULL, SETTLED | LOADED,              print },
  { "convert",       "s",  SETTLED | LOADED,              convert },
  { "add-preset",    "u",  SETTLED | LOADED,              add_preset },
  { "satellite",     NULL, SETTLED | LOADED,              add_satellite },
  { "undo",          NULL, SETTLED | PAST,                undo },
  { "redo",          NULL, SETTLED | FUTURE,              redo },
  { "connect",       NULL, OFFLINE,                       connect_radio },
  { "demo",          "s",  OFFLINE,                       try_demo },
  { "disconnect",    NULL, NOT_OFFLINE,                   disconnect_radio },
  { "read",          NULL, SETTLED | RADIO_FREE,          read_radio },
  { "write",         NULL, SETTLED | RADIO_FREE | LOADED, write_radio },
  { "next-radio",    NULL, SETTLED | RADIO_FREE | LOADED | WRITTEN, write_next_radio },
  { "restore",       "ay", SETTLED | RADIO_FREE,          restore },
  { "compare",       NULL, SETTLED | LOADED,              compare },
  { "compare-path",  "ay", SETTLED | LOADED,              compare_path },
  { "compare-radio", NULL, SETTLED | RADIO_FREE | LOADED, compare_radio },
  { "name-radio",    NULL, RADIO_FREE,                    name_radio },
  { "diagnose",      NULL, RADIO_FREE,                    diagnose },
  { "turn-page",     "i",  LOADED,                        turn_page },
  { "stations",      NULL, LOADED,                        show_stations },
  { "write-to",      "s",  LOADED,                        show_stations },
};

/* clang-format on */

static void
on_activate (GAction *action, GVariant *parameter, TbWindowActions *self)
{
  const Command *command = commands;

  while (!g_str_equal (command->name, g_action_get_name (action)))
    command++;
  tb_workspace_finish_editing (self->space);
  command->run (self, parameter);
}

static void
update (TbWindowActions *self)
{
  TbHistory *history = tb_document_get_history (self->space->document);
  TbStationState state = tb_station_get_state (self->space->station);
  Needs met = state == TB_STATION_OFFLINE ? OFFLINE | RADIO_FREE : NOT_OFFLINE;

  met |= history != NULL ? LOADED : 0;
  met |= !tb_reading_is_under_way (self->parts.reading) ? SETTLED : 0;
  met |= state == TB_STATION_ONLINE && !tb_radio_is_busy (self->space->radio) ? RADIO_FREE : 0;
  met |= history != NULL && tb_history_can_undo (history) ? PAST : 0;
  met |= history != NULL && tb_history_can_redo (history) ? FUTURE : 0;
  met |= self->space->last_plan != NULL && state == TB_STATION_ONLINE ? WRITTEN : 0;
  for (gsize i = 0; i < G_N_ELEMENTS (commands); i++)
    tb_enable_action (self->space->window, commands[i].name, (commands[i].needs & ~met) == 0);
}

static void
tb_window_actions_finalize (GObject *object)
{
  TbWindowActions *self = TB_WINDOW_ACTIONS (object);

  tb_workspace_unref (self->space);

  G_OBJECT_CLASS (tb_window_actions_parent_class)->finalize (object);
}

static void
tb_window_actions_class_init (TbWindowActionsClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = tb_window_actions_finalize;
}

static void
tb_window_actions_init (TbWindowActions *self)
{
}

TbWindowActions *
tb_window_actions_new (TbWorkspace *space, const TbWindowParts *parts)
{
  TbWindowActions *self;

  g_return_val_if_fail (space != NULL, NULL);
  g_return_val_if_fail (parts != NULL, NULL);

  self = g_object_new (TB_TYPE_WINDOW_ACTIONS, NULL);
  self->space = tb_workspace_ref (space);
  self->parts = *parts;
  for (const Command *command = commands; command < commands + G_N_ELEMENTS (commands); command++)
    {
      g_autoptr (GSimpleAction) action =
          g_simple_action_new (command->name, (const GVariantType *) command->parameter);

      g_signal_connect_object (action, "activate", G_CALLBACK (on_activate), self, 0);
      g_action_map_add_action (G_ACTION_MAP (space->window), G_ACTION (action));
    }
  g_signal_connect_object (space->document, "changed", G_CALLBACK (update), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (space->station, "changed", G_CALLBACK (update), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (space->radio, "changed", G_CALLBACK (update), self, G_CONNECT_SWAPPED);
  update (self);
  return self;
}
