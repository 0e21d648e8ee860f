/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "radio/live/tb-offset-loan.h"

#include <glib/gi18n.h>
#include <glib/gstdio.h>

#include "formats/tb-save.h"
#include "model/tb-error.h"
#include "protocol/tb-record-commands.h"
#include "radio/identity/tb-identity.h"
#include "radio/identity/tb-offset-note.h"
#include "radio/tb-radio-private.h"
#include "serial/tb-port.h"

#define MAX_TRIES 16
#define TRIES_PER_TIMEOUT 8

typedef struct
{
  TbRadio *radio;
  int side;
  TbOffsetNote *note; /* NULL while nothing is owed */
  gboolean inherited; /* from an earlier connection */
  guint silences;     /* of the link, when the offset was borrowed */
  gboolean sent_back;
} Loan;

struct _TbLoans
{
  Loan sides[TB_MAX_SIDES];
};

static G_DEFINE_QUARK (TbLoans, loans);

/* Its note stays on disk. */
static void
drop_loan (Loan *self)
{
  g_clear_pointer (&self->note, tb_offset_note_free);
  self->inherited = self->sent_back = FALSE;
}

static void
close_loan (Loan *self)
{
  if (self->note != NULL)
    g_unlink (self->note->path);
  drop_loan (self);
}

static void
loans_free (gpointer data)
{
  TbLoans *self = data;

  for (int side = 0; side < TB_MAX_SIDES; side++)
    drop_loan (&self->sides[side]);
  g_free (self);
}

void
tb_radio_renew_loans (TbRadio *radio)
{
  TbLoans *self;

  g_return_if_fail (TB_IS_RADIO (radio));

  self = g_new (TbLoans, 1);
  for (int side = 0; side < TB_MAX_SIDES; side++)
    self->sides[side] = (Loan){ radio, side };
  g_object_set_qdata_full (G_OBJECT (radio), loans_quark (), self, loans_free);
}

TbLoans *
tb_radio_get_loans (TbRadio *radio)
{
  g_return_val_if_fail (TB_IS_RADIO (radio), NULL);

  return g_object_get_qdata (G_OBJECT (radio), loans_quark ());
}

/* Earlier releases noted a loan for each kind of port, with nothing to tell the radio by. */
static TbOffsetNote *
load_old_note (const Loan *self)
{
  g_autofree char *kind = tb_port_dup_kind (tb_radio_get_port (self->radio));
  g_autoptr (TbOffsetNote) note =
      tb_offset_note_load (tb_radio_get_model (self->radio), kind, self->side);

  return note != NULL && !tb_offset_note_has_tuning (note) ? g_steal_pointer (&note) : NULL;
}

void
tb_loans_load (TbLoans *self)
{
  g_return_if_fail (self != NULL);

  for (Loan *loan = self->sides; loan < self->sides + TB_MAX_SIDES; loan++)
    {
      if (loan->note == NULL)
        loan->note = tb_offset_note_load (tb_radio_get_model (loan->radio),
                                          tb_radio_get_id (loan->radio), loan->side);
      if (loan->note == NULL)
        loan->note = load_old_note (loan);
      loan->inherited = loan->note != NULL;
    }
}

gboolean
tb_loans_are_open (const TbLoans *self)
{
  g_return_val_if_fail (self != NULL, FALSE);

  return self->sides[0].note != NULL || self->sides[1].note != NULL;
}

gint64
tb_loans_get_owed (const TbLoans *self, int side)
{
  g_return_val_if_fail (self != NULL, 0);

  return self->sides[side].note != NULL ? self->sides[side].note->own : TB_OFFSET_UNKNOWN;
}

static const char *
get_side_name (const Loan *self)
{
  return tb_identity_get_radio (tb_radio_get_identity (self->radio))->model->side_names[self->side];
}

void
tb_loans_describe (const TbLoans *self, GString *text)
{
  g_return_if_fail (self != NULL);
  g_return_if_fail (text != NULL);

  for (const Loan *loan = self->sides; loan < self->sides + TB_MAX_SIDES; loan++)
    if (loan->note != NULL)
      {
        g_autofree char *offset =
            tb_field_format (TB_FIELD_OFFSET, loan->note->own, TB_STYLE_DISPLAY);

        g_string_append (text, text->len > 0 ? "\n" : "");
        g_string_append_printf (text,
                                _ ("The %s memories are using a borrowed offset. Theirs, %s MHz, "
                                   "goes back at the next connection."),
                                get_side_name (loan), offset);
      }
}

void
tb_loans_forgive (TbLoans *self, int side)
{
  g_return_if_fail (self != NULL);

  close_loan (&self->sides[side]);
}

/* Borrowing */

typedef struct
{
  TbJob *job;
  Loan *loan;
  gint64 own;
  TbChannel *tuning;
  char *path;
  GBytes *bytes;
} Saving;

