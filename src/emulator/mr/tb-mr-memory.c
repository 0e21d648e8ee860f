/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "emulator/mr/tb-mr-memory.h"

#include <string.h>

#include "emulator/mr/tb-mr-rules.h"

/* The bank, whether this is the split, and the slot. */
#define N_ADDRESS_FIELDS 3

struct _TbMrMemory
{
  const TbTraits *traits;
  const TbMrSpec *spec;
  TbKept *kept;
  guint n_slots[TB_MAX_SIDES];
};

TbMrMemory *
tb_mr_memory_new (const TbTraits *traits, TbKept *kept)
{
  TbMrMemory *self = g_new (TbMrMemory, 1);

  *self = (TbMrMemory){ .traits = traits, .spec = tb_mr_spec (traits), .kept = kept };
  tb_mr_memory_set_ratio (self, self->spec->n_slots, self->spec->n_slots);
  return self;
}

void
tb_mr_memory_free (TbMrMemory *self)
{
  g_free (self);
}

void
tb_mr_memory_set_ratio (TbMrMemory *self, guint vhf_slots, guint uhf_slots)
{
  self->n_slots[0] = vhf_slots;
  self->n_slots[1] = uhf_slots;
}

static int
get_bank (TbMrMemory *self, int side)
{
  return self->spec->n_banks > 1 ? side : 0;
}

static int
get_side (TbMrMemory *self, const char *bank)
{
  return self->spec->n_banks > 1 ? *bank - '0' : TB_EITHER_SIDE;
}

guint
tb_mr_memory_count_slots (TbMrMemory *self, int side)
{
  return self->n_slots[get_bank (self, side)];
}

const char *
tb_mr_memory_recall (TbMrMemory *self, int side, const char *slot)
{
  const char *record = tb_kept_get (self->kept, "MR %d,0,%s", get_bank (self, side), slot);
  gboolean is_in_reach =
      record != NULL
      && tb_traits_find_band (self->traits, side, tb_wire_frequency (record)) != NULL;

  if (!is_in_reach)
    return NULL;
  return record;
}

static gboolean
is_edge (const char *slot)
{
  return *slot == 'L' || *slot == 'U';
}

static gboolean
takes_name_and_split (TbMrMemory *self, const char *bank, const char *slot)
{
  return tb_kept_get (self->kept, "MR %s,0,%s", bank, slot) != NULL
         && !(self->spec->plain_edges && is_edge (slot));
}

/* The error for a slot that the radio lacks, or NULL. */
static char *
check_slot (TbMrMemory *self, const char *bank_text, const char *slot)
{
  const TbMrSpec *spec = self->spec;
  gint64 bank = tb_wire_number (bank_text, 1, spec->n_banks - 1);
  gint64 number = tb_wire_number (slot, 3, 999);

  if (bank < 0)
    return tb_wire_refuse ();
  if (g_strcmp0 (slot, spec->priority_slot) == 0)
    return NULL;
  if (is_edge (slot))
    return tb_wire_number (slot + 1, 1, spec->last_edge) >= spec->first_edge ? NULL
                                                                             : tb_wire_refuse ();
  if (number < spec->first_slot)
    return tb_wire_refuse ();
  if (number - spec->first_slot < self->n_slots[bank])
    return NULL;
  return g_strdup (tb_traits_has (self->traits, TB_QUIRK_RATIO_ERROR) ? "E" : "N");
}

static char *
read_memory (TbMrMemory *self, const TbWireCommand *command)
{
  GStrv args = command->args;
  gboolean hides_offset =
      self->spec->split_hides_offset || tb_traits_has (self->traits, TB_QUIRK_SPLIT_WITHOUT_OFFSET);
  char *reply =
      command->n_args == N_ADDRESS_FIELDS ? check_slot (self, args[0], args[2]) : tb_wire_refuse ();
  g_auto (GStrv) fields = NULL;
  gboolean has_split;

  if (reply != NULL)
    return reply;
  reply = tb_wire_recite (command, self->kept);
  has_split = g_str_equal (args[1], "0")
              && tb_kept_get (self->kept, "MR %s,1,%s", args[0], args[2]) != NULL;
  if (!hides_offset || !has_split)
    return reply;

  fields = g_strsplit (reply, ",", -1);
  g_free (reply);
  if (g_strv_length (fields) > N_ADDRESS_FIELDS + TB_MR_OFFSET)
    *fields[N_ADDRESS_FIELDS + TB_MR_OFFSET] = '\0';
  return g_strjoinv (",", fields);
}

static gboolean
erase (TbMrMemory *self, const char *bank, const char *slot)
{
  if (tb_traits_has (self->traits, TB_QUIRK_ERASE_REFUSED))
    return FALSE;
  if (!tb_traits_has (self->traits, TB_QUIRK_ERASE_IGNORED))
    {
      tb_kept_set (self->kept, NULL, "MR %s,0,%s", bank, slot);
      tb_kept_set (self->kept, NULL, "MR %s,1,%s", bank, slot);
      tb_kept_set (self->kept, NULL, "MNA %s,%s", bank, slot);
    }
  return TRUE;
}

