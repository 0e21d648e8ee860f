/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "share/tb-rigctl-state.h"

/* Hamlib's bits. */
#define MODE_AM 0x1U
#define MODE_FM 0x20U
#define FUNCTIONS_TONE_AND_TSQL 0x30U
#define LEVEL_AF 0x8U
#define LEVELS_SQL_AND_RFPOWER 0x1020U
#define LEVELS_RAWSTR_AND_STRENGTH 0x44000000U

#define END_OF_RANGES "0 0 0 0 0 0 0\n"
#define END_OF_PAIRS "0 0\n"

static void
add_ranges (GString *text, const TbRadioModel *model, guint modes, const char *milliwatts)
{
  for (const TbBand *band = model->bands; band < model->bands + model->n_bands; band++)
    g_string_append_printf (text, "%u000000.000000 %u000000.000000 0x%x %s 0x%x 0x1\n", band->low,
                            band->high + 1, modes, milliwatts, (1U << model->n_sides) - 1);
  g_string_append (text, END_OF_RANGES);
}

char *
tb_rigctl_dup_state (const TbRadioModel *model)
{
  guint modes = MODE_FM | (model->fields & TB_BIT (TB_FIELD_MODE) ? MODE_AM : 0);
  guint levels = LEVELS_SQL_AND_RFPOWER | (model->max_volume > 0 ? LEVEL_AF : 0);
  guint meter = model->max_strength > 0 ? LEVELS_RAWSTR_AND_STRENGTH : 0;
  /* The protocol's version, Hamlib's number for a radio on the network, and no ITU region. */
  GString *text = g_string_new ("1\n2\n0\n");

  add_ranges (text, model, modes, "-1 -1");
  add_ranges (text, model, MODE_FM, "50 50000");
  for (guint i = 0; i < model->tuner->sure_steps->length; i++)
    g_string_append_printf (text, "0x%x %d\n", modes, (int) model->tuner->sure_steps->values[i]);
  g_string_append_printf (text, END_OF_PAIRS "0x%x %d\n", modes, TB_RIGCTL_PASSBAND);
  if (tb_radio_model_has_choice (model, TB_FIELD_MODE, TB_MODE_NARROW_FM))
    g_string_append_printf (text, "0x%x %d\n", MODE_FM, TB_RIGCTL_NARROW_PASSBAND);
  g_string_append (text, END_OF_PAIRS);
  /* No RIT, XIT, IF shift, announcements, preamplifier or attenuator. */
  g_string_append (text, "0\n0\n0\n0\n0\n0\n");
  g_string_append_printf (text, "0x%x\n0x%x\n0x%x\n0x%x\n0x0\n0x0\n", FUNCTIONS_TONE_AND_TSQL,
                          FUNCTIONS_TONE_AND_TSQL, levels | meter, levels);
  /* With any targetable VFO, the client would stop sending V. */
  g_string_append (text,
                   "vfo_ops=0x0\nptt_type=0x1\ntargetable_vfo=0x0\nhas_set_vfo=1\nhas_get_vfo=1\n"
                   "has_set_freq=1\nhas_get_freq=1\ntimeout=6000\ndone");
  return g_string_free (text, FALSE);
}
