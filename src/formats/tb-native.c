/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "formats/tb-native.h"

#include "model/tb-error.h"

#include <glib/gi18n.h>

/* Version 3 adds narrow FM and more radios. A file that needs neither stays at version 2, so that
 * an older Twinband opens it. */
#define FORMAT_VERSION 3
#define USUAL_VERSION 2
#define HEADER "Twinband"
#define SETTINGS "Settings"
#define RAW_PREFIX "raw-"
#define AS_READ "as-read"

static const char *const raw_keys[TB_N_PARTS] = { RAW_PREFIX "record", RAW_PREFIX "split",
                                                  RAW_PREFIX "name" };

typedef struct
{
  GKeyFile *file;
  GHashTable *lines; /* "group\nkey" → where it is; a group's own key is empty */
  TbCodeplug *codeplug;
} Reader;

gboolean
tb_native_recognise (const char *text)
{
  g_return_val_if_fail (text != NULL, FALSE);

  return g_regex_match_simple ("^[ \t]*\\[" HEADER "\\][ \t]*$", text,
                               G_REGEX_MULTILINE | G_REGEX_RAW, 0);
}

static char *
dup_place_key (TbPlace place)
{
  g_autofree char *label = NULL;

  if (place.setting != NULL)
    return g_strdup (place.setting->key);
  label = tb_bank_spec_dup_label (place.bank, place.slot);
  return g_strjoin (" ", place.bank->key, label, NULL);
}

static void
write_channel (GKeyFile *file, TbPlace place, TbChannel *channel, int version)
{
  g_autofree char *group = dup_place_key (place);

  for (TbField field = 0; field < TB_N_FIELDS; field++)
    if (!tb_channel_is_default (channel, field))
      {
        g_autofree char *value = tb_channel_format (channel, field, TB_STYLE_FILE);

        if (field == TB_FIELD_MODE && version == USUAL_VERSION)
          g_key_file_set_string (file, group, TB_AM_FLAG_KEY, "on");
        else
          g_key_file_set_string (file, group, tb_field_get_key (field), value);
      }
  for (TbPart part = 0; part < TB_N_PARTS; part++)
    if (tb_channel_get_raw (channel, part) != NULL)
      g_key_file_set_string (file, group, raw_keys[part], tb_channel_get_raw (channel, part));
  if (tb_channel_is_as_read (channel))
    g_key_file_set_string (file, group, AS_READ, "on");
}

static void
write_setting (GKeyFile *file, TbCodeplug *codeplug, const TbSetting *setting)
{
  const char *value = tb_codeplug_get_value (codeplug, setting);
  gboolean raw = tb_codeplug_get_state (codeplug, TB_SETTING (setting)) == TB_STATE_RAW;
  g_autofree char *key = g_strconcat (raw ? RAW_PREFIX : "", setting->key, NULL);

  g_autofree char *words = value != NULL && !raw ? tb_setting_spell (setting, value) : NULL;

  if (value != NULL)
    g_key_file_set_string (file, SETTINGS, key, raw ? value : words);
}

static void
write_unknown (GKeyFile *file, TbCodeplug *codeplug)
{
  g_autoptr (GArray) places = tb_radio_model_is_list (tb_codeplug_get_model (codeplug))
                                  ? tb_codeplug_list_unread (codeplug)
                                  : tb_codeplug_list_places (codeplug, TB_STATE_UNKNOWN);
  g_autoptr (GPtrArray) keys = g_ptr_array_new_with_free_func (g_free);

  for (guint i = 0; i < places->len; i++)
    g_ptr_array_add (keys, dup_place_key (TB_PLACE_AT (places, i)));
  if (keys->len > 0)
    g_key_file_set_string_list (file, HEADER, "unknown", (const char *const *) keys->pdata,
                                keys->len);
}

static int
choose_version (TbCodeplug *codeplug)
{
  for (TbPlace at = TB_NOWHERE; tb_codeplug_next (codeplug, &at);)
    if (tb_channel_get (tb_codeplug_get_channel (codeplug, at), TB_FIELD_MODE) == TB_MODE_NARROW_FM)
      return FORMAT_VERSION;
  return MAX (tb_codeplug_get_model (codeplug)->file_version, USUAL_VERSION);
}