static gboolean
store_split (TbMrMemory *self, const char *bank, const char *slot, GStrv fields)
{
  g_autofree char *data = tb_mr_join_record (self->traits, fields);

  if (g_strv_length (fields) != 2 || !takes_name_and_split (self, bank, slot))
    return FALSE;
  if (!tb_mr_can_tune (self->traits, get_side (self, bank), fields[0], fields[1]))
    return FALSE;
  tb_kept_set (self->kept, data, "MR %s,1,%s", bank, slot);
  return TRUE;
}

/* @fields are a body and the lockout. */
static gboolean
store_record (TbMrMemory *self, const char *bank, const char *slot, GStrv fields)
{
  g_autofree char *data = tb_mr_join_record (self->traits, fields);
  guint lockout = g_strv_length (fields) - 1;
  gboolean is_flag = tb_wire_number (fields[lockout], 1, 1) >= 0;

  if (!is_flag && !tb_traits_has (self->traits, TB_QUIRK_STORES_ANYTHING))
    return FALSE;
  if (!tb_mr_check_body (self->traits, get_side (self, bank), fields, lockout,
                         self->spec->memory_offset))
    return FALSE;

  tb_kept_set (self->kept, data, "MR %s,0,%s", bank, slot);
  if (!tb_traits_has (self->traits, TB_QUIRK_WRITE_KEEPS_SPLIT))
    tb_kept_set (self->kept, NULL, "MR %s,1,%s", bank, slot);
  if (!tb_traits_has (self->traits, TB_QUIRK_WRITE_KEEPS_NAME))
    tb_kept_set (self->kept, NULL, "MNA %s,%s", bank, slot);
  return TRUE;
}

static char *
write_memory (TbMrMemory *self, const TbWireCommand *command)
{
  GStrv args = command->args;
  char *error =
      command->n_args >= N_ADDRESS_FIELDS ? check_slot (self, args[0], args[2]) : tb_wire_refuse ();
  gboolean is_taken;

  if (error != NULL)
    return error;
  if (g_str_equal (args[1], "1"))
    is_taken = store_split (self, args[0], args[2], args + N_ADDRESS_FIELDS);
  else if (!g_str_equal (args[1], "0"))
    is_taken = FALSE;
  else if (command->n_args == N_ADDRESS_FIELDS)
    is_taken = erase (self, args[0], args[2]);
  else
    is_taken = store_record (self, args[0], args[2], args + N_ADDRESS_FIELDS);
  return is_taken ? g_strdup (command->verb) : tb_wire_refuse ();
}

static gboolean
is_name (TbMrMemory *self, const char *name)
{
  const char *alphabet = self->spec->name_alphabet;

  if (!tb_wire_is_printable (name) || strlen (name) > self->spec->name_length)
    return FALSE;
  return alphabet == NULL || tb_wire_is_made_of (name, alphabet)
         || tb_traits_has (self->traits, TB_QUIRK_STORES_ANYTHING);
}

static char *
access_name (TbMrMemory *self, const TbWireCommand *command)
{
  GStrv args = command->args;
  g_autofree char *name = command->n_args >= 3 ? g_strjoinv (",", args + 2) : NULL;
  gboolean has_bad_comma =
      command->n_args > 3 && !tb_traits_has (self->traits, TB_QUIRK_STORES_ANYTHING);
  char *error = command->n_args < 2 || has_bad_comma ? tb_wire_refuse ()
                                                     : check_slot (self, args[0], args[1]);
  gboolean is_unnamed;

  if (error != NULL)
    return error;
  if (!takes_name_and_split (self, args[0], args[1]))
    return tb_wire_refuse ();

  if (name != NULL)
    {
      if (!is_name (self, name))
        return tb_wire_refuse ();
      tb_kept_set (self->kept, *name != '\0' ? name : NULL, "MNA %s,%s", args[0], args[1]);
      return tb_wire_echo (command);
    }
  is_unnamed = tb_kept_get (self->kept, "%s", command->line) == NULL;
  if (is_unnamed && !tb_traits_has (self->traits, TB_QUIRK_UNNAMED_REFUSED))
    return g_strconcat (command->line, ",", NULL);
  return tb_wire_recite (command, self->kept);
}

char *
tb_mr_memory_answer (TbMrMemory *self, const TbWireCommand *command)
{
  if (tb_wire_is (command, "MR"))
    return read_memory (self, command);
  if (tb_wire_is (command, "MW"))
    return write_memory (self, command);
  if (tb_wire_is (command, "MNA"))
    return access_name (self, command);
  return NULL;
}
