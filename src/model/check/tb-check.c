/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "model/check/tb-check.h"

#include <glib/gi18n.h>

/* In a row. More slots than that get one hint together. */
#define MAX_UNREAD_HINTS 4
#include <stdlib.h>
#include <string.h>

#include "model/check/tb-convert.h"
#include "model/check/tb-oddities.h"
#include "model/tb-error.h"
#include "model/tb-names.h"
#include "model/tb-shared-offset.h"

typedef struct
{
  TbCodeplug *codeplug;
  const TbRadioModel *model;
  TbPlace place;
  TbChannel *channel;
  GPtrArray *problems;
} Check;

static void
problem_free (gpointer data)
{
  TbProblem *problem = data;

  g_free (problem->message);
  g_free (problem);
}

G_GNUC_PRINTF (5, 6)
static void
flag (const Check *check, TbSeverity severity, TbField field, TbFix fix, const char *format, ...)
{
  TbProblem problem = { check->place, field, severity, fix };
  va_list args;

  va_start (args, format);
  problem.message = g_strdup_vprintf (format, args);
  va_end (args);
  g_ptr_array_add (check->problems, g_memdup2 (&problem, sizeof problem));
}

/* A free slot of the radio, in the bank that suits @channel. */
static gboolean
find_home (TbCodeplug *codeplug, TbPlace from, TbChannel *channel, TbPlace *home)
{
  gint64 frequency = tb_channel_get (channel, TB_FIELD_FREQUENCY);
  const TbBankSpec *bank =
      tb_radio_model_get_bank_for (tb_codeplug_get_model (codeplug), TB_BANK_MEMORY, frequency);
  TbBank *slots = tb_codeplug_get_bank (codeplug, bank);
  guint end = tb_codeplug_get_radio_slots (codeplug, bank);

  *home = TB_SLOT (bank, 0);
  while (home->slot < end && tb_bank_get (slots, home->slot) != NULL)
    home->slot++;
  return from.bank->kind == TB_BANK_MEMORY && home->slot < end;
}

static TbFix
move_if_possible (const Check *check)
{
  TbPlace home;

  return find_home (check->codeplug, check->place, check->channel, &home) ? TB_FIX_MOVE
                                                                          : TB_FIX_NONE;
}

static void
check_slot (const Check *check)
{
  const TbBankSpec *bank = check->place.bank;

  if (bank->kind != TB_BANK_MEMORY)
    return;
  if (check->place.slot >= bank->radio_slots)
    flag (check, TB_SEVERITY_HINT, TB_N_FIELDS, move_if_possible (check),
          _ ("The radio has no such slot, so the channel stays in the file only"));
  else if (check->place.slot >= tb_codeplug_get_radio_slots (check->codeplug, bank))
    flag (check, TB_SEVERITY_PROBLEM, TB_N_FIELDS, move_if_possible (check),
          _ ("The channel ratio gives this bank only %u slots"),
          tb_codeplug_get_radio_slots (check->codeplug, bank));
}

static void
check_vfo_limits (const Check *check, guint index, gint64 frequency)
{
  TbBand band = tb_codeplug_get_band (check->codeplug, index);
  const TbValue *limits =
      tb_codeplug_get_typed (check->codeplug, tb_radio_model_get_vfo_limits (check->model, index));
  TbRange range = { band.low, band.high };

  if (limits != NULL && limits->n_ranges == 1 && tb_range_holds (range, frequency))
    range = limits->ranges[0];
  if (band.sides == 0)
    flag (check, TB_SEVERITY_PROBLEM, TB_FIELD_FREQUENCY, TB_FIX_NONE,
          _ ("This radio does not have this band"));
  else if (!tb_range_holds (range, frequency))
    flag (check, TB_SEVERITY_PROBLEM, TB_FIELD_FREQUENCY, TB_FIX_NONE,
          _ ("This VFO only covers %u-%u MHz"), range.low, range.high);
}

static void
check_vfo_band (const Check *check, gint64 frequency)
{
  guint slot = check->place.slot;
  int band = check->model->vfo_per_side
                 ? tb_codeplug_find_band (check->codeplug, (int) slot, frequency)
                 : (int) slot;
  g_autofree char *text = tb_channel_describe_field (check->channel, TB_FIELD_FREQUENCY);

  if (band >= 0)
    check_vfo_limits (check, (guint) band, frequency);
  else
    flag (check, TB_SEVERITY_PROBLEM, TB_FIELD_FREQUENCY, TB_FIX_NONE,
          _ ("Side %s has no band for %s"), check->model->side_names[slot], text);
}

