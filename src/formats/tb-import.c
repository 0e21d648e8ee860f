/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "formats/tb-import.h"

#include <glib/gi18n.h>

#include "formats/legacy/tb-legacy.h"
#include "formats/lists/containers/tb-html.h"
#include "formats/lists/containers/tb-table-rows.h"
#include "formats/lists/containers/tb-unread.h"
#include "formats/tb-code-page.h"
#include "formats/tb-native.h"
#include "formats/tb-text.h"
#include "model/check/tb-convert.h"
#include "model/edit/tb-merge.h"
#include "model/tb-error.h"

static const TbSheet *
get_sheet (const TbImport *self, guint index)
{
  return self->sheets->pdata[index];
}

void
tb_import_set_sheet (TbImport *self, guint index)
{
  g_return_if_fail (self != NULL);

  g_clear_pointer (&self->list, tb_list_free);
  self->sheet = index;
  self->sheet_is_assumed = FALSE;
  self->list = tb_list_new (get_sheet (self, index)->cells);
}

static gboolean
choose_list_among (TbImport *self, gboolean hidden)
{
  for (guint i = 0; i < self->sheets->len; i++)
    if (get_sheet (self, i)->is_hidden == hidden && !get_sheet (self, i)->is_minor)
      {
        tb_import_set_sheet (self, i);
        if (tb_list_has (self->list, TB_FIELD_FREQUENCY))
          return TRUE;
      }
  return FALSE;
}

/* A workbook may open with a sheet of notes, or hide last year's list. */
static void
choose_first_list (TbImport *self)
{
  if (!choose_list_among (self, FALSE))
    choose_list_among (self, TRUE);
  self->sheet_is_assumed = TRUE;
}

/* Text that is valid UTF-8 was saved as such, whatever it declares. */
static char *
decode_as_declared (TbImport *self)
{
  gsize size;
  const char *data = g_bytes_get_data (self->bytes, &size);
  g_autofree char *charset = tb_html_find_charset (self->bytes);
  char *text;

  if (charset == NULL || g_utf8_validate_len (data, size, NULL))
    return NULL;
  text = tb_text_decode (self->bytes, charset, NULL, NULL);
  if (text != NULL)
    self->encoding = g_steal_pointer (&charset);
  return text;
}

static gboolean
take_text (TbImport *self, const char *encoding, GError **error)
{
  self->text = encoding == NULL ? decode_as_declared (self) : NULL;
  if (self->text == NULL)
    {
      self->text = tb_text_decode (self->bytes, encoding, &self->encoding, error);
      self->encoding_is_assumed = self->encoding != NULL;
    }
  if (self->text == NULL)
    return FALSE;
  if (self->encoding == NULL)
    self->encoding = g_strdup (encoding);
  self->is_native = tb_native_recognise (self->text);
  if (self->is_native || tb_legacy_recognise (self->text))
    return tb_text_check_lines (self->text, error);
  self->sheets = tb_container_read_text (self->text, error);
  return self->sheets != NULL;
}

static gboolean
take_archive (TbImport *self, GError **error)
{
  if (g_bytes_get_size (self->bytes) > TB_MAX_FILE_SIZE)
    return tb_fail (error, TB_ERROR_TOO_LARGE, _ ("The file is larger than the limit of 16 MB."));
  self->sheets = tb_container_read_packed (self->bytes, error);
  return self->sheets != NULL;
}

static gboolean
take_contents (TbImport *self, const char *encoding, GError **error)
{
  return tb_container_is_packed (self->bytes) ? take_archive (self, error)
                                              : take_text (self, encoding, error);
}

TbImport *
tb_import_new (GBytes *bytes, const char *encoding, GError **error)
{
  g_autoptr (TbImport) self = g_new0 (TbImport, 1);

  self->bytes = g_bytes_ref (bytes);
  if (!tb_unread_check_bytes (bytes, error) || !take_contents (self, encoding, error))
    return NULL;
  if (self->sheets != NULL)
    choose_first_list (self);
  return g_steal_pointer (&self);
}

static TbImport *
import_named (GBytes *bytes, const char *path, const char *encoding, GError **error)
{
  g_autoptr (GError) failure = NULL;
  TbImport *self = tb_import_new (bytes, encoding, &failure);

  if (self == NULL && tb_unread_check_name (path, error))
    g_propagate_error (error, g_steal_pointer (&failure));
  return self;
}

TbImport *
tb_import_open (const char *path, const char *encoding, GError **error)
{
  g_autoptr (GBytes) bytes = NULL;

  g_return_val_if_fail (path != NULL, NULL);

  bytes = tb_text_load (path, error);
  return bytes != NULL ? import_named (bytes, path, encoding, error) : NULL;
}

void
tb_import_free (TbImport *self)
{
  g_clear_pointer (&self->directory, tb_directory_free);
  g_clear_pointer (&self->list, tb_list_free);
  g_clear_pointer (&self->sheets, g_ptr_array_unref);
  g_bytes_unref (self->bytes);
  g_free (self->text);
  g_free (self->encoding);
  g_free (self);
}

