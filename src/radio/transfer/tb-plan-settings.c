/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "radio/transfer/tb-plan-private.h"

#include <glib/gi18n.h>

#include "model/check/tb-check.h"
#include "protocol/tb-setting-commands.h"

static void
plan_value (TbPlan *self, const TbSetting *setting, const char *wanted)
{
  g_autoptr (GError) error = NULL;
  g_autofree char *value = NULL;

  if (!tb_check_setting (self->target, setting, wanted, &error))
    {
      tb_plan_block (self, TB_SETTING (setting), error->message);
      return;
    }
  value = tb_setting_parse (setting, wanted, NULL);
  if (!tb_setting_is_dangerous (setting, value))
    {
      tb_codeplug_set_value (self->target, setting, value);
      return;
    }
  tb_codeplug_set_value (self->held, setting, value);
  tb_report_add (self->adapted, TB_NOTE_ADAPTED, TB_SETTING (setting), 0,
                 _ ("Not written with the rest: it must be confirmed on its own"));
}

static void
plan_raw_value (TbPlan *self, const TbSetting *setting, const char *text)
{
  g_autofree char *value = tb_setting_decode (setting, text);
  gboolean adds_column = setting->column > 0 && strchr (text, ',') != NULL;

  if (value != NULL)
    plan_value (self, setting, value);
  else if (setting->danger == TB_DANGER_NONE && !adds_column && tb_raw_text_is_sendable (text))
    tb_codeplug_set_raw_value (self->target, setting, text);
  else
    tb_plan_block (self, TB_SETTING (setting), _ ("Its raw text is not safe to send"));
}

static void
name_active_pm (TbPlan *self, TbCodeplug *document)
{
  const TbValue *now = tb_codeplug_get_typed_for (self->current, TB_PURPOSE_SET_UP);
  const TbValue *then = tb_codeplug_get_typed_for (document, TB_PURPOSE_SET_UP);

  if (now == NULL)
    return;
  if (now->number != 0)
    tb_report_add (
        self->adapted, TB_NOTE_ADAPTED, TB_NOWHERE, 0,
        _ ("The radio is using PM %s, so that is the set-up whose menus, VFOs and power change"),
        now->text);
  if (then != NULL && now->number != then->number)
    tb_report_add (
        self->adapted, TB_NOTE_ADAPTED, TB_NOWHERE, 0,
        _ ("The file was read under PM %s, and the radio is now under PM %s (0 is none)"),
        then->text, now->text);
}

void
tb_plan_settings (TbPlan *self, TbCodeplug *document, gboolean keep_others)
{
  const GPtrArray *settings;

  g_return_if_fail (self != NULL);
  g_return_if_fail (TB_IS_CODEPLUG (document));

  settings = tb_radio_model_get_settings (tb_codeplug_get_model (document));
  for (guint i = 0; i < settings->len; i++)
    {
      const TbSetting *setting = settings->pdata[i];
      const char *wanted = tb_codeplug_get_value (document, setting);
      TbPlace place = TB_SETTING (setting);
      gboolean is_writable = setting->command != NULL && !setting->read_only;
      gboolean is_left_blank;

      if (wanted == NULL || !is_writable || !tb_selection_has (self->selection, place))
        continue;
      is_left_blank = keep_others && *wanted == '\0';
      if (is_left_blank || tb_codeplug_same_at (self->current, document, place, TB_SAME_IN_RADIO))
        continue;
      if (tb_codeplug_get_state (self->current, place) == TB_STATE_UNKNOWN)
        {
          if (*wanted != '\0')
            tb_plan_block_unknown (self, place);
        }
      else if (tb_codeplug_get_state (document, place) == TB_STATE_RAW)
        plan_raw_value (self, setting, wanted);
      else
        plan_value (self, setting, wanted);
    }
  name_active_pm (self, document);
}