static gboolean
suits_its_place (const Check *check, gint64 frequency)
{
  return tb_codeplug_find_band (check->codeplug, tb_place_get_side (check->place), frequency) >= 0
         && (!check->place.bank->one_per_band
             || check->place.slot == tb_frequency_get_main_band (frequency));
}

static void
check_band (const Check *check, TbField field)
{
  gint64 frequency = tb_channel_get (check->channel, field);
  g_autofree char *text = NULL;

  if (check->model->n_bands == 0)
    return;
  if (check->place.bank->kind == TB_BANK_VFO)
    {
      check_vfo_band (check, frequency);
      return;
    }
  if (suits_its_place (check, frequency))
    return;

  text = tb_channel_describe_field (check->channel, field);
  if (tb_codeplug_find_band (check->codeplug, TB_EITHER_SIDE, frequency) < 0)
    flag (check, TB_SEVERITY_PROBLEM, field, TB_FIX_NONE, _ ("%s is outside the radio’s bands"),
          text);
  else
    flag (check, TB_SEVERITY_PROBLEM, field,
          field == TB_FIELD_FREQUENCY ? move_if_possible (check) : TB_FIX_NONE,
          _ ("%s belongs to the other band"), text);
}

static void
check_frequency (const Check *check, TbField field, TbField step_field)
{
  gint64 frequency = tb_channel_get (check->channel, field);
  g_autofree char *text = NULL;
  g_autofree char *step = NULL;

  check_band (check, field);
  if (tb_tuner_step_fits (check->model->tuner, tb_channel_get (check->channel, step_field),
                          frequency))
    return;

  text = tb_channel_describe_field (check->channel, field);
  step = tb_channel_describe_field (check->channel, step_field);
  if (tb_tuner_choose_step (check->model->tuner, frequency) == 0)
    flag (check, TB_SEVERITY_PROBLEM, field, TB_FIX_NONE, _ ("No step of the radio reaches %s"),
          text);
  else
    flag (check, TB_SEVERITY_PROBLEM, step_field, TB_FIX_STEP,
          _ ("The radio cannot tune %s with a step of %s"), text, step);
}

gboolean
tb_check_needs_split (TbCodeplug *codeplug, TbPlace place, TbChannel *channel)
{
  gint64 frequency = tb_channel_get (channel, TB_FIELD_FREQUENCY);
  gint64 offset = tb_channel_get (channel, TB_FIELD_OFFSET);
  gboolean has_european_shift = tb_channel_uses (channel, TB_FIELD_SHIFT)
                                && tb_channel_get (channel, TB_FIELD_SHIFT) == TB_SHIFT_MINUS_7_6;

  if (has_european_shift)
    return frequency < 400 * TB_MHZ || frequency >= 470 * TB_MHZ;
  if (!tb_channel_uses (channel, TB_FIELD_OFFSET) || offset == TB_OFFSET_UNKNOWN)
    return FALSE;
  if (tb_bank_borrows_offset (tb_codeplug_get_model (codeplug), place.bank))
    return offset != tb_codeplug_get_band_offset (codeplug, frequency);
  return !tb_tuner_has_offset (tb_codeplug_get_model (codeplug)->tuner, offset);
}

gboolean
tb_check_split_needs_clearing (const TbRadioModel *model, TbChannel *channel)
{
  gboolean has_shift;

  g_return_val_if_fail (model != NULL && TB_IS_CHANNEL (channel), FALSE);

  has_shift = !tb_channel_is_default (channel, TB_FIELD_SHIFT)
              || !tb_channel_is_default (channel, TB_FIELD_OFFSET);
  return model->split_is_simplex && has_shift && !tb_channel_is_default (channel, TB_FIELD_SPLIT);
}

