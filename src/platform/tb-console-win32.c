/* SPDX-License-Identifier: GPL-3.0-or-later */

/* A console is written and read in UTF-16, whatever its code page. Files and pipes get UTF-8, with
 * the same line ends as on any other system. Neither kind can be used without waiting, and a
 * console waits for as long as text is selected in it, so that waiting is left to threads. */

#include "platform/tb-console.h"

#include <fcntl.h>
#include <io.h>
#include <windows.h>

#define MAX_UNWRITTEN 1000
#define LAST_WORDS_MS 500
#define LINE_LENGTH 256

typedef struct
{
  HANDLE handle;
  gboolean is_console; /* asked once, since asking waits behind a write */
} Stream;

static Stream streams[3];

static const Stream *
get_stream (FILE *file)
{
  if (file == stdin)
    return &streams[0];
  return file == stdout ? &streams[1] : &streams[2];
}

/* Writing */

typedef struct
{
  const Stream *stream;
  GBytes *bytes;
} Output;

static int n_unwritten;

static void
write_now (const Stream *stream, const char *bytes, gsize length)
{
  g_autofree char *text = NULL;
  g_autofree gunichar2 *wide = NULL;
  glong wide_length;
  DWORD written;

  if (!stream->is_console)
    {
      WriteFile (stream->handle, bytes, (DWORD) length, &written, NULL);
      return;
    }
  text = g_utf8_make_valid (bytes, (gssize) length);
  wide = g_utf8_to_utf16 (text, -1, NULL, &wide_length, NULL);
  WriteConsoleW (stream->handle, wide, (DWORD) wide_length, &written, NULL);
}

void
tb_console_write (FILE *stream, const char *bytes, gsize length)
{
  g_return_if_fail (stream != NULL);

  if (get_stream (stream)->is_console)
    write_now (get_stream (stream), bytes, length);
  else
    fwrite (bytes, 1, length, stream);
  /* Here, the C library holds back even errors unless they go to a console. */
  if (stream == stderr)
    fflush (stream);
}

static void
write_in_thread (gpointer data, gpointer unused)
{
  g_autofree Output *output = data;
  g_autoptr (GBytes) bytes = output->bytes;

  write_now (output->stream, g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes));
  g_atomic_int_add (&n_unwritten, -1);
}

static void
wait_for_last_words (void)
{
  for (int ms = 0; ms < LAST_WORDS_MS && g_atomic_int_get (&n_unwritten) > 0; ms += 10)
    Sleep (10);
}

void
tb_console_write_without_waiting (FILE *stream, const char *bytes, gsize length)
{
  static GThreadPool *writer;
  Output output;

  g_return_if_fail (stream != NULL);

  if (g_once_init_enter (&writer))
    g_once_init_leave (&writer, g_thread_pool_new (write_in_thread, NULL, 1, FALSE, NULL));
  if (length == 0 || g_atomic_int_get (&n_unwritten) >= MAX_UNWRITTEN)
    return;
  g_atomic_int_inc (&n_unwritten);
  output = (Output){ get_stream (stream), g_bytes_new (bytes, length) };
  g_thread_pool_push (writer, g_memdup2 (&output, sizeof output), NULL);
}

static void
print (const char *text)
{
  tb_console_write (stdout, text, strlen (text));
}

static void
print_error (const char *text)
{
  tb_console_write (stderr, text, strlen (text));
}

static const char *
find_field (const GLogField *fields, gsize n_fields, const char *key)
{
  for (gsize i = 0; i < n_fields; i++)
    if (g_str_equal (fields[i].key, key) && fields[i].length < 0)
      return fields[i].value;
  return "";
}

/* GLib's own formatting would recode the text for the console's code page. */
static GLogWriterOutput
write_log (GLogLevelFlags level, const GLogField *fields, gsize n_fields, gpointer unused)
{
  g_autofree char *line = NULL;

  if (level & (G_LOG_FLAG_FATAL | G_LOG_LEVEL_ERROR | G_LOG_LEVEL_INFO | G_LOG_LEVEL_DEBUG))
    return g_log_writer_default (level, fields, n_fields, NULL);
  line = g_strdup_printf ("%s-%s: %s\n", find_field (fields, n_fields, "GLIB_DOMAIN"),
                          level & G_LOG_LEVEL_MESSAGE ? "Message" : "WARNING",
                          find_field (fields, n_fields, "MESSAGE"));
  tb_console_write_without_waiting (stderr, line, strlen (line));
  return G_LOG_WRITER_HANDLED;
}

