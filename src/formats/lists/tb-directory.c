/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "formats/lists/tb-directory.h"

#include <glib/gi18n.h>

#include "formats/lists/rows/tb-list-audit.h"
#include "formats/lists/rows/tb-list-doubts.h"
#include "formats/lists/rows/tb-list-row.h"
#include "formats/tb-text.h"
#include "model/check/tb-convert.h"
#include "model/tb-error.h"

#define EXCERPT_LENGTH 40

static TbDirectory *
directory_new (void)
{
  TbDirectory *self = g_new0 (TbDirectory, 1);

  self->entries = g_ptr_array_new_with_free_func (g_object_unref);
  self->notes = tb_report_new ();
  self->left_out = g_ptr_array_new_with_free_func (g_free);
  return self;
}

void
tb_directory_free (TbDirectory *self)
{
  g_ptr_array_unref (self->entries);
  g_ptr_array_unref (self->notes);
  g_ptr_array_unref (self->left_out);
  g_clear_object (&self->source);
  g_free (self);
}

TbDirectory *
tb_directory_new_from_codeplug (TbCodeplug *codeplug, TbReport *notes)
{
  TbDirectory *self = directory_new ();

  g_return_val_if_fail (TB_IS_CODEPLUG (codeplug), NULL);

  self->source = g_object_ref (codeplug);
  self->is_numbered = TRUE;
  for (guint i = 0; i < notes->len; i++)
    tb_report_add_copy (self->notes, notes->pdata[i]);
  for (TbPlace at = TB_NOWHERE;
       tb_codeplug_next (codeplug, &at) && at.bank->kind == TB_BANK_MEMORY;)
    {
      TbEntry *entry = tb_entry_new (tb_codeplug_get_channel (codeplug, at), 0);

      entry->place = at;
      g_ptr_array_add (self->entries, entry);
    }
  return self;
}

/* Reading a list */

typedef struct
{
  const TbList *list;
  TbListFacts facts;
  TbReport *row_notes;
  TbCollector *collector;
  char *foreign_section;
} Reading;

static const char *
get (const Reading *self, guint row, TbRole role)
{
  return self->facts.columns[role] != TB_NO_COLUMN
             ? tb_cells_get (self->list->cells, row, self->facts.columns[role])
             : "";
}

static char *
dup_title (const Reading *self, guint row)
{
  guint column = 0;

  while (*tb_cells_get (self->list->cells, row, column) == '\0')
    column++;
  return tb_text_flatten (tb_cells_get (self->list->cells, row, column), "\n\t", EXCERPT_LENGTH);
}

static void
start_section (Reading *self, const char *title)
{
  g_free (self->foreign_section);
  self->foreign_section = tb_modes_are_foreign (tb_modes_find (title)) ? g_strdup (title) : NULL;
}

static gboolean
has_frequency (const char *text)
{
  TbFreeText found = { 0 };

  if (*text != '\0' && !tb_spelling_parse_frequency (text, &found.receive, &found.duplex))
    tb_free_text_read (text, TB_READ_AS_CHANNEL, &found);
  return found.receive != 0;
}

static gboolean
is_exported_filler (const Reading *self, guint row)
{
  return self->list->export_name != NULL && *get (self, row, TB_FIELD_NAME) == '\0'
         && *get (self, row, TB_ROLE_TRANSMIT) == '\0';
}

/* An export lists its empty slots: a number, and perhaps some zeros. */
static gboolean
is_empty_slot (const Reading *self, guint row)
{
  gint64 number;

  return tb_spelling_parse_number (get (self, row, TB_ROLE_NUMBER), &number)
         && *get (self, row, TB_FIELD_FREQUENCY) == '\0'
         && (tb_cells_count_filled (self->list->cells, row) == 1 || is_exported_filler (self, row));
}

static gboolean
repeats_heading (const Reading *self, const char *frequency)
{
  return *frequency != '\0'
         && g_str_equal (frequency,
                         tb_list_get_heading (self->list, self->facts.columns[TB_FIELD_FREQUENCY]));
}