static gboolean
is_carried_by_choice (TbCodeplug *codeplug, const TbBankSpec *bank)
{
  return tb_bank_spec_is_beside_memories (bank)
         && tb_bank_is_carried (tb_codeplug_get_bank (codeplug, bank));
}

GBytes *
tb_native_write (TbCodeplug *codeplug)
{
  g_autoptr (GKeyFile) file = g_key_file_new ();
  g_autoptr (GPtrArray) carried = g_ptr_array_new ();
  const TbRadioModel *model = tb_codeplug_get_model (codeplug);
  const GPtrArray *settings = tb_radio_model_get_settings (model);
  int version = choose_version (codeplug);
  gsize length;
  char *text;

  for (const TbBankSpec *bank = model->banks; bank < model->banks + model->n_banks; bank++)
    if (is_carried_by_choice (codeplug, bank))
      g_ptr_array_add (carried, (gpointer) bank->key);

  g_key_file_set_integer (file, HEADER, "version", version);
  g_key_file_set_string (file, HEADER, "radio", model->id);
  if (carried->len > 0)
    g_key_file_set_string_list (file, HEADER, "carries", (const char *const *) carried->pdata,
                                carried->len);

  write_unknown (file, codeplug);

  for (guint i = 0; i < settings->len; i++)
    write_setting (file, codeplug, settings->pdata[i]);
  for (TbPlace at = TB_NOWHERE; tb_codeplug_next (codeplug, &at);)
    write_channel (file, at, tb_codeplug_get_channel (codeplug, at), version);

  text = g_key_file_to_data (file, &length, NULL);
  return g_bytes_new_take (text, length);
}

static gboolean
is_key_and_value (const char *line)
{
  return strchr (line, '=') != NULL && strcspn (line, "[") >= strcspn (line, "=");
}

/* GKeyFile knows no line numbers, and would merge what is given twice without a word. */
static gboolean
index_lines (Reader *self, const char *text, GError **error)
{
  g_autofree char *group = g_strdup ("");

  for (guint number = 1; *text != '\0'; number++)
    {
      gsize length = strcspn (text, "\n");
      g_autofree char *line = g_strstrip (g_strndup (text, length));
      const char *key = line;

      text += length + (text[length] != '\0');
      if (*line == '\0' || *line == '#')
        continue;
      if (*line == '[')
        {
          g_free (group);
          group = g_strndup (line + 1, strcspn (line + 1, "]"));
          key = "";
        }
      else if (*group == '\0' || !is_key_and_value (line))
        return tb_fail (error, TB_ERROR_BAD_FILE,
                        _ ("Line %u: found “%s”, expected [group] or key=value."), number, line);
      else
        g_strchomp (g_strdelimit (line, "=", '\0'));

      if (!g_hash_table_insert (self->lines, g_strjoin ("\n", group, key, NULL),
                                GUINT_TO_POINTER (number)))
        return tb_fail (error, TB_ERROR_BAD_FILE, _ ("Line %u: “%s” is given twice."), number,
                        line);
    }
  return TRUE;
}

static gboolean
fail_at (const Reader *self, const char *group, const char *key, GError **error)
{
  g_autofree char *name = g_strjoin ("\n", group, key, NULL);

  g_prefix_error (error, _ ("Line %u: "),
                  GPOINTER_TO_UINT (g_hash_table_lookup (self->lines, name)));
  return FALSE;
}

static gboolean
fail_unknown (const char *name, GError **error)
{
  return tb_fail (error, TB_ERROR_BAD_FILE, _ ("“%s” means nothing here."), name);
}

static char *
get_text (const Reader *self, const char *group, const char *key)
{
  g_autoptr (GError) error = NULL;
  g_autofree char *text = g_key_file_get_string (self->file, group, key, &error);

  /* A backslash that someone typed, and that escapes nothing, stands for itself. */
  return error == NULL ? g_steal_pointer (&text)
                       : g_key_file_get_value (self->file, group, key, NULL);
}

static const TbBankSpec *
find_bank (const TbRadioModel *model, const char *key, gsize length)
{
  for (const TbBankSpec *bank = model->banks; bank < model->banks + model->n_banks; bank++)
    if (strlen (bank->key) == length && g_ascii_strncasecmp (bank->key, key, length) == 0)
      return bank;
  return NULL;
}

