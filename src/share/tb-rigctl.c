/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "share/tb-rigctl.h"

#include "radio/tnc/tb-tnc.h"
#include "share/tb-rigctl-state.h"

#define GPREDICT_PTT "\x8b"
#define S9_DB 54

typedef struct _Command Command;

typedef struct
{
  TbRemote *remote;
  const Command *command;
  GStrv arguments;
  const TbRadioModel *model;
  const TbPanelState *state;
  char separator;
  GString *reply;
} Request;

typedef enum
{
  NOTHING,
  STATE,  /* what the panel last knew will do, even during a job */
  TUNING, /* and the side must be shown */
  RADIO,
} Needs;

struct _Command
{
  const char *letter;
  const char *name;
  guint n_arguments;
  Needs needs;
  TbRemoteResult (*run) (Request *self);
  TbRemoteRole role;
  TbField field;
  const char *label;
};

/* Only the long form names its values. */
G_GNUC_PRINTF (3, 4)
static TbRemoteResult
say (Request *self, const char *label, const char *format, ...)
{
  va_list args;

  if (self->separator != '\0' && label != NULL)
    g_string_append_printf (self->reply, "%s: ", label);
  va_start (args, format);
  g_string_append_vprintf (self->reply, format, args);
  va_end (args);
  g_string_append_c (self->reply, (char) (self->separator != '\0' ? self->separator : '\n'));
  return TB_REMOTE_DONE;
}

static TbChannel *
get_tuning (Request *self)
{
  return tb_remote_get_tuning (self->remote, self->command->role);
}

static TbRemoteResult
set_field (Request *self, TbField field, gint64 value)
{
  g_autoptr (TbChannel) source = tb_channel_new ();

  tb_channel_set (source, field, value);
  return tb_remote_set_fields (self->remote, self->command->role, source, TB_BIT (field));
}

/* Frequencies and modes */

static TbRemoteResult
get_number (Request *self)
{
  if (self->command->field == TB_FIELD_FREQUENCY)
    tb_remote_note_frequency_told (self->remote, self->command->role);
  return say (self, self->command->label, "%" G_GINT64_FORMAT,
              MAX (tb_channel_get (get_tuning (self), self->command->field), 0));
}

static TbRemoteResult
set_frequency (Request *self)
{
  gint64 hertz;

  if (!tb_decimal_parse (self->arguments[0], 0, &hertz) || hertz > TB_MAX_HERTZ)
    return TB_REMOTE_BAD_VALUE;
  return tb_remote_set_frequency (self->remote, self->command->role, hertz);
}

static TbRemoteResult
get_mode (Request *self)
{
  gint64 mode = tb_channel_get (get_tuning (self), TB_FIELD_MODE);

  /* Every client knows FM with a narrow passband, and not all know FMN. */
  say (self, self->command->label, "%s", mode == TB_MODE_AM ? "AM" : "FM");
  return say (self, "Passband", "%d",
              mode == TB_MODE_NARROW_FM ? TB_RIGCTL_NARROW_PASSBAND : TB_RIGCTL_PASSBAND);
}

/* A passband of 0 asks for the usual one, and -1 for no change. */
static TbMode
choose_fm (Request *self)
{
  gint64 passband = g_ascii_strtoll (self->arguments[1], NULL, 10);
  TbChannel *tuning = get_tuning (self);
  gboolean is_narrow = g_str_has_suffix (self->arguments[0], "FMN")
                       || (passband > 0 && passband <= TB_RIGCTL_NARROW_PASSBAND);
  gboolean stays_narrow =
      passband < 0 && tuning != NULL && tb_channel_get (tuning, TB_FIELD_MODE) == TB_MODE_NARROW_FM;

  if (!tb_radio_model_has_choice (self->model, TB_FIELD_MODE, TB_MODE_NARROW_FM))
    return TB_MODE_FM;
  return is_narrow || stays_narrow ? TB_MODE_NARROW_FM : TB_MODE_FM;
}

