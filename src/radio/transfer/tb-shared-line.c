/* SPDX-License-Identifier: GPL-3.0-or-later */

/* One garbled digit, on the way in or on the way out, would change another setting. So a line is
 * believed only once it has come twice, and all of it is read back. */

#include "radio/transfer/tb-shared-line.h"

#include <glib/gi18n.h>

#include "model/tb-error.h"
#include "protocol/tb-setting-commands.h"

#define MAX_ASKS 8
#define MAX_SENDS 4

typedef struct
{
  const TbSetting *setting;
  char *text;
  char *wanted;   /* the whole line; NULL until it has been read */
  char *previous; /* reply */
  guint asks;
  guint sends;
} Change;

static void
change_free (gpointer data)
{
  Change *self = data;

  g_free (self->text);
  g_free (self->wanted);
  g_free (self->previous);
  g_free (self);
}

static void on_line (TbJob *job, const TbReply *reply, gpointer data);

static void
ask (TbJob *job, Change *self)
{
  self->asks++;
  tb_job_ask (job, tb_setting_query (self->setting), on_line, self);
}

static void
send_line (TbJob *job, Change *self)
{
  self->sends++;
  self->asks = 0;
  g_clear_pointer (&self->previous, g_free);
  tb_job_ask (job, tb_setting_write (self->setting, self->wanted), NULL, NULL);
  ask (job, self);
}

static void
fail_for_other_columns (TbJob *job, const Change *self)
{
  g_autofree char *label = tb_setting_dup_label (self->setting);

  tb_job_fail (job, g_error_new (TB_ERROR, TB_ERROR_GARBAGE,
                                 _ ("Setting “%s” may have changed other menus too. Check the "
                                    "cable, then compare the radio with its backup."),
                                 label));
}

static void
on_line (TbJob *job, const TbReply *reply, gpointer data)
{
  Change *self = data;
  /* With our column as wanted, only the others can differ. */
  g_autofree char *line = tb_setting_replace_column (self->setting, reply->data, self->text);
  gboolean came_twice = line != NULL && g_strcmp0 (line, self->previous) == 0;

  if (line != NULL && g_strcmp0 (line, self->wanted) == 0)
    return;
  if (came_twice && self->wanted == NULL)
    self->wanted = g_strdup (line);

  if (came_twice && self->sends < MAX_SENDS)
    send_line (job, self);
  else if (!came_twice && self->asks < MAX_ASKS)
    {
      g_free (self->previous);
      self->previous = g_steal_pointer (&line);
      ask (job, self);
    }
  else if (self->sends > 0)
    fail_for_other_columns (job, self);
}

void
tb_job_write_column (TbJob *job, const TbSetting *setting, const char *text)
{
  Change *self;

  g_return_if_fail (job != NULL && setting != NULL && setting->column > 0 && text != NULL);

  self = tb_job_keep (job, g_new (Change, 1), change_free);
  *self = (Change){ setting, g_strdup (text) };
  ask (job, self);
}
