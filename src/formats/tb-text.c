/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "formats/tb-text.h"

#include "model/tb-error.h"

#include <errno.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>

#define DOS_END_OF_FILE '\x1a'

GBytes *
tb_text_load (const char *path, GError **error)
{
  g_autoptr (GByteArray) contents = g_byte_array_new ();
  FILE *file = g_fopen (path, "re");
  gboolean failed = file == NULL;
  guint8 block[16384];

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
to_utf8 (const char *data, gsize size, gsize *length)
{
  const char *wide = find_wide_encoding (data, size);
  char *text;

  if (wide != NULL)
    return g_convert (data, (gssize) size, "UTF-8", wide, NULL, length, NULL);
  *length = size;
  if (g_utf8_validate_len (data, size, NULL))
    return g_strndup (data, size);
  if (starts_with (data, size, "\xef\xbb\xbf", 3))
    return to_utf8 (data + 3, size - 3, length);
  text = mend_utf8 (data, size);
  if (text != NULL)
    {
      *length = strlen (text);
      return text;
    }
  text = g_convert (data, (gssize) size, "UTF-8", "WINDOWS-1252", NULL, length, NULL);
  /* Windows-1252 leaves five bytes undefined. */
  return text != NULL ? text
                      : g_convert (data, (gssize) size, "UTF-8", "ISO-8859-1", NULL, length, NULL);
}

static gboolean
unify_line_ends (char *text, GError **error)
{
  const char *from = text;
  const char *line_start = text;
  char *to = text;
  guint line = 1;

  while (g_str_has_prefix (from, "\ufeff"))
    from += strlen ("\ufeff");
  for (; *from != '\0'; from++)
    {
      if (*from == '\r' && from[1] == '\n')
        continue;
      if (*from == DOS_END_OF_FILE && from[1] == '\0')
        break;
      *to = (char) (*from == '\r' ? '\n' : *from);
      if (*to++ == '\n')
        {
          line_start = to;
          line++;
        }
      else if (to - line_start > TB_MAX_LINE_SIZE)
        return tb_fail (error, TB_ERROR_TOO_LARGE, _ ("Line %u is longer than the limit of 64 KB."),
                        line);
    }
  *to = '\0';
  return TRUE;
}

char *
tb_text_decode (GBytes *bytes, GError **error)
{
  gsize size;
  const char *data = g_bytes_get_data (bytes, &size);
  g_autofree char *text = NULL;
  gsize length;

  if (size > TB_MAX_FILE_SIZE)
    tb_fail (error, TB_ERROR_TOO_LARGE, _ ("The file is larger than the limit of 16 MB."));
  else if (size == 0)
    tb_fail (error, TB_ERROR_BAD_FILE, _ ("The file is empty."));
  else if (starts_with (data, size, "PK\x03\x04", 4)
           || starts_with (data, size, "\xd0\xcf\x11\xe0", 4))
    tb_fail (error, TB_ERROR_BAD_FILE,
             _ ("This is a spreadsheet program’s own file. Save it there as CSV, and open that."));
  else
    {
      text = to_utf8 (data, size, &length);
      if (text != NULL && g_utf8_validate_len (text, length, NULL))
        return unify_line_ends (text, error) ? g_steal_pointer (&text) : NULL;
      tb_fail (error, TB_ERROR_BAD_FILE,
               _ ("This is not a text file, or it is damaged. Export the channels as CSV, and open "
                  "that."));
    }
  return NULL;
}

GBytes *
tb_text_encode_legacy (const char *text)
{
  GString *bytes = g_string_new (NULL);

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
  return g_strconcat (looks_like_formula (text) ? "'" : "", text, NULL);
}

const char *
tb_text_unguard (const char *text)
{
  return *text == '\'' && looks_like_formula (text) ? text + 1 : text;
}
