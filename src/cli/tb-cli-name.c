/* SPDX-License-Identifier: GPL-3.0-or-later */

/* The command that says which of several radios is on the cable. */

#include "cli/tb-cli.h"

#include "radio/identity/tb-identity.h"

#include <glib/gi18n.h>

static gboolean is_new;

static int
name_radio (TbRadio *radio, gpointer name)
{
  g_autoptr (GError) error = NULL;
  g_autofree char *title = NULL;

  if (name != NULL || is_new)
    {
      tb_radio_name_async (radio, name, is_new, tb_cli_get_cancellable (), tb_cli_on_ready, NULL);
      if (!tb_cli_wait (radio, &error))
        return tb_cli_fail (error);
    }
  if (name != NULL)
    tb_cli_mention_identity (radio);
  title = tb_identity_dup_title (tb_radio_get_identity (radio));
  tb_cli_print ("%s", title);
  return TB_EXIT_DONE;
}

static int
run_name (char **operands)
{
  return tb_cli_with_radio (name_radio, operands[0]);
}

const TbCliCommand tb_cli_name = {
  "name",
  N_ ("[NAME]"),
  N_ ("Show the radio’s name, give it one, or say which known radio it is"),
  0,
  1,
  TRUE,
  (const GOptionEntry[]){
      { "new", 0, 0, G_OPTION_ARG_NONE, &is_new,
        N_ ("It is none of the radios met before, however much it is like one") },
      G_OPTION_ENTRY_NULL,
  },
  run_name,
};