static void
check_offset (const Check *check)
{
  gint64 offset = tb_channel_get (check->channel, TB_FIELD_OFFSET);
  gboolean can_split =
      (tb_radio_model_get_fields (check->model, check->place.bank) & TB_BIT (TB_FIELD_SPLIT))
      && tb_channel_get_transmit (check->channel) > 0;
  TbFix fix = can_split ? TB_FIX_SPLIT : TB_FIX_NONE;
  g_autofree char *band_offset = NULL;
  gboolean has_such_offset = !tb_check_needs_split (check->codeplug, check->place, check->channel)
                             && (check->place.bank->kind != TB_BANK_VFO
                                 || tb_tuner_has_offset (check->model->tuner, offset));

  if (has_such_offset)
    return;

  if (tb_channel_get (check->channel, TB_FIELD_SHIFT) == TB_SHIFT_MINUS_7_6)
    flag (check, TB_SEVERITY_PROBLEM, TB_FIELD_SHIFT, fix,
          _ ("The −7.6 MHz shift exists only on 70 cm"));
  else if (!tb_tuner_has_offset (check->model->tuner, offset))
    flag (check, TB_SEVERITY_PROBLEM, TB_FIELD_OFFSET, fix,
          _ ("An offset goes from 0 to 29.95 MHz, in steps of 50 kHz"));
  else
    {
      band_offset = tb_field_format (
          TB_FIELD_OFFSET,
          tb_codeplug_get_band_offset (check->codeplug,
                                       tb_channel_get (check->channel, TB_FIELD_FREQUENCY)),
          TB_STYLE_DISPLAY);
      flag (check, TB_SEVERITY_PROBLEM, TB_FIELD_OFFSET, fix,
            _ ("This radio has one offset for the whole band, %s MHz"), band_offset);
    }
}

static void
check_duplex (const Check *check)
{
  gint64 shift = tb_channel_get (check->channel, TB_FIELD_SHIFT);

  if (tb_check_split_needs_clearing (check->model, check->channel))
    flag (check, TB_SEVERITY_PROBLEM, TB_FIELD_SPLIT, TB_FIX_CLEAR_SHIFT,
          _ ("This radio takes a split only with no shift and no offset"));
  else if (!tb_radio_model_has_choice (check->model, TB_FIELD_SHIFT, shift))
    flag (check, TB_SEVERITY_PROBLEM, TB_FIELD_SHIFT, TB_FIX_SPELL_OUT_SHIFT,
          _ ("This radio has no −7.6 MHz shift, but takes that offset"));
  else
    check_offset (check);
}

static gboolean
lacks_tone (const Check *check, TbField field)
{
  return tb_channel_uses (check->channel, field)
         && !tb_radio_model_has_choice (check->model, field,
                                        tb_channel_get (check->channel, field));
}

static void
check_tones (const Check *check)
{
  gint64 mode = tb_channel_get (check->channel, TB_FIELD_TONE_MODE);

  if ((mode & (mode - 1)) != 0)
    flag (check, TB_SEVERITY_PROBLEM, TB_FIELD_TONE_MODE, TB_FIX_TONE_MODE,
          _ ("The radio uses only one tone mode at a time"));
  if (mode & TB_TONE_DCS && !(check->model->fields & TB_BIT (TB_FIELD_DCS)))
    flag (check, TB_SEVERITY_PROBLEM, TB_FIELD_TONE_MODE, TB_FIX_NONE, _ ("This radio has no DCS"));

  for (TbField field = TB_FIELD_TONE; field <= TB_FIELD_DCS; field++)
    if (lacks_tone (check, field))
      {
        g_autofree char *text = tb_channel_describe_field (check->channel, field);
        gboolean is_burst = tb_channel_get (check->channel, field) == TB_TONE_BURST_VALUE;

        flag (check, TB_SEVERITY_PROBLEM, field, is_burst ? TB_FIX_DROP_BURST : TB_FIX_NONE,
              field == TB_FIELD_DCS ? _ ("The radio has no DCS code %s")
                                    : _ ("The radio has no tone of %s"),
              text);
      }
}

static void
check_mode (const Check *check)
{
  if (!tb_radio_model_has_choice (check->model, TB_FIELD_MODE,
                                  tb_channel_get (check->channel, TB_FIELD_MODE)))
    flag (check, TB_SEVERITY_PROBLEM, TB_FIELD_MODE, TB_FIX_MODE,
          _ ("This radio has no narrow FM"));
}

static void
check_name (const Check *check)
{
  const char *name = tb_channel_get_text (check->channel, TB_FIELD_NAME);
  g_autofree char *fitted = NULL;
  gboolean name_is_not_sent = check->model->name_length == 0
                              || tb_channel_get_raw (check->channel, TB_PART_NAME) != NULL
                              || check->place.slot >= check->place.bank->radio_slots;

  if (name_is_not_sent)
    return;
  fitted = tb_name_fit (name, check->model);
  if (!g_str_equal (name, fitted))
    flag (check, TB_SEVERITY_HINT, TB_FIELD_NAME, TB_FIX_NONE, _ ("The radio will show “%s”"),
          fitted);
}

