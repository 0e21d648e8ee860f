/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "support/tb-test.h"

#include "formats/tb-native.h"
#include "model/check/tb-report-groups.h"
#include "platform/tb-installation.h"

#include <glib/gstdio.h>

/* A benchmark waits for a whole write at 9600 baud. */
#define DEADLINE_SECONDS 240

static char *home;

void
tb_test_empty_folder (const char *path)
{
  g_autoptr (GDir) folder = g_dir_open (path, 0, NULL);

  for (const char *name; folder != NULL && (name = g_dir_read_name (folder)) != NULL;)
    {
      g_autofree char *entry = g_build_filename (path, name, NULL);

      if (!g_file_test (entry, G_FILE_TEST_IS_SYMLINK))
        tb_test_empty_folder (entry);
      g_assert_no_errno (g_remove (entry));
    }
}

void
tb_test_empty_home (void)
{
  tb_test_empty_folder (home);
}

static void
remove_home (void)
{
  tb_test_empty_home ();
  g_remove (home);
}

/* GLib can isolate a test's folders too, but it leaks their names, which would hide our own leaks.
 */
void
tb_test_init (int *argc, char ***argv)
{
  /* Thousands of backups are flushed, which is far quicker in memory. */
  home = g_mkdtemp (g_build_filename (
      g_file_test ("/dev/shm", G_FILE_TEST_IS_DIR) ? "/dev/shm" : g_get_tmp_dir (),
      "twinband-XXXXXX", NULL));
  g_assert_nonnull (home);
  atexit (remove_home);
  for (const char *const *name = (const char *const[]){ "HOME", "XDG_CACHE_HOME", "XDG_DATA_HOME",
                                                        "XDG_STATE_HOME", NULL };
       *name != NULL; name++)
    g_setenv (*name, home, TRUE);
  tb_installation_init ();
  g_test_init (argc, argv, NULL);
}

void
tb_test_get_seeds (guint usual, guint *first, guint *last)
{
  g_auto (GStrv) range =
      g_strsplit (g_getenv ("TB_SEEDS") != NULL ? g_getenv ("TB_SEEDS") : "", "-", 2);
  gboolean given = g_strv_length (range) == 2;

  *first = given ? (guint) g_ascii_strtoull (range[0], NULL, 10) : 1;
  *last = given ? (guint) g_ascii_strtoull (range[1], NULL, 10) : usual;
}

char *
tb_test_find_real (const char *name)
{
  g_autofree char *path = g_build_filename (TB_SOURCE_DIR, "..", "shared", name, NULL);

  if (g_file_test (path, G_FILE_TEST_EXISTS))
    return g_steal_pointer (&path);
  g_test_skip ("The real captures and samples are not beside the source tree");
  return NULL;
}

const TbRadioModel *
tb_test_get_model (guint round)
{
  return tb_radio_models[round % g_strv_length ((GStrv) tb_radio_models)];
}

TbCodeplug *
tb_test_codeplug (const char *radio, const char *body)
{
  g_autofree char *text = g_strdup_printf ("[Twinband];version=1;radio=%s;%s", radio, body);
  g_autoptr (GError) error = NULL;
  TbCodeplug *codeplug = tb_native_read (g_strdelimit (text, ";", '\n'), &error);

  g_assert_no_error (error);
  return codeplug;
}

TbPlace
tb_test_place (TbCodeplug *codeplug, const char *name)
{
  const TbRadioModel *model = tb_codeplug_get_model (codeplug);
  const char *space = strrchr (name, ' ');
  g_autofree char *key = g_strndup (name, (gsize) (space - name));
  TbPlace place = TB_NOWHERE;

  for (guint i = 0; i < model->n_banks; i++)
    if (g_str_equal (model->banks[i].key, key))
      place.bank = &model->banks[i];
  g_assert_true (place.bank != NULL
                 && tb_bank_spec_parse_label (place.bank, space + 1, &place.slot));
  return place;
}

TbChannel *
tb_test_channel (TbCodeplug *codeplug, const char *name)
{
  return tb_codeplug_get_channel (codeplug, tb_test_place (codeplug, name));
}

