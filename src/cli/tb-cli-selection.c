/* SPDX-License-Identifier: GPL-3.0-or-later */

/* The options that choose which parts of a radio to read or write. */

#include "cli/tb-cli.h"

#include <glib/gi18n.h>

static char *only;
static char *slots;

const GOptionEntry tb_cli_selection_options[] = {
  { "only", 0, 0, G_OPTION_ARG_STRING, &only,
    N_ ("Only these of memories, edges, call, vfos, dtmf, menus and station"), N_ ("PARTS") },
  { "slots", 0, 0, G_OPTION_ARG_STRING, &slots,
    N_ ("Only these memories, and nothing else unless --only says so"), "1-50,90" },
  G_OPTION_ENTRY_NULL,
};

TbSelection *
tb_cli_get_selection (void)
{
  TbGroups groups = slots != NULL ? TB_BIT (TB_GROUP_MEMORIES) : TB_ALL_GROUPS;
  g_autoptr (TbSelection) selection = NULL;
  g_autoptr (GError) error = NULL;

  if (only != NULL && !tb_groups_parse (only, &groups, &error))
    {
      tb_cli_misuse ("%s", error->message);
      return NULL;
    }
  selection = tb_selection_new (groups);
  /* An empty variable in a script must not stand for every slot. */
  if (slots != NULL && (*g_strstrip (slots) == '\0' || !(groups & TB_BIT (TB_GROUP_MEMORIES))))
    tb_cli_misuse (_ ("--slots needs a range such as 1-50,90, and memories among the parts."));
  else if (!tb_selection_set_slots (selection, slots, &error))
    tb_cli_misuse ("%s", error->message);
  else
    return g_steal_pointer (&selection);
  return NULL;
}