static void
check_channel (const Check *check)
{
  check_slot (check);
  check_frequency (check, TB_FIELD_FREQUENCY, TB_FIELD_STEP);
  if (tb_channel_get (check->channel, TB_FIELD_SPLIT) != 0)
    check_frequency (check, TB_FIELD_SPLIT, TB_FIELD_SPLIT_STEP);
  check_duplex (check);
  check_tones (check);
  check_mode (check);
  check_name (check);
}

static Check
check_init (TbCodeplug *codeplug)
{
  return (Check){ codeplug, tb_codeplug_get_model (codeplug),
                  .problems = g_ptr_array_new_with_free_func (problem_free) };
}

GPtrArray *
tb_check_channel (TbCodeplug *codeplug, TbPlace place, TbChannel *channel)
{
  Check check;

  g_return_val_if_fail (TB_IS_CODEPLUG (codeplug) && TB_IS_CHANNEL (channel), NULL);

  check = check_init (codeplug);
  check.place = place;
  check.channel = channel;
  check_channel (&check);
  return check.problems;
}

char *
tb_check_find_obstacle (TbCodeplug *radio, TbChannel *channel)
{
  const TbRadioModel *model;
  TbPlace place;
  g_autoptr (TbChannel) fitted = NULL;
  g_autoptr (GPtrArray) problems = NULL;

  g_return_val_if_fail (TB_IS_CODEPLUG (radio) && TB_IS_CHANNEL (channel), NULL);

  model = tb_codeplug_get_model (radio);
  place = TB_SLOT (tb_radio_model_get_bank_for (model, TB_BANK_MEMORY,
                                                tb_channel_get (channel, TB_FIELD_FREQUENCY)),
                   0);
  if (tb_channel_uses (channel, TB_FIELD_DCS) && !(model->fields & TB_BIT (TB_FIELD_DCS)))
    return g_strdup (_ ("This radio has no DCS"));
  fitted = tb_convert_channel (radio, place, channel, TB_FIT_TUNING, NULL);
  problems = tb_check_channel (radio, place, fitted);
  return tb_problems_get_first (problems) != NULL
             ? g_strdup (tb_problems_get_first (problems)->message)
             : NULL;
}

static TbPlace
partner_of (TbPlace edge)
{
  return TB_SLOT (edge.bank, edge.slot ^ 1U);
}

static gboolean
is_above_its_partner (const Check *check, TbChannel *partner)
{
  return check->place.slot % 2 == 0
         && tb_channel_get (check->channel, TB_FIELD_FREQUENCY)
                > tb_channel_get (partner, TB_FIELD_FREQUENCY);
}

static void
check_edge_pair (const Check *check)
{
  TbChannel *partner = tb_codeplug_get_channel (check->codeplug, partner_of (check->place));

  if (partner == NULL)
    flag (check, TB_SEVERITY_HINT, TB_N_FIELDS, TB_FIX_NONE,
          _ ("A scan needs both edges of the pair"));
  else if (is_above_its_partner (check, partner))
    flag (check, TB_SEVERITY_HINT, TB_FIELD_FREQUENCY, TB_FIX_SWAP_EDGES,
          _ ("The lower edge is above the upper one"));
}

static void
check_duplicate (const Check *check, GHashTable *seen)
{
  g_autofree char *identity = tb_channel_dup_identity (check->channel);
  const TbPlace *first = g_hash_table_lookup (seen, identity);
  g_autofree char *text = first != NULL ? tb_place_describe (*first) : NULL;

  if (first != NULL)
    flag (check, TB_SEVERITY_HINT, TB_N_FIELDS, TB_FIX_NONE, _ ("Same frequencies and tone as %s"),
          text);
  else
    g_hash_table_insert (seen, g_steal_pointer (&identity),
                         g_memdup2 (&check->place, sizeof check->place));
}

