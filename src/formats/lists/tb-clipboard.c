/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "formats/lists/tb-clipboard.h"

#include "formats/lists/containers/tb-container.h"
#include "formats/lists/containers/tb-table-rows.h"
#include "formats/lists/rows/tb-list-doubts.h"
#include "formats/lists/rows/tb-list-row.h"
#include "formats/tb-separated-text.h"
#include "formats/tb-text.h"
#include "model/tb-error.h"

#include <glib/gi18n.h>

/* After the slot, every field has a column, in the order of TbField. */
#define N_COLUMNS (1 + TB_N_FIELDS)

static char *
format_field (TbChannel *channel, TbField field)
{
  g_autofree char *text =
      channel != NULL ? tb_channel_format (channel, field, TB_STYLE_FILE) : g_strdup ("");

  /* A spreadsheet takes a bare sign for the start of a formula. */
  if (field == TB_FIELD_SHIFT && strlen (text) == 1)
    return g_strdup (*text == '+' ? "plus" : "minus");
  return tb_field_get_kind (field) == TB_KIND_TEXT ? tb_text_guard (text) : g_steal_pointer (&text);
}

char *
tb_clipboard_format (TbBank *bank, GArray *slots)
{
  GString *text = g_string_new ("slot");

  g_return_val_if_fail (TB_IS_BANK (bank) && slots != NULL, NULL);

  for (TbField field = 0; field < TB_N_FIELDS; field++)
    g_string_append_printf (text, "\t%s", tb_field_get_key (field));
  g_string_append_c (text, '\n');
  for (guint i = 0; i < slots->len; i++)
    {
      guint slot = g_array_index (slots, guint, i);

      g_string_append_printf (text, "%u\t",
                              tb_place_get_number (TB_SLOT (tb_bank_get_spec (bank), slot)));
      for (TbField field = 0; field < TB_N_FIELDS; field++)
        {
          g_autofree char *cell = format_field (tb_bank_get (bank, slot), field);

          tb_separated_text_append (text, cell, '\t', field + 1 < TB_N_FIELDS ? "\t" : "\n");
        }
    }
  return g_string_free (text, FALSE);
}

/* Our own rows are read exactly, even when they come back without their headings. */
static TbChannel *
parse_own_row (const TbList *table, guint row)
{
  g_autoptr (TbChannel) channel = tb_channel_new ();

  for (guint column = 1; table->has_headings && column < N_COLUMNS; column++)
    if (tb_field_from_key (tb_list_get_heading (table, column)) != column - 1)
      return NULL;
  if (tb_cells_count_columns (table->cells, row) < N_COLUMNS - 1)
    return NULL;
  for (TbField field = 0; field < TB_N_FIELDS; field++)
    if (!tb_channel_parse_exactly (
            channel, field, tb_text_unguard (tb_cells_get (table->cells, row, field + 1)), NULL))
      return NULL;
  return g_steal_pointer (&channel);
}

static void
release (gpointer channel)
{
  if (channel != NULL)
    g_object_unref (channel);
}

GPtrArray *
tb_clipboard_new_rows (void)
{
  return g_ptr_array_new_with_free_func (release);
}

static GPtrArray *
read_sheets (const char *text, GError **error)
{
  g_autoptr (GBytes) bytes = g_bytes_new (text, strlen (text));
  g_autofree char *decoded = tb_text_decode (bytes, NULL, NULL, error);

  return decoded != NULL ? tb_container_read_pasted (decoded, error) : NULL;
}

/* Some programs end it with a NUL, which has two bytes in UTF-16. */
static char *
decode_html (GBytes *html)
{
  gsize size;
  const char *data = g_bytes_get_data (html, &size);
  g_autoptr (GBytes) trimmed = NULL;
  gsize end = size;

  while (end > 0 && data[end - 1] == '\0')
    end--;
  if (end > 0 && memchr (data, '\0', end) != NULL)
    end = MIN (end + end % 2, size);
  trimmed = g_bytes_new_from_bytes (html, 0, end);
  return tb_text_decode (trimmed, NULL, NULL, NULL);
}

/* Back from a spreadsheet, whose HTML would not keep their spaces. */
static gboolean
starts_with_own_row (const char *text)
{
  g_autoptr (GPtrArray) sheets = read_sheets (text, NULL);
  g_autoptr (TbList) list =
      sheets != NULL ? tb_list_new (((TbSheet *) sheets->pdata[0])->cells) : NULL;
  g_autoptr (TbChannel) channel = NULL;

  if (list != NULL && list->first_row < tb_cells_count_rows (list->cells))
    channel = parse_own_row (list, list->first_row);
  return channel != NULL;
}

