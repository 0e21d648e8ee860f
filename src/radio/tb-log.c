/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "radio/tb-log.h"

#include "formats/tb-cells.h"
#include "formats/tb-separated-text.h"

#include <glib/gi18n.h>

struct _TbLog
{
  GObject parent_instance;

  TbRadio *radio;
  GString *pending; /* the file is named after the radio, which only its first reply gives */
  char *day;
  guint sequence;
  gboolean failed;
};

G_DEFINE_FINAL_TYPE (TbLog, tb_log, G_TYPE_OBJECT)

char *
tb_log_dup_folder (void)
{
  return g_build_filename (g_get_user_state_dir (), "twinband", NULL);
}

char *
tb_traffic_escape (const char *text)
{
  GString *escaped = g_string_new (NULL);

  for (const char *p = text; *p != '\0'; p = g_utf8_next_char (p))
    if (g_ascii_isprint (*p))
      g_string_append_c (escaped, *p);
    else
      g_string_append_printf (escaped, "<%02X>", g_utf8_get_char (p));
  return g_string_free (escaped, FALSE);
}

static gboolean
append (const char *path, const GString *text, GError **error)
{
  g_autoptr (GFile) file = g_vfs_get_file_for_path (g_vfs_get_local (), path);
  g_autoptr (GFileOutputStream) stream =
      g_file_append_to (file, G_FILE_CREATE_PRIVATE, NULL, error);

  return stream != NULL
         && g_output_stream_write_all (G_OUTPUT_STREAM (stream), text->str, text->len, NULL, NULL,
                                       error);
}

static void
flush (TbLog *self)
{
  g_autofree char *folder = NULL;
  g_autofree char *path = NULL;
  const TbRadioModel *model = tb_radio_get_model (self->radio);
  g_autoptr (GError) error = NULL;

  if (self->pending->len == 0)
    return;
  folder = tb_log_dup_folder ();
  path = g_strdup_printf ("%s" G_DIR_SEPARATOR_S "%s%s.DBG", folder,
                          model != NULL ? model->log_name : "TWINBAND", self->day);
  g_mkdir_with_parents (folder, 0700);
  if (!append (path, self->pending, &error) && !self->failed)
    {
      self->failed = TRUE;
      g_message (_ ("Cannot save %s: %s."), path, error->message);
    }
  g_string_truncate (self->pending, 0);
}

void
tb_log_add (TbLog *self, GDateTime *time, gboolean sent, const char *text)
{
  g_autofree char *day = NULL;
  g_autofree char *clock = NULL;
  g_autofree char *data = NULL;

  g_return_if_fail (TB_IS_LOG (self));

  day = g_date_time_format (time, "%d%m%Y");
  clock = g_date_time_format (time, "%H:%M:%S");
  data = tb_traffic_escape (text);
  if (g_strcmp0 (day, self->day) != 0)
    {
      flush (self);
      g_free (self->day);
      self->day = g_steal_pointer (&day);
    }
  self->sequence = self->sequence % 999 + 1;
  g_string_append_printf (self->pending, "%s,Com%03u,link,%s,", clock, self->sequence,
                          sent ? "Sent" : "Received");
  tb_separated_text_append (self->pending, data, ',', "\r\n");
  if (tb_radio_get_model (self->radio) != NULL)
    flush (self);
}

static void
on_traffic (TbLog *self, gboolean sent, const char *text)
{
  g_autoptr (GDateTime) now = g_date_time_new_now_local ();

  tb_log_add (self, now, sent, text);
}

static void
on_radio_changed (TbLog *self)
{
  if (!tb_radio_is_busy (self->radio))
    flush (self);
}

static void
tb_log_finalize (GObject *object)
{
  TbLog *self = TB_LOG (object);

  flush (self);
  g_clear_object (&self->radio);
  g_string_free (self->pending, TRUE);
  g_free (self->day);

  G_OBJECT_CLASS (tb_log_parent_class)->finalize (object);
}

static void
tb_log_class_init (TbLogClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = tb_log_finalize;
}

static void
tb_log_init (TbLog *self)
{
  self->pending = g_string_new (NULL);
}

TbLog *
tb_log_new (TbRadio *radio)
{
  TbLog *self;

  g_return_val_if_fail (TB_IS_RADIO (radio), NULL);

  self = g_object_new (TB_TYPE_LOG, NULL);
  self->radio = g_object_ref (radio);
  g_signal_connect_object (radio, "traffic", G_CALLBACK (on_traffic), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (radio, "changed", G_CALLBACK (on_radio_changed), self,
                           G_CONNECT_SWAPPED);
  return self;
}