static gboolean
read_header (Reader *self, GError **error)
{
  g_autofree char *radio = get_text (self, HEADER, "radio");
  g_auto (GStrv) carried = g_key_file_get_string_list (self->file, HEADER, "carries", NULL, NULL);
  g_autofree char *ids = tb_radio_models_dup_ids ();
  int version = g_key_file_get_integer (self->file, HEADER, "version", NULL);
  const TbRadioModel *model = radio != NULL ? tb_radio_model_find (g_strstrip (radio)) : NULL;

  if (version > FORMAT_VERSION)
    return tb_fail (
        error, TB_ERROR_NEWER_FILE,
        _ ("This file has format version %d, from a newer Twinband. Update Twinband to open it."),
        version);
  if (g_strcmp0 (radio, tb_radio_model_any.id) == 0)
    model = &tb_radio_model_any;
  if (version < 1 || model == NULL)
    return tb_fail (error, TB_ERROR_BAD_FILE,
                    _ ("[Twinband] must give version=2, and a radio among: %s, any."), ids);

  self->codeplug = tb_codeplug_new (model);
  for (char **key = carried; key != NULL && *key != NULL; key++)
    {
      const TbBankSpec *bank = find_bank (model, *key, strlen (g_strstrip (*key)));

      if (bank != NULL && tb_bank_spec_is_beside_memories (bank))
        tb_bank_set_carried (tb_codeplug_get_bank (self->codeplug, bank), TRUE);
      else if (**key != '\0')
        return fail_unknown (*key, error) || fail_at (self, HEADER, "carries", error);
    }
  return TRUE;
}

static gboolean
read_setting (const Reader *self, const char *key, const char *text, GError **error)
{
  gboolean raw = g_str_has_prefix (key, RAW_PREFIX);
  const TbSetting *setting = tb_radio_model_find_setting (
      tb_codeplug_get_model (self->codeplug), "%s", raw ? key + strlen (RAW_PREFIX) : key);
  g_autofree char *value = NULL;
  gboolean strict;

  if (setting == NULL || (raw && setting->command == NULL))
    return fail_unknown (key, error);
  if (tb_codeplug_get_value (self->codeplug, setting) != NULL)
    return tb_fail (error, TB_ERROR_BAD_FILE, _ ("“%s” is given twice."), setting->key);
  if (raw)
    {
      tb_codeplug_set_raw_value (self->codeplug, setting, text);
      return TRUE;
    }

  /* A wrong value is a problem to show, and no reason to refuse the file. */
  strict = setting->read_only || setting->type == TB_SETTING_RATIO;
  value = tb_setting_parse (setting, text, strict ? error : NULL);
  if (value == NULL && strict)
    return FALSE;
  tb_codeplug_set_value (self->codeplug, setting, value != NULL ? value : text);
  return TRUE;
}

static gboolean
read_field (TbChannel *channel, TbFields fields, const char *key, const char *text, GError **error)
{
  TbField field = tb_field_from_key (key);

  for (TbPart part = 0; part < TB_N_PARTS; part++)
    if (g_str_equal (key, raw_keys[part]))
      return TRUE;
  if (g_str_equal (key, AS_READ))
    return TRUE;
  if (field == TB_N_FIELDS || !(fields & TB_BIT (field)))
    return fail_unknown (key, error);
  if (g_ascii_strcasecmp (key, TB_AM_FLAG_KEY) == 0)
    return tb_channel_parse_am_flag (channel, text, error);
  return tb_channel_parse_exactly (channel, field, text, error);
}

/* After the fields, since setting those can drop raw text. */
static void
read_raw_text (const Reader *self, const char *group, TbChannel *channel)
{
  g_autofree char *as_read = get_text (self, group, AS_READ);

  if (tb_codeplug_get_model (self->codeplug) == &tb_radio_model_any)
    return;
  tb_channel_set_as_read (channel, as_read != NULL && g_str_equal (g_strchomp (as_read), "on"));
  for (TbPart part = 0; part < TB_N_PARTS; part++)
    {
      g_autofree char *text = get_text (self, group, raw_keys[part]);
      gboolean edited;

      /* A name has lost its trailing spaces, but those before it are part of it. */
      if (part == TB_PART_NAME && text != NULL)
        g_strchomp (text);
      edited = (part == TB_PART_NAME
                && g_strcmp0 (text, tb_channel_get_text (channel, TB_FIELD_NAME)) != 0)
               || (part == TB_PART_SPLIT && !tb_channel_is_default (channel, TB_FIELD_SPLIT));
      tb_channel_set_raw (channel, part, edited ? NULL : text);
    }
}