static gboolean
has_table_cells (const char *fragment)
{
  return fragment != NULL && g_regex_match_simple ("<t[dh][\\s>]", fragment, G_REGEX_CASELESS, 0);
}

char *
tb_clipboard_choose (const char *text, GBytes *html)
{
  g_autofree char *value = NULL;
  g_autofree char *fragment = decode_html (html);
  g_autofree char *page = NULL;
  g_autoptr (GPtrArray) sheets = NULL;
  gboolean is_one_value;

  g_return_val_if_fail (text != NULL, NULL);

  value = g_strchomp (g_strdup (text));
  is_one_value = *value != '\0' && strpbrk (value, "\t\r\n") == NULL;
  if (is_one_value || !has_table_cells (fragment) || starts_with_own_row (text))
    return g_strdup (text);
  /* Rows may be copied without their table. The line end keeps them from passing for one value. */
  page = g_strconcat (g_regex_match_simple ("<table", fragment, G_REGEX_CASELESS, 0) ? "<html>\n"
                                                                                     : "<table>\n",
                      fragment, NULL);
  sheets = tb_container_read_text (page, NULL);
  for (guint i = 0; sheets != NULL && i < sheets->len; i++)
    if (tb_table_count_channels (((TbSheet *) sheets->pdata[i])->cells) > 0)
      return g_steal_pointer (&page);
  return g_strdup (text);
}

/* There is no choice of sheet in the table, so the fullest is pasted and the others are named. */
static const TbCells *
choose_table (GPtrArray *sheets, TbReport *report)
{
  const TbSheet *chosen = sheets->pdata[0];

  for (guint i = 1; i < sheets->len && chosen->is_minor; i++)
    chosen = sheets->pdata[i];
  for (guint i = 0; i < sheets->len; i++)
    {
      const TbSheet *other = sheets->pdata[i];

      if (other != chosen && !other->is_repeated && tb_table_count_channels (other->cells) > 0)
        tb_report_add (
            report, TB_NOTE_LEFT_OUT, TB_NOWHERE, 0,
            _ ("“%s” has channels too. Only “%s” is pasted, so copy the other by itself"),
            other->name, chosen->name);
    }
  return chosen->cells;
}

GPtrArray *
tb_clipboard_parse (const char *text, TbReport *report, GError **error)
{
  g_autoptr (GPtrArray) sheets = NULL;
  g_autoptr (TbList) list = NULL;
  g_autoptr (GPtrArray) channels = tb_clipboard_new_rows ();
  g_autoptr (GPtrArray) foreign = g_ptr_array_new_with_free_func (g_object_unref);
  g_autoptr (TbCollector) collector = tb_collector_new (&tb_radio_model_any, report);
  guint n_channels = 0;
  TbListFacts facts;

  g_return_val_if_fail (text != NULL, NULL);

  sheets = read_sheets (text, error);
  list = sheets != NULL ? tb_list_new (choose_table (sheets, report)) : NULL;
  if (list == NULL)
    return NULL;
  tb_list_gather_facts (list, &facts);
  for (guint row = list->first_row; row < tb_cells_count_rows (list->cells); row++)
    {
      TbChannel *channel = parse_own_row (list, row);
      gboolean is_empty_slot =
          tb_cells_count_columns (list->cells, row) == 1 && list->roles[0] == TB_ROLE_NUMBER;
      gboolean is_foreign = channel == NULL && !is_empty_slot;
      TbEntry *entry;

      if (is_foreign && list->question != NULL)
        {
          tb_fail (error, TB_ERROR_AMBIGUOUS, "%s", list->question);
          return NULL;
        }
      tb_collector_start_row (collector, tb_cells_get_line (list->cells, row));
      entry = is_foreign ? tb_list_read_row (list, &facts, row, NULL, collector) : NULL;
      if (entry != NULL)
        {
          channel = g_object_ref (entry->channel);
          g_ptr_array_add (foreign, entry);
        }
      if (channel != NULL || is_empty_slot)
        g_ptr_array_add (channels, channel);
      n_channels += channel != NULL;
    }
  if (n_channels == 0)
    {
      tb_fail (error, TB_ERROR_BAD_VALUE, _ ("There are no channels in the clipboard."));
      return NULL;
    }
  if (foreign->len > 0)
    tb_list_report_doubts (list, foreign, report);
  return g_steal_pointer (&channels);
}
