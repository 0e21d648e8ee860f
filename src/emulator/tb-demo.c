/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "emulator/tb-demo.h"

#include <glib/gi18n.h>

#include "emulator/tb-cable.h"
#include "model/tb-error.h"
#include "serial/tb-port.h"
#include "tb-demo-resources.h"

#define N_FAVOURITES 8
#define SPOIL_THE_SCRIPT (TB_QUIRK_STORES_ANYTHING | TB_QUIRK_LIMITS_NEED_VFO)

TbEmulator *
tb_demo_new (const TbRadioModel *model, TbQuirks quirks)
{
  g_autofree char *path = NULL;
  g_autoptr (GBytes) script = NULL;
  g_auto (GStrv) lines = NULL;
  TbEmulator *emulator;

  g_return_val_if_fail (model != NULL, NULL);

  path = g_strdup_printf ("/io/github/twinband/Twinband/demo/%s.txt", model->id);
  script = g_resource_lookup_data (tb_demo_get_resource (), path, 0, NULL);
  g_return_val_if_fail (script != NULL, NULL);
  lines = g_strsplit (g_bytes_get_data (script, NULL), "\n", -1);
  emulator = tb_emulator_new (model, quirks & ~SPOIL_THE_SCRIPT);

  /* The script gives both spellings of what quirks change, and the radio takes the one it knows. */
  for (char **line = lines; *line != NULL; line++)
    if (**line != '#' && **line != '\0')
      tb_emulator_operate (emulator, *line);

  tb_emulator_add_quirks (emulator, quirks);
  return emulator;
}

TbEmulator *
tb_demo_get (const TbRadioModel *model)
{
  static GHashTable *radios;

  g_return_val_if_fail (model != NULL, NULL);

  if (radios == NULL)
    radios = g_hash_table_new (NULL, NULL);
  if (!g_hash_table_contains (radios, model))
    {
      TbEmulator *emulator = tb_demo_new (model, 0);

      tb_emulator_enliven (emulator);
      g_hash_table_insert (radios, (gpointer) model, emulator);
    }
  return g_hash_table_lookup (radios, model);
}

static gboolean
is_worth_showing (TbChannel *channel)
{
  return !tb_channel_get (channel, TB_FIELD_LOCKOUT)
         && tb_channel_is_default (channel, TB_FIELD_SPLIT)
         && !tb_channel_is_default (channel, TB_FIELD_NAME);
}

void
tb_demo_add_extras (TbCodeplug *codeplug)
{
  const TbRadioModel *model;
  TbPlace favourite;

  g_return_if_fail (codeplug != NULL);

  model = tb_codeplug_get_model (codeplug);
  favourite = TB_SLOT (tb_radio_model_get_bank (model, TB_BANK_FAVOURITES, 0), 0);
  for (TbPlace at = TB_NOWHERE;
       tb_codeplug_next (codeplug, &at) && at.bank->kind == TB_BANK_MEMORY;)
    {
      g_autoptr (TbChannel) channel = tb_channel_copy (tb_codeplug_get_channel (codeplug, at));

      if (!is_worth_showing (channel))
        continue;
      if (favourite.slot < N_FAVOURITES)
        {
          tb_codeplug_set_channel (codeplug, favourite, tb_codeplug_get_channel (codeplug, at));
          favourite.slot++;
        }
      tb_channel_set (channel, TB_FIELD_SCAN, TRUE);
      tb_codeplug_adjust_channel (codeplug, at, channel);
    }
}

static GIOStream *
open_demo (const char *name, GError **error)
{
  const TbRadioModel *model = tb_radio_model_find (name);
  g_autofree char *ids = tb_radio_models_dup_ids ();
  TbCable *cable;

  if (model != NULL)
    return tb_cable_open_stream (tb_demo_get (model), &cable);
  tb_fail (error, TB_ERROR_NO_PORT, _ ("There is no demo radio “%s”. Choose among: %s."), name,
           ids);
  return NULL;
}

void
tb_demo_register (void)
{
  tb_port_add_scheme ("demo", open_demo);
}
