/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "model/tb-steps-and-tones.h"

/* What a radio can be tuned to. Each list is in the radio's own order. */
typedef struct
{
  const TbValues *steps;
  const TbValues *sure_steps; /* those that we choose; the others are only kept as they are read */
  const TbValues *tones;
  const TbValues *dcs_codes;
  const TbValues *shifts; /* of TbShift */
  const TbValues *modes;  /* of TbMode */
  gint64 max_offset;
  gint64 offset_step;
} TbTuner;

/* What one or another of our radios has, for channels that are meant for none in particular. */
extern const TbTuner tb_any_tuner;

gboolean tb_tuner_has_offset (const TbTuner *self, gint64 offset);

/* Whether it has @step, and can tune @frequency with it. */
gboolean tb_tuner_step_fits (const TbTuner *self, gint64 step, gint64 frequency);
/* Whether it has @step, but not among its sure ones. */
gboolean tb_tuner_doubts_step (const TbTuner *self, gint64 step);
/* The customary step for @frequency that has it on its grid, or 0 if none does. */
gint64 tb_tuner_choose_step (const TbTuner *self, gint64 frequency);
/* The frequency nearest to @frequency that a sure step reaches. */
gint64 tb_tuner_round (const TbTuner *self, gint64 frequency);
