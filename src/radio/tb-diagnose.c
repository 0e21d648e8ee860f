/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "config.h"

#include "radio/tb-diagnose.h"

#include "protocol/tb-record-commands.h"
#include "protocol/tb-setting-commands.h"
#include "radio/tb-log.h"
#include "radio/tb-radio-private.h"

/* A transcript is for maintainers and the emulator, so it is not translated. */

typedef struct
{
  TbRadio *radio;
  GString *transcript;
  gsize last_line;
  guint done;
  guint total;
  char verb[8]; /* of the command in flight */
  gint64 sent_at;
  GTree *times; /* verb → Times */
} Diagnosis;

typedef struct
{
  guint fastest_ms;
  guint slowest_ms;
} Times;

/* What each of these lines, if it is in the transcript, settles. */
static const struct
{
  const char *pattern;
  const char *finding;
} findings[] = {
  /* clang-format off */
  { "^> MNA \\d,\\w+\n< N$",              "an unnamed channel's MNA is refused" },
  { "^< MNA \\d,\\w+,$",                  "an unnamed channel's MNA gives an empty name" },
  { "^< CR \\d,0,\\d{11}(,\\d*){10}$",    "a call record has 13 fields" },
  { "^< CR \\d,0,\\d{11}(,\\d*){11}$",    "a call record has 14 fields" },
  { "^< DM \\d\\d,.*[EF]",                "DTMF * and # are E and F" },
  { "^< DM \\d\\d,.*[*#]",                "DTMF * and # are literal" },
  { "^> MR \\d,0,(141|20[01])\n< N$",        "a slot past the last is answered N" },
  { "^> MR \\d,0,\\d+\n< [?E]$",          "a slot past the last is answered by an error" },
  { "^< MR 0,0,\\w+,.*,\\d{4},\\d\\d,,",  "a split memory leaves its offset empty" },
  /* clang-format on */
};

char *
tb_diagnosis_dup_path (const TbRadioModel *model)
{
  g_autoptr (GDateTime) now = g_date_time_new_now_local ();
  g_autofree char *stamp = g_date_time_format (now, "%Y%m%d-%H%M%S");
  g_autofree char *folder = tb_log_dup_folder ();

  return g_strdup_printf ("%s/diagnosis-%s-%s.txt", folder, model->id, stamp);
}

static gboolean
has_verb (const char *line, const char *verb)
{
  return g_str_has_prefix (line, verb) && line[strlen (verb)] == ' ';
}

/* Keeps the shape of a value, and nothing else. */
static void
blank (char *text, const char *kept)
{
  for (; *text != '\0'; text++)
    if (g_ascii_isalnum (*text) && strchr (kept, *text) == NULL)
      *text = (char) (g_ascii_isdigit (*text) || *kept != '\0' ? '0' : 'X');
}

static char *
skip_commas (char *text, guint count)
{
  for (; count > 0 && strchr (text, ',') != NULL; count--)
    text = strchr (text, ',') + 1;
  return text;
}

static gboolean
is_harmless (const char *line)
{
  static const char *const harmless[] = { "ID", "FL", "AI",  "PS",  "BC",  "VMC", "MC",
                                          "AG", "SQ", "SM",  "BY",  "RBN", "TNC", "MR",
                                          "CR", "VR", "BUF", "TYD", "PM",  "DL" };

  for (gsize i = 0; i < G_N_ELEMENTS (harmless); i++)
    if (has_verb (line, harmless[i]))
      return TRUE;
  return FALSE;
}

static char *
mask_dtss_code (const char *line)
{
  g_autoptr (GRegex) code = g_regex_new ("(?<=,\\d\\d,)\\d{3}(?=,\\d\\d,)", 0, 0, NULL);

  return g_regex_replace_literal (code, line, -1, 0, "000", 0, NULL);
}

static const TbSetting *
find_setting (const TbRadioModel *model, const char *line)
{
  const GPtrArray *settings = tb_radio_model_get_settings (model);

  for (guint i = 0; i < settings->len; i++)
    {
      const TbSetting *setting = settings->pdata[i];

      if (setting->command != NULL && has_verb (line, setting->command))
        return setting;
    }
  return NULL;
}

