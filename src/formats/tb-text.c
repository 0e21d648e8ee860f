/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "formats/tb-text.h"

#include "formats/tb-code-page.h"
#include "model/tb-error.h"
#include "platform/tb-file.h"

#include <errno.h>
#include <glib/gi18n.h>

#define DOS_END_OF_FILE '\x1a'

GBytes *
tb_text_load (const char *path, GError **error)
{
  g_autoptr (GByteArray) contents = g_byte_array_new ();
  FILE *file;
  gboolean failed;
  guint8 block[16384];

  g_return_val_if_fail (path != NULL, NULL);

  file = tb_file_open_to_read (path);
  failed = file == NULL;
  while (!failed && !feof (file) && contents->len <= TB_MAX_FILE_SIZE)
    {
      g_byte_array_append (contents, block, (guint) fread (block, 1, sizeof block, file));
      failed = ferror (file);
    }
  if (failed)
    tb_fail (error, TB_ERROR_BAD_FILE, _ ("Cannot read the file: %s."), g_strerror (errno));
  if (file != NULL)
    fclose (file);
  return failed ? NULL : g_byte_array_free_to_bytes (g_steal_pointer (&contents));
}

static gboolean
starts_with (const char *data, gsize size, const char *mark, gsize length)
{
  return size >= length && memcmp (data, mark, length) == 0;
}

static const char *
find_wide_encoding (const char *data, gsize size)
{
  gsize sample = MIN (size, 512);
  gsize zeros[2] = { 0 };

  if (starts_with (data, size, "\xff\xfe\0\0", 4) || starts_with (data, size, "\0\0\xfe\xff", 4))
    return *data == '\0' ? "UTF-32BE" : "UTF-32LE";
  for (gsize i = 0; i < sample; i++)
    zeros[i % 2] += data[i] == '\0';
  if (starts_with (data, size, "\xff\xfe", 2) || (zeros[1] > sample / 4 && zeros[0] == 0))
    return "UTF-16LE";
  if (starts_with (data, size, "\xfe\xff", 2) || (zeros[0] > sample / 4 && zeros[1] == 0))
    return "UTF-16BE";
  return NULL;
}

/* UTF-8 in which a few bytes were damaged, or NULL if most of what is not ASCII is not UTF-8. */
static char *
mend_utf8 (const char *data, gsize size)
{
  const char *end = data + size;
  gssize balance = 0;

  for (const char *p = data; p < end && *p != '\0';)
    {
      gboolean valid = (gint32) g_utf8_get_char_validated (p, end - p) > 0;

      balance += valid ? (guchar) *p >= 0x80 : -1;
      p = valid ? g_utf8_next_char (p) : p + 1;
    }
  return balance >= 0 && memchr (data, '\0', size) == NULL ? g_utf8_make_valid (data, (gssize) size)
                                                           : NULL;
}

static char *
to_utf8 (const char *data, gsize size, const char *encoding, char **assumed, gsize *length)
{
  const char *wide = find_wide_encoding (data, size);
  g_autofree char *guess = NULL;
  char *text;

  if (wide != NULL)
    return g_convert (data, (gssize) size, "UTF-8", wide, NULL, length, NULL);
  *length = size;
  if (g_utf8_validate_len (data, size, NULL))
    return g_strndup (data, size);
  if (starts_with (data, size, "\xef\xbb\xbf", 3))
    return to_utf8 (data + 3, size - 3, encoding, assumed, length);
  if (encoding != NULL)
    return g_convert (data, (gssize) size, "UTF-8", encoding, NULL, length, NULL);
  text = mend_utf8 (data, size);
  if (text != NULL)
    {
      *length = strlen (text);
      return text;
    }

  guess = tb_code_page_guess (data, size);
  text = g_convert (data, (gssize) size, "UTF-8", guess, NULL, length, NULL);
  if (assumed != NULL)
    *assumed = g_steal_pointer (&guess);
  return text;
}