static TbRemoteResult
set_mode (Request *self)
{
  /* Hamlib has two spellings for packet. */
  static const char *const fm[] = { "FM", "PKTFM", "FM-D", NULL };
  static const char *const narrow[] = { "FMN", "PKTFMN", NULL };
  const char *name = self->arguments[0];
  gboolean is_narrow;

  if (g_str_equal (name, "AM") && self->model->fields & TB_BIT (TB_FIELD_MODE))
    return set_field (self, TB_FIELD_MODE, TB_MODE_AM);
  is_narrow = g_strv_contains (narrow, name) && choose_fm (self) == TB_MODE_NARROW_FM;
  if (g_strv_contains (fm, name) || is_narrow)
    return set_field (self, TB_FIELD_MODE, choose_fm (self));
  return TB_REMOTE_BAD_VALUE;
}

static const char *const shifts[] = { "None", "+", "-", "-" };

static TbRemoteResult
get_shift (Request *self)
{
  return say (self, "Rptr Shift", "%s", shifts[tb_channel_get (get_tuning (self), TB_FIELD_SHIFT)]);
}

static TbRemoteResult
set_shift (Request *self)
{
  const char *word = g_str_equal (self->arguments[0], "0") ? "None" : self->arguments[0];

  for (TbShift shift = TB_SHIFT_NONE; shift <= TB_SHIFT_MINUS; shift++)
    if (g_ascii_strcasecmp (word, shifts[shift]) == 0)
      return set_field (self, TB_FIELD_SHIFT, shift);
  return TB_REMOTE_BAD_VALUE;
}

static TbRemoteResult
set_offset (Request *self)
{
  gint64 hertz;
  gboolean is_number = tb_digits_parse (self->arguments[0], TB_MAX_HERTZ, &hertz);

  if (!is_number || !tb_tuner_has_offset (self->model->tuner, hertz))
    return TB_REMOTE_BAD_VALUE;
  return set_field (self, TB_FIELD_OFFSET, hertz);
}

/* Sides */

static int
parse_side (Request *self, const char *name)
{
  static const char *const names[] = { "VFOA", "VFOB", "Main", "Sub", "MainA", "SubA" };

  for (guint i = 0; i < G_N_ELEMENTS (names); i++)
    if (g_ascii_strcasecmp (name, names[i]) == 0)
      return i % TB_MAX_SIDES < self->model->n_sides ? (int) (i % TB_MAX_SIDES) : -1;
  return g_str_equal (name, "currVFO") || g_str_equal (name, "VFO")
             ? tb_remote_get_side (self->remote, TB_REMOTE_RECEIVER)
             : -1;
}

static TbRemoteResult
get_vfo (Request *self)
{
  return say (self, self->command->label, "VFO%c",
              'A' + tb_remote_get_side (self->remote, self->command->role));
}

/* Hamlib tries both on opening, so this must not reach the radio. */
static TbRemoteResult
set_vfo (Request *self)
{
  int side = parse_side (self, self->arguments[0]);

  if (side >= 0)
    tb_remote_choose_side (self->remote, side);
  return side >= 0 ? TB_REMOTE_DONE : TB_REMOTE_BAD_SIDE;
}

static TbRemoteResult
get_split (Request *self)
{
  say (self, "Split", "%d", tb_remote_is_duplex (self->remote));
  return get_vfo (self);
}

static TbRemoteResult
set_split (Request *self)
{
  int uplink = parse_side (self, self->arguments[1]);
  gint64 on;

  if (!tb_digits_parse (self->arguments[0], 1, &on))
    return TB_REMOTE_BAD_VALUE;
  if (on && self->model->n_sides == 1)
    return TB_REMOTE_UNAVAILABLE;
  if (on && uplink < 0)
    return TB_REMOTE_BAD_SIDE;
  if (on)
    tb_remote_start_duplex (self->remote, uplink);
  else
    tb_remote_end_duplex (self->remote);
  return TB_REMOTE_DONE;
}

