/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "emulator/me/tb-me-store.h"

#define WRITES_PER_LOSS 3

gboolean
tb_me_store_obeys (TbMeStore *self, const TbWireCommand *command)
{
  gboolean is_stuck = tb_wire_is (command, "ME MN") && g_str_has_suffix (command->args[0], "3");

  if (is_stuck && tb_traits_has (self->traits, TB_QUIRK_STUCK_SLOTS))
    return FALSE;
  if (tb_traits_has (self->traits, TB_QUIRK_SOME_WRITES_IGNORED))
    return ++self->n_writes % WRITES_PER_LOSS != 0;
  return TRUE;
}

/* An echo is of what was sent, so it does not betray an alteration. */
char *
tb_me_store_acknowledge (TbMeStore *self, const TbWireCommand *command)
{
  return tb_traits_has (self->traits, TB_QUIRK_BARE_REPLIES) ? g_strdup (command->verb)
                                                             : tb_wire_echo (command);
}

char *
tb_me_store_refuse (TbMeStore *self, const TbWireCommand *command)
{
  if (tb_traits_has (self->traits, TB_QUIRK_BAD_WRITES_IGNORED))
    return tb_me_store_acknowledge (self, command);
  if (tb_traits_has (self->traits, TB_QUIRK_REFUSAL_UNKNOWN) || tb_wire_is (command, "MU"))
    return tb_wire_unknown ();
  return tb_wire_refuse ();
}

char *
tb_me_store_write (TbMeStore *self, const TbWireCommand *command, const char *data)
{
  const char *address = tb_wire_is (command, "MU MS") ? NULL : command->args[0];
  g_autofree char *key = g_strjoin (" ", command->verb, address, NULL);

  if (data == NULL)
    return tb_me_store_refuse (self, command);
  if (tb_me_store_obeys (self, command))
    tb_kept_set (self->kept, *data != '\0' ? data : NULL, "%s", key);
  return tb_me_store_acknowledge (self, command);
}