gboolean
tb_check_setting (TbCodeplug *codeplug, const TbSetting *setting, const char *value, GError **error)
{
  g_autofree char *canonical = NULL;
  g_autoptr (TbValue) limits = NULL;
  TbBand band;

  g_return_val_if_fail (TB_IS_CODEPLUG (codeplug) && setting != NULL, FALSE);

  canonical = tb_setting_parse (setting, value, error);
  if (canonical == NULL || setting->purpose != TB_PURPOSE_VFO_LIMITS)
    return canonical != NULL;

  band = tb_codeplug_get_band (codeplug, setting->index);
  limits = tb_value_new (setting, canonical);
  if (limits->ranges[0].low < band.low || limits->ranges[0].high > band.high)
    return tb_fail (error, TB_ERROR_BAD_VALUE, _ ("This VFO only covers %u-%u MHz"), band.low,
                    band.high);
  return TRUE;
}

static void
check_state (const Check *check, TbSeverity severity, TbFix fix)
{
  g_autofree char *text = tb_oddity_describe (check->codeplug, check->place);

  flag (check, severity, TB_N_FIELDS, fix, "%s", text);
}

static gboolean
is_unread_slot (TbCodeplug *codeplug, TbPlace at)
{
  return at.bank != NULL && at.bank->kind != TB_BANK_VFO && at.slot < at.bank->radio_slots
         && tb_codeplug_is_unread (codeplug, at);
}

static guint
count_unread_from (TbCodeplug *codeplug, TbPlace first)
{
  TbPlace at = first;

  while (is_unread_slot (codeplug, at))
    at.slot++;
  return at.slot - first.slot;
}

static void
check_unknown_places (Check *check)
{
  g_autoptr (GArray) unknown = tb_codeplug_list_places (check->codeplug, TB_STATE_UNKNOWN);

  for (guint i = 0; i < unknown->len; i++)
    {
      guint unread = count_unread_from (check->codeplug, TB_PLACE_AT (unknown, i));

      check->place = TB_PLACE_AT (unknown, i);
      /* A file does not say whether a radio or a list failed to tell, or was not asked. */
      if (unread > MAX_UNREAD_HINTS)
        {
          flag (check, TB_SEVERITY_HINT, TB_N_FIELDS, TB_FIX_NONE,
                _ ("The %u slots from here on were not read, so writes leave them alone"), unread);
          i += unread - 1;
        }
      else if (unread > 0)
        flag (check, TB_SEVERITY_HINT, TB_N_FIELDS, TB_FIX_NONE, "%s",
              _ ("What belongs here was not read, so writes leave it alone"));
      else
        check_state (check, TB_SEVERITY_HINT, TB_FIX_NONE);
    }
}

GPtrArray *
tb_check_codeplug (TbCodeplug *codeplug)
{
  g_autoptr (GHashTable) seen = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);
  Check check;
  const GPtrArray *settings;

  g_return_val_if_fail (TB_IS_CODEPLUG (codeplug), NULL);

  check = check_init (codeplug);
  settings = tb_radio_model_get_settings (check.model);
  while (tb_codeplug_next (codeplug, &check.place))
    {
      gboolean has_frequency;

      check.channel = tb_codeplug_get_channel (codeplug, check.place);
      has_frequency = !tb_channel_is_default (check.channel, TB_FIELD_FREQUENCY);
      if (tb_channel_has_raw (check.channel))
        check_state (&check, TB_SEVERITY_PROBLEM, has_frequency ? TB_FIX_DROP_RAW : TB_FIX_NONE);
      if (!has_frequency)
        continue;
      check_channel (&check);
      if (check.place.bank->kind == TB_BANK_EDGES)
        check_edge_pair (&check);
      if (check.place.bank->kind == TB_BANK_MEMORY)
        check_duplicate (&check, seen);
    }

  for (guint i = 0; i < settings->len; i++)
    {
      const char *value = tb_codeplug_get_value (codeplug, settings->pdata[i]);
      g_autoptr (GError) error = NULL;

      check.place = TB_SETTING (settings->pdata[i]);
      if (tb_codeplug_get_state (codeplug, check.place) == TB_STATE_RAW)
        check_state (&check, TB_SEVERITY_PROBLEM, TB_FIX_NONE);
      else if (value != NULL && !tb_check_setting (codeplug, check.place.setting, value, &error))
        flag (&check, TB_SEVERITY_PROBLEM, TB_N_FIELDS, TB_FIX_NONE, "%s", error->message);
    }
  check_unknown_places (&check);
  return check.problems;
}

