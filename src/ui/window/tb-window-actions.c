/* SPDX-License-Identifier: GPL-3.0-or-later */

/* The win.* actions, and when each is possible. */

#include "ui/window/tb-window-private.h"

#include "model/edit/tb-merge.h"
#include "model/edit/tb-presets.h"
#include "ui/common/tb-alerts.h"
#include "ui/common/tb-widgets.h"
#include "ui/dialogs/tb-list-dialog.h"
#include "ui/window/tb-write-flow.h"

#include <glib/gi18n.h>

static const TbModel *
get_model (GVariant *id)
{
  const TbModel *model = tb_model_find (g_variant_get_string (id, NULL));

  return model != NULL ? model : tb_models[0];
}

static void
new_codeplug (TbWindow *self, GVariant *model)
{
  tb_window_new_codeplug (self, get_model (model));
}

static void
open_chosen (TbWindow *self, GVariant *unused)
{
  tb_window_choose_to_open (self, FALSE);
}

static void
open_path (TbWindow *self, GVariant *path)
{
  g_autoptr (GFile) file = g_file_new_for_path (g_variant_get_bytestring (path));

  tb_window_open (self, file, FALSE);
}

static void
import (TbWindow *self, GVariant *unused)
{
  tb_window_choose_to_open (self, TRUE);
}

static void
paste_list (TbWindow *self, GVariant *unused)
{
  tb_window_paste_list (self);
}

static void
save (TbWindow *self, GVariant *unused)
{
  self->after_saving = NULL;
  tb_window_save (self, FALSE);
}

static void
save_as (TbWindow *self, GVariant *unused)
{
  self->after_saving = NULL;
  tb_window_save (self, TRUE);
}

static void export(TbWindow *self, GVariant *id)
{
  const TbFormat *format = tb_format_find (g_variant_get_string (id, NULL));

  if (format != NULL)
    tb_window_export (self, format);
}

static void
print (TbWindow *self, GVariant *unused)
{
  tb_window_print (self);
}

static void
undo (TbWindow *self, GVariant *unused)
{
  tb_history_undo (tb_document_get_history (self->document));
}

static void
redo (TbWindow *self, GVariant *unused)
{
  /* Text that was being typed has just become the newest state. */
  if (tb_history_can_redo (tb_document_get_history (self->document)))
    tb_history_redo (tb_document_get_history (self->document));
}

static void
convert (TbWindow *self, GVariant *model)
{
  g_autoptr (TbReport) report = tb_report_new ();
  g_autoptr (TbCodeplug) converted =
      tb_convert (tb_document_get_codeplug (self->document), get_model (model), TB_FIT_ALL, report);

  tb_document_commit (self->document, converted);
  tb_report_present (self, self->document, _ ("Changed While Converting"), report);
}

static void
add_preset (TbWindow *self, GVariant *index)
{
  guint preset = MIN (g_variant_get_uint32 (index), tb_presets_count () - 1);
  g_autoptr (TbCodeplug) list = tb_preset_load (preset);
  g_autoptr (TbCodeplug) draft = tb_document_draft (self->document);
  g_autoptr (TbReport) report = tb_report_new ();
  g_autofree char *text = g_strdup_printf (_ ("Added “%s”"), tb_preset_get_title (preset));

  tb_merge (draft, list, TB_MERGE_APPEND, report);
  tb_document_commit_and_reveal (self->document, draft);
  tb_toast_with_undo (self, text);
  tb_report_present (self, self->document, _ ("Changed While Importing"), report);
}

static void
connect_radio (TbWindow *self, GVariant *unused)
{
  tb_window_with_radio (self,
                        tb_document_get_codeplug (self->document) == NULL ? tb_window_read : NULL);
}

static void
disconnect_radio (TbWindow *self, GVariant *unused)
{
  tb_station_close (self->station);
}

static void
try_demo (TbWindow *self, GVariant *model)
{
  tb_window_try_demo (self, get_model (model));
}

static void
read_radio (TbWindow *self, GVariant *unused)
{
  tb_window_with_radio (self, tb_window_read);
}

static void
write_document (TbWindow *self)
{
  tb_write_flow_start (self, NULL, NULL);
}

static void
write_radio (TbWindow *self, GVariant *unused)
{
  tb_window_with_radio (self, write_document);
}

static void
restore (TbWindow *self, GVariant *path)
{
  tb_window_restore (self, g_variant_get_bytestring (path));
}

static void
diagnose (TbWindow *self, GVariant *unused)
{
  tb_window_with_radio (self, tb_window_diagnose);
}

static void
turn_page (TbWindow *self, GVariant *distance)
{
  tb_pages_turn (self->pages, CLAMP (g_variant_get_int32 (distance), -1, 1));
}

static void
dismiss_toast (TbWindow *self)
{
  g_autoptr (AdwToast) toast = g_steal_pointer (&self->toast);

  if (toast != NULL)
    adw_toast_dismiss (toast);
}

/* Its button would undo a later change than the one it names. */
static void
dismiss_undo_toast (TbWindow *self)
{
  if (self->toast != NULL && adw_toast_get_action_name (self->toast) != NULL)
    dismiss_toast (self);
}

static void
forget_toast (TbWindow *self, AdwToast *toast)
{
  if (toast == self->toast)
    g_clear_object (&self->toast);
}