/* Tones */

static TbToneMode
get_tone_mode (TbField field)
{
  return TB_TONE_ENCODE << (field - TB_FIELD_TONE);
}

static TbRemoteResult
get_tone (Request *self)
{
  if (!tb_channel_uses (get_tuning (self), self->command->field))
    return say (self, self->command->label, "0");
  return get_number (self);
}

/* The radio has one tone mode at a time, so switching one on switches the others off. */
static TbRemoteResult
switch_tone (Request *self, TbField field, gboolean on, gint64 value)
{
  g_autoptr (TbChannel) source = tb_channel_new ();

  if (!(self->model->fields & TB_BIT (field)))
    return TB_REMOTE_UNAVAILABLE;
  if (get_tuning (self) == NULL)
    return TB_REMOTE_REFUSED;
  if (!on)
    return tb_channel_uses (get_tuning (self), field)
               ? set_field (self, TB_FIELD_TONE_MODE, TB_TONE_OFF)
               : TB_REMOTE_DONE;
  tb_channel_set (source, TB_FIELD_TONE_MODE, get_tone_mode (field));
  tb_channel_set (source, field, value);
  return tb_remote_set_fields (self->remote, self->command->role, source,
                               TB_BIT (TB_FIELD_TONE_MODE) | (value != 0 ? TB_BIT (field) : 0));
}

static TbRemoteResult
set_tone (Request *self)
{
  TbField field = self->command->field;
  gint64 value;
  gboolean is_number = tb_digits_parse (self->arguments[0], G_MAXINT, &value);

  if (!is_number || (value != 0 && !tb_radio_model_has_choice (self->model, field, value)))
    return TB_REMOTE_BAD_VALUE;
  return switch_tone (self, field, value != 0, value);
}

static TbField
parse_function (const char *name)
{
  if (g_str_equal (name, "TONE"))
    return TB_FIELD_TONE;
  return g_str_equal (name, "TSQL") ? TB_FIELD_CTCSS : TB_N_FIELDS;
}

static TbRemoteResult
get_function (Request *self)
{
  TbField field = parse_function (self->arguments[0]);

  return field == TB_N_FIELDS ? TB_REMOTE_UNAVAILABLE
                              : say (self, NULL, "%d", tb_channel_uses (get_tuning (self), field));
}

static TbRemoteResult
set_function (Request *self)
{
  TbField field = parse_function (self->arguments[0]);
  gint64 on;

  if (field == TB_N_FIELDS)
    return TB_REMOTE_UNAVAILABLE;
  return tb_digits_parse (self->arguments[1], 1, &on) ? switch_tone (self, field, on != 0, 0)
                                                      : TB_REMOTE_BAD_VALUE;
}

/* Levels, which go from 0 to 1 */

/* The highest step of the level that the request names, or 0 if the radio has no such level. */
static guint
parse_level (Request *self, TbLevel *level)
{
  static const char *const names[] = {
    [TB_LEVEL_VOLUME] = "AF", [TB_LEVEL_SQUELCH] = "SQL", [TB_LEVEL_POWER] = "RFPOWER"
  };
  const guint highest[] = { self->model->max_volume, self->model->max_squelch,
                            self->model->powers->length - 1 };

  for (*level = 0; *level < G_N_ELEMENTS (names); (*level)++)
    if (g_str_equal (self->arguments[0], names[*level]))
      return highest[*level];
  return 0;
}

static const TbSideState *
get_receiver (Request *self)
{
  return &self->state->sides[tb_remote_get_side (self->remote, TB_REMOTE_RECEIVER)];
}