gboolean
tb_import_set_encoding (TbImport *self, const char *encoding, GError **error)
{
  g_autoptr (TbImport) other = NULL;
  TbImport old;

  g_return_val_if_fail (self != NULL, FALSE);

  other = tb_import_new (self->bytes, encoding, error);
  old = *self;
  if (other == NULL)
    return FALSE;
  if (other->list == NULL)
    return tb_fail (error, TB_ERROR_BAD_FILE,
                    _ ("This text cannot be read as %s. Choose another encoding."), encoding);
  *self = *other;
  *other = old;
  return TRUE;
}

gboolean
tb_import_find_sheet (TbImport *self, const char *name, GError **error)
{
  g_autoptr (GString) names = g_string_new (NULL);
  guint count;
  gint64 number = 0;

  g_return_val_if_fail (self != NULL, FALSE);

  count = self->sheets != NULL ? self->sheets->len : 0;
  tb_digits_parse (name, count, &number);
  for (guint i = count; i > 0; i--)
    if (g_str_equal (get_sheet (self, i - 1)->name, name))
      number = i;
  if (number > 0)
    {
      tb_import_set_sheet (self, (guint) number - 1);
      return TRUE;
    }
  for (guint i = 0; i < count; i++)
    g_string_append_printf (names, "%s%u %s", i > 0 ? ", " : "", i + 1, get_sheet (self, i)->name);
  return tb_fail (error, TB_ERROR_BAD_VALUE, _ ("There is no sheet “%s”. Choose among: %s."), name,
                  names->str);
}

static gboolean
has_other_channels (const TbSheet *sheet)
{
  g_autoptr (TbList) list = tb_list_new (sheet->cells);

  return !sheet->is_repeated
         && (tb_list_has (list, TB_FIELD_FREQUENCY)
             || (sheet->is_table && tb_table_count_channels (sheet->cells) > 0));
}

static void
report_hidden (const TbImport *self, TbReport *report)
{
  const TbSheet *sheet = get_sheet (self, self->sheet);

  if (sheet->is_hidden && self->sheet_is_assumed)
    tb_report_add (report, TB_NOTE_ADAPTED, TB_NOWHERE, 0,
                   _ ("The sheet “%s” is hidden, and is read because no other has channels"),
                   sheet->name);
  if (sheet->n_hidden_rows > 0)
    tb_report_add (report, TB_NOTE_ADAPTED, TB_NOWHERE, 0,
                   _ ("Rows that the sheet hides are read too: %u in all, starting with row %u"),
                   sheet->n_hidden_rows, sheet->first_hidden_line);
}

static void
report_assumptions (const TbImport *self, TbReport *report)
{
  gboolean encoding_is_in_doubt =
      self->encoding_is_assumed
      && (self->list != NULL || !g_str_equal (self->encoding, TB_USUAL_CODE_PAGE));

  /* The old programs wrote nothing else. */
  if (encoding_is_in_doubt)
    tb_report_add (report, TB_NOTE_ADAPTED, TB_NOWHERE, 0,
                   _ ("The text is not Unicode, and is read as %s. If names look wrong, choose "
                      "another encoding"),
                   self->encoding);
  if (self->list != NULL)
    report_hidden (self, report);
  for (guint i = 0; self->sheet_is_assumed && i < self->sheets->len; i++)
    {
      if (i != self->sheet && has_other_channels (get_sheet (self, i)))
        tb_report_add (report, TB_NOTE_LEFT_OUT, TB_NOWHERE, 0,
                       _ ("The sheet “%s” has channels too. Only “%s” is read, unless you choose "
                          "another sheet"),
                       get_sheet (self, i)->name, get_sheet (self, self->sheet)->name);
    }
}

gboolean
tb_import_read (TbImport *self, GError **error)
{
  g_autoptr (TbReport) notes = tb_report_new ();
  g_autoptr (TbCodeplug) codeplug = NULL;

  g_return_val_if_fail (self != NULL, FALSE);

  g_clear_pointer (&self->directory, tb_directory_free);
  if (self->list != NULL)
    self->directory = tb_directory_new_from_list (self->list, error);
  else
    codeplug = self->is_native ? tb_native_read (self->text, error)
                               : tb_legacy_read (self->text, notes, error);
  if (codeplug != NULL)
    self->directory = tb_directory_new_from_codeplug (codeplug, notes);
  if (self->directory != NULL)
    report_assumptions (self, self->directory->notes);
  return self->directory != NULL;
}

