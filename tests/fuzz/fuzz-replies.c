/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Any bytes from a radio. A record must be written back as one that means the same. */

#include "fuzz/tb-fuzz.h"

#include "protocol/tb-lines.h"
#include "protocol/tb-record-commands.h"
#include "protocol/tb-setting-commands.h"
#include "radio/live/tb-panel-state.h"

static void
parse_record (TbLayout layout, const char *data)
{
  g_autoptr (TbChannel) channel = tb_record_parse_body (layout, data);
  g_autofree char *written = tb_record_format_body (layout, channel);
  g_autoptr (TbChannel) again = tb_record_parse_body (layout, written);

  g_assert_true ((tb_channel_compare (channel, again) & ~TB_BIT (TB_FIELD_OFFSET)) == 0);
  g_assert_true (!tb_channel_has_raw (channel) || g_str_equal (written, data));
}

static void
parse_data (const TbRadioModel *model, const char *verb, const char *data)
{
  const GPtrArray *settings = tb_radio_model_get_settings (model);
  g_autoptr (TbChannel) split = tb_channel_new ();

  tb_record_parse_split (model, split, data);
  for (guint i = 0; i < model->n_banks; i++)
    if (model->banks[i].radio_slots > 0)
      parse_record (tb_layout_for (model, &model->banks[i]), data);
  for (guint i = 0; i < settings->len; i++)
    {
      const TbSetting *setting = settings->pdata[i];
      g_autofree char *value =
          g_strcmp0 (setting->command, verb) == 0 ? tb_setting_parse_reply (setting, data) : NULL;

      if (value != NULL)
        g_free (tb_setting_format (setting, value));
    }
}

static void
take_line (TbPanelState *state, const TbRadioModel *model, const char *line)
{
  g_autofree char *verb = g_strndup (line, strcspn (line, " "));
  g_autoptr (TbCommand) query = tb_place_query (model, TB_SLOT (model->banks, 0), TB_PART_BODY);
  g_auto (TbEvent) event = tb_event_parse (model, line, 0);
  const char *data = line + strlen (verb);

  g_assert_true (g_utf8_validate (line, -1, NULL));
  tb_command_match (query, line);
  tb_panel_state_apply (state, model, &event);
  /* The address before the data takes up to three fields. */
  for (int skipped = 0; skipped <= 3 && *data != '\0';
       skipped++, data += 1 + strcspn (data + 1, ","))
    parse_data (model, verb, data + 1);
}

int
LLVMFuzzerTestOneInput (const guint8 *data, gsize size)
{
  const TbRadioModel *model = tb_radio_models[size % g_strv_length ((GStrv) tb_radio_models)];
  TbPanelState state = { 0 };
  TbLines lines = { 0 };

  g_log_set_always_fatal (G_LOG_LEVEL_WARNING | G_LOG_LEVEL_CRITICAL);
  for (gsize i = 0; i < size; i++)
    if (tb_lines_feed (&lines, data[i]) == TB_LINES_LINE)
      take_line (&state, model, lines.text);
  tb_panel_state_clear (&state);
  return 0;
}