static TbRemoteResult
get_level (Request *self)
{
  char text[G_ASCII_DTOSTR_BUF_SIZE];
  TbLevel level;
  guint highest = parse_level (self, &level);
  gboolean has_meter = self->model->max_strength > 0;
  guint value;

  if (has_meter && g_str_equal (self->arguments[0], "RAWSTR"))
    return say (self, NULL, "%u", get_receiver (self)->strength);
  /* The meter is not calibrated, so its top is called S9. */
  if (has_meter && g_str_equal (self->arguments[0], "STRENGTH"))
    return say (self, NULL, "%d",
                (int) (get_receiver (self)->strength * S9_DB / self->model->max_strength) - S9_DB);
  if (highest == 0)
    return TB_REMOTE_UNAVAILABLE;
  value = tb_remote_get_level (self->remote, level);
  if (level == TB_LEVEL_POWER)
    value = highest - (guint) MAX (tb_values_find (self->model->powers, value), 0);
  return say (self, NULL, "%s",
              g_ascii_formatd (text, sizeof text, "%f", (double) value / highest));
}

static TbRemoteResult
set_level (Request *self)
{
  TbLevel level;
  guint highest = parse_level (self, &level);
  gint64 thousandths;
  guint value;

  if (highest == 0)
    return TB_REMOTE_UNAVAILABLE;
  if (!tb_decimal_parse (self->arguments[1], 3, &thousandths) || thousandths > 1000)
    return TB_REMOTE_BAD_VALUE;
  value = (guint) (thousandths * highest + 500) / 1000;
  return tb_remote_set_level (
      self->remote, level,
      level == TB_LEVEL_POWER ? (guint) self->model->powers->values[highest - value] : value);
}

/* The rest */

static TbRemoteResult
get_ptt (Request *self)
{
  return say (self, "PTT", "%d", self->state->transmitting);
}

static TbRemoteResult check_needs (Request *self, Needs needs);

/* 2 and 3 ask for the microphone or the data socket. Letting go needs no radio. */
static TbRemoteResult
set_ptt (Request *self)
{
  gint64 on;

  if (!tb_digits_parse (self->arguments[0], 3, &on))
    return TB_REMOTE_BAD_VALUE;
  if (on && check_needs (self, RADIO) != TB_REMOTE_DONE)
    return check_needs (self, RADIO);
  return tb_remote_set_ptt (self->remote, on != 0);
}

static TbRemoteResult
get_carrier (Request *self)
{
  return say (self, "DCD", "%d", get_receiver (self)->busy);
}

/* Hamlib will not open a radio that says that it is off, so one that is not known yet is on. */
static TbRemoteResult
get_power_state (Request *self)
{
  return say (self, "Power Status", "%d", self->state->on || !self->state->known);
}

static TbRemoteResult
get_info (Request *self)
{
  return say (self, "Info", "%s", self->model->name);
}

static TbRemoteResult
say_no (Request *self)
{
  return say (self, self->command->label, "0");
}

/* rigctld adds a report to this one value, and Hamlib 4.6 waits twenty seconds for it. */
static TbRemoteResult
get_lock_mode (Request *self)
{
  say_no (self);
  return self->separator == '\0' ? say (self, NULL, "RPRT 0") : TB_REMOTE_DONE;
}

static TbRemoteResult
acknowledge (Request *self)
{
  return TB_REMOTE_DONE;
}

static TbRemoteResult
dump_state (Request *self)
{
  g_autofree char *state = tb_rigctl_dup_state (self->model);

  return say (self, NULL, "%s", state);
}

#define RX TB_REMOTE_RECEIVER
#define TX TB_REMOTE_TRANSMITTER

