/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "emulator/me/tb-me-memory.h"

#include <string.h>

#include "emulator/me/tb-me-rules.h"

void
tb_me_memory_reset (TbKept *kept)
{
  tb_kept_forget_all (kept, "ME ");
  tb_kept_forget_all (kept, "MN ");
  tb_kept_set (kept, "0144000000,0,0,0,0,0,0,08,08,000,00600000,0,0000000000,0", "CC 0");
  tb_kept_set (kept, "0440000000,7,0,0,0,0,0,08,08,000,05000000,0,0000000000,0", "CC 1");
}

static gboolean
names_slot (const TbWireCommand *command)
{
  return command->n_args > 0 && tb_wire_number (command->args[0], 3, TB_ME_N_SLOTS - 1) >= 0;
}

static gboolean
is_erasure (const TbTraits *traits, const TbWireCommand *command)
{
  if (command->n_args != 2)
    return FALSE;
  if (g_str_equal (command->args[1], "C"))
    return !tb_traits_has (traits, TB_QUIRK_ERASE_NEEDS_COMMA);
  return *command->args[1] == '\0' && !tb_traits_has (traits, TB_QUIRK_ERASE_NEEDS_C);
}

static char *
erase (TbMeStore *store, const TbWireCommand *command)
{
  if (tb_traits_has (store->traits, TB_QUIRK_ERASE_REFUSED))
    return tb_me_store_refuse (store, command);
  if (!tb_traits_has (store->traits, TB_QUIRK_ERASE_IGNORED) && tb_me_store_obeys (store, command))
    {
      tb_kept_set (store->kept, NULL, "ME %s", command->args[0]);
      tb_kept_set (store->kept, NULL, "MN %s", command->args[0]);
    }
  if (tb_traits_has (store->traits, TB_QUIRK_ERASE_ANSWERS_N))
    return tb_wire_refuse ();
  return tb_me_store_acknowledge (store, command);
}

static char *
access_memory (TbMeStore *store, const TbWireCommand *command)
{
  g_autofree char *record = NULL;

  if (!names_slot (command))
    return tb_wire_unknown ();
  if (command->n_args == 1)
    return tb_wire_recite (command, store->kept);
  if (is_erasure (store->traits, command))
    return erase (store, command);

  record =
      tb_me_accept_record (store->traits, TB_EITHER_SIDE, command->args + 1, TB_ME_MEMORY_LENGTH);
  if (record == NULL)
    return tb_me_store_refuse (store, command);
  if (tb_me_store_obeys (store, command))
    {
      tb_kept_set (store->kept, record, "ME %s", command->args[0]);
      if (!tb_traits_has (store->traits, TB_QUIRK_WRITE_KEEPS_NAME))
        tb_kept_set (store->kept, NULL, "MN %s", command->args[0]);
    }
  return tb_me_store_acknowledge (store, command);
}

static char *
access_name (TbMeStore *store, const TbWireCommand *command)
{
  g_autofree char *name = NULL;
  gboolean is_occupied;
  gboolean is_unnamed;

  if (!names_slot (command))
    return tb_wire_unknown ();
  is_occupied = tb_kept_get (store->kept, "ME %s", command->args[0]) != NULL;
  if (command->n_args > 1)
    {
      name =
          is_occupied ? tb_me_accept_name (store->traits, strchr (command->rest, ',') + 1) : NULL;
      return tb_me_store_write (store, command, name);
    }

  if (!is_occupied)
    return tb_wire_refuse ();
  is_unnamed = tb_kept_get (store->kept, "%s", command->line) == NULL;
  if (is_unnamed && !tb_traits_has (store->traits, TB_QUIRK_UNNAMED_REFUSED))
    return g_strconcat (command->line, ",", NULL);
  return tb_wire_recite (command, store->kept);
}

static char *
accept_call (const TbTraits *traits, int call, GStrv fields)
{
  if (!tb_traits_has (traits, TB_QUIRK_CALLS_BY_BAND))
    return tb_me_accept_record (traits, call, fields, TB_ME_CALL_LENGTH);
  if (tb_wire_is_uhf (fields[TB_ME_FREQUENCY]) != call)
    return NULL;
  return tb_me_accept_record (traits, TB_EITHER_SIDE, fields, TB_ME_CALL_LENGTH);
}

static char *
access_call (TbMeStore *store, const TbWireCommand *command)
{
  int call = command->n_args > 0 ? (int) tb_wire_number (command->args[0], 1, 1) : -1;
  g_autofree char *record = NULL;

  if (call < 0)
    return tb_wire_unknown ();
  if (command->n_args == 1)
    return tb_wire_recite (command, store->kept);
  record = accept_call (store->traits, call, command->args + 1);
  return tb_me_store_write (store, command, record);
}

char *
tb_me_memory_answer (TbMeStore *store, const TbWireCommand *command)
{
  if (tb_wire_is (command, "ME"))
    return access_memory (store, command);
  if (tb_wire_is (command, "MN"))
    return access_name (store, command);
  if (tb_wire_is (command, "CC"))
    return access_call (store, command);
  return NULL;
}
