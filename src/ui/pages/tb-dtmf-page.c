/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "ui/pages/tb-list-pages.h"

#include "ui/common/tb-line-list.h"
#include "ui/common/tb-widgets.h"
#include "ui/dialogs/tb-place-dialog.h"

#include <glib/gi18n.h>

static gboolean
is_used (TbCodeplug *codeplug, TbPlace place)
{
  g_autoptr (GPtrArray) settings =
      tb_radio_model_list_settings_at (tb_codeplug_get_model (codeplug), place);

  for (guint i = 0; i < settings->len; i++)
    if (tb_codeplug_get_state (codeplug, TB_SETTING (settings->pdata[i])) != TB_STATE_EMPTY)
      return TRUE;
  return FALSE;
}

static void
add_memory (TbLineList *list, TbDocument *document, TbPlace place)
{
  TbCodeplug *codeplug = tb_document_get_codeplug (document);
  g_autoptr (GPtrArray) settings =
      tb_radio_model_list_settings_at (tb_codeplug_get_model (codeplug), place);
  g_autofree char *title = tb_place_describe (place);
  g_autoptr (GString) text = g_string_new (NULL);
  gboolean faulty = FALSE;

  for (guint i = 0; i < settings->len; i++)
    {
      const char *value = tb_codeplug_get_value (codeplug, settings->pdata[i]);

      if (value != NULL && *value != '\0')
        g_string_append_printf (text, "%s%s", text->len > 0 ? "  ·  " : "", value);
      faulty |= tb_document_find_problem (document, TB_SETTING (settings->pdata[i]), ~0U) != NULL;
    }
  if (text->len == 0)
    g_string_append (text, _ ("empty"));
  if (place.setting->command == NULL)
    g_string_append_printf (text, "  (%s)", _ ("in the file only"));
  tb_line_list_add (list, (TbLine){ faulty ? "dialog-warning-symbolic" : "input-dialpad-symbolic",
                                    title, text->str, .place = place });
}

/* The radio's own, those of the file's that are used, and a way to the first that is not. */
static void
show_memories (TbLineList *list, TbDocument *document)
{
  TbCodeplug *codeplug = tb_document_get_codeplug (document);
  const TbSetting *spare = NULL;
  const TbSetting *memory;

  tb_line_list_begin (list);
  for (guint i = 0;
       (memory = tb_radio_model_find_setting (tb_codeplug_get_model (codeplug), "dtmf-%u", i))
       != NULL;
       i++)
    if (memory->command != NULL || is_used (codeplug, TB_SETTING (memory)))
      add_memory (list, document, TB_SETTING (memory));
    else if (spare == NULL)
      spare = memory;
  if (spare != NULL)
    tb_line_list_add (list, (TbLine){ "list-add-symbolic",
                                      .text = _ ("The file can hold more than the radio’s ten."),
                                      _ ("Add a Memory…"), TB_SETTING (spare) });
  tb_line_list_end (list);
}

static void
on_activated (TbLineList *list, guint index, TbDocument *document)
{
  if (tb_document_is_editable (document))
    tb_place_dialog_present (GTK_WIDGET (list), document, tb_line_list_get_place (list, index));
}

GtkWidget *
tb_dtmf_page_new (TbDocument *document)
{
  TbLineList *list = tb_line_list_new ("DTMF");

  g_return_val_if_fail (TB_IS_DOCUMENT (document), NULL);

  g_signal_connect_object (list, "activated", G_CALLBACK (on_activated), document, 0);
  g_signal_connect_object (list, "clicked", G_CALLBACK (on_activated), document, 0);
  tb_refresh_while_shown (list, document, G_CALLBACK (show_memories));
  return GTK_WIDGET (list);
}