/* A new array of the rows to take, in their order. */
static GPtrArray *
choose_by_distance (GPtrArray *all, const TbImportChoice *choice, TbReport *report)
{
  GPtrArray *chosen;
  guint n_unplaced = 0;

  if (choice->route != NULL)
    tb_entries_measure_route (all, choice->route);
  else
    tb_entries_measure (all, choice->home);
  if (choice->within_km != 0 || choice->count != 0)
    tb_entries_choose (all, (TbLimits){ choice->within_km, choice->count });
  chosen = tb_entries_list_chosen (all);
  g_ptr_array_sort (chosen, choice->route != NULL ? tb_entry_compare_along_route
                                                  : tb_entry_compare_nearest_first);
  g_ptr_array_sort (chosen, tb_entry_compare_usable_first);
  for (guint i = 0; i < all->len; i++)
    n_unplaced += !TB_ENTRY (all->pdata[i])->located;
  tb_report_add (
      report, TB_NOTE_ADAPTED, TB_NOWHERE, 0,
      choice->route != NULL
          ? _ ("%u of %u channels are taken, in their order along the route. Rows with no "
               "position: %u")
          : _ ("%u of %u channels are taken, the nearest first. Rows with no position: %u"),
      chosen->len, all->len, n_unplaced);
  return chosen;
}

/* A new codeplug with the memories of @source from the first slot that was chosen. In a radio with
 * a bank for each band, each bank is filled from that slot. */
static TbCodeplug *
fill_slots (TbCodeplug *source, gboolean is_list, const TbImportChoice *choice, TbReport *report)
{
  const TbRadioModel *model =
      choice->radio != NULL ? choice->radio : tb_codeplug_get_model (source);
  TbCodeplug *result;

  if (is_list && choice->radio != NULL)
    {
      result = tb_codeplug_new (model);
      tb_merge_list (result, source, TB_MERGE_APPEND, choice->first_number, report);
      return result;
    }
  result = model != tb_codeplug_get_model (source)
               ? tb_convert (source, model, TB_FIT_TUNING, report)
               : g_object_ref (source);
  if (choice->renumber)
    tb_merge_renumber (result, choice->first_number, report);
  return result;
}

/* Once a list is renumbered, the numbers of the rows that were left out name no slot. */
static void
forget_spared_slots (TbCodeplug *list)
{
  g_autoptr (GArray) spared = tb_codeplug_list_unread (list);

  for (guint i = 0; i < spared->len; i++)
    tb_codeplug_set_channel (list, TB_PLACE_AT (spared, i), NULL);
}

TbCodeplug *
tb_import_make_codeplug (TbImport *self, const TbImportChoice *choice, TbReport *report,
                         GError **error)
{
  const TbDirectory *directory = self->directory;
  g_autoptr (TbCodeplug) radio = choice->radio != NULL ? tb_codeplug_new (choice->radio) : NULL;
  g_autoptr (GPtrArray) entries = tb_entries_list_chosen (directory->entries);
  g_autoptr (TbReport) notes = tb_report_new ();
  g_autoptr (TbCodeplug) source = NULL;
  gboolean by_distance = choice->home != NULL || choice->route != NULL;
  /* A list that labels its channels keeps its order, until there is a radio to make room in. */
  gboolean may_reorder = !directory->is_numbered && (radio != NULL || !self->list->has_own_order);
  const TbRadioModel *bound_for = choice->radio != NULL ? choice->radio : choice->bound_for;
  TbCodeplug *result;

  if (by_distance && !directory->has_positions)
    {
      tb_fail (error, TB_ERROR_BAD_FILE,
               _ ("No row has coordinates or a locator, so distances are unknown."));
      return NULL;
    }
  if (by_distance || may_reorder)
    tb_entries_try (entries, radio);
  if (by_distance)
    {
      g_ptr_array_unref (entries);
      entries = choose_by_distance (directory->entries, choice, notes);
    }
  else if (may_reorder)
    g_ptr_array_sort (entries, tb_entry_compare_usable_first);
  if (!by_distance && !choice->renumber)
    return tb_directory_make_codeplug (directory, entries, bound_for, FALSE, report);

  source = tb_directory_make_codeplug (directory, entries, bound_for, by_distance, notes);
  if (self->list != NULL)
    forget_spared_slots (source);
  result = fill_slots (source, self->list != NULL, choice, notes);
  tb_report_take (report, notes);
  return result;
}

static TbCodeplug *
take_every_row (TbImport *self, TbReport *report, GError **error)
{
  return self != NULL && tb_import_read (self, error)
             ? tb_import_make_codeplug (self, &(TbImportChoice){ 0 }, report, error)
             : NULL;
}

TbCodeplug *
tb_import_bytes (GBytes *bytes, TbReport *report, GError **error)
{
  g_autoptr (TbImport) self = tb_import_new (bytes, NULL, error);

  return take_every_row (self, report, error);
}

TbCodeplug *
tb_import_file (const char *path, TbReport *report, GError **error)
{
  g_autoptr (TbImport) self = tb_import_open (path, NULL, error);
  TbCodeplug *codeplug = take_every_row (self, report, error);
  g_autofree char *name = g_filename_display_name (path);

  if (codeplug == NULL)
    g_prefix_error (error, _ ("%s: "), name);
  return codeplug;
}
