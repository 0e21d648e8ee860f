/* SPDX-License-Identifier: GPL-3.0-or-later */

/* The commands that work the front panel and the TNC. */

#include "cli/tb-cli.h"

#include "formats/print/tb-listing.h"
#include "model/edit/tb-edit.h"
#include "model/tb-shared-offset.h"
#include "radio/live/tb-panel.h"
#include "radio/tb-arming.h"
#include "radio/tnc/tb-tnc.h"

#include <glib/gi18n.h>

static char *side_name;
static char *values[TB_N_FIELDS];
static int packet_speed;
static gboolean refused;

static void
on_notice (TbPanel *panel, const char *text, gboolean failed)
{
  refused |= failed;
  tb_cli_remark ("%s", text);
}

static gboolean
settle (TbPanel *panel)
{
  while (!tb_panel_is_idle (panel))
    g_main_context_iteration (NULL, TRUE);
  if (!tb_radio_is_connected (tb_panel_get_radio (panel)))
    tb_cli_remark (_ ("The connection to the radio was lost. Check the cable, then try again."));
  return !refused && tb_radio_is_connected (tb_panel_get_radio (panel));
}

static TbPanel *
open_panel (TbRadio *radio)
{
  g_autoptr (TbPanel) panel = tb_panel_new (radio);

  g_signal_connect (panel, "notice", G_CALLBACK (on_notice), NULL);
  tb_panel_refresh (panel);
  return settle (panel) ? g_steal_pointer (&panel) : NULL;
}

static void
append_part (GString *line, char *owned)
{
  g_autofree char *text = owned;

  if (*text != '\0')
    g_string_append_printf (line, ", %s", text);
}

static void
print_side (TbPanel *panel, int index)
{
  const TbPanelState *state = tb_panel_get_state (panel);
  const TbSideState *side = &state->sides[index];
  const TbRadioModel *model = tb_radio_get_model (tb_panel_get_radio (panel));
  g_autofree char *tuning =
      side->tuning != NULL ? tb_channel_describe (side->tuning) : g_strdup (_ ("not shown"));
  g_autofree char *power = tb_field_format (TB_FIELD_POWER, side->power, TB_STYLE_DISPLAY);
  g_autoptr (GString) line = g_string_new (tuning);

  if (side->tuning != NULL)
    {
      append_part (line, tb_side_state_dup_source (side));
      append_part (line, tb_listing_dup_cell (TB_NOWHERE, side->tuning, TB_LISTING_SHIFT));
      append_part (line, tb_channel_describe_tone (side->tuning));
      append_part (line, tb_listing_dup_cell (TB_NOWHERE, side->tuning, TB_LISTING_NOTES));
      append_part (line, g_strdup_printf (_ ("power %s"), power));
      if (model->max_volume > 0)
        append_part (line, g_strdup_printf (_ ("volume %u"), side->volume));
      if (model->max_strength > 0)
        append_part (line,
                     g_strdup_printf (_ ("squelch %u, signal %u"), side->squelch, side->strength));
      else
        append_part (line, g_strdup_printf (_ ("squelch %u"), side->squelch));
      append_part (line, g_strdup (side->busy ? _ ("busy") : ""));
      append_part (line, g_strdup (state->control == index ? _ ("control") : ""));
      append_part (line, g_strdup (state->ptt == index ? "PTT" : ""));
    }
  tb_cli_print (_ ("%s: %s"), model->side_names[index], line->str);
}

gboolean
tb_cli_show_sender (TbRadio *radio)
{
  g_autoptr (TbCodeplug) held = tb_codeplug_new (tb_radio_get_model (radio));
  g_autoptr (GError) error = NULL;
  g_auto (GStrv) lines = NULL;

  tb_radio_read_sender_async (radio, held, tb_cli_on_ready, NULL);
  if (!tb_cli_wait (radio, &error))
    {
      tb_cli_fail (error);
      return FALSE;
    }
  lines = tb_sender_describe_held (held);
  if (*lines != NULL)
    tb_cli_remark (_ ("The radio now holds:"));
  for (char **line = lines; *line != NULL; line++)
    tb_cli_remark ("  %s", *line);
  return TRUE;
}

static int
set_tnc (TbRadio *radio, gpointer mode)
{
  g_autoptr (GError) error = NULL;

  if (GPOINTER_TO_UINT (mode) == TB_TNC_APRS && !tb_cli_show_sender (radio))
    return TB_EXIT_FAILED;
  tb_radio_set_tnc_async (radio, GPOINTER_TO_UINT (mode), (guint) packet_speed, tb_cli_on_ready,
                          NULL);
  if (!tb_cli_wait (radio, &error))
    return tb_cli_fail (error);
  tb_cli_print (_ ("%s: %s"), "TNC", tb_tnc_mode_get_label (tb_radio_get_tnc_mode (radio)));
  if (GPOINTER_TO_UINT (mode) == TB_TNC_KISS)
    {
      g_autofree char *advice = tb_radio_dup_kiss_advice (radio);

      tb_cli_print ("%s", advice);
    }
  return TB_EXIT_DONE;
}

