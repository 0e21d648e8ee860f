/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Opening and saving, and the commands that need no radio. */

#include "cli/tb-cli.h"

#include "formats/lists/containers/tb-track.h"
#include "formats/tb-import.h"
#include "formats/tb-save.h"
#include "model/check/tb-check.h"
#include "model/check/tb-diff.h"
#include "model/tb-error.h"
#include "platform/tb-console.h"
#include "platform/tb-file.h"

#include <glib/gi18n.h>

static char *columns;
static char *sheet;
static char *encoding;
static char *near;
static char **via;
static char *first_slot;
static char *within;
static char *nearest;
static char *radio_name;
static char *format_id;
static gboolean strict_option;
static gboolean raw_text_option;

const GOptionEntry tb_cli_list_options[] = {
  { "columns", 0, 0, G_OPTION_ARG_STRING, &columns,
    N_ ("What a list’s columns hold: “-,frequency,tone,name” or “frequency=2,transmit=3”"),
    N_ ("ROLES") },
  { "sheet", 0, 0, G_OPTION_ARG_STRING, &sheet,
    N_ ("The sheet of a workbook or the table of a page, by name or number"), N_ ("NAME") },
  { "encoding", 0, 0, G_OPTION_ARG_STRING, &encoding,
    N_ ("The code page of text that is not Unicode, such as windows-1250"), N_ ("NAME") },
  G_OPTION_ENTRY_NULL,
};

static void
fail_with (const char *path, const GError *error)
{
  g_autofree char *name = g_filename_display_name (path);

  tb_cli_remark (_ ("%s: %s"), name, error->message);
  if (g_error_matches (error, TB_ERROR, TB_ERROR_AMBIGUOUS))
    tb_cli_remark (
        _ ("Say which is which, as the radio sees them: --columns frequency=N,transmit=N"));
}

static gboolean
apply_list_options (TbImport *import, GError **error)
{
  gboolean has_columns = columns != NULL && import->list != NULL;

  return (sheet == NULL || tb_import_find_sheet (import, sheet, error))
         && (!has_columns || tb_list_set_columns (import->list, columns, error));
}

TbImport *
tb_cli_open (const char *path)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (TbImport) import = NULL;

  g_return_val_if_fail (path != NULL, NULL);

  import = tb_import_open (path, encoding, &error);
  if (import != NULL && apply_list_options (import, &error) && tb_import_read (import, &error))
    return g_steal_pointer (&import);
  fail_with (path, error);
  return NULL;
}

static TbCodeplug *
load_choice (const char *path, const TbImportChoice *choice, TbReport *report)
{
  g_autoptr (TbImport) import = tb_cli_open (path);
  g_autoptr (GError) error = NULL;
  TbCodeplug *codeplug =
      import != NULL ? tb_import_make_codeplug (import, choice, report, &error) : NULL;

  if (error != NULL)
    fail_with (path, error);
  return codeplug;
}

TbCodeplug *
tb_cli_load (const char *path, const TbRadioModel *radio, TbReport *report)
{
  g_return_val_if_fail (path != NULL, NULL);

  return load_choice (path, &(TbImportChoice){ radio }, report);
}

TbCodeplug *
tb_cli_load_and_report (const char *path)
{
  g_autoptr (TbReport) report = tb_report_new ();
  TbCodeplug *codeplug;

  g_return_val_if_fail (path != NULL, NULL);

  codeplug = tb_cli_load (path, NULL, report);
  tb_cli_report (path, report);
  return codeplug;
}

const TbFormat *
tb_cli_choose_format (const char *id, const char *path, const TbFormat *fallback)
{
  const TbFormat *format;
  g_autoptr (GString) ids = g_string_new (NULL);

  g_return_val_if_fail (path != NULL, NULL);

  format = id != NULL ? tb_format_find (id) : tb_format_for_path (path);
  if (format != NULL || (id == NULL && fallback != NULL))
    return format != NULL ? format : fallback;
  for (const TbFormat *const *known = tb_formats; *known != NULL; known++)
    g_string_append_printf (ids, "%s%s", ids->len > 0 ? ", " : "", (*known)->id);
  tb_cli_misuse (_ ("“%s” names no format that can be written. Give --to one of: %s."),
                 id != NULL ? id : path, ids->str);
  return NULL;
}

