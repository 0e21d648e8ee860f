/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "formats/lists/containers/tb-unread.h"

#include <glib/gi18n.h>
#include <string.h>

#include "formats/lists/containers/tb-table-rows.h"
#include "formats/lists/words/tb-heading.h"
#include "formats/lists/words/tb-spelling.h"
#include "model/tb-error.h"

#define HEAD_SIZE 16384
#define CHIRP_MARK                                                                                 \
  "\xff"                                                                                           \
  "chirp\xee"                                                                                      \
  "img"

static const char chirp_image[] =
    N_ ("This is a CHIRP radio image (.img). Open it in CHIRP, and export it as CSV.");

/* clang-format off */
static const struct
{
  const char *pattern; /* of the first bytes */
  const char *extensions;
  const char *message;
} kinds[] = {
  { "\\A\\xd0\\xcf\\x11\\xe0", "",
    N_ ("This is an old Excel file (.xls). Open it in a spreadsheet program, and save it as "
        ".xlsx, .ods or CSV.") },
  { "\\A%PDF-", "", N_ ("This is a PDF. Copy the list from it, and paste it into Twinband.") },
  { NULL, "|img|", chirp_image },
  { "\\AMCP-[ -~]{1,12}(?:\\xff|\\x00\\x00)", "|d74|d75|mc2|mc4|mc6|",
    N_ ("This is a file of Kenwood’s MCP program for another radio (such as .d74, .d75 or .mc2). "
        "Open it in that program, or read the radio with CHIRP, and export the channels.") },
  { "\\A[0-9A-F]{8}\\r?\\n(?:#|[0-9A-F]{38})", "|icf|",
    N_ ("This is an Icom radio’s memory file (.icf). Open it in Icom’s program or in CHIRP, and "
        "export it as CSV.") },
  { "(?m)^Content-Type: multipart/related;\\s+type=\"text/html\"", "",
    N_ ("This is a web archive (.mhtml). Open it in a browser, copy the list, and paste it into "
        "Twinband.") },
};
/* clang-format on */

static gboolean
refuse (const char *message, GError **error)
{
  return tb_fail (error, TB_ERROR_BAD_FILE, "%s", _ (message));
}

static gboolean
matches (const char *pattern, const char *data, gsize size)
{
  g_autoptr (GRegex) regex = g_regex_new (pattern, G_REGEX_RAW, 0, NULL);

  return g_regex_match_full (regex, data, (gssize) MIN (size, HEAD_SIZE), 0, 0, NULL, NULL);
}

static gboolean
has_chirp_mark (const char *data, gsize size)
{
  const gsize length = strlen (CHIRP_MARK);

  for (gsize i = 0; i + length <= size; i++)
    if (data[i] == *CHIRP_MARK && memcmp (data + i, CHIRP_MARK, length) == 0)
      return TRUE;
  return FALSE;
}

gboolean
tb_unread_check_bytes (GBytes *bytes, GError **error)
{
  gsize size;
  const char *data = g_bytes_get_data (bytes, &size);

  if (size == 0)
    return TRUE;
  if (has_chirp_mark (data, size))
    return refuse (chirp_image, error);
  for (gsize i = 0; i < G_N_ELEMENTS (kinds); i++)
    if (kinds[i].pattern != NULL && matches (kinds[i].pattern, data, size))
      return refuse (kinds[i].message, error);
  return TRUE;
}

gboolean
tb_unread_check_name (const char *path, GError **error)
{
  const char *dot = strrchr (path, '.');
  g_autofree char *extension = g_ascii_strdown (dot != NULL ? dot + 1 : "", -1);
  g_autofree char *word = g_strconcat ("|", extension, "|", NULL);

  for (gsize i = 0; i < G_N_ELEMENTS (kinds); i++)
    if (strstr (kinds[i].extensions, word) != NULL)
      return refuse (kinds[i].message, error);
  return TRUE;
}

/* Records over several lines */

