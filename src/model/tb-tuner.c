/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "model/tb-tuner.h"

#include "model/tb-number.h"

#define COARSE_FROM (800 * TB_MHZ)

/* The air band's step is a third of 25 kHz, and a radio gives its channels to ten hertz. */
#define AIR_STEP 8330
#define AIR_STEP_ERROR 10

gboolean
tb_tuner_has_offset (const TbTuner *self, gint64 offset)
{
  g_return_val_if_fail (self != NULL, FALSE);

  return offset >= 0 && offset <= self->max_offset && offset % self->offset_step == 0;
}

static gboolean
is_on_grid (gint64 step, gint64 frequency)
{
  gint64 nearest_third = tb_step_round (25 * TB_KHZ, 3 * frequency) / 3;

  return frequency % step == 0
         || (step == AIR_STEP && ABS (nearest_third - frequency) < AIR_STEP_ERROR);
}

gboolean
tb_tuner_step_fits (const TbTuner *self, gint64 step, gint64 frequency)
{
  gboolean is_fine = step < 10 * TB_KHZ || step == 15 * TB_KHZ;

  g_return_val_if_fail (self != NULL, FALSE);

  if (is_fine && frequency >= COARSE_FROM)
    return FALSE;
  return tb_values_have (self->steps, step) && is_on_grid (step, frequency);
}

gboolean
tb_tuner_doubts_step (const TbTuner *self, gint64 step)
{
  g_return_val_if_fail (self != NULL, FALSE);

  return tb_values_have (self->steps, step) && !tb_values_have (self->sure_steps, step);
}

gint64
tb_tuner_choose_step (const TbTuner *self, gint64 frequency)
{
  static const gint64 vhf[] = { 5000, 12500, 6250, 0 };
  static const gint64 uhf[] = { 25000, 12500, 5000, 6250, 10000, 0 };

  g_return_val_if_fail (self != NULL, 0);

  for (const gint64 *step = frequency < 300 * TB_MHZ ? vhf : uhf; *step != 0; step++)
    if (tb_tuner_step_fits (self, *step, frequency) && !tb_tuner_doubts_step (self, *step))
      return *step;
  return 0;
}

gint64
tb_tuner_round (const TbTuner *self, gint64 frequency)
{
  gint64 best = 0;

  g_return_val_if_fail (self != NULL, 0);

  for (guint i = 0; i < self->sure_steps->length; i++)
    {
      gint64 step = self->sure_steps->values[i];
      gint64 nearest = tb_step_round (step, frequency);
      gboolean is_nearer = ABS (nearest - frequency) < ABS (best - frequency);

      if (is_nearer && tb_tuner_step_fits (self, step, nearest))
        best = nearest;
    }
  return best;
}