gboolean
tb_cli_save (TbCodeplug *codeplug, const TbFormat *format, const char *path, TbReport *report,
             gboolean raw_text, gboolean strict)
{

  g_autoptr (GError) error = NULL;
  g_autoptr (GBytes) bytes = NULL;

  g_return_val_if_fail (TB_IS_CODEPLUG (codeplug) && path != NULL, FALSE);

  bytes = tb_format_export (format, codeplug, raw_text, report, &error);
  tb_cli_report (NULL, report);
  if (bytes != NULL && strict && tb_report_has_loss (report))
    tb_fail (&error, TB_ERROR_INCOMPLETE,
             _ ("Something would be lost or is in doubt, so %s was not written."), path);
  else if (bytes != NULL && g_str_equal (path, "-"))
    tb_console_write (stdout, g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes));
  else if (bytes != NULL)
    tb_save (path, bytes, &error);
  if (error != NULL)
    tb_cli_fail (error);
  return error == NULL;
}

const TbRadioModel *
tb_cli_find_model (const char *name)
{
  const TbRadioModel *model = name != NULL ? tb_radio_model_find (name) : NULL;

  g_autofree char *ids = tb_radio_models_dup_ids ();

  if (model == NULL)
    tb_cli_misuse (_ ("Give --radio one of: %s."), ids);
  return model;
}

static void
adapt (TbCodeplug **codeplug, const TbRadioModel *model, TbFit fit, TbReport *report)
{
  g_autoptr (TbCodeplug) source = *codeplug;

  *codeplug = tb_convert (source, model, fit, report);
}

static gboolean
is_beyond_radio (TbPlace place)
{
  return place.bank != NULL && place.bank->kind == TB_BANK_MEMORY
         && place.slot >= place.bank->radio_slots;
}

/* What no conversion can mend is kept in the file, and will not reach the radio. */
static void
report_problems (TbCodeplug *codeplug, TbReport *report)
{
  g_autoptr (GPtrArray) problems = tb_check_codeplug (codeplug);

  for (guint i = 0; i < problems->len; i++)
    {
      const TbProblem *problem = problems->pdata[i];

      if (problem->severity == TB_SEVERITY_PROBLEM || is_beyond_radio (problem->place))
        tb_report_add (report, TB_NOTE_LOST, problem->place, 0, "%s", problem->message);
    }
}

/* Each of these returns FALSE after saying what is wrong with the options. */

static gboolean
parse_limits (TbImportChoice *choice, TbCoordinates *home)
{
  gboolean is_limited = within != NULL || nearest != NULL;
  gint64 metres = 0;
  gint64 count = 0;

  if (near != NULL && via != NULL)
    tb_cli_misuse (_ ("Give --near or --via, not both."));
  else if (near == NULL && via == NULL && is_limited)
    tb_cli_misuse (_ ("--within and --nearest need --near or --via."));
  else if (via != NULL && !is_limited)
    tb_cli_misuse (_ ("--via needs --within or --nearest."));
  else if (near != NULL && !tb_coordinates_parse (near, home))
    tb_cli_misuse (
        _ ("“%s” is neither a locator such as JN18DU, nor a position such as 48.85,2.35."), near);
  else if (within != NULL && (!tb_decimal_parse (within, 3, &metres) || metres == 0))
    tb_cli_misuse (_ ("--within takes a distance in kilometres."));
  else if (nearest != NULL && (!tb_digits_parse (nearest, G_MAXINT, &count) || count == 0))
    tb_cli_misuse (_ ("--nearest takes a number of channels."));
  else
    {
      choice->home = near != NULL ? home : NULL;
      choice->within_km = (double) metres / 1000;
      choice->count = (guint) count;
      return TRUE;
    }
  return FALSE;
}

static gboolean
parse_first_slot (TbImportChoice *choice)
{
  const TbBankSpec *bank = tb_radio_model_get_bank (
      choice->radio != NULL ? choice->radio : &tb_radio_model_any, TB_BANK_MEMORY, 0);
  guint lowest = tb_place_get_number (TB_SLOT (bank, 0));
  guint highest = tb_place_get_number (TB_SLOT (bank, bank->radio_slots - 1));
  gint64 number;

  if (first_slot == NULL)
    return TRUE;
  if (!tb_digits_parse (first_slot, highest, &number) || number < lowest)
    {
      tb_cli_misuse (_ ("--first-slot takes a number from %u to %u."), lowest, highest);
      return FALSE;
    }
  choice->renumber = TRUE;
  choice->first_number = (guint) number;
  return TRUE;
}