static void
mask_setting (const TbSetting *setting, char *arguments)
{
  char *value = skip_commas (arguments, setting->address != NULL ? 1 : 0);

  if (setting->type == TB_SETTING_DTMF)
    blank (value, "EF");
  else if (setting->type == TB_SETTING_TEXT || setting->type == TB_SETTING_POSITION)
    blank (value, "");
}

/* The fields at the start of a reply that only say which entry it is about. */
static guint
count_address_fields (const char *line)
{
  gboolean is_heard_station =
      g_str_has_prefix (line, "LIST 0") && strcspn (line, ",") == strlen ("LIST 01");

  if (has_verb (line, "MNA"))
    return 2;
  return is_heard_station ? 1 : 0;
}

/* Only what is known to be harmless stays as it is. */
static char *
mask (const TbRadioModel *model, const char *text)
{
  g_autofree char *line = tb_traffic_escape (text);
  char *after_verb = line + strspn (line, "ABCDEFGHIJKLMNOPQRSTUVWXYZ3");
  const TbSetting *setting = find_setting (model, line);
  gboolean is_refusal = strlen (line) <= 1;

  if (is_harmless (line))
    return mask_dtss_code (line);
  if (setting != NULL)
    mask_setting (setting, after_verb);
  else if (*after_verb == ' ')
    blank (skip_commas (after_verb, count_address_fields (line)), "");
  else if (!is_refusal)
    blank (line, "");
  return g_steal_pointer (&line);
}

static void
time_reply (TbJob *job, gpointer data)
{
  Diagnosis *self = data;
  guint took_ms = (guint) ((g_get_monotonic_time () - self->sent_at) / 1000);
  Times *times = g_tree_lookup (self->times, self->verb);

  if (times == NULL)
    {
      times = g_new (Times, 1);
      *times = (Times){ took_ms, took_ms };
      g_tree_insert (self->times, g_strdup (self->verb), times);
    }
  times->fastest_ms = MIN (times->fastest_ms, took_ms);
  times->slowest_ms = MAX (times->slowest_ms, took_ms);
}

static gboolean
append_times (gpointer verb, gpointer value, gpointer transcript)
{
  const Times *times = value;

  g_string_append_printf (transcript, "# Time: %s %u to %u ms\n", (char *) verb, times->fastest_ms,
                          times->slowest_ms);
  return FALSE;
}

static void
on_traffic (Diagnosis *self, gboolean sent, const char *text)
{
  g_autofree char *line = sent ? tb_traffic_escape (text) : mask (self->radio->model, text);

  if (sent)
    {
      g_strlcpy (self->verb, line, MIN (strcspn (line, " ") + 1, sizeof self->verb));
      self->sent_at = g_get_monotonic_time ();
    }
  self->last_line = self->transcript->len;
  g_string_append_printf (self->transcript, "%c %s\n", sent ? '>' : '<', line);
}

static void
on_unasked (Diagnosis *self)
{
  self->transcript->str[self->last_line] = '!';
}

typedef struct
{
  const TbRadioModel *model;
  TbPlace place;
} Slot;

static void
on_body (TbJob *job, const TbReply *reply, gpointer data)
{
  const Slot *slot = data;

  for (TbPart part = TB_PART_SPLIT; reply->kind == TB_REPLY_DATA && part <= TB_PART_NAME; part++)
    if (tb_record_has_part (slot->model, slot->place, part))
      tb_job_ask (job, tb_place_query (slot->model, slot->place, part), NULL, NULL);
}

static void
show_progress (TbJob *job, gpointer data)
{
  Diagnosis *self = data;

  tb_radio_emit_progress (self->radio, TB_STAGE_READING, ++self->done, self->total);
}

static void
ask (TbJob *job, Diagnosis *self, TbCommand *command, TbReplyFunc on_reply, gpointer data)
{
  self->total++;
  tb_job_ask (job, command, on_reply, data);
  tb_job_then (job, time_reply, self);
  tb_job_then (job, show_progress, self);
}