void
tb_assert_channel (TbCodeplug *codeplug, const char *name, const char *expected)
{
  TbChannel *channel = tb_test_channel (codeplug, name);
  g_auto (GStrv) pairs = g_strsplit (expected != NULL ? expected : "", ";", -1);

  if ((channel == NULL) != (expected == NULL))
    g_error ("%s is %s", name, channel == NULL ? "empty" : "not empty");
  for (char **pair = pairs; *pair != NULL; pair++)
    {
      g_autofree char *key = g_strndup (*pair, strcspn (*pair, "="));
      g_autofree char *value =
          g_str_equal (key, "tx")
              ? tb_field_format (TB_FIELD_FREQUENCY, tb_channel_get_transmit (channel),
                                 TB_STYLE_FILE)
              : tb_channel_format (channel, tb_field_from_key (key), TB_STYLE_FILE);

      if (!g_str_equal (value, *pair + strlen (key) + 1))
        g_error ("%s has %s=%s, not %s", name, key, value, *pair);
    }
}

gint64
tb_test_get_tone_sent (TbChannel *channel)
{
  for (TbField field = TB_FIELD_TONE; field <= TB_FIELD_DCS; field++)
    if (tb_channel_uses (channel, field))
      return field == TB_FIELD_DCS ? -tb_channel_get (channel, field)
                                   : tb_channel_get (channel, field);
  return 0;
}

void
tb_assert_same (TbCodeplug *a, TbCodeplug *b)
{
  g_autoptr (GBytes) x = tb_native_write (a);
  g_autoptr (GBytes) y = tb_native_write (b);

  g_assert_cmpstr (g_bytes_get_data (x, NULL), ==, g_bytes_get_data (y, NULL));
}

void
tb_assert_reported (TbReport *report, const char *part)
{
  g_autofree char *text = tb_report_format (report);

  tb_assert_contains (text, part);
}

TbCodeplug *
tb_test_import (const char *text, TbReport *report, GError **error)
{
  g_autoptr (GBytes) bytes = g_bytes_new (text, strlen (text));

  return tb_import_bytes (bytes, report, error);
}

static gboolean
keep_ticking (gpointer unused)
{
  return G_SOURCE_CONTINUE;
}

void
tb_test_iterate (gint64 waiting_since, const char *what)
{
  static guint tick_id;

  if (tick_id == 0)
    tick_id = g_timeout_add_seconds (DEADLINE_SECONDS / 10, keep_ticking, NULL);
  if (g_get_monotonic_time () - waiting_since > (gint64) DEADLINE_SECONDS * G_USEC_PER_SEC)
    g_error ("Never came: %s", what);
  g_main_context_iteration (NULL, TRUE);
}

void
tb_test_write (GIOStream *stream, gconstpointer bytes, gsize size)
{
  g_assert_cmpint (
      g_output_stream_write (g_io_stream_get_output_stream (stream), bytes, size, NULL, NULL), ==,
      size);
}

gssize
tb_test_read (GIOStream *stream, gpointer bytes, gsize size)
{
  return g_input_stream_read (g_io_stream_get_input_stream (stream), bytes, size, NULL, NULL);
}

char *
tb_test_ask_server (GSocketConnection *client, const char *line)
{
  GSocket *socket = g_socket_connection_get_socket (client);
  g_autoptr (GSource) waker = g_socket_create_source (socket, G_IO_IN, NULL);
  g_autofree char *whole = g_strconcat (line, "\n", NULL);
  char received[256] = "";

  g_source_set_dummy_callback (waker);
  g_source_attach (waker, NULL);
  g_socket_send (socket, whole, strlen (whole), NULL, NULL);
  tb_test_wait_until (g_socket_condition_check (socket, G_IO_IN) != 0);
  g_source_destroy (waker);
  g_socket_receive (socket, received, sizeof received - 1, NULL, NULL);
  return g_strdup (received);
}

static GAsyncResult *ready;

void
tb_test_on_ready (GObject *source, GAsyncResult *result, gpointer unused)
{
  ready = g_object_ref (result);
}

GAsyncResult *
tb_test_wait (void)
{
  tb_test_wait_until (ready != NULL);
  return g_steal_pointer (&ready);
}

gboolean
tb_test_wait_for_radio (TbRadio *radio, GError **error)
{
  g_autoptr (GAsyncResult) result = tb_test_wait ();

  return tb_radio_finish (radio, result, error);
}

static gboolean
stop_ticking (gpointer unused)
{
  return G_SOURCE_REMOVE;
}

void
tb_test_run_for (guint milliseconds)
{
  g_autoptr (GSource) timer = g_timeout_source_new (milliseconds);

  g_source_set_callback (timer, stop_ticking, NULL, NULL);
  g_source_attach (timer, NULL);
  tb_test_wait_until (g_source_is_destroyed (timer));
}