static gboolean
parse_choice (TbImportChoice *choice, TbCoordinates *home)
{
  *choice = (TbImportChoice){ radio_name != NULL ? tb_cli_find_model (radio_name) : NULL };
  return (radio_name == NULL || choice->radio != NULL) && parse_limits (choice, home)
         && parse_first_slot (choice);
}

/* Returns the exit status. */
static int
load_route (TbRoute **route, TbReport *report)
{
  g_autoptr (GArray) points = g_array_new (FALSE, FALSE, sizeof (TbRoutePoint));

  for (char **place = via; *place != NULL; place++)
    {
      g_autofree char *text = g_filename_display_name (*place);
      g_autoptr (GError) error = NULL;
      TbRoutePoint point = { 0 };

      if (tb_coordinates_parse (text, &point.location))
        g_array_append_val (points, point);
      else if (!g_file_test (*place, G_FILE_TEST_EXISTS))
        return tb_cli_misuse (_ ("“%s” is not a locator such as JN18DU, a position such as "
                                 "48.85,2.35, or a GPX file."),
                              text);
      else if (!tb_track_load (*place, points, report, &error))
        {
          fail_with (*place, error);
          return TB_EXIT_FAILED;
        }
    }
  if (points->len < 2)
    return tb_cli_misuse (_ ("A route needs at least two places. For one place, use --near."));
  *route = tb_route_new (points);
  return TB_EXIT_DONE;
}

static gboolean
keeps_less (const TbFormat *format)
{
  return format == &tb_format_pdf || format == &tb_format_pdf_card || within != NULL
         || nearest != NULL;
}

static int
run_convert (char **operands)
{
  const TbFormat *format = tb_cli_choose_format (format_id, operands[1], NULL);
  g_autoptr (TbReport) report = tb_report_new ();
  g_autoptr (TbCodeplug) codeplug = NULL;
  TbImportChoice choice;
  TbCoordinates home;
  g_autoptr (TbRoute) route = NULL;
  int status;

  if (format == NULL || !parse_choice (&choice, &home))
    return TB_EXIT_USAGE;
  status = via != NULL ? load_route (&route, report) : TB_EXIT_DONE;
  if (status != TB_EXIT_DONE)
    return status;
  choice.route = route;
  choice.bound_for = format->model;
  codeplug = load_choice (operands[0], &choice, report);
  if (codeplug == NULL)
    return TB_EXIT_FAILED;
  if (radio_name != NULL)
    {
      adapt (&codeplug, choice.radio, TB_FIT_ALL, report);
      report_problems (codeplug, report);
    }
  /* The only copy of something is never replaced by less than it held. */
  if (tb_file_is_same (operands[0], operands[1]) && keeps_less (format))
    return tb_cli_misuse (_ ("Something would be lost or is in doubt, so %s was not written."),
                          operands[1]);
  return tb_cli_save (codeplug, format, operands[1], report, raw_text_option,
                      strict_option || tb_file_is_same (operands[0], operands[1]))
             ? TB_EXIT_DONE
             : TB_EXIT_FAILED;
}

const TbCliCommand tb_cli_convert = {
  "convert",
  N_ ("IN OUT"),
  N_ ("Convert a file to another format, or for another radio"),
  2,
  2,
  .options =
      (const GOptionEntry[]){
          { "radio", 0, 0, G_OPTION_ARG_STRING, &radio_name, N_ ("Adapt it to this radio"),
            N_ ("RADIO") },
          TB_CLI_FORMAT_OPTIONS (&format_id, &raw_text_option),
          { "strict", 0, 0, G_OPTION_ARG_NONE, &strict_option,
            N_ ("Fail rather than lose or guess anything") },
          { "near", 0, 0, G_OPTION_ARG_STRING, &near, N_ ("Put a list’s nearest rows first"),
            N_ ("LOCATOR|LAT,LON") },
          { "via", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &via,
            N_ ("Order a list’s rows along a route; repeat it for each place"),
            N_ ("LOCATOR|LAT,LON|GPX") },
          { "within", 0, 0, G_OPTION_ARG_STRING, &within,
            N_ ("Take only the usable rows this near"), "KM" },
          { "nearest", 0, 0, G_OPTION_ARG_STRING, &nearest, N_ ("Take only this many usable rows"),
            "N" },
          { "first-slot", 0, 0, G_OPTION_ARG_STRING, &first_slot,
            N_ ("Number the channels from this slot"), "N" },
          G_OPTION_ENTRY_NULL,
      },
  .run = run_convert,
  .reads_lists = TRUE,
};