char *
tb_console_encode (const char *text)
{
  return g_strdup (text);
}

/* Reading. A line is asked for only while somebody waits for it, so as not to take the shell's. */

typedef struct
{
  GSource source;
  TbConsoleInputFunc func;
  gpointer user_data;
} Reader;

static GThread *line_thread;
static int has_line;

static char *
read_line (const Stream *input)
{
  wchar_t wide[LINE_LENGTH];
  char bytes[LINE_LENGTH];
  DWORD count = 0;

  if (input->is_console)
    ReadConsoleW (input->handle, wide, LINE_LENGTH, &count, NULL);
  else
    ReadFile (input->handle, bytes, LINE_LENGTH, &count, NULL);
  if (count == 0)
    return NULL;
  return input->is_console ? g_utf16_to_utf8 (wide, (glong) count, NULL, NULL, NULL)
                           : g_strndup (bytes, count);
}

static gpointer
read_in_thread (gpointer unused)
{
  char *line = read_line (get_stream (stdin));

  g_atomic_int_set (&has_line, TRUE);
  g_main_context_wakeup (NULL);
  return line;
}

static gboolean
prepare_reader (GSource *source, int *timeout)
{
  if (line_thread == NULL)
    line_thread = g_thread_new ("input", read_in_thread, NULL);
  return g_atomic_int_get (&has_line);
}

static gboolean
dispatch_reader (GSource *source, GSourceFunc callback, gpointer data)
{
  const Reader *reader = (Reader *) source;
  g_autofree char *line = g_thread_join (g_steal_pointer (&line_thread));

  g_atomic_int_set (&has_line, FALSE);
  reader->func (line, reader->user_data);
  return line != NULL;
}

GSource *
tb_console_watch_input (TbConsoleInputFunc func, gpointer user_data)
{
  static GSourceFuncs funcs = { .prepare = prepare_reader, .dispatch = dispatch_reader };
  Reader *reader;

  g_return_val_if_fail (func != NULL, NULL);

  reader = (Reader *) g_source_new (&funcs, sizeof *reader);
  reader->func = func;
  reader->user_data = user_data;
  g_source_attach (&reader->source, NULL);
  return &reader->source;
}

/* The rest */

static Stream
adopt (FILE *file, DWORD which)
{
  HANDLE handle = GetStdHandle (which);
  DWORD mode;

  /* The window has none. */
  if (_fileno (file) >= 0)
    _setmode (_fileno (file), _O_BINARY);
  return (Stream){ handle, GetConsoleMode (handle, &mode) };
}

void
tb_console_init (void)
{
  /* Where there is no terminal, Wine gives a console with no code page, of which GLib would warn.
   */
  if (GetConsoleOutputCP () == 0)
    FreeConsole ();
  streams[0] = adopt (stdin, STD_INPUT_HANDLE);
  streams[1] = adopt (stdout, STD_OUTPUT_HANDLE);
  streams[2] = adopt (stderr, STD_ERROR_HANDLE);
  g_set_print_handler (print);
  g_set_printerr_handler (print_error);
  g_log_set_writer_func (write_log, NULL, NULL);
  atexit (wait_for_last_words);
}

/* Those of main() have been through the code page. */
GStrv
tb_console_dup_arguments (char **argv)
{
  return g_win32_get_command_line ();
}

char *
tb_console_quote (const char *text)
{
  g_auto (GStrv) parts = g_strsplit (text, "\"", -1);
  g_autofree char *escaped = g_strjoinv ("\\\"", parts);

  return g_strconcat ("\"", escaped, "\"", NULL);
}

gboolean
tb_console_is_terminal (FILE *stream)
{
  return get_stream (stream)->is_console;
}

gboolean
tb_console_is_in_background (void)
{
  return FALSE;
}
