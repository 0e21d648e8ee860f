/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "radio/transfer/tb-misdirected.h"

#include "model/tb-sameness.h"

typedef struct
{
  TbPlace place;
  TbChannel *channel;
  TbFields fields;
  char *value;
} Write;

struct _TbMisdirected
{
  GArray *writes;
};

static void
write_clear (gpointer data)
{
  Write *sent = data;

  g_clear_object (&sent->channel);
  g_free (sent->value);
}

TbMisdirected *
tb_misdirected_new (void)
{
  TbMisdirected *self = g_new (TbMisdirected, 1);

  self->writes = g_array_new (FALSE, FALSE, sizeof (Write));
  g_array_set_clear_func (self->writes, write_clear);
  return self;
}

void
tb_misdirected_free (TbMisdirected *self)
{
  g_array_unref (self->writes);
  g_free (self);
}

void
tb_misdirected_add_channel (TbMisdirected *self, TbPlace place, TbChannel *channel, TbFields fields)
{
  Write sent = { place, channel != NULL ? g_object_ref (channel) : NULL, fields };

  g_array_append_val (self->writes, sent);
}

void
tb_misdirected_add_setting (TbMisdirected *self, const TbSetting *setting, const char *value)
{
  Write sent = { TB_SETTING (setting), .value = g_strdup (value) };

  g_array_append_val (self->writes, sent);
}

/* Memories and scan edges are written by the same commands. */
static TbBankKind
get_command_family (TbPlace place)
{
  return tb_bank_spec_is_beside_memories (place.bank) ? TB_BANK_MEMORY : place.bank->kind;
}

static gboolean
could_reach (const Write *sent, TbPlace place)
{
  if (sent->place.setting != NULL || place.setting != NULL)
    return sent->place.setting != NULL && place.setting != NULL
           && g_str_equal (sent->place.setting->command, place.setting->command);
  return get_command_family (sent->place) == get_command_family (place);
}

static gboolean
was_sent (const Write *sent, TbCodeplug *after, TbPlace place, TbPart part)
{
  TbChannel *found;
  TbFields fields = tb_part_get_fields (part);

  if (place.setting != NULL)
    return g_strcmp0 (sent->value, tb_codeplug_get_value (after, place.setting)) == 0;
  found = tb_codeplug_get_channel (after, place);
  return sent->fields & fields
         && !(tb_channel_find_differences (tb_codeplug_get_model (after), place.bank, sent->channel,
                                           found, TB_SAME_IN_RECORD)
              & fields);
}

static gboolean
explains_part (const TbMisdirected *self, TbCodeplug *after, TbPlace place, TbPart part)
{
  for (guint i = 0; i < self->writes->len; i++)
    {
      const Write *sent = &g_array_index (self->writes, Write, i);

      if (could_reach (sent, place) && was_sent (sent, after, place, part))
        return TRUE;
    }
  return FALSE;
}

gboolean
tb_misdirected_explains (const TbMisdirected *self, TbCodeplug *before, TbCodeplug *after,
                         TbPlace place)
{
  TbFields changed;

  g_return_val_if_fail (TB_IS_CODEPLUG (before), FALSE);
  g_return_val_if_fail (TB_IS_CODEPLUG (after), FALSE);

  /* A body may also clear the name and the split, and an erase clears all. */
  if (explains_part (self, after, place, TB_PART_BODY))
    return TRUE;
  if (place.setting != NULL)
    return FALSE;

  changed = tb_codeplug_find_differences (before, after, place, TB_SAME_IN_RECORD);
  for (TbPart part = 0; part < TB_N_PARTS; part++)
    if (changed & tb_part_get_fields (part) && !explains_part (self, after, place, part))
      return FALSE;
  return TRUE;
}
