/* SPDX-License-Identifier: GPL-3.0-or-later */

/* The commands that only look: at the ports, the radio and the backups. */

#include "cli/tb-cli.h"

#include "formats/tb-import.h"
#include "formats/tb-save.h"
#include "platform/tb-port-list.h"
#include "radio/tb-diagnose.h"
#include "radio/transfer/tb-backups.h"
#include "radio/transfer/tb-read.h"

#include <glib/gi18n.h>

static char *format_id;
static char *ratio;
static gboolean twice;
static gboolean raw_text;
static const TbFormat *format;
static const TbSelection *selection;

static int
run_ports (char **operands)
{
  g_autoptr (GPtrArray) ports = tb_port_list (NULL);

  for (guint i = 0; i < ports->len; i++)
    {
      const TbPortInfo *port = ports->pdata[i];

      tb_cli_print ("%-16s %s", port->name, port->description);
    }
  for (const TbRadioModel *const *model = tb_radio_models; *model != NULL; model++)
    tb_cli_print ("demo:%-11s %s", (*model)->id, _ ("Demo radio"));
  if (ports->len == 0)
    tb_cli_remark (_ ("No serial port was found. Is the cable’s USB adapter plugged in?"));
  return TB_EXIT_DONE;
}

const TbCliCommand tb_cli_ports = { "ports", NULL,
                                    N_ ("List the serial ports, without opening any"),
                                    .run = run_ports };

static int
read_radio (TbRadio *radio, gpointer path)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (TbCodeplug) codeplug = tb_cli_new_codeplug (radio, ratio, &error);
  g_autoptr (TbCodeplug) earlier = NULL;
  g_autoptr (TbCodeplug) document = NULL;
  g_autoptr (TbReport) report = tb_report_new ();
  g_autoptr (TbReport) warnings = NULL;
  const char *tip;
  guint count;

  if (codeplug == NULL)
    return tb_cli_misuse ("%s", error->message);
  tb_radio_read_some_async (radio, codeplug, selection,
                            twice ? TB_READ_TWICE : TB_READ_JUST_CONNECTED,
                            tb_cli_get_cancellable (), tb_cli_on_ready, NULL);
  if (!tb_cli_wait (radio, &error))
    return tb_cli_fail (error);

  warnings = tb_read_make_warnings (codeplug);
  tb_selection_filter_report (selection, warnings);
  tb_selection_trim (selection, codeplug);
  tb_cli_report (_ ("Warning"), warnings);
  if (format == &tb_format_native && g_file_test (path, G_FILE_TEST_IS_REGULAR))
    earlier = tb_import_file (path, NULL, NULL);
  document = tb_keep_extras (codeplug, earlier != NULL ? earlier : codeplug);
  if (!tb_cli_save (document, format, path, report, raw_text, FALSE))
    return TB_EXIT_FAILED;
  count = tb_codeplug_count_memories (codeplug);
  tb_cli_remark (ngettext ("Read %u channel from the %s.", "Read %u channels from the %s.", count),
                 count, tb_radio_get_model (radio)->name);
  tip = tb_radio_take_speed_tip (radio);
  if (tip != NULL)
    tb_cli_remark ("%s", tip);
  return TB_EXIT_DONE;
}

static int
run_read (char **operands)
{
  g_autoptr (TbSelection) chosen = tb_cli_get_selection ();

  selection = chosen;
  if (selection != NULL)
    format = tb_cli_choose_format (format_id, operands[0], &tb_format_native);
  return format != NULL ? tb_cli_with_radio (read_radio, operands[0]) : TB_EXIT_USAGE;
}

const TbCliCommand tb_cli_read = {
  "read",
  N_ ("FILE"),
  N_ ("Read the radio into a file"),
  1,
  1,
  TRUE,
  (const GOptionEntry[]){
      { "twice", 0, 0, G_OPTION_ARG_NONE, &twice, N_ ("Read everything twice, and compare") },
      TB_CLI_RATIO_OPTION (&ratio),
      TB_CLI_FORMAT_OPTIONS (&format_id, &raw_text),
      G_OPTION_ENTRY_NULL,
  },
  run_read,
};

static int
run_backups (char **operands)
{
  g_autoptr (GPtrArray) backups = tb_backups_list ();

  for (guint i = 0; i < backups->len; i++)
    {
      const TbBackup *backup = backups->pdata[i];
      g_autofree char *date = g_date_time_format (backup->date, "%F %T");
      g_autofree char *name = backup->radio_name != NULL
                                  ? g_strdup_printf ("“%s” ", backup->radio_name)
                                  : g_strdup ("");

      tb_cli_print ("%-8s %s %-6s %s%s", backup->model->name, date, backup->port_kind, name,
                    backup->path);
    }
  if (backups->len == 0)
    tb_cli_remark (_ ("There are no backups yet. One is saved before every write."));
  return TB_EXIT_DONE;
}

const TbCliCommand tb_cli_backups = { "backups", NULL,
                                      N_ ("List the backups; to restore one, write it"),
                                      .run = run_backups };

static int
diagnose (TbRadio *radio, gpointer chosen)
{
  g_autoptr (GString) transcript = g_string_new (NULL);
  g_autofree char *path =
      chosen != NULL ? g_strdup (chosen) : tb_diagnosis_dup_path (tb_radio_get_model (radio));
  g_autoptr (GError) failure = NULL;
  g_autoptr (GError) error = NULL;
  g_autoptr (GBytes) bytes = NULL;

  tb_radio_diagnose_async (radio, transcript, tb_cli_get_cancellable (), tb_cli_on_ready, NULL);
  tb_cli_wait (radio, &failure);
  bytes = g_bytes_new (transcript->str, transcript->len);
  if (!(chosen != NULL ? tb_save : tb_save_private) (path, bytes, &error))
    return tb_cli_fail (error);
  tb_cli_print ("%s", path);
  return failure != NULL ? tb_cli_fail (failure) : TB_EXIT_DONE;
}

static int
run_diagnose (char **operands)
{
  return tb_cli_with_radio (diagnose, operands[0]);
}

const TbCliCommand tb_cli_diagnose = {
  "diagnose",
  N_ ("[FILE]"),
  N_ ("Save a transcript of how the radio answers, to send with a report"),
  0,
  1,
  TRUE,
  .run = run_diagnose,
};