/* clang-format off */
static const Command commands[] = {
  { "f", "get_freq",       0, TUNING,  get_number,    RX, TB_FIELD_FREQUENCY, "Frequency" },
  { "F", "set_freq",       1, RADIO,   set_frequency, RX },
  { "i", "get_split_freq", 0, TUNING,  get_number,    TX, TB_FIELD_FREQUENCY, "TX Frequency" },
  { "I", "set_split_freq", 1, RADIO,   set_frequency, TX },
  { "m", "get_mode",       0, TUNING,  get_mode,      RX, .label = "Mode" },
  { "M", "set_mode",       2, RADIO,   set_mode,      RX },
  { "x", "get_split_mode", 0, TUNING,  get_mode,      TX, .label = "TX Mode" },
  { "X", "set_split_mode", 2, RADIO,   set_mode,      TX },
  { "v", "get_vfo",        0, NOTHING, get_vfo,       RX, .label = "VFO" },
  { "V", "set_vfo",        1, NOTHING, set_vfo },
  { "s", "get_split_vfo",  0, NOTHING, get_split,     TX, .label = "TX VFO" },
  { "S", "set_split_vfo",  2, NOTHING, set_split },
  { "r", "get_rptr_shift", 0, TUNING,  get_shift,     RX },
  { "R", "set_rptr_shift", 1, RADIO,   set_shift,     RX },
  { "o", "get_rptr_offs",  0, TUNING,  get_number,    RX, TB_FIELD_OFFSET, "Rptr Offset" },
  { "O", "set_rptr_offs",  1, RADIO,   set_offset,    RX },
  { "c", "get_ctcss_tone", 0, TUNING,  get_tone,      TX, TB_FIELD_TONE, "CTCSS Tone" },
  { "C", "set_ctcss_tone", 1, RADIO,   set_tone,      TX, TB_FIELD_TONE },
  { "\x91", "get_ctcss_sql", 0, TUNING, get_tone,     RX, TB_FIELD_CTCSS, "CTCSS Sql" },
  { "\x90", "set_ctcss_sql", 1, RADIO, set_tone,      RX, TB_FIELD_CTCSS },
  { "d", "get_dcs_code",   0, TUNING,  get_tone,      TX, TB_FIELD_DCS, "DCS Code" },
  { "D", "set_dcs_code",   1, RADIO,   set_tone,      TX, TB_FIELD_DCS },
  { "u", "get_func",       1, TUNING,  get_function,  TX },
  { "U", "set_func",       2, RADIO,   set_function,  TX },
  { "l", "get_level",      1, STATE,   get_level },
  { "L", "set_level",      2, RADIO,   set_level },
  { "t", "get_ptt",        0, STATE,   get_ptt },
  { "T", "set_ptt",        1, NOTHING, set_ptt },
  { GPREDICT_PTT, NULL,    0, STATE,   get_ptt },
  { "_", "get_info",       0, NOTHING, get_info },
  { NULL, "get_dcd",       0, STATE,   get_carrier },
  { NULL, "get_powerstat", 0, NOTHING, get_power_state },
  { NULL, "chk_vfo",       0, NOTHING, say_no, .label = "ChkVFO" },
  { NULL, "get_lock_mode", 0, NOTHING, get_lock_mode, .label = "Locked" },
  { NULL, "dump_state",    0, NOTHING, dump_state },
  { NULL, "AOS",           0, NOTHING, acknowledge },
  { NULL, "LOS",           0, NOTHING, acknowledge },
};
/* clang-format on */

/* The rest of rigctld's commands, by their number of arguments, which shows where the next
 * command begins. */
static const char *const others[] = {
  "q Q a e j k n z 1 3 get_trn get_mem get_rit get_split_freq_mode get_ts get_xit dump_caps "
  "dump_conf get_dcs_sql recv_dtmf stop_morse wait_morse get_twiddle get_cache get_rig_info "
  "get_vfo_list get_modes get_clock get_separator",
  "A B E G J N Z p y set_trn set_bank set_mem vfo_op set_rit set_ts set_xit get_parm get_ant "
  "set_dcs_sql set_powerstat send_dtmf send_voice_mem set_twiddle uplink set_cache set_vfo_opt "
  "get_vfo_info set_clock pause get_mode_bandwidths set_lock_mode",
  "P Y g h set_parm set_ant scan get_channel",
  "K 2 4 set_split_freq_mode power2mW mW2power",
};