/* Tells the rows that were never meant as channels from those that fail to be one. */
static gboolean
skip_row (Reading *self, guint row)
{
  const TbCells *cells = self->list->cells;
  const char *frequency = get (self, row, TB_FIELD_FREQUENCY);
  const char *first = tb_cells_get (cells, row, 0);
  gboolean is_channel = has_frequency (frequency);
  gboolean is_broken =
      tb_spelling_is_formula_error (first) && tb_cells_count_filled (cells, row) > 1;
  g_autofree char *title = NULL;
  gboolean is_meant_as_channel;
  gboolean is_comment =
      *first == '#' && !is_broken && (self->facts.columns[TB_ROLE_NUMBER] == 0 || !is_channel);

  if (is_comment)
    return TRUE;
  if (tb_spelling_is (first, "|total|totaux|sum|somme|"))
    {
      tb_collector_note (self->collector, TB_NOTE_LOST, _ ("“%s” is not a channel"), first);
      return TRUE;
    }
  if (is_channel)
    return FALSE;
  if (is_empty_slot (self, row) || repeats_heading (self, frequency))
    return TRUE;
  is_meant_as_channel = tb_cells_count_filled (cells, row) > 1
                        || (g_ascii_isdigit (*frequency) && strchr (frequency, ' ') == NULL);
  if (is_meant_as_channel)
    return FALSE;
  title = dup_title (self, row);
  start_section (self, title);
  tb_collector_note (self->collector, TB_NOTE_ADAPTED, _ ("“%s” is not a channel"), title);
  return TRUE;
}

static void
add_row (TbDirectory *self, Reading *reading, guint row)
{
  TbEntry *entry = NULL;

  tb_collector_start_row (reading->collector, tb_cells_get_line (reading->list->cells, row));
  if (!skip_row (reading, row))
    {
      entry = tb_list_read_row (reading->list, &reading->facts, row, reading->foreign_section,
                                reading->collector);
      if (entry == NULL)
        g_ptr_array_add (self->left_out,
                         tb_spelling_dup_label (get (reading, row, TB_ROLE_NUMBER)));
    }
  if (entry != NULL && reading->row_notes->len > 0)
    entry->notes = tb_report_new ();
  if (reading->row_notes->len > 0)
    tb_report_take (entry != NULL ? entry->notes : self->notes, reading->row_notes);
  if (entry == NULL)
    return;
  entry->row = row;
  g_ptr_array_add (self->entries, entry);
  self->is_numbered |= *entry->label != '\0';
  self->has_positions |= entry->located;
  self->has_status |= entry->status != TB_AIR_UNKNOWN;
}

static char *
dup_source (const TbCells *cells, guint row)
{
  GString *text = g_string_new (NULL);

  for (guint column = 0; column < tb_cells_count_columns (cells, row); column++)
    if (*tb_cells_get (cells, row, column) != '\0')
      g_string_append (g_string_append (text, text->len > 0 ? " | " : ""),
                       tb_cells_get (cells, row, column));
  return g_strdelimit (g_string_free (text, FALSE), "\n\t", ' ');
}

static void
keep_doubted_sources (TbDirectory *self, const TbCells *cells)
{
  for (guint i = 0; i < self->entries->len; i++)
    {
      TbEntry *entry = self->entries->pdata[i];

      if (tb_entry_is_doubted (entry))
        entry->source = dup_source (cells, entry->row);
    }
}

static gboolean
check_readable (const TbList *list, GError **error)
{
  if (!tb_list_has (list, TB_FIELD_FREQUENCY))
    return tb_fail (
        error, TB_ERROR_BAD_FILE,
        _ ("No column holds frequencies, so this does not look like a list of channels."));
  return list->question == NULL || tb_fail (error, TB_ERROR_AMBIGUOUS, "%s", list->question);
}

static gboolean
has_title_above_headings (const TbList *list)
{
  return list->first_row > 1 && tb_cells_count_filled (list->cells, list->first_row - 2) == 1
         && list->export_name == NULL;
}