static char *
unify_line_ends (char *text)
{
  const char *from = text;
  char *to = text;

  while (g_str_has_prefix (from, "\ufeff"))
    from += strlen ("\ufeff");
  for (; *from != '\0' && !(*from == DOS_END_OF_FILE && from[1] == '\0'); from++)
    if (*from != '\r' || from[1] != '\n')
      *to++ = (char) (*from == '\r' ? '\n' : *from);
  *to = '\0';
  return text;
}

gboolean
tb_text_check_lines (const char *text, GError **error)
{
  g_return_val_if_fail (text != NULL, FALSE);

  for (guint line = 1; *text != '\0'; line++)
    {
      const char *end = text + strcspn (text, "\n");

      if (end - text > TB_MAX_LINE_SIZE)
        return tb_fail (error, TB_ERROR_TOO_LARGE, _ ("Line %u is longer than the limit of 64 KB."),
                        line);
      text = end + (*end == '\n');
    }
  return TRUE;
}

char *
tb_text_decode (GBytes *bytes, const char *encoding, char **assumed, GError **error)
{
  gsize size;
  const char *data = g_bytes_get_data (bytes, &size);
  g_autofree char *text = NULL;
  gsize length;

  if (size > TB_MAX_FILE_SIZE)
    tb_fail (error, TB_ERROR_TOO_LARGE, _ ("The file is larger than the limit of 16 MB."));
  else if (size == 0)
    tb_fail (error, TB_ERROR_BAD_FILE, _ ("The file is empty."));
  else
    {
      text = to_utf8 (data, size, encoding, assumed, &length);
      if (text != NULL && g_utf8_validate_len (text, length, NULL))
        return unify_line_ends (g_steal_pointer (&text));
      if (encoding != NULL)
        tb_fail (error, TB_ERROR_BAD_FILE,
                 _ ("This text cannot be read as %s. Choose another encoding."), encoding);
      else
        tb_fail (error, TB_ERROR_BAD_FILE,
                 _ ("This is not a text file, or it is damaged. Export the channels as CSV, and "
                    "open that."));
    }
  return NULL;
}

GBytes *
tb_text_encode_legacy (const char *text)
{
  GString *bytes = g_string_new (NULL);

  g_return_val_if_fail (text != NULL, NULL);

  for (const char *p = text; *p != '\0'; p = g_utf8_next_char (p))
    {
      g_autofree char *letter = NULL;
      g_autofree char *encoded = NULL;

      if ((guchar) *p < 0x80)
        {
          g_string_append_c (bytes, *p);
          continue;
        }
      letter = g_utf8_substring (p, 0, 1);
      encoded = g_convert (letter, -1, "WINDOWS-1252", "UTF-8", NULL, NULL, NULL);
      /* A stand-in must not be a separator or a quote. */
      if (encoded == NULL)
        encoded = g_strdelimit (g_str_to_ascii (letter, "C"), ",;\"", '?');
      g_string_append (bytes, encoded);
    }
  return g_string_free_to_bytes (bytes);
}

char *
tb_text_flatten (const char *text, const char *forbidden, guint length)
{
  g_return_val_if_fail (text != NULL, NULL);

  return g_strdelimit (g_utf8_substring (text, 0, MIN (g_utf8_strlen (text, -1), (glong) length)),
                       forbidden, ' ');
}

static gboolean
looks_like_formula (const char *text)
{
  text += strspn (text, "' ");
  return *text != '\0' && strchr ("=+-@\t\r", *text) != NULL;
}

char *
tb_text_guard (const char *text)
{
  g_return_val_if_fail (text != NULL, NULL);

  return g_strconcat (looks_like_formula (text) ? "'" : "", text, NULL);
}

const char *
tb_text_unguard (const char *text)
{
  g_return_val_if_fail (text != NULL, NULL);

  return *text == '\'' && looks_like_formula (text) ? text + 1 : text;
}