typedef struct
{
  GHashTable *keys;
  gboolean names_frequency;
  gboolean names_detail; /* a tone, a shift or an input */
  gboolean repeats_frequency;
  gboolean repeats_other;
} Evidence;

static gboolean
is_tone (const char *text)
{
  TbSquelch squelch = { TB_SQUELCH_NONE };

  return tb_spelling_parse_squelch (text, &squelch) && tb_squelch_is_standard (squelch);
}

static void
weigh_pair (Evidence *self, const char *key, const char *value)
{
  gboolean is_repeat = !g_hash_table_add (self->keys, g_strdup (key));
  gboolean is_frequency = tb_table_text_has_frequency (value) && !is_tone (value);
  TbHeading heading = tb_heading_read (key);
  gboolean is_input = heading.way == TB_WAY_UP || heading.way == TB_WAY_TX;
  gboolean is_detail = heading.role == TB_FIELD_TONE || heading.role == TB_FIELD_TONE_MODE
                       || heading.role == TB_FIELD_DCS || heading.role == TB_FIELD_SHIFT
                       || heading.role == TB_FIELD_OFFSET;

  self->names_frequency |= heading.role == TB_FIELD_FREQUENCY && is_frequency && !is_input;
  self->names_detail |= is_detail || (is_input && is_frequency);
  self->repeats_frequency |= is_repeat && is_frequency;
  self->repeats_other |=
      is_repeat && !is_frequency && g_ascii_isdigit (value[strspn (value, "+-")]);
}

/* Lines such as "tone: 88.5" or "Freq1=145.500", which have a name and one number each. */
static gboolean
has_value_per_line (const char *head)
{
  g_autoptr (GRegex) regex = g_regex_new (
      "^[ \\t*-]*+\"?(\\pL[\\pL\\d _.()\\[\\]/-]{0,40}?)\"?[ \\t\\x{a0}]*[:=][ \\t\\x{a0}]*['\"]?"
      "([^\\s'\";|]+?(?: ?[kM]?Hz)?)['\"]?[,;]?[ \\t]*(?:#.*)?$",
      G_REGEX_MULTILINE | G_REGEX_CASELESS, 0, NULL);
  g_autoptr (GHashTable) keys = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  g_autoptr (GMatchInfo) match = NULL;
  Evidence found = { keys };

  for (g_regex_match (regex, head, 0, &match); g_match_info_matches (match);
       g_match_info_next (match, NULL))
    {
      g_autofree char *key = g_match_info_fetch (match, 1);
      g_autofree char *value = g_match_info_fetch (match, 2);

      weigh_pair (&found, key, value);
    }
  return (found.names_frequency && found.names_detail)
         || (found.repeats_frequency && (found.repeats_other || found.names_detail));
}

gboolean
tb_unread_check_text (const char *text, GError **error)
{
  gsize size = strnlen (text, HEAD_SIZE);
  g_autofree char *head = g_utf8_make_valid (text, (gssize) size);
  /* Kenwood's own records have eleven digits of frequency, then codes, then nine of offset. */
  gboolean has_radio_records = matches (
      "(?m)^__MEMORY DATA__|\\b0\\d{10}(?:[\\t,;][0-9A-F]{0,4}){6,}[\\t,;]0\\d{8}\\b", text, size);
  gboolean has_yaml_items = matches ("(?m)^ *- \\{ *\\w+: |^ *- \\w+:.*\\n +\\w+: ", text, size);

  if (has_radio_records)
    return refuse (N_ ("This is a radio’s memory file, with codes of its own for shifts and tones. "
                       "Open it in the program that made it, and export it as CSV."),
                   error);
  if (has_yaml_items)
    return refuse (N_ ("This is a YAML file. Export the list as CSV or JSON, and open that."),
                   error);
  if (has_value_per_line (head))
    return refuse (N_ ("This text gives each channel over several lines, as YAML and INI files do. "
                       "Put each channel on one line, or export the list as CSV."),
                   error);
  return TRUE;
}