static void
show_toast (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  TbWindow *self = data;
  g_autofree char *markup = NULL;
  const char *text;
  gboolean with_undo;

  g_variant_get (parameter, "(&sb)", &text, &with_undo);
  markup = g_markup_escape_text (text, -1);
  dismiss_toast (self);
  self->toast = adw_toast_new (markup);
  if (with_undo && tb_history_last_commit_changed (tb_document_get_history (self->document)))
    g_object_set (self->toast, "button-label", _ ("Undo"), "action-name", "win.undo", NULL);
  g_signal_connect_object (self->toast, "dismissed", G_CALLBACK (forget_toast), self,
                           G_CONNECT_SWAPPED);
  adw_toast_overlay_add_toast (self->toasts, g_object_ref (self->toast));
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
} Needs;

typedef struct
{
  const char *name;
  const char *parameter;
  Needs needs;
  void (*run) (TbWindow *self, GVariant *parameter);
} Command;

/* clang-format off */
static const Command commands[] = {
  { "new",        "s",  SETTLED,                       new_codeplug },
  { "open",       NULL, SETTLED,                       open_chosen },
  { "open-path",  "ay", SETTLED,                       open_path },
  { "import",     NULL, SETTLED,                       import },
  { "paste-list", NULL, SETTLED,                       paste_list },
  { "save",       NULL, SETTLED | LOADED,              save },
  { "save-as",    NULL, SETTLED | LOADED,              save_as },
  { "export",     "s",  SETTLED | LOADED,              export },
  { "print",      NULL, SETTLED | LOADED,              print },
  { "convert",    "s",  SETTLED | LOADED,              convert },
  { "add-preset", "u",  SETTLED | LOADED,              add_preset },
  { "undo",       NULL, SETTLED | PAST,                undo },
  { "redo",       NULL, SETTLED | FUTURE,              redo },
  { "connect",    NULL, OFFLINE,                       connect_radio },
  { "demo",       "s",  OFFLINE,                       try_demo },
  { "disconnect", NULL, NOT_OFFLINE,                   disconnect_radio },
  { "read",       NULL, SETTLED | RADIO_FREE,          read_radio },
  { "write",      NULL, SETTLED | RADIO_FREE | LOADED, write_radio },
  { "restore",    "ay", SETTLED | RADIO_FREE,          restore },
  { "diagnose",   NULL, RADIO_FREE,                    diagnose },
  { "turn-page",  "i",  LOADED,                        turn_page },
};

/* clang-format on */

static void
on_activate (GAction *action, GVariant *parameter, TbWindow *self)
{
  const Command *command = commands;

  while (!g_str_equal (command->name, g_action_get_name (action)))
    command++;
  tb_window_finish_editing (self);
  command->run (self, parameter);
}

void
tb_window_update_actions (TbWindow *self)
{
  TbHistory *history = tb_document_get_history (self->document);
  TbStationState state = tb_station_get_state (self->station);
  Needs met = state == TB_STATION_OFFLINE ? OFFLINE | RADIO_FREE : NOT_OFFLINE;

  met |= history != NULL ? LOADED : 0;
  met |= self->reading == NULL ? SETTLED : 0;
  met |= state == TB_STATION_ONLINE && !tb_radio_is_busy (self->radio) ? RADIO_FREE : 0;
  met |= history != NULL && tb_history_can_undo (history) ? PAST : 0;
  met |= history != NULL && tb_history_can_redo (history) ? FUTURE : 0;
  for (gsize i = 0; i < G_N_ELEMENTS (commands); i++)
    tb_enable_action (self, commands[i].name, (commands[i].needs & ~met) == 0);
}

static void
add_item (GMenu *menu, const char *label, const char *action, const char *target)
{
  g_autofree char *detailed = g_strconcat (action, "::", target, NULL);

  g_menu_append (menu, label, detailed);
}

static void
fill_menus (TbWindow *self)
{
  for (const TbModel *const *model = tb_models; *model != NULL; model++)
    {
      g_autofree char *label = g_strdup_printf (_ ("For the %s"), (*model)->name);

      add_item (self->new_menu, label, "win.new", (*model)->id);
      add_item (self->convert_menu, label, "win.convert", (*model)->id);
    }
  for (const TbFormat *const *format = tb_formats; *format != NULL; format++)
    {
      g_autofree char *label =
          g_strdup_printf ("%s (%s)…", _ ((*format)->title), (*format)->extension);

      if (*format != &tb_format_native)
        add_item (self->export_menu, label, "win.export", (*format)->id);
    }
}

void
tb_window_init_actions (TbWindow *self)
{
  for (const Command *command = commands; command < commands + G_N_ELEMENTS (commands); command++)
    {
      g_autoptr (GSimpleAction) action =
          g_simple_action_new (command->name, (const GVariantType *) command->parameter);

      g_signal_connect (action, "activate", G_CALLBACK (on_activate), self);
      g_action_map_add_action (G_ACTION_MAP (self), G_ACTION (action));
    }
  g_action_map_add_action_entries (G_ACTION_MAP (self),
                                   &(GActionEntry){ "toast", show_toast, "(sb)" }, 1, self);
  g_signal_connect_swapped (self->document, "changed", G_CALLBACK (dismiss_undo_toast), self);
  fill_menus (self);
  tb_window_update_actions (self);
}