static void
saving_free (gpointer data)
{
  Saving *self = data;

  g_object_unref (self->tuning);
  g_free (self->path);
  g_clear_pointer (&self->bytes, g_bytes_unref);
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
note_loan (TbJob *job, gpointer data)
{
  Saving *self = data;
  Loan *loan = self->loan;
  g_autoptr (GTask) task = g_task_new (NULL, NULL, on_saved, self);

  if (loan->note == NULL)
    {
      tb_radio_remember (loan->radio);
      loan->note = tb_offset_note_new (tb_radio_get_model (loan->radio),
                                       tb_radio_get_id (loan->radio), loan->side, self->own);
      loan->silences = tb_link_count_silences (tb_job_get_link (job));
    }
  loan->sent_back = FALSE;
  tb_offset_note_add (loan->note, self->tuning);
  self->path = g_strdup (loan->note->path);
  self->bytes = tb_offset_note_format (loan->note);

  tb_job_suspend (job);
  g_task_set_task_data (task, self, NULL);
  g_task_run_in_thread (task, save_in_thread);
}

void
tb_job_borrow_offset (TbJob *job, TbLoans *self, int side, gint64 own, TbChannel *tuning)
{
  Saving *saving;

  g_return_if_fail (job != NULL);
  g_return_if_fail (self != NULL);

  saving = tb_job_keep (job, g_new (Saving, 1), saving_free);
  *saving = (Saving){ job, &self->sides[side], own, g_object_ref (tuning) };
  if (saving->loan->note == NULL)
    tb_job_run_guard (job);
  tb_job_then (job, note_loan, saving);
}

/* Giving back */

typedef struct
{
  Loan *loan;
  guint tries;
} Return;

static TbPlace
get_vfo (const Loan *self)
{
  return TB_SLOT (tb_radio_model_get_bank (tb_radio_get_model (self->radio), TB_BANK_VFO, 0),
                  (guint) self->side);
}

static void
tell_user (const Loan *self, gboolean returned)
{
  g_autofree char *offset = tb_field_format (TB_FIELD_OFFSET, self->note->own, TB_STYLE_DISPLAY);

  tb_radio_notify (
      self->radio,
      returned ? _ ("The %s memories were left with a borrowed offset. Theirs, %s MHz, is back.")
               : _ ("The radio did not take back the %s memories’ offset of %s MHz, so their "
                    "repeater shifts are wrong. Connect again, or set it on the radio."),
      get_side_name (self), offset);
}

/* The borrowed offset is not there. If we did not remove it, and the cable may have moved, this can
 * be a near copy, and the note must stay for the radio that has it. */
static void
end_loan (TbJob *job, Loan *self, TbChannel *vfo)
{
  TbIdentity *identity = tb_radio_get_identity (self->radio);
  gboolean cable_stayed =
      !self->inherited && self->silences == tb_link_count_silences (tb_job_get_link (job));
  gboolean is_same_radio = cable_stayed || tb_identity_is_declared (identity)
                           || tb_offset_note_describes (self->note, vfo);

  if (self->sent_back && self->inherited)
    tell_user (self, TRUE);
  if (!self->sent_back && !tb_offset_note_has_tuning (self->note))
    drop_loan (self);
  else if (self->sent_back || is_same_radio)
    close_loan (self);
  else
    {
      drop_loan (self);
      tb_identity_doubt (identity);
    }
}

static void look (TbJob *job, gpointer data);

static void
on_sent_back (TbJob *job, const TbReply *reply, gpointer loan)
{
  ((Loan *) loan)->sent_back = TRUE;
}

static void
on_vfo (TbJob *job, const TbReply *reply, gpointer data)
{
  Return *self = data;
  Loan *loan = self->loan;
  TbLayout layout = tb_layout_for (tb_radio_get_model (loan->radio), get_vfo (loan).bank);
  g_autoptr (TbChannel) vfo = reply->kind == TB_REPLY_DATA && tb_layout_fits (layout, reply->data)
                                  ? tb_record_parse_body (layout, reply->data)
                                  : NULL;
  gint64 offset = vfo != NULL ? tb_channel_get (vfo, TB_FIELD_OFFSET) : TB_OFFSET_UNKNOWN;
  gboolean is_borrowed;
  gboolean is_owners_choice;

  /* Another job has given it back meanwhile. */
  if (loan->note == NULL)
    return;
  is_borrowed = tb_offset_note_has_borrowed (loan->note, offset);
  is_owners_choice = offset != TB_OFFSET_UNKNOWN && !is_borrowed && self->tries > 1;
  /* Any other offset is the owner's choice, but one garbled reply must not pass for that. */
  if (offset == loan->note->own || is_owners_choice)
    {
      end_loan (job, loan, vfo);
      return;
    }
  if (self->tries == MAX_TRIES)
    {
      tell_user (loan, FALSE);
      return;
    }
  if (self->tries > 1)
    tb_job_pause (job, tb_radio_get_timeout (loan->radio) / TRIES_PER_TIMEOUT);
  if (is_borrowed)
    {
      /* With its shift left on, the VFO would then transmit where nobody chose. */
      tb_channel_set (vfo, TB_FIELD_OFFSET, loan->note->own);
      tb_channel_set (vfo, TB_FIELD_SHIFT, TB_SHIFT_NONE);
      tb_job_ask (job, tb_record_write (get_vfo (loan), TB_PART_BODY, layout, vfo), on_sent_back,
                  loan);
    }
  tb_job_then (job, look, self);
}

static void
look (TbJob *job, gpointer data)
{
  Return *self = data;

  if (self->loan->note == NULL)
    return;
  /* The port may have been idle for hours. */
  if (self->tries++ == 0)
    tb_job_run_guard (job);
  tb_job_ask (
      job,
      tb_place_query (tb_radio_get_model (self->loan->radio), get_vfo (self->loan), TB_PART_BODY),
      on_vfo, self);
}

void
tb_job_return_offset (TbJob *job, TbLoans *self, int side)
{
  g_return_if_fail (job != NULL);
  g_return_if_fail (self != NULL);

  for (int i = 0; i < TB_MAX_SIDES; i++)
    if (side == i || side == TB_EITHER_SIDE)
      {
        Return *giving = tb_job_keep (job, g_new0 (Return, 1), g_free);

        giving->loan = &self->sides[i];
        tb_job_then (job, look, giving);
      }
}