static const Command *
find_command (const char *word)
{
  for (const Command *command = commands; command < commands + G_N_ELEMENTS (commands); command++)
    if (g_strcmp0 (word, command->letter) == 0 || g_strcmp0 (word, command->name) == 0)
      return command;
  return NULL;
}

static TbRemoteResult
check_needs (Request *self, Needs needs)
{
  TbRadio *radio = tb_panel_get_radio (tb_remote_get_panel (self->remote));

  if (needs == NOTHING)
    return TB_REMOTE_DONE;
  if (!tb_radio_is_connected (radio) || tb_radio_is_port_lent (radio))
    return TB_REMOTE_NO_RADIO;
  if (tb_radio_is_busy (radio) && (needs == RADIO || !self->state->known))
    return TB_REMOTE_REFUSED;
  if (!self->state->known)
    return TB_REMOTE_WAITING;
  if (!self->state->on)
    return TB_REMOTE_NO_RADIO;
  return needs == TUNING && get_tuning (self) == NULL ? TB_REMOTE_REFUSED : TB_REMOTE_DONE;
}

static TbRemoteResult
run (Request *self)
{
  TbRemoteResult result;

  if (g_strv_length (self->arguments) != self->command->n_arguments)
    return TB_REMOTE_BAD_VALUE;
  result = check_needs (self, self->command->needs);
  return result == TB_REMOTE_DONE ? self->command->run (self) : result;
}

void
tb_rigctl_command_free (TbRigctlCommand *command)
{
  g_free (command->name);
  g_strfreev (command->arguments);
  g_free (command);
}

int
tb_rigctl_count_arguments (const char *name)
{
  const Command *command = find_command (name);

  if (command != NULL)
    return (int) command->n_arguments;
  for (guint count = 0; count < G_N_ELEMENTS (others); count++)
    {
      g_auto (GStrv) names = g_strsplit (others[count], " ", -1);

      if (g_strv_contains ((const char *const *) names, name))
        return (int) count;
    }
  return TB_RIGCTL_REST_OF_LINE;
}

gboolean
tb_rigctl_is_goodbye (const TbRigctlCommand *command)
{
  g_return_val_if_fail (command != NULL, FALSE);

  return g_ascii_strcasecmp (command->name, "q") == 0;
}

char *
tb_rigctl_format_failure (TbRemoteResult failure)
{
  return g_strdup_printf ("RPRT %d\n", failure);
}

char *
tb_rigctl_answer (TbRemote *remote, const TbRigctlCommand *command)
{
  TbPanel *panel = tb_remote_get_panel (remote);
  g_autoptr (GString) reply = g_string_new (NULL);
  g_autofree char *arguments = g_strjoinv (" ", command->arguments);
  Request request = { remote,
                      find_command (command->name),
                      command->arguments,
                      tb_radio_get_model (tb_panel_get_radio (panel)),
                      tb_panel_get_state (panel),
                      command->separator,
                      reply };
  TbRemoteResult result;

  if (request.command == NULL)
    return tb_rigctl_format_failure (TB_REMOTE_UNAVAILABLE);
  /* While a lost radio is looked for, not even its model is known. */
  if (request.model == NULL)
    return tb_rigctl_format_failure (TB_REMOTE_NO_RADIO);

  if (command->separator != '\0' && request.command->name != NULL)
    say (&request, NULL, "%s:%s%s", request.command->name, *arguments != '\0' ? " " : "",
         arguments);
  result = run (&request);
  if (result == TB_REMOTE_WAITING)
    return NULL;
  if (reply->len == 0 || command->separator != '\0')
    g_string_append_printf (reply, "RPRT %d\n", result);
  return g_strdup (reply->str);
}