static gboolean
parse_slot (const Reader *self, const char *name, TbPlace *place)
{
  const char *space = strrchr (name, ' ');

  place->bank = space != NULL ? find_bank (tb_codeplug_get_model (self->codeplug), name,
                                           (gsize) (space - name))
                              : NULL;
  return place->bank != NULL && tb_bank_spec_parse_label (place->bank, space + 1, &place->slot);
}

/* After the places themselves, since setting one lifts its mark. */
static gboolean
read_unknown (const Reader *self, GError **error)
{
  g_auto (GStrv) names = g_key_file_get_string_list (self->file, HEADER, "unknown", NULL, NULL);

  for (char **name = names; name != NULL && *name != NULL; name++)
    {
      TbPlace place = TB_SETTING (tb_radio_model_find_setting (
          tb_codeplug_get_model (self->codeplug), "%s", g_strstrip (*name)));

      if (**name == '\0')
        continue;
      if (place.setting == NULL && !parse_slot (self, *name, &place))
        return fail_unknown (*name, error) || fail_at (self, HEADER, "unknown", error);
      if (place.setting == NULL || tb_codeplug_get_value (self->codeplug, place.setting) == NULL)
        tb_codeplug_mark_unknown (self->codeplug, place);
    }
  return TRUE;
}

static gboolean
find_place (const Reader *self, const char *group, TbPlace *place, GError **error)
{
  if (!parse_slot (self, group, place))
    return fail_unknown (group, error);
  if (tb_codeplug_get_channel (self->codeplug, *place) != NULL)
    return tb_fail (error, TB_ERROR_BAD_FILE, _ ("“%s” is given twice."), group);
  return TRUE;
}

static gboolean
read_group (const Reader *self, const char *group, GError **error)
{
  g_auto (GStrv) keys = g_key_file_get_keys (self->file, group, NULL, NULL);
  g_autoptr (TbChannel) channel = g_str_equal (group, SETTINGS) ? NULL : tb_channel_new ();
  const TbRadioModel *model = tb_codeplug_get_model (self->codeplug);
  TbPlace place = TB_NOWHERE;
  gboolean lacks_frequency;

  if (channel != NULL && !find_place (self, group, &place, error))
    return fail_at (self, group, "", error);
  for (char **key = keys; *key != NULL; key++)
    {
      g_autofree char *text = get_text (self, group, *key);

      if (!(channel != NULL ? read_field (channel, tb_radio_model_get_fields (model, place.bank),
                                          *key, text, error)
                            : read_setting (self, *key, text, error)))
        return fail_at (self, group, *key, error);
    }
  if (channel == NULL)
    return TRUE;
  if (!tb_radio_model_has_power (model, (TbPower) tb_channel_get (channel, TB_FIELD_POWER)))
    return tb_fail (error, TB_ERROR_BAD_FILE, _ ("This radio has no such power"))
           || fail_at (self, group, "power", error);
  read_raw_text (self, group, channel);
  lacks_frequency = tb_channel_is_default (channel, TB_FIELD_FREQUENCY)
                    && tb_channel_get_raw (channel, TB_PART_BODY) == NULL;
  if (lacks_frequency)
    return tb_fail (error, TB_ERROR_BAD_FILE, _ ("“%s” has no frequency."), group)
           || fail_at (self, group, "", error);
  tb_codeplug_set_channel (self->codeplug, place, channel);
  return TRUE;
}

TbCodeplug *
tb_native_read (const char *text, GError **error)
{
  g_autoptr (GKeyFile) file = g_key_file_new ();
  g_autoptr (GHashTable) lines = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  g_auto (GStrv) groups = NULL;
  Reader self = { file, lines };
  gboolean valid;

  g_return_val_if_fail (text != NULL, NULL);

  valid = index_lines (&self, text, error)
          && g_key_file_load_from_data (file, text, strlen (text), G_KEY_FILE_NONE, error)
          && read_header (&self, error);
  groups = g_key_file_get_groups (file, NULL);
  for (char **group = groups; valid && *group != NULL; group++)
    valid = g_str_equal (*group, HEADER) || read_group (&self, *group, error);
  if (!valid || !read_unknown (&self, error))
    g_clear_object (&self.codeplug);
  return self.codeplug;
}