/* Replies are recorded and not judged, so that a radio which cannot be read can be diagnosed. */
static void
ask_everything (TbJob *job, Diagnosis *self)
{
  static const char *const bare[] = { "ID", "AI", "PS", "BC", "RBN", "TNC", "TYD", "DL" };
  static const char *const heard_stations[] = { "01", "02", "03" };
  static const char *const sided[] = { "VMC", "MC", "BUF", "AG", "SQ", "SM", "BY" };
  const TbRadioModel *model = self->radio->model;
  const GPtrArray *settings = tb_radio_model_get_settings (model);

  for (gsize i = 0; i < G_N_ELEMENTS (bare); i++)
    ask (job, self, tb_command_new (bare[i], NULL, NULL), NULL, NULL);
  /* A radio that has PM has it among its settings. */
  if (tb_radio_model_get_setting_for (model, TB_PURPOSE_SET_UP) == NULL)
    ask (job, self, tb_command_new ("PM", NULL, NULL), NULL, NULL);
  for (gsize i = 0; i < G_N_ELEMENTS (heard_stations); i++)
    ask (job, self, tb_command_new ("LIST", heard_stations[i], NULL), NULL, NULL);
  for (gsize i = 0; i < G_N_ELEMENTS (sided); i++)
    for (guint side = 0; side < model->n_sides; side++)
      ask (job, self, tb_command_new (sided[i], side == 0 ? "0" : "1", NULL), NULL, NULL);
  for (guint i = 0; i < settings->len; i++)
    if (((const TbSetting *) settings->pdata[i])->command != NULL)
      ask (job, self, tb_setting_query (settings->pdata[i]), NULL, NULL);
  for (const TbBankSpec *bank = model->banks; bank < model->banks + model->n_banks; bank++)
    for (TbPlace at = TB_SLOT (bank, 0);
         at.slot < bank->radio_slots + (bank->kind == TB_BANK_MEMORY); at.slot++)
      ask (job, self, tb_place_query (model, at, TB_PART_BODY), on_body,
           tb_job_keep (job, g_memdup2 (&(Slot){ model, at }, sizeof (Slot)), g_free));
}

static int
compare_verbs (gconstpointer a, gconstpointer b, gpointer unused)
{
  return strcmp (a, b);
}

static void
conclude (const GError *error, gpointer data)
{
  Diagnosis *self = data;
  g_autoptr (GRegex) unasked = g_regex_new ("^! .*\n", G_REGEX_MULTILINE, 0, NULL);
  g_autofree char *answers =
      g_regex_replace_literal (unasked, self->transcript->str, -1, 0, "", 0, NULL);

  g_signal_handlers_disconnect_by_data (self->radio, self);
  for (gsize i = 0; i < G_N_ELEMENTS (findings); i++)
    if (g_regex_match_simple (findings[i].pattern, answers, G_REGEX_MULTILINE, 0))
      g_string_append_printf (self->transcript, "# Found: %s\n", findings[i].finding);
  g_tree_foreach (self->times, append_times, self->transcript);
  g_tree_unref (self->times);
  g_string_append (self->transcript,
                   error != NULL
                       ? "# Cut short\n"
                       : "# Reading cannot settle how the radio erases, or what MW clears\n");
}

void
tb_radio_diagnose_async (TbRadio *radio, GString *transcript, GCancellable *cancellable,
                         GAsyncReadyCallback callback, gpointer user_data)
{
  TbJob *job = tb_radio_begin (radio, cancellable, callback, user_data);
  Diagnosis *self;

  if (job == NULL)
    return;
  self = tb_job_keep (job, g_new0 (Diagnosis, 1), g_free);
  self->radio = radio;
  self->transcript = transcript;
  self->times = g_tree_new_full (compare_verbs, NULL, g_free, g_free);
  g_string_append_printf (
      transcript,
      "# Twinband " TB_VERSION ", %s, speed %u\n"
      "# > sent, < answered, ! unasked. Names, call signs, positions and codes are masked.\n",
      radio->model->name, radio->speed);
  g_signal_connect_swapped (radio, "traffic", G_CALLBACK (on_traffic), self);
  g_signal_connect_swapped (radio, "unasked", G_CALLBACK (on_unasked), self);
  tb_job_finally (job, conclude, self);
  ask_everything (job, self);
  tb_job_run (job);
}
