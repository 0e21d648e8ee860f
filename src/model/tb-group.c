/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "model/tb-group.h"

#include <glib/gi18n.h>

#include "model/tb-error.h"

static const char *const keys[] = { "memories", "edges", "call",    "vfos",
                                    "dtmf",     "menus", "station", NULL };

static TbGroup
get_group_of_setting (const TbSetting *setting)
{
  if (setting->section == TB_SECTION_DTMF)
    return TB_GROUP_DTMF;
  if (setting->command == NULL || setting->read_only)
    return TB_GROUP_FILE_ONLY;
  if (setting->section == TB_SECTION_POWER || setting->section == TB_SECTION_VFO_LIMITS)
    return TB_GROUP_VFOS;
  return setting->personal ? TB_GROUP_STATION : TB_GROUP_MENUS;
}

TbGroup
tb_place_get_group (TbPlace place)
{
  static const TbGroup of_bank[] = {
    [TB_BANK_MEMORY] = TB_GROUP_MEMORIES, [TB_BANK_EDGES] = TB_GROUP_EDGES,
    [TB_BANK_PRIORITY] = TB_GROUP_EDGES,  [TB_BANK_CALL] = TB_GROUP_CALL,
    [TB_BANK_VFO] = TB_GROUP_VFOS,        [TB_BANK_FAVOURITES] = TB_GROUP_FILE_ONLY,
  };

  g_return_val_if_fail (place.bank != NULL || place.setting != NULL, TB_GROUP_FILE_ONLY);

  return place.bank != NULL ? of_bank[place.bank->kind] : get_group_of_setting (place.setting);
}

const char *
tb_group_get_label (TbGroup group)
{
  static const char *const labels[] = {
    N_ ("Memories"),
    N_ ("Scan edges"),
    N_ ("Call channels"),
    N_ ("VFOs"),
    "DTMF",
    N_ ("Menus"),
    N_ ("Station: call signs, positions and texts"),
    N_ ("In the file only"),
  };

  g_return_val_if_fail (group < TB_N_GROUPS, NULL);

  return _ (labels[group]);
}

gboolean
tb_groups_parse (const char *text, TbGroups *groups, GError **error)
{
  g_auto (GStrv) words = NULL;
  g_autofree char *all = g_strjoinv (", ", (GStrv) keys);

  g_return_val_if_fail (text != NULL && groups != NULL, FALSE);

  words = g_strsplit (*text != '\0' ? text : ",", ",", -1);
  *groups = 0;
  for (char **word = words; *word != NULL; word++)
    {
      TbGroup group = 0;

      g_strstrip (*word);
      while (keys[group] != NULL && g_ascii_strcasecmp (keys[group], *word) != 0)
        group++;
      if (keys[group] == NULL)
        return tb_fail (error, TB_ERROR_BAD_VALUE, _ ("“%s” is not one of: %s."), *word, all);
      *groups |= TB_BIT (group);
    }
  return TRUE;
}

static gboolean
speaks_for (TbCodeplug *codeplug, TbPlace place)
{
  if (place.setting != NULL)
    return tb_codeplug_get_value (codeplug, place.setting) != NULL;
  return tb_codeplug_get_channel (codeplug, place) != NULL
         || (tb_bank_is_carried (tb_codeplug_get_bank (codeplug, place.bank))
             && !tb_codeplug_is_unread (codeplug, place));
}

TbGroups
tb_codeplug_list_groups (TbCodeplug *codeplug)
{
  g_autoptr (GArray) places = NULL;
  TbGroups groups = 0;

  g_return_val_if_fail (TB_IS_CODEPLUG (codeplug), 0);

  places = tb_radio_model_list_places (tb_codeplug_get_model (codeplug));
  for (guint i = 0; i < places->len; i++)
    if (speaks_for (codeplug, TB_PLACE_AT (places, i)))
      groups |= TB_BIT (tb_place_get_group (TB_PLACE_AT (places, i)));
  return groups;
}