static int
show_status (TbRadio *radio, gpointer data)
{
  const TbRadioModel *model = tb_radio_get_model (radio);
  g_autoptr (TbPanel) panel = open_panel (radio);

  if (panel == NULL)
    return TB_EXIT_FAILED;
  tb_cli_print ("%s", model->name);
  for (int side = 0; side < (int) model->n_sides; side++)
    print_side (panel, side);
  return model->has_tnc ? set_tnc (radio, GUINT_TO_POINTER (TB_TNC_UNKNOWN)) : TB_EXIT_DONE;
}

static int
run_status (char **operands)
{
  return tb_cli_with_radio (show_status, NULL);
}

const TbCliCommand tb_cli_status = { "status", NULL, N_ ("Print what the radio is tuned to"),
                                     .uses_radio = TRUE, .run = run_status };

static int
parse_side (void)
{
  static const char *const names[] = { "a", "b", "vhf", "uhf", "0", "1" };

  for (gsize i = 0; i < G_N_ELEMENTS (names); i++)
    if (g_ascii_strcasecmp (side_name, names[i]) == 0)
      return (int) i % TB_MAX_SIDES;
  return -1;
}

static gboolean
is_on_band_of (TbCodeplug *codeplug, TbChannel *vfo, gint64 frequency)
{
  return tb_codeplug_find_band (codeplug, TB_EITHER_SIDE, frequency)
         == tb_codeplug_find_band (codeplug, TB_EITHER_SIDE,
                                   tb_channel_get (vfo, TB_FIELD_FREQUENCY));
}

/* Simplex and without a tone, but for what the options say. */
static TbChannel *
make_tuning (const TbRadioModel *model, TbChannel *vfo, GError **error)
{
  g_autoptr (TbCodeplug) codeplug = tb_codeplug_new (model);
  g_autoptr (TbChannel) channel = NULL;
  gint64 frequency;
  gboolean keeps_tones;

  if (!tb_field_parse (TB_FIELD_FREQUENCY, values[TB_FIELD_FREQUENCY], &frequency, error))
    return NULL;
  channel = tb_edit_new_channel (codeplug, TB_SLOT (model->banks, 0), frequency, TB_REGION_2);
  tb_channel_assign (channel, NULL, TB_BIT (TB_FIELD_SHIFT) | TB_BIT (TB_FIELD_SPLIT));
  tb_channel_set (channel, TB_FIELD_OFFSET, tb_codeplug_get_band_offset (codeplug, frequency));
  keeps_tones =
      vfo != NULL
      && (tb_radio_model_shares_offset (model) || is_on_band_of (codeplug, vfo, frequency));
  if (keeps_tones)
    tb_channel_assign (channel, vfo,
                       TB_BIT (TB_FIELD_OFFSET) | TB_BIT (TB_FIELD_TONE) | TB_BIT (TB_FIELD_CTCSS)
                           | TB_BIT (TB_FIELD_DCS) | TB_BIT (TB_FIELD_DTSS_CODE));
  for (TbField field = TB_FIELD_SHIFT; field < TB_N_FIELDS; field++)
    if (values[field] != NULL && !tb_edit_channel (codeplug, channel, field, values[field], error))
      return NULL;
  return g_steal_pointer (&channel);
}

static int
tune (TbRadio *radio, gpointer wanted)
{
  const TbRadioModel *model = tb_radio_get_model (radio);
  g_autoptr (TbPanel) panel = open_panel (radio);
  g_autoptr (TbChannel) channel = NULL;
  g_autoptr (GError) error = NULL;
  int side;

  if (panel == NULL)
    return TB_EXIT_FAILED;
  side = side_name != NULL
             ? parse_side ()
             : MAX (tb_panel_find_side (panel, tb_channel_get (wanted, TB_FIELD_FREQUENCY), 0), 0);
  if (side >= (int) model->n_sides)
    return tb_cli_misuse (_ ("The %s has only one side."), model->name);
  if (!tb_panel_can_tune (panel, side, wanted, &error))
    return tb_cli_fail (error);
  /* The VFO's own tones are kept. Where that VFO may be on another band, tuning finds that out. */
  if (!model->vfo_per_side)
    tb_panel_set_source (panel, side, TB_SOURCE_VFO);
  if (!settle (panel))
    return TB_EXIT_FAILED;

  channel = make_tuning (model, tb_panel_get_state (panel)->sides[side].tuning, &error);
  if (channel == NULL || !tb_panel_tune (panel, side, channel, TRUE, &error))
    return tb_cli_fail (error);
  if (values[TB_FIELD_POWER] != NULL)
    tb_panel_set_power (panel, side, (TbPower) tb_channel_get (channel, TB_FIELD_POWER));
  if (!settle (panel))
    return TB_EXIT_FAILED;
  print_side (panel, side);
  return TB_EXIT_DONE;
}

