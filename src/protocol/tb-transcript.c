/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "protocol/tb-transcript.h"

#include "protocol/dialects/tb-dialect.h"
#include "protocol/tb-setting-commands.h"

#include <string.h>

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

static char *
mask_dtss_code (const char *line)
{
  g_autoptr (GRegex) code = g_regex_new ("(?<=,\\d\\d,)\\d{3}(?=,\\d\\d,)", 0, 0, NULL);

  return g_regex_replace_literal (code, line, -1, 0, "000", 0, NULL);
}

static const TbSetting *
find_setting (const TbRadioModel *model, const char *verb)
{
  const GPtrArray *settings = tb_radio_model_get_settings (model);

  for (guint i = 0; i < settings->len; i++)
    {
      const TbSetting *setting = settings->pdata[i];

      if (g_strcmp0 (setting->command, verb) == 0)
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

/* Only what is known to be harmless stays as it is. */
char *
tb_transcript_mask (const TbRadioModel *model, const char *line)
{
  const TbDialect *dialect = tb_dialect_get (model);
  g_autofree char *masked = g_strdup (line);
  char *after_verb = masked + strspn (line, "ABCDEFGHIJKLMNOPQRSTUVWXYZ3");
  g_autofree char *verb = g_strndup (line, *after_verb == ' ' ? (gsize) (after_verb - masked) : 0);
  const TbSetting *setting = find_setting (model, verb);
  gboolean is_refusal = strlen (line) <= 1;

  if (g_strv_contains (dialect->public_verbs, verb))
    return mask_dtss_code (line);
  if (setting != NULL)
    mask_setting (setting, after_verb);
  else if (*after_verb == ' ')
    blank (skip_commas (after_verb, dialect->count_address_fields (line)), "");
  else if (!is_refusal)
    blank (masked, "");
  return g_steal_pointer (&masked);
}

void
tb_transcript_append_findings (const TbRadioModel *model, GString *transcript)
{
  g_autoptr (GRegex) unasked = NULL;
  g_autofree char *answers = NULL;

  g_return_if_fail (transcript != NULL);

  unasked = g_regex_new ("^! .*\n", G_REGEX_MULTILINE, 0, NULL);
  answers = g_regex_replace_literal (unasked, transcript->str, -1, 0, "", 0, NULL);
  for (const TbFinding *each = tb_dialect_get (model)->findings; each->pattern != NULL; each++)
    if (g_regex_match_simple (each->pattern, answers, G_REGEX_MULTILINE, 0))
      g_string_append_printf (transcript, "# Found: %s\n", each->meaning);
}

GPtrArray *
tb_transcript_list_questions (const TbRadioModel *model)
{
  const TbDialect *dialect;
  const GPtrArray *settings;
  GPtrArray *questions;

  g_return_val_if_fail (model != NULL, NULL);

  dialect = tb_dialect_get (model);
  settings = tb_radio_model_get_settings (model);
  questions = g_ptr_array_new ();
  for (const char *const *text = dialect->questions; *text != NULL; text++)
    {
      g_auto (GStrv) words = g_strsplit (*text, " ", 2);

      if (find_setting (model, words[0]) == NULL)
        g_ptr_array_add (questions, tb_command_new (words[0], words[1], NULL));
    }
  for (const char *const *verb = dialect->side_questions; *verb != NULL; verb++)
    for (guint side = 0; side < model->n_sides; side++)
      g_ptr_array_add (questions, tb_command_new (*verb, side == 0 ? "0" : "1", NULL));
  for (guint i = 0; i < settings->len; i++)
    {
      const TbSetting *setting = settings->pdata[i];

      /* One question gives all the columns of a line. */
      if (setting->command != NULL && setting->column <= 1)
        g_ptr_array_add (questions, tb_setting_query (setting));
    }
  return questions;
}