static int
run_check (char **operands)
{
  g_autoptr (TbReport) report = tb_report_new ();
  g_autoptr (TbCodeplug) codeplug = NULL;
  g_autoptr (GPtrArray) problems = NULL;
  guint count;

  if (radio_name != NULL && tb_cli_find_model (radio_name) == NULL)
    return TB_EXIT_USAGE;
  codeplug = tb_cli_load (operands[0], radio_name != NULL ? tb_radio_model_find (radio_name) : NULL,
                          report);
  if (codeplug == NULL)
    return TB_EXIT_FAILED;
  if (radio_name != NULL && tb_radio_model_find (radio_name) != tb_codeplug_get_model (codeplug))
    adapt (&codeplug, tb_radio_model_find (radio_name), TB_FIT_TUNING, report);
  tb_cli_report (NULL, report);

  problems = tb_check_codeplug (codeplug);
  for (guint i = 0; i < problems->len; i++)
    {
      const TbProblem *problem = problems->pdata[i];
      g_autofree char *place = tb_place_describe (problem->place);

      tb_cli_print (problem->severity == TB_SEVERITY_PROBLEM ? _ ("%s: problem: %s")
                                                             : _ ("%s: hint: %s"),
                    place, problem->message);
    }
  count = tb_problems_count (problems);
  for (guint i = 0; i < report->len; i++)
    count += ((TbNote *) report->pdata[i])->kind == TB_NOTE_LEFT_OUT;
  tb_cli_print (ngettext ("%u problem", "%u problems", count), count);
  return count == 0 ? TB_EXIT_DONE : TB_EXIT_FAILED;
}

const TbCliCommand tb_cli_check = {
  "check",
  N_ ("FILE"),
  N_ ("List what the radio could not take from a file"),
  1,
  1,
  .options =
      (const GOptionEntry[]){
          { "radio", 0, 0, G_OPTION_ARG_STRING, &radio_name, N_ ("Adapt it to this radio"),
            N_ ("RADIO") },

          G_OPTION_ENTRY_NULL,
      },
  .run = run_check,
  .reads_lists = TRUE,
};

/* A list is read for the radio of the file that it is compared with. */
static TbCodeplug *
take_for_comparison (TbImport *import, const char *path, const TbImport *other)
{
  TbCodeplug *theirs = other->directory->source;
  TbImportChoice choice = { .bound_for = theirs != NULL ? tb_codeplug_get_model (theirs) : NULL };
  g_autoptr (TbReport) report = tb_report_new ();
  TbCodeplug *codeplug = tb_import_make_codeplug (import, &choice, report, NULL);

  tb_cli_report (path, report);
  return codeplug;
}

static int
run_diff (char **operands)
{
  g_autoptr (TbImport) first = tb_cli_open (operands[0]);
  g_autoptr (TbImport) second = first != NULL ? tb_cli_open (operands[1]) : NULL;
  g_autoptr (TbCodeplug) a = NULL;
  g_autoptr (TbCodeplug) b = NULL;
  g_autoptr (TbReport) report = tb_report_new ();
  g_autoptr (GPtrArray) changes = NULL;

  if (second == NULL)
    return TB_EXIT_FAILED;
  a = take_for_comparison (first, operands[0], second);
  b = take_for_comparison (second, operands[1], first);
  if (tb_codeplug_get_model (a) != tb_codeplug_get_model (b))
    {
      gboolean a_is_list = tb_radio_model_is_list (tb_codeplug_get_model (a));

      adapt (a_is_list ? &a : &b, tb_codeplug_get_model (a_is_list ? b : a), TB_FIT_TUNING, report);
      tb_cli_report (NULL, report);
    }
  changes = tb_diff_with_moves (a, b);
  tb_cli_print_changes (changes);
  return changes->len == 0 && !tb_report_has_loss (report) ? TB_EXIT_DONE : TB_EXIT_FAILED;
}

void
tb_cli_print_changes (GPtrArray *changes)
{
  g_return_if_fail (changes != NULL);

  for (guint i = 0; i < changes->len; i++)
    {
      g_autofree char *line = tb_change_format (changes->pdata[i]);

      tb_cli_print ("%s", line);
    }
}

const TbCliCommand tb_cli_diff = {
  "diff", "A B", N_ ("List what changes from one file to another"), 2, 2, .run = run_diff,
};