static int
run_tune (char **operands)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (TbChannel) wanted = NULL;

  values[TB_FIELD_FREQUENCY] = operands[0];
  wanted = make_tuning (&tb_radio_model_any, NULL, &error);
  if (wanted == NULL)
    return tb_cli_misuse ("%s", error->message);
  if (side_name != NULL && parse_side () < 0)
    return tb_cli_misuse (_ ("The side is A or B."));
  if (!tb_tuner_has_offset (&tb_any_tuner, tb_channel_get (wanted, TB_FIELD_OFFSET)))
    return tb_cli_misuse ("%s", _ ("An offset goes from 0 to 29.95 MHz, in steps of 50 kHz"));
  if ((values[TB_FIELD_TONE] != NULL) + (values[TB_FIELD_CTCSS] != NULL)
          + (values[TB_FIELD_DCS] != NULL)
      > 1)
    return tb_cli_misuse ("%s", _ ("The radio uses only one tone mode at a time"));
  for (TbField field = TB_FIELD_TONE; field <= TB_FIELD_CTCSS; field++)
    if (values[field] != NULL && tb_field_is_burst (field, values[field]))
      tb_cli_remark ("%s", tb_burst_get_hint ());
  return tb_cli_with_radio (tune, wanted);
}

#define FIELD_OPTION(name, field, help, value)                                                     \
  {                                                                                                \
    name, 0, 0, G_OPTION_ARG_STRING, &values[field], help, value                                   \
  }

const TbCliCommand tb_cli_tune = {
  "tune",
  "MHZ",
  N_ ("Tune a VFO"),
  1,
  1,
  TRUE,
  (const GOptionEntry[]){
      { "side", 0, 0, G_OPTION_ARG_STRING, &side_name,
        N_ ("The side; A unless only B covers the frequency"), "A|B" },
      FIELD_OPTION ("shift", TB_FIELD_SHIFT, N_ ("The repeater shift"), "+|-|simplex"),
      FIELD_OPTION ("offset", TB_FIELD_OFFSET,
                    N_ ("Its size; on some radios, that of the whole band"), "MHZ"),
      FIELD_OPTION ("tone", TB_FIELD_TONE, N_ ("Send this tone"), "HZ"),
      FIELD_OPTION ("ctcss", TB_FIELD_CTCSS, N_ ("Send this tone, and listen for it"), "HZ"),
      FIELD_OPTION ("dcs", TB_FIELD_DCS, N_ ("Use this DCS code"), "NNN"),
      FIELD_OPTION ("step", TB_FIELD_STEP, N_ ("The tuning step"), "KHZ"),
      FIELD_OPTION ("mode", TB_FIELD_MODE, N_ ("FM, narrow FM or AM"), "fm|nfm|am"),
      FIELD_OPTION ("power", TB_FIELD_POWER, N_ ("The transmit power"), "high|mid|low|economy"),
      G_OPTION_ENTRY_NULL,
  },
  run_tune,
};

static gboolean
names_mode (const char *word, TbTncMode mode)
{
  return word != NULL && g_ascii_strcasecmp (word, tb_tnc_mode_names[mode]) == 0;
}

static gboolean
speed_suits (TbTncMode mode)
{
  return (packet_speed == 1200 || packet_speed == 9600) && mode >= TB_TNC_APRS
         && mode != TB_TNC_UNKNOWN;
}

static int
run_tnc (char **operands)
{
  TbTncMode mode = 0;

  while (mode < TB_TNC_UNKNOWN && !names_mode (operands[0], mode))
    mode++;
  if (operands[0] != NULL && g_ascii_strcasecmp (operands[0], "rc") == 0)
    mode = TB_TNC_CONTROL;
  if (operands[0] != NULL && mode == TB_TNC_UNKNOWN)
    return tb_cli_misuse (_ ("The mode is off, control, aprs, packet or kiss."));
  if (packet_speed != 0 && !speed_suits (mode))
    return tb_cli_misuse (_ ("--speed is 1200 or 9600, and goes with aprs, packet or kiss."));
  return tb_cli_with_radio (set_tnc, GUINT_TO_POINTER (mode));
}

const TbCliCommand tb_cli_tnc = {
  "tnc",
  "[off|control|aprs|packet|kiss]",
  N_ ("Show or switch the mode of the radio’s TNC"),
  0,
  1,
  TRUE,
  (const GOptionEntry[]){
      { "speed", 0, 0, G_OPTION_ARG_INT, &packet_speed, N_ ("The speed on the air"), "1200|9600" },
      G_OPTION_ENTRY_NULL,
  },
  run_tnc,
};
