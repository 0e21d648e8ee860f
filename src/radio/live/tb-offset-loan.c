/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "radio/live/tb-offset-loan.h"

#include <glib/gi18n.h>
#include <glib/gstdio.h>

#include "formats/tb-save.h"
#include "model/tb-error.h"
#include "protocol/tb-record.h"
#include "radio/tb-radio-private.h"
#include "radio/transfer/tb-backups.h"

#define MAX_TRIES 16
#define TRIES_PER_TIMEOUT 8
#define GROUP "Offset"

typedef struct
{
  TbRadio *radio;
  TbPlace vfo;
  const char *side_name;
  char *path;
  gint64 own;       /* TB_OFFSET_UNKNOWN while nothing is owed */
  GArray *borrowed; /* of int: every offset sent since, of which the VFO may hold any */
  gboolean inherited;
} Loan;

struct _TbLoans
{
  Loan sides[TB_MAX_SIDES];
};

/* The journal */

static void
load (Loan *self)
{
  g_autoptr (GKeyFile) journal = g_key_file_new ();
  g_autofree int *borrowed = NULL;
  gsize count = 0;

  if (!g_key_file_load_from_file (journal, self->path, G_KEY_FILE_NONE, NULL))
    return;
  borrowed = g_key_file_get_integer_list (journal, GROUP, "borrowed", &count, NULL);
  if (borrowed == NULL || !g_key_file_has_key (journal, GROUP, "own", NULL)
      || !tb_offset_is_valid (g_key_file_get_int64 (journal, GROUP, "own", NULL)))
    return;
  self->own = g_key_file_get_int64 (journal, GROUP, "own", NULL);
  self->inherited = TRUE;
  g_array_append_vals (self->borrowed, borrowed, (guint) count);
}

static GBytes *
format (const Loan *self)
{
  g_autoptr (GKeyFile) journal = g_key_file_new ();
  gsize length;
  char *text;

  g_key_file_set_int64 (journal, GROUP, "own", self->own);
  g_key_file_set_integer_list (journal, GROUP, "borrowed", &g_array_index (self->borrowed, int, 0),
                               self->borrowed->len);
  text = g_key_file_to_data (journal, &length, NULL);
  return g_bytes_new_take (text, length);
}

static void
close_loan (Loan *self)
{
  if (self->own != TB_OFFSET_UNKNOWN)
    g_unlink (self->path);
  self->own = TB_OFFSET_UNKNOWN;
  self->inherited = FALSE;
  g_array_set_size (self->borrowed, 0);
}

TbLoans *
tb_loans_open (TbRadio *radio)
{
  TbLoans *self = g_new (TbLoans, 1);
  g_autofree char *stem = tb_journal_dup_stem (radio->model, radio->port);

  for (guint side = 0; side < TB_MAX_SIDES; side++)
    {
      self->sides[side] =
          (Loan){ radio,
                  TB_SLOT (tb_radio_model_get_bank (radio->model, TB_BANK_VFO, 0), side),
                  radio->model->side_names[side],
                  g_strdup_printf ("%s_offset-%u", stem, side),
                  TB_OFFSET_UNKNOWN,
                  g_array_new (FALSE, FALSE, sizeof (int)) };
      load (&self->sides[side]);
    }
  return self;
}

void
tb_loans_free (TbLoans *self)
{
  for (int side = 0; side < TB_MAX_SIDES; side++)
    {
      g_free (self->sides[side].path);
      g_array_unref (self->sides[side].borrowed);
    }
  g_free (self);
}

gint64
tb_loans_get_owed (const TbLoans *self, int side)
{
  return self->sides[side].own;
}

void
tb_loans_describe (const TbLoans *self, GString *text)
{
  for (const Loan *loan = self->sides; loan < self->sides + TB_MAX_SIDES; loan++)
    if (loan->own != TB_OFFSET_UNKNOWN)
      {
        g_autofree char *offset = tb_field_format (TB_FIELD_OFFSET, loan->own, TB_STYLE_DISPLAY);

        g_string_append (text, text->len > 0 ? "\n" : "");
        g_string_append_printf (text,
                                _ ("The %s memories are using a borrowed offset. Theirs, %s MHz, "
                                   "goes back at the next connection."),
                                loan->side_name, offset);
      }
}

void
tb_loans_forgive (TbLoans *self, int side)
{
  close_loan (&self->sides[side]);
}

/* Borrowing */

typedef struct
{
  TbJob *job;
  char *path;
  GBytes *bytes;
} Saving;

static void
saving_free (gpointer data)
{
  Saving *self = data;

  g_free (self->path);
  g_bytes_unref (self->bytes);
  g_free (self);
}

