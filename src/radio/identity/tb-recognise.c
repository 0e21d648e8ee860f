/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "radio/identity/tb-recognise.h"

#include "radio/identity/tb-fingerprint.h"
#include "radio/identity/tb-identity.h"
#include "radio/identity/tb-match.h"
#include "radio/transfer/tb-survey.h"

/* What connecting may spend on the wire. An empty slot or a setting takes 35 ms at 9600 baud. */
#define BUDGET 12
#define COST_OF_CHANNEL 4
#define MAX_SERIAL_READS 5

typedef struct
{
  TbRadio *radio;
  TbIdentity *identity;
  TbPlace place;
  guint spent;
  const char *last_serial;
  guint serial_reads;
} Look;

static void
conclude_from_whole (TbJob *job, gpointer identity)
{
  tb_identity_decide (identity, TRUE);
}

/* A write that was stopped at its very start or end has left no mark. */
static void
conclude (TbJob *job, gpointer data)
{
  Look *self = data;

  if (!tb_identity_decide (self->identity, FALSE))
    return;
  tb_job_read_all (job, self->radio, tb_identity_get_seen (self->identity), NULL,
                   TB_READ_DOUBT_EMPTY, TB_STAGE_CHECKING);
  tb_job_then (job, conclude_from_whole, self->identity);
}

/* Unfinished business is worth more time than the budget allows. */
static void
look_for_marks (TbJob *job, Look *self)
{
  g_autoptr (GArray) places = g_array_new (FALSE, FALSE, sizeof (TbPlace));

  tb_match_pick_marks (tb_identity_get_known (self->identity),
                       tb_identity_get_seen (self->identity), places);
  if (places->len > 0)
    tb_job_read_places (job, self->radio, tb_identity_get_seen (self->identity), places,
                        TB_READ_DOUBT_EMPTY, TB_STAGE_UNSHOWN);
  tb_job_then (job, conclude, self);
}

static void look_further (TbJob *job, gpointer data);

static void
count_cost (TbJob *job, gpointer data)
{
  Look *self = data;
  TbCodeplug *seen = tb_identity_get_seen (self->identity);
  gboolean has_channel =
      self->place.bank != NULL && tb_codeplug_get_channel (seen, self->place) != NULL;

  self->spent += has_channel ? COST_OF_CHANNEL : 1;
  /* A place that the radio will not tell would be picked again. */
  if (tb_fingerprint_knows (seen, self->place))
    look_further (job, self);
  else
    look_for_marks (job, self);
}

static void
look_further (TbJob *job, gpointer data)
{
  Look *self = data;

  self->place = tb_match_pick_next (tb_identity_get_known (self->identity),
                                    tb_identity_get_seen (self->identity));
  if (self->spent + COST_OF_CHANNEL > BUDGET || tb_place_equal (self->place, TB_NOWHERE))
    {
      look_for_marks (job, self);
      return;
    }
  tb_job_read_place (job, self->radio, tb_identity_get_seen (self->identity), self->place,
                     TB_READ_PLAIN);
  tb_job_then (job, count_cost, self);
}

/* One garbled digit would make it another radio, so it is read until it comes twice. */
static void
read_serial_number (TbJob *job, gpointer data)
{
  Look *self = data;
  TbCodeplug *seen = tb_identity_get_seen (self->identity);
  const TbSetting *setting =
      tb_radio_model_get_setting_for (tb_codeplug_get_model (seen), TB_PURPOSE_SERIAL_NUMBER);
  const char *serial = tb_codeplug_get_value (seen, setting);
  gboolean came_twice = self->serial_reads >= 2 && g_strcmp0 (serial, self->last_serial) == 0;

  if (came_twice || self->serial_reads++ == MAX_SERIAL_READS)
    return;
  self->last_serial = tb_job_keep (job, g_strdup (serial), g_free);
  tb_job_read_place (job, self->radio, seen, TB_SETTING (setting), TB_READ_PLAIN);
  tb_job_then (job, read_serial_number, self);
}

void
tb_job_recognise (TbJob *job, TbRadio *radio)
{
  Look *self;
  const TbSetting *call_sign;
  const TbSetting *serial;

  g_return_if_fail (job != NULL);
  g_return_if_fail (TB_IS_RADIO (radio));

  self = tb_job_keep (job, g_new (Look, 1), g_free);
  call_sign = tb_radio_model_get_setting_for (tb_radio_get_model (radio), TB_PURPOSE_CALL_SIGN);
  serial = tb_radio_model_get_setting_for (tb_radio_get_model (radio), TB_PURPOSE_SERIAL_NUMBER);
  *self = (Look){ radio, tb_radio_get_identity (radio) };
  if (serial != NULL)
    tb_job_then (job, read_serial_number, self);
  if (call_sign != NULL)
    tb_job_read_place (job, radio, tb_identity_get_seen (self->identity), TB_SETTING (call_sign),
                       TB_READ_PLAIN);
  tb_job_then (job, look_further, self);
}
