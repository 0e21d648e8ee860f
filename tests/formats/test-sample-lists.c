/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Every file in the folders of sample lists, against the EXPECTED.tsv beside it. */

#include "support/tb-test.h"

#include "model/tb-error.h"

enum
{
  FILE_NAME,
  RECEIVE,
  TRANSMIT,
  TONE_SENT,
  NOTE,
  N_COLUMNS
};

static gint64
parse_frequency (const char *text)
{
  g_autofree char *with_unit = g_strconcat (text, " MHz", NULL);
  gint64 hertz;

  g_assert_true (tb_frequency_parse (with_unit, &hertz));
  return hertz;
}

static gint64
parse_tone (const char *text)
{
  gboolean is_code = *text == 'D';
  gint64 value = 0;

  g_assert_true (*text == '\0' || tb_decimal_parse (text + is_code, !is_code, &value));
  return is_code ? -value : value;
}

/* The rows for the file at @path. */
static GPtrArray *
read_expected (const char *path)
{
  g_autofree char *folder = g_path_get_dirname (path);
  g_autofree char *name = g_path_get_basename (path);
  g_autofree char *table = g_build_filename (folder, "EXPECTED.tsv", NULL);
  g_autofree char *text = NULL;
  g_auto (GStrv) lines = NULL;
  GPtrArray *rows = g_ptr_array_new_with_free_func ((GDestroyNotify) g_strfreev);

  g_assert_true (g_file_get_contents (table, &text, NULL, NULL));
  lines = g_strsplit (text, "\n", -1);
  for (char **line = lines; *line != NULL; line++)
    {
      g_auto (GStrv) row = g_strsplit (*line, "\t", -1);

      if (g_strv_length (row) == N_COLUMNS && g_str_equal (row[FILE_NAME], name))
        g_ptr_array_add (rows, g_steal_pointer (&row));
    }
  return rows;
}

static gboolean
any_note_says (GPtrArray *rows, const char *words)
{
  for (guint i = 0; i < rows->len; i++)
    if (strstr (((GStrv) rows->pdata[i])[NOTE], words) != NULL)
      return TRUE;
  return FALSE;
}

static TbChannel *
find_channel (TbCodeplug *codeplug, gint64 frequency, TbPlace *place)
{
  for (*place = TB_NOWHERE; tb_codeplug_next (codeplug, place);)
    if (tb_channel_get (tb_codeplug_get_channel (codeplug, *place), TB_FIELD_FREQUENCY)
        == frequency)
      return tb_codeplug_get_channel (codeplug, *place);
  return NULL;
}

static gboolean
is_doubted (TbReport *report, TbPlace place)
{
  for (guint i = 0; i < report->len; i++)
    {
      const TbNote *note = report->pdata[i];

      if (note->kind == TB_NOTE_DOUBT && note->place.bank == place.bank
          && note->place.slot == place.slot)
        return TRUE;
    }
  return FALSE;
}

/* Returns whether the row gave a channel. */
static gboolean
assert_row (TbCodeplug *codeplug, TbReport *report, GStrv row)
{
  TbPlace place;
  TbChannel *channel = find_channel (codeplug, parse_frequency (row[RECEIVE]), &place);

  g_test_message ("%s %s", row[RECEIVE], row[NOTE]);
  g_assert_cmpint (channel == NULL, ==, g_str_equal (row[NOTE], "left out"));
  if (channel == NULL)
    return FALSE;
  if (strstr (row[NOTE], "or a doubt") != NULL && is_doubted (report, place))
    return TRUE;
  g_assert_cmpint (tb_channel_get_transmit (channel), ==, parse_frequency (row[TRANSMIT]));
  g_assert_cmpint (tb_test_get_tone_sent (channel), ==, parse_tone (row[TONE_SENT]));
  if (g_str_has_prefix (row[NOTE], "slot "))
    g_assert_cmpuint (place.slot + 1, ==, g_ascii_strtoull (row[NOTE] + 5, NULL, 10));
  if (g_str_has_prefix (row[NOTE], "name "))
    g_assert_cmpstr (tb_channel_get_text (channel, TB_FIELD_NAME), ==, row[NOTE] + 5);
  if (g_str_has_prefix (row[NOTE], "no tone squelch"))
    g_assert_cmpint (tb_channel_get (channel, TB_FIELD_TONE_MODE), !=, TB_TONE_CTCSS);
  return TRUE;
}

static void
test_file (gconstpointer path)
{
  g_autoptr (GPtrArray) rows = read_expected (path);
  g_autoptr (TbReport) report = tb_report_new ();
  g_autoptr (GError) error = NULL;
  g_autoptr (TbCodeplug) codeplug = tb_import_file (path, report, &error);
  guint n_channels = 0;

  g_assert_cmpuint (rows->len, >, 0);
  if (codeplug == NULL && any_note_says (rows, "or the file refused"))
    {
      g_assert_error (error, TB_ERROR, TB_ERROR_BAD_FILE);
      return;
    }
  g_assert_no_error (error);
  for (guint i = 0; i < rows->len; i++)
    n_channels += assert_row (codeplug, report, rows->pdata[i]);
  g_assert_cmpuint (tb_codeplug_count_memories (codeplug), <=,
                    n_channels + any_note_says (rows, "one or both"));
  for (guint i = 0; any_note_says (rows, "no doubt") && i < report->len; i++)
    g_assert_cmpint (((TbNote *) report->pdata[i])->kind, !=, TB_NOTE_DOUBT);
}

static void
test_absent (gconstpointer folder)
{
  g_autofree char *path = tb_test_find_real (folder);

  g_assert_null (path);
}

static void
add_folder (const char *folder)
{
  g_autofree char *path = g_build_filename (TB_SOURCE_DIR, "..", "shared", folder, NULL);
  g_autofree char *prefix = g_strconcat ("/", folder, NULL);
  g_autoptr (GDir) files = g_dir_open (path, 0, NULL);
  const char *name;

  if (files == NULL)
    g_test_add_data_func (prefix, folder, test_absent);
  while (files != NULL && (name = g_dir_read_name (files)) != NULL)
    if (!g_str_equal (name, "EXPECTED.tsv"))
      {
        g_autofree char *test = g_strconcat (prefix, "/", name, NULL);

        g_test_add_data_func_full (test, g_build_filename (path, name, NULL), test_file, g_free);
      }
}

int
main (int argc, char **argv)
{
  tb_test_init (&argc, &argv);
  add_folder ("samples/hard-lists");
  add_folder ("samples/more-lists");
  return g_test_run ();
}