TbDirectory *
tb_directory_new_from_list (const TbList *list, GError **error)
{
  g_autoptr (TbDirectory) self = directory_new ();
  g_autoptr (TbReport) row_notes = tb_report_new ();
  g_autoptr (TbCollector) collector = tb_collector_new (&tb_radio_model_any, row_notes);
  Reading reading;

  g_return_val_if_fail (list != NULL, NULL);

  reading = (Reading){ list, .row_notes = row_notes, .collector = collector };
  if (!check_readable (list, error))
    return NULL;
  tb_list_gather_facts (list, &reading.facts);
  /* The title just above the headings is that of the first section. */
  if (has_title_above_headings (list))
    {
      g_autofree char *title = dup_title (&reading, list->first_row - 2);

      start_section (&reading, title);
    }
  for (guint row = list->first_row; row < tb_cells_count_rows (list->cells); row++)
    add_row (self, &reading, row);
  g_free (reading.foreign_section);

  if (self->entries->len > TB_MAX_ROWS)
    {
      tb_fail (error, TB_ERROR_TOO_LARGE, _ ("The file has more rows than the limit of 100,000."));
      return NULL;
    }
  tb_list_audit (list, self->entries);
  keep_doubted_sources (self, list->cells);
  tb_list_report_doubts (list, self->entries, self->notes);
  return g_steal_pointer (&self);
}

/* Making a codeplug */

static TbCodeplug *
copy_from_source (const TbDirectory *self, GPtrArray *entries)
{
  TbCodeplug *codeplug = tb_codeplug_copy (self->source);
  g_autoptr (GHashTable) wanted = g_hash_table_new (NULL, NULL);

  for (guint i = 0; i < entries->len; i++)
    g_hash_table_add (wanted, entries->pdata[i]);
  for (guint i = 0; i < self->entries->len; i++)
    if (!g_hash_table_contains (wanted, self->entries->pdata[i]))
      tb_codeplug_set_channel (codeplug, TB_ENTRY (self->entries->pdata[i])->place, NULL);
  return codeplug;
}

/* Only a row that the user chose to drop says that its slot is to be empty. */
static void
spare_slots (const TbDirectory *self, TbCollector *collector, const TbBankSpec *bank)
{
  for (guint i = 0; i < self->left_out->len; i++)
    tb_collector_spare (collector, bank, self->left_out->pdata[i]);
  for (guint i = 0; i < self->entries->len; i++)
    {
      const TbEntry *entry = self->entries->pdata[i];

      if (!entry->chosen && entry->obstacle != NULL)
        tb_collector_spare (collector, bank, entry->label);
    }
}

TbCodeplug *
tb_directory_make_codeplug (const TbDirectory *self, GPtrArray *entries, const TbRadioModel *radio,
                            gboolean renumber, TbReport *report)
{
  const TbRadioModel *list = tb_radio_model_get_list_for (radio);
  g_autoptr (TbCollector) collector = tb_collector_new (list, report);

  g_return_val_if_fail (self != NULL && entries != NULL, NULL);

  for (guint i = 0; i < self->notes->len; i++)
    tb_report_add_copy (report, self->notes->pdata[i]);
  if (self->source != NULL)
    return copy_from_source (self, entries);
  for (guint i = 0; i < entries->len; i++)
    {
      const TbEntry *entry = entries->pdata[i];
      g_autoptr (TbChannel) channel = tb_channel_copy (entry->channel);

      tb_collector_start_row (collector, entry->line);
      for (guint j = 0; entry->notes != NULL && j < entry->notes->len; j++)
        tb_report_add_copy (report, entry->notes->pdata[j]);
      /* Said here, since a conversion could no longer tell on which line it is. */
      if (radio != NULL && tb_convert_widen_fm (channel, radio))
        tb_collector_note (collector, TB_NOTE_LOST,
                           _ ("These radios have no narrow FM, so it becomes FM"));
      tb_collector_add (collector, list->banks, renumber ? "" : entry->label, channel);
    }
  if (!renumber)
    spare_slots (self, collector, list->banks);
  return tb_collector_finish (collector);
}
