/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "cli/tb-cli.h"

#include "model/check/tb-diff.h"
#include "model/edit/tb-satellites.h"

#include <glib/gi18n.h>

static char *uplink;
static char *downlink;
static char *tone;
static gboolean apart;

/* FALSE after saying what is wrong. */
static gboolean
choose_satellite (const char *name, TbSatellite *satellite)
{
  g_autoptr (GString) names = g_string_new (NULL);
  g_autoptr (GError) error = NULL;
  gboolean is_only_named;

  for (const TbSatellite *known = tb_satellites; known->name != NULL; known++)
    g_string_append_printf (names, "%s%s", names->len > 0 ? ", " : "", known->name);
  is_only_named = uplink == NULL && downlink == NULL && tone == NULL;
  if (is_only_named && tb_satellite_find (name) != NULL)
    *satellite = *tb_satellite_find (name);
  else if (uplink == NULL || downlink == NULL)
    tb_cli_misuse (_ ("Give both --uplink and --downlink, or only one of these names: %s."),
                   names->str);
  else if (!tb_satellite_parse (satellite, name, uplink, downlink, tone != NULL ? tone : "",
                                &error))
    tb_cli_misuse ("%s", error->message);
  return satellite->name != NULL && error == NULL;
}

static int
run_satellite (char **operands)
{
  g_autoptr (TbImport) import = NULL;
  g_autoptr (TbCodeplug) draft = NULL;
  g_autoptr (TbReport) report = tb_report_new ();
  g_autoptr (GPtrArray) changes = NULL;
  g_autoptr (GError) error = NULL;
  TbSatellite satellite = { 0 };
  gboolean is_for_radio;

  if (!choose_satellite (operands[1], &satellite))
    return TB_EXIT_USAGE;
  import = tb_cli_open (operands[0]);
  if (import == NULL)
    return TB_EXIT_FAILED;
  is_for_radio = import->is_native
                 && !tb_radio_model_is_list (tb_codeplug_get_model (import->directory->source));
  if (!is_for_radio)
    return tb_cli_misuse (
        _ ("This needs a .twinband file for a radio. “convert --radio” makes one."));

  draft = tb_codeplug_copy (import->directory->source);
  if (!tb_satellite_add (&satellite, draft, apart, &error))
    return tb_cli_fail (error);
  if (!tb_cli_save (draft, &tb_format_native, operands[0], report, FALSE, FALSE))
    return TB_EXIT_FAILED;
  changes = tb_diff (import->directory->source, draft);
  tb_cli_print_changes (changes);
  return TB_EXIT_DONE;
}

const TbCliCommand tb_cli_satellite = {
  "satellite",
  N_ ("FILE NAME"),
  N_ ("Add an FM satellite’s five Doppler-stepped memories to a file"),
  2,
  2,
  .options =
      (const GOptionEntry[]){
          { "uplink", 0, 0, G_OPTION_ARG_STRING, &uplink, N_ ("Uplink"), "MHZ" },
          { "downlink", 0, 0, G_OPTION_ARG_STRING, &downlink, N_ ("Downlink"), "MHZ" },
          { "tone", 0, 0, G_OPTION_ARG_STRING, &tone, N_ ("Send this tone"), "HZ" },
          { "apart", 0, 0, G_OPTION_ARG_NONE, &apart, N_ ("A set for each band, for full duplex") },
          G_OPTION_ENTRY_NULL,
      },
  .run = run_satellite,
};
