/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "formats/tb-format.h"
#include "formats/tb-import.h"
#include "model/tb-selection.h"
#include "radio/live/tb-station.h"
#include "radio/tb-radio.h"

#include <stdio.h>

enum
{
  TB_EXIT_DONE,
  TB_EXIT_FAILED,
  TB_EXIT_USAGE
};

typedef struct
{
  const char *name;
  const char *operands; /* for the usage line */
  const char *summary;
  guint min_operands;
  guint max_operands;
  gboolean uses_radio;
  const GOptionEntry *options;
  int (*run) (char **operands);
  gboolean reads_lists;
} TbCliCommand;

extern const TbCliCommand tb_cli_ports, tb_cli_read, tb_cli_write, tb_cli_backups, tb_cli_diagnose;
extern const TbCliCommand tb_cli_convert, tb_cli_show, tb_cli_check, tb_cli_diff;
extern const TbCliCommand tb_cli_status, tb_cli_tune, tb_cli_tnc, tb_cli_emulate;
extern const TbCliCommand tb_cli_serve, tb_cli_monitor, tb_cli_satellite, tb_cli_name;

/* The terminal. Each prints one line, and no control character that a file or a radio put in it. */

void tb_cli_print (const char *format, ...) G_GNUC_PRINTF (1, 2);
void tb_cli_remark (const char *format, ...) G_GNUC_PRINTF (1, 2);
/* From now on, a line that nobody is reading is dropped. */
void tb_cli_never_wait_for_reader (void);
/* Both return the exit code. */
int tb_cli_fail (const GError *error);
int tb_cli_misuse (const char *format, ...) G_GNUC_PRINTF (1, 2);
/* Grouped and short, unless --verbose is given. @subject, such as a file's name, may be NULL. */
void tb_cli_report (const char *subject, TbReport *report);
void tb_cli_report_whole (const char *subject, TbReport *report);
extern const GOptionEntry tb_cli_report_options[];
gboolean tb_cli_confirm (const char *question);
void tb_cli_print_changes (GPtrArray *changes);
void tb_cli_show_progress (const char *label, guint done, guint total);

/* Files. These say themselves what went wrong. */

extern const GOptionEntry tb_cli_list_options[];

#define TB_CLI_FORMAT_OPTIONS(id, raw_text)                                                        \
  { "to",                                                                                          \
    0,                                                                                             \
    0,                                                                                             \
    G_OPTION_ARG_STRING,                                                                           \
    id,                                                                                            \
    N_ ("twinband, chirp, mcp-v7, rcv7, tmv, tmv-2011, pdf or pdf-card; else the extension "       \
        "decides"),                                                                                \
    N_ ("FORMAT") },                                                                               \
  {                                                                                                \
    "raw-text", 0, 0, G_OPTION_ARG_NONE, raw_text,                                                 \
        N_ ("Put no apostrophe before text that a spreadsheet would run as a formula")             \
  }

/* Opened and read, as the options say. */
TbImport *tb_cli_open (const char *path);
/* The same, with every row taken, for @radio if it is not NULL. */
TbCodeplug *tb_cli_load (const char *path, const TbRadioModel *radio, TbReport *report);
TbCodeplug *tb_cli_load_and_report (const char *path);
/* From --to, or else from the extension of @path, or else @fallback. */
const TbFormat *tb_cli_choose_format (const char *id, const char *path, const TbFormat *fallback);
/* Prints @report, with what the format loses. With @strict, any loss leaves the file alone. "-" is
 * the output. */
gboolean tb_cli_save (TbCodeplug *codeplug, const TbFormat *format, const char *path,
                      TbReport *report, gboolean raw_text, gboolean strict);
const TbRadioModel *tb_cli_find_model (const char *name);

/* The radio */

extern const GOptionEntry tb_cli_port_options[];
#define TB_CLI_RATIO_OPTION(ratio)                                                                 \
  {                                                                                                \
    "ratio", 0, 0, G_OPTION_ARG_STRING, ratio, N_ ("The radio’s channel ratio, such as 90:90"),    \
        "VHF:UHF"                                                                                  \
  }

/* --only and --slots. The selection is NULL after misuse. */
extern const GOptionEntry tb_cli_selection_options[];
TbSelection *tb_cli_get_selection (void);

gboolean tb_cli_check_port_options (void);
/* Connects, runs @job and disconnects. */
int tb_cli_with_radio (int (*job) (TbRadio *radio, gpointer data), gpointer data);
/* The same for a job that outlasts a pulled cable. */
int tb_cli_with_station (int (*job) (TbStation *station, gpointer data), gpointer data);
/* Tells of an interrupted write, or of a doubt about which radio it is, unless that was just told.
 */
void tb_cli_mention_identity (TbRadio *radio);
/* Cancelled when the program is asked to quit, as by Ctrl-C. */
GCancellable *tb_cli_get_cancellable (void);
/* Start a call on the radio with tb_cli_on_ready as its callback, then wait for it. */
void tb_cli_on_ready (GObject *radio, GAsyncResult *result, gpointer unused);
gboolean tb_cli_wait (TbRadio *radio, GError **error);
/* Before the radio may transmit by itself. FALSE, having said why, if it cannot be asked. */
gboolean tb_cli_show_sender (TbRadio *radio);
/* For --ratio: an empty codeplug for @radio to be read into. */
TbCodeplug *tb_cli_new_codeplug (TbRadio *radio, const char *ratio, GError **error);
