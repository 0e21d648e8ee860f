/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "radio/transfer/tb-strays.h"

#include "model/tb-sameness.h"

typedef struct
{
  TbPlace place;
  TbChannel *channel;
  TbFields fields;
  char *value;
} Stray;

struct _TbStrays
{
  GArray *strays;
};

static void
stray_clear (gpointer data)
{
  Stray *stray = data;

  g_clear_object (&stray->channel);
  g_free (stray->value);
}

TbStrays *
tb_strays_new (void)
{
  TbStrays *self = g_new (TbStrays, 1);

  self->strays = g_array_new (FALSE, FALSE, sizeof (Stray));
  g_array_set_clear_func (self->strays, stray_clear);
  return self;
}

void
tb_strays_free (TbStrays *self)
{
  g_array_unref (self->strays);
  g_free (self);
}

void
tb_strays_add_channel (TbStrays *self, TbPlace place, TbChannel *channel, TbFields fields)
{
  Stray stray = { place, channel != NULL ? g_object_ref (channel) : NULL, fields };

  g_array_append_val (self->strays, stray);
}

void
tb_strays_add_setting (TbStrays *self, const TbSetting *setting, const char *value)
{
  Stray stray = { TB_SETTING (setting), .value = g_strdup (value) };

  g_array_append_val (self->strays, stray);
}

/* Memories and scan edges are written by the same commands. */
static TbBankKind
get_command_family (TbPlace place)
{
  return tb_bank_spec_is_beside_memories (place.bank) ? TB_BANK_MEMORY : place.bank->kind;
}

static gboolean
could_reach (const Stray *stray, TbPlace place)
{
  if (stray->place.setting != NULL || place.setting != NULL)
    return stray->place.setting != NULL && place.setting != NULL
           && g_str_equal (stray->place.setting->command, place.setting->command);
  return get_command_family (stray->place) == get_command_family (place);
}

static gboolean
was_sent (const Stray *stray, TbCodeplug *after, TbPlace place, TbPart part)
{
  TbChannel *found;
  TbFields fields = tb_part_get_fields (part);

  if (place.setting != NULL)
    return g_strcmp0 (stray->value, tb_codeplug_get_value (after, place.setting)) == 0;
  found = tb_codeplug_get_channel (after, place);
  return stray->fields & fields
         && !(tb_channel_find_differences (tb_codeplug_get_model (after), place.bank,
                                           stray->channel, found, TB_SAME_IN_RECORD)
              & fields);
}

static gboolean
explains_part (const TbStrays *self, TbCodeplug *after, TbPlace place, TbPart part)
{
  for (guint i = 0; i < self->strays->len; i++)
    {
      const Stray *stray = &g_array_index (self->strays, Stray, i);

      if (could_reach (stray, place) && was_sent (stray, after, place, part))
        return TRUE;
    }
  return FALSE;
}

gboolean
tb_strays_explain (const TbStrays *self, TbCodeplug *before, TbCodeplug *after, TbPlace place)
{
  TbFields changed;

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