const TbProblem *
tb_problems_get_first (GPtrArray *problems)
{
  g_return_val_if_fail (problems != NULL, NULL);

  for (guint i = 0; i < problems->len; i++)
    if (((TbProblem *) problems->pdata[i])->severity == TB_SEVERITY_PROBLEM)
      return problems->pdata[i];
  return NULL;
}

guint
tb_problems_count (GPtrArray *problems)
{
  guint count = 0;

  g_return_val_if_fail (problems != NULL, 0);

  for (guint i = 0; i < problems->len; i++)
    count += ((TbProblem *) problems->pdata[i])->severity == TB_SEVERITY_PROBLEM;
  return count;
}

GPtrArray *
tb_problems_list_alike (GPtrArray *problems, const TbProblem *like)
{
  GPtrArray *alike;

  g_return_val_if_fail (problems != NULL && like != NULL, NULL);

  alike = g_ptr_array_new ();
  for (guint i = 0; like->fix != TB_FIX_NONE && i < problems->len; i++)
    {
      TbProblem *problem = problems->pdata[i];

      if (problem->fix == like->fix && problem->severity == like->severity)
        g_ptr_array_add (alike, problem);
    }
  return alike;
}

const char *
tb_fix_get_label (TbFix fix)
{
  switch (fix)
    {
    case TB_FIX_STEP:
      return _ ("Change Step");
    case TB_FIX_SPLIT:
      return _ ("Make Split");
    case TB_FIX_MOVE:
      return _ ("Move to Free Slot");
    case TB_FIX_TONE_MODE:
      return _ ("Keep One Mode");
    case TB_FIX_SWAP_EDGES:
      return _ ("Swap Edges");
    case TB_FIX_DROP_RAW:
      return _ ("Drop Raw Text");
    case TB_FIX_DROP_BURST:
      return _ ("Use No Subtone");
    case TB_FIX_MODE:
      return _ ("Use FM");
    case TB_FIX_CLEAR_SHIFT:
      return _ ("Keep Only the Split");
    case TB_FIX_SPELL_OUT_SHIFT:
      return _ ("Use the Offset");
    default:
      return NULL;
    }
}

void
tb_problem_fix (const TbProblem *self, TbCodeplug *codeplug)
{
  g_autoptr (TbChannel) channel = NULL;
  const TbRadioModel *model;
  TbPlace place;

  g_return_if_fail (self != NULL && TB_IS_CODEPLUG (codeplug));

  model = tb_codeplug_get_model (codeplug);
  place = self->place;
  if (self->fix == TB_FIX_NONE || tb_codeplug_get_channel (codeplug, place) == NULL)
    return;
  channel = tb_channel_copy (tb_codeplug_get_channel (codeplug, place));

  switch (self->fix)
    {
    case TB_FIX_STEP:
      tb_channel_fit_steps (channel, model->tuner);
      break;
    case TB_FIX_SPLIT:
      tb_channel_make_split (channel, model->tuner, tb_channel_get_transmit (channel));
      tb_convert_clear_for_split (channel, model);
      break;
    case TB_FIX_CLEAR_SHIFT:
      tb_convert_clear_for_split (channel, model);
      break;
    case TB_FIX_SPELL_OUT_SHIFT:
      tb_channel_spell_out_shift (channel, model->tuner);
      break;
    case TB_FIX_TONE_MODE:
      /* The mode that also keeps the receiver quiet wins. */
      tb_channel_set (channel, TB_FIELD_TONE_MODE,
                      tb_channel_uses (channel, TB_FIELD_DCS) ? TB_TONE_DCS : TB_TONE_CTCSS);
      break;
    case TB_FIX_DROP_RAW:
      tb_channel_assign (channel, NULL, TB_RAW_TEXTS);
      tb_channel_set_as_read (channel, FALSE);
      break;
    case TB_FIX_DROP_BURST:
      tb_channel_drop_burst (channel);
      break;
    case TB_FIX_MODE:
      tb_channel_set (channel, TB_FIELD_MODE, TB_MODE_FM);
      break;
    case TB_FIX_MOVE:
      if (!find_home (codeplug, self->place, channel, &place))
        return;
      tb_codeplug_set_channel (codeplug, self->place, NULL);
      break;
    case TB_FIX_SWAP_EDGES:
      place = partner_of (self->place);
      tb_codeplug_set_channel (codeplug, self->place, tb_codeplug_get_channel (codeplug, place));
      break;
    default:
      g_return_if_reached ();
    }
  tb_codeplug_set_channel (codeplug, place, channel);
}