static void
save_in_thread (GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  Saving *self = data;
  g_autoptr (GError) error = NULL;

  if (tb_save_private (self->path, self->bytes, &error))
    g_task_return_boolean (task, TRUE);
  else
    g_task_return_new_error (
        task, TB_ERROR, TB_ERROR_NO_BACKUP,
        _ ("The radio’s own offset could not be noted, so it was not tuned. %s"), error->message);
}

static void
on_saved (GObject *source, GAsyncResult *result, gpointer data)
{
  Saving *self = data;
  GError *error = NULL;

  if (!g_task_propagate_boolean (G_TASK (result), &error))
    tb_job_fail (self->job, error);
  tb_job_run (self->job);
}

static void
save (TbJob *job, gpointer data)
{
  g_autoptr (GTask) task = g_task_new (NULL, NULL, on_saved, data);

  tb_job_suspend (job);
  g_task_set_task_data (task, data, NULL);
  g_task_run_in_thread (task, save_in_thread);
}

static gboolean
was_borrowed (const Loan *self, gint64 offset)
{
  for (guint i = 0; i < self->borrowed->len; i++)
    if (g_array_index (self->borrowed, int, i) == offset)
      return TRUE;
  return FALSE;
}

void
tb_job_borrow_offset (TbJob *job, TbLoans *self, int side, gint64 own, gint64 borrowed)
{
  Loan *loan = &self->sides[side];
  Saving *saving = tb_job_keep (job, g_new (Saving, 1), saving_free);
  int offset = (int) borrowed;

  loan->own = own;
  if (!was_borrowed (loan, offset))
    g_array_append_val (loan->borrowed, offset);
  *saving = (Saving){ job, g_strdup (loan->path), format (loan) };
  tb_job_then (job, save, saving);
}

/* Giving back */

typedef struct
{
  Loan *loan;
  guint tries;
} Return;

static void
tell_user (const Loan *self, gboolean returned)
{
  g_autofree char *offset = tb_field_format (TB_FIELD_OFFSET, self->own, TB_STYLE_DISPLAY);

  tb_radio_notify (
      self->radio,
      returned ? _ ("The %s memories were left with a borrowed offset. Theirs, %s MHz, is back.")
               : _ ("The radio did not take back the %s memories’ offset of %s MHz, so their "
                    "repeater shifts are wrong. Connect again, or set it on the radio."),
      self->side_name, offset);
}

static void look (TbJob *job, gpointer data);

static void
on_vfo (TbJob *job, const TbReply *reply, gpointer data)
{
  Return *self = data;
  Loan *loan = self->loan;
  TbLayout layout = tb_layout_for (loan->radio->model, loan->vfo.bank);
  g_autoptr (TbChannel) vfo = reply->kind == TB_REPLY_DATA && tb_layout_fits (layout, reply->data)
                                  ? tb_record_parse_body (layout, reply->data)
                                  : NULL;
  gint64 offset = vfo != NULL ? tb_channel_get (vfo, TB_FIELD_OFFSET) : TB_OFFSET_UNKNOWN;

  /* Any other offset is the owner's choice, but one garbled reply must not pass for that. */
  if (offset == loan->own
      || (offset != TB_OFFSET_UNKNOWN && !was_borrowed (loan, offset) && self->tries > 1))
    {
      if (loan->inherited && offset == loan->own && self->tries > 1)
        tell_user (loan, TRUE);
      close_loan (loan);
      return;
    }
  if (self->tries == MAX_TRIES)
    {
      tell_user (loan, FALSE);
      return;
    }
  if (self->tries > 1)
    tb_job_pause (job, loan->radio->timeout_ms / TRIES_PER_TIMEOUT);
  if (was_borrowed (loan, offset))
    {
      /* With its shift left on, the VFO would then transmit where nobody chose. */
      tb_channel_set (vfo, TB_FIELD_OFFSET, loan->own);
      tb_channel_set (vfo, TB_FIELD_SHIFT, TB_SHIFT_NONE);
      tb_job_ask (job, tb_record_write (loan->vfo, TB_PART_BODY, layout, vfo), NULL, NULL);
    }
  tb_job_then (job, look, self);
}

static void
look (TbJob *job, gpointer data)
{
  Return *self = data;

  self->tries++;
  if (self->loan->own != TB_OFFSET_UNKNOWN)
    tb_job_ask (job, tb_record_query (self->loan->vfo, TB_PART_BODY), on_vfo, self);
}

void
tb_job_return_offset (TbJob *job, TbLoans *self, int side)
{
  for (int i = 0; i < TB_MAX_SIDES; i++)
    if (side == i || side == TB_EITHER_SIDE)
      {
        Return *giving = tb_job_keep (job, g_new0 (Return, 1), g_free);

        giving->loan = &self->sides[i];
        tb_job_then (job, look, giving);
      }
}
