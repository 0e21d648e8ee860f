/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "cli/tb-cli.h"

#include "formats/print/tb-listing.h"

#include <glib/gi18n.h>

#define MAX_WIDTH 24

/* With no @channel, the heading. */
static char *
dup_cell (TbPlace place, TbChannel *channel, TbListingColumn column)
{
  return channel != NULL ? tb_listing_dup_cell (place, channel, column)
                         : g_strdup (tb_listing_get_heading (column));
}

static void
measure (glong *widths, TbPlace place, TbChannel *channel)
{
  for (TbListingColumn column = 0; column < TB_LISTING_NOTES; column++)
    {
      g_autofree char *cell = dup_cell (place, channel, column);

      widths[column] = CLAMP (g_utf8_strlen (cell, -1), widths[column], MAX_WIDTH);
    }
}

static void
print_row (const glong *widths, TbPlace place, TbChannel *channel)
{
  g_autoptr (GString) line = g_string_new (NULL);

  for (TbListingColumn column = 0; column < TB_LISTING_N_COLUMNS; column++)
    {
      g_autofree char *cell = dup_cell (place, channel, column);

      g_string_append_printf (line, "  %s%*s", cell,
                              (int) MAX (widths[column] - g_utf8_strlen (cell, -1), 0), "");
    }
  tb_cli_print ("%s", g_strchomp (line->str));
}

static void
print_channels (TbCodeplug *codeplug)
{
  glong widths[TB_LISTING_N_COLUMNS] = { 0 };
  const TbBankSpec *bank = NULL;

  measure (widths, TB_NOWHERE, NULL);
  for (TbPlace at = TB_NOWHERE; tb_codeplug_next (codeplug, &at);)
    measure (widths, at, tb_codeplug_get_channel (codeplug, at));
  for (TbPlace at = TB_NOWHERE; tb_codeplug_next (codeplug, &at); bank = at.bank)
    {
      if (at.bank != bank)
        {
          tb_cli_print ("\n%s", _ (at.bank->title));
          print_row (widths, at, NULL);
        }
      print_row (widths, at, tb_codeplug_get_channel (codeplug, at));
    }
}

static void
print_settings (TbCodeplug *codeplug)
{
  const GPtrArray *settings = tb_radio_model_get_settings (tb_codeplug_get_model (codeplug));
  guint n_printed = 0;

  for (guint i = 0; i < settings->len; i++)
    {
      const char *value = tb_codeplug_get_value (codeplug, settings->pdata[i]);
      g_autofree char *label = NULL;
      g_autofree char *text = NULL;

      if (value == NULL || *value == '\0')
        continue;
      if (n_printed++ == 0)
        tb_cli_print ("%s", "");
      label = tb_setting_dup_label (settings->pdata[i]);
      text = tb_setting_format (settings->pdata[i], value);
      tb_cli_print (_ ("%s: %s"), label, text);
    }
}

static int
run_show (char **operands)
{
  g_autoptr (TbCodeplug) codeplug = tb_cli_load_and_report (operands[0]);
  guint count;

  if (codeplug == NULL)
    return TB_EXIT_FAILED;
  count = tb_codeplug_count_memories (codeplug);
  tb_cli_print (ngettext ("%s, %u channel", "%s, %u channels", count),
                tb_radio_model_get_title (tb_codeplug_get_model (codeplug)), count);
  print_channels (codeplug);
  print_settings (codeplug);
  return TB_EXIT_DONE;
}

const TbCliCommand tb_cli_show = {
  "show",
  N_ ("FILE"),
  N_ ("Print a file’s channels and settings"),
  1,
  1,
  .reads_lists = TRUE,
  .run = run_show,
};
