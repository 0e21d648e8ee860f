/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Two radios of one model, and one cable. The truth is always the emulators' own text. */

#include "support/tb-test.h"

#include "emulator/tb-demo.h"
#include "formats/tb-native.h"
#include "formats/tb-save.h"
#include "model/tb-error.h"
#include "radio/transfer/tb-backups.h"

#define NEW_CHANNELS                                                                               \
  "[VHF 030];frequency=146.43;name=One;[VHF 031];frequency=146.46;name=Two;"                       \
  "[VHF 032];frequency=146.49;name=Three"
#define BY_HAND "MW 0,0,060,00147420000,0,0,0,0,0,0,09,000,09,,0"
#define OWN_VFO "VR 2,00147000000,0,0,0,0,0,0,09,000,09,000600000"
#define BORROWING_VFO "VR 2,00147000000,0,1,0,0,0,0,09,000,09,001000000"

typedef struct
{
  TbEmulator *first;
  TbEmulator *second; /* the same, but for one channel that no sample takes */
  TbRig *rig;

  const char *trigger; /* the start of the command at which the cable comes out */
  TbEmulator *next;    /* where it then goes, if anywhere */
} Club;

static void
set_up (Club *self, gconstpointer unused)
{
  tb_test_empty_home ();
  self->first = tb_demo_new (&tb_radio_model_tm_v7, 0);
  self->second = tb_demo_new (&tb_radio_model_tm_v7, 0);
  tb_assert_answers (self->second, "MW 0,0,040,00147510000,0,0,0,0,0,0,09,000,09,,0", "MW");
}

static void
tear_down (Club *self, gconstpointer unused)
{
  g_clear_pointer (&self->rig, tb_rig_free);
  g_object_unref (self->first);
  g_object_unref (self->second);
}

static void
on_command (Club *self, const char *line)
{
  if (self->trigger == NULL || !g_str_has_prefix (line, self->trigger))
    return;
  self->trigger = NULL;
  self->rig->unplugged = TRUE;
  tb_cable_move (self->rig->cable, self->next);
}

/* As a new run of the program would. */
static void
plug_into (Club *self, TbEmulator *radio)
{
  g_clear_pointer (&self->rig, tb_rig_free);
  self->rig = tb_rig_new (g_object_ref (radio));
  self->next = NULL;
  tb_rig_connect (self->rig);
  g_signal_connect_swapped (self->rig->cable, "command", G_CALLBACK (on_command), self);
}

static TbIdentity *
get_identity (Club *self)
{
  return tb_radio_get_identity (self->rig->radio);
}

static TbPlan *
plan_adding (Club *self, const char *body)
{
  g_autoptr (TbCodeplug) document = tb_test_codeplug ("tm-v7", body);
  g_autoptr (TbCodeplug) current = tb_rig_read (self->rig);

  return tb_radio_plan (self->rig->radio, current, document, NULL, TRUE);
}

/* Returns the code of the error, or -1. */
static int
carry_out (Club *self, TbPlan *plan)
{
  g_autoptr (TbOutcome) outcome = tb_outcome_new (plan);
  g_autoptr (GError) error = NULL;

  return tb_rig_carry_out (self->rig, outcome, FALSE, &error) ? -1 : error->code;
}

static int
add_channels (Club *self, const char *body)
{
  g_autoptr (TbPlan) plan = plan_adding (self, body);

  return carry_out (self, plan);
}

static void
interrupt_write (Club *self, TbEmulator *radio, const char *trigger)
{
  plug_into (self, radio);
  self->trigger = trigger;
  g_assert_cmpint (add_channels (self, NEW_CHANNELS), ==, TB_ERROR_LINK_LOST);
}

static void
assert_holds (TbEmulator *radio, const char *dump)
{
  g_autofree char *now = tb_emulator_dump (radio);

  g_assert_cmpstr (now, ==, dump);
}

static void
undo (Club *self, TbEmulator *radio)
{
  g_autoptr (TbJournal) journal = NULL;
  g_autoptr (TbOutcome) outcome = NULL;
  g_autoptr (GError) error = NULL;

  plug_into (self, radio);
  journal = tb_identity_load_journal (get_identity (self));
  g_assert_nonnull (journal);
  outcome = tb_rig_write (self->rig, journal->undo, &error);
  g_assert_no_error (error);
  g_assert_false (tb_rig_has_journal (self->rig));
}

static void
name (Club *self, const char *text, gboolean is_new)
{
  tb_radio_name_async (self->rig->radio, text, is_new, NULL, tb_test_on_ready, NULL);
  g_assert_true (tb_test_wait_for_radio (self->rig->radio, NULL));
}

static void
assert_called (Club *self, TbEmulator *radio, const char *expected)
{
  plug_into (self, radio);
  g_assert_cmpstr (tb_identity_get_radio (get_identity (self))->name, ==, expected);
}

/* Journals */

static void
test_two_journals (Club *self, gconstpointer unused)
{
  g_autofree char *first = tb_emulator_dump (self->first);
  g_autofree char *second = tb_emulator_dump (self->second);

  interrupt_write (self, self->first, "MW 0,0,031");
  plug_into (self, self->second);
  g_assert_false (tb_rig_has_journal (self->rig));
  g_assert_null (tb_identity_get_lookalike (get_identity (self)));
  interrupt_write (self, self->second, "MW 0,0,031");

  undo (self, self->second);
  undo (self, self->first);
  assert_holds (self->first, first);
  assert_holds (self->second, second);
}

static void
test_journal_outlives_other_write (Club *self, gconstpointer unused)
{
  g_autoptr (TbJournal) journal = NULL;
  g_autoptr (GError) error = NULL;

  interrupt_write (self, self->first, "MW 0,0,031");
  journal = tb_identity_load_journal (get_identity (self));
  plug_into (self, self->second);
  g_assert_cmpint (add_channels (self, NEW_CHANNELS), ==, -1);
  tb_identity_check_journal_file (get_identity (self), journal->undo_path, &error);
  g_assert_error (error, TB_ERROR, TB_ERROR_OTHER_RADIO);

  tb_assert_answers (self->first, BY_HAND, "MW");
  tb_assert_answers (self->first, "MNA 0,001,Mine", "MNA 0,001,Mine");
  plug_into (self, self->first);
  g_assert_true (tb_rig_has_journal (self->rig));
  g_assert_true (tb_identity_check_journal_file (get_identity (self), journal->undo_path, NULL));
}

/* With nothing written yet, an edited radio cannot be told from a near copy. */
static void
test_unsure (Club *self, gconstpointer unused)
{
  g_autofree char *id = NULL;

  interrupt_write (self, self->first, "MW 0,0,030");
  id = g_strdup (tb_radio_get_id (self->rig->radio));
  tb_assert_answers (self->first, BY_HAND, "MW");
  plug_into (self, self->first);
  g_object_unref (tb_rig_read (self->rig));
  g_assert_false (tb_rig_has_journal (self->rig));
  g_assert_cmpstr (tb_identity_get_lookalike (get_identity (self))->id, ==, id);

  name (self, id, FALSE);
  g_assert_true (tb_rig_has_journal (self->rig));
  plug_into (self, self->first);
  g_object_unref (tb_rig_read (self->rig));
  g_assert_true (tb_rig_has_journal (self->rig));
}

static void
test_misdirected_then_pulled (Club *self, gconstpointer unused)
{
  g_autoptr (TbPlan) plan = NULL;

  interrupt_write (self, self->first, "MW 0,0,031");
  tb_assert_answers (self->first, "MW 0,0,011,00146460000,0,0,0,0,0,0,09,000,09,,0", "MW");
  tb_assert_answers (self->first, BY_HAND, "MW");

  plug_into (self, self->first);
  plan = plan_adding (self, NEW_CHANNELS);
  tb_assert_reported (plan->adapted, "VHF 011: Damaged by the interrupted write, and put back");
  tb_assert_reported (plan->adapted, "VHF 060: Changed on the radio since");
  g_assert_cmpint (carry_out (self, plan), ==, -1);
  tb_assert_answers (self->first, "MR 0,0,011", "MR 0,0,011,00145800000,0,0,0,0,0,0,09,000,09,,0");
  tb_assert_answers (self->first, "MR 0,1,011", "MR 0,1,011,00144490000,0");
  tb_assert_answers (self->first, "MNA 0,011", "MNA 0,011,ISS");
  tb_assert_answers (self->first, "MR 0,0,060", "MR 0,0,060,00147420000,0,0,0,0,0,0,09,000,09,,0");
}

static void
test_blocked_plan_keeps_journal (Club *self, gconstpointer unused)
{
  g_autoptr (TbPlan) blocked = NULL;
  g_autoptr (TbPlan) met = NULL;

  interrupt_write (self, self->first, "MW 0,0,031");
  plug_into (self, self->first);
  blocked = plan_adding (self, "[VHF 031];frequency=600");
  tb_radio_accept_as_written (self->rig->radio, blocked);
  g_assert_true (tb_rig_has_journal (self->rig));
  met = plan_adding (self, "[VHF 030];frequency=146.43;name=One");
  tb_radio_accept_as_written (self->rig->radio, met);
  g_assert_false (tb_rig_has_journal (self->rig));
}

static void
test_journal_outlives_other_parts (Club *self, gconstpointer unused)
{
  g_autofree char *before = tb_emulator_dump (self->first);
  g_autoptr (TbCodeplug) document = tb_test_codeplug ("tm-v7", "[Settings];dtmf-5=123");
  g_autoptr (TbSelection) dtmf = tb_selection_new (TB_BIT (TB_GROUP_DTMF));
  g_autoptr (TbCodeplug) current = NULL;
  g_autoptr (TbPlan) plan = NULL;

  interrupt_write (self, self->first, "MW 0,0,031");
  plug_into (self, self->first);
  current = tb_rig_read (self->rig);
  plan = tb_radio_plan (self->rig->radio, current, document, dtmf, FALSE);
  g_assert_cmpint (carry_out (self, plan), ==, -1);
  tb_assert_answers (self->first, "DM 05", "DM 05,123");
  undo (self, self->first);
  assert_holds (self->first, before);
}

static void
leave_old_file (const char *name, GBytes *bytes)
{
  g_autofree char *path =
      g_build_filename (g_get_user_data_dir (), "twinband", "interrupted", name, NULL);

  g_assert_true (tb_save_private (path, bytes, NULL));
  g_bytes_unref (bytes);
}

static void
test_old_journal (Club *self, gconstpointer unused)
{
  g_autofree char *before = tb_emulator_dump (self->first);
  g_autoptr (TbPlan) plan = NULL;

  plug_into (self, self->first);
  plan = plan_adding (self, NEW_CHANNELS);
  tb_test_empty_home ();
  leave_old_file ("tm-v7_serial_undo.twinband", tb_native_write (plan->current));
  leave_old_file ("tm-v7_serial_finish.twinband", tb_native_write (plan->target));
  tb_assert_answers (self->first, "MW 0,0,030,00146430000,0,0,0,0,0,0,09,000,09,,0", "MW");
  tb_assert_answers (self->first, "MNA 0,030,One", "MNA 0,030,One");

  plug_into (self, self->second);
  g_assert_cmpint (add_channels (self, "[VHF 070];frequency=146.4"), ==, -1);
  undo (self, self->first);
  assert_holds (self->first, before);
}

/* The cable moves */

static void
test_moves_in_write (Club *self, gconstpointer trigger)
{
  g_autofree char *second = tb_emulator_dump (self->second);

  plug_into (self, self->first);
  self->trigger = trigger;
  self->next = self->second;
  g_assert_cmpint (add_channels (self, NEW_CHANNELS), ==, TB_ERROR_OTHER_RADIO);
  assert_holds (self->second, second);
  plug_into (self, self->first);
  g_assert_true (tb_rig_has_journal (self->rig));
}

static void
test_moves_in_read (Club *self, gconstpointer unused)
{
  g_autoptr (GError) error = NULL;

  plug_into (self, self->second);
  self->trigger = "MR 0,0,070";
  self->next = self->first;
  g_assert_null (tb_rig_try_read (self->rig, TB_READ_PLAIN, &error));
  g_assert_error (error, TB_ERROR, TB_ERROR_OTHER_RADIO);
  tb_assert_contains (error->message, "VHF 040");
}

/* All that is read agrees, but is the other radio's. */
static void
test_moves_early_in_read (Club *self, gconstpointer unused)
{
  g_autoptr (GError) error = NULL;

  plug_into (self, self->first);
  g_object_unref (tb_rig_read (self->rig));
  for (int round = 0; round < 2; round++)
    {
      g_autoptr (TbCodeplug) read = NULL;

      plug_into (self, self->first);
      self->trigger = "MR 0,0,005";
      self->next = self->second;
      read = tb_rig_try_read (self->rig, TB_READ_PLAIN, round == 0 ? &error : NULL);
      /* It may also have been an edit, which must not stop every read over a poor cable. */
      g_assert_cmpint (read != NULL, ==, round > 0);
    }
  g_assert_error (error, TB_ERROR, TB_ERROR_OTHER_RADIO);
}

static void
test_moves_in_read_with_journal (Club *self, gconstpointer unused)
{
  interrupt_write (self, self->first, "MW 0,0,031");
  plug_into (self, self->first);
  self->trigger = "MR 0,0,005";
  self->next = self->second;
  g_assert_null (tb_rig_try_read (self->rig, TB_READ_PLAIN, NULL));
  plug_into (self, self->second);
  g_assert_false (tb_rig_has_journal (self->rig));
}

static void
plug_in_second (Club *self)
{
  tb_cable_move (self->rig->cable, self->second);
}

static void
move_at_second_channel (Club *self, gboolean sent, const char *line)
{
  if (!sent || !g_str_equal (line, "MR 0,0,002") || self->next == NULL)
    return;
  tb_cable_move (self->rig->cable, NULL);
  g_idle_add_once ((GSourceOnceFunc) plug_in_second, self);
  self->next = NULL;
}

static void
test_moves_while_connecting (Club *self, gconstpointer unused)
{
  g_autoptr (TbCodeplug) read = NULL;

  tb_assert_answers (self->second, "MNA 0,001,Second", "MNA 0,001,Second");
  self->rig = tb_rig_new (g_object_ref (self->first));
  self->next = self->second;
  g_signal_connect_swapped (self->rig->radio, "traffic", G_CALLBACK (move_at_second_channel), self);
  tb_rig_connect (self->rig);
  read = tb_rig_try_read (self->rig, TB_READ_JUST_CONNECTED, NULL);
  tb_assert_channel (read, "VHF 001", "name=Second");
}

static void
test_moves_before_write (Club *self, gconstpointer unused)
{
  g_autoptr (TbPlan) plan = NULL;

  plug_into (self, self->second);
  name (self, "Second", FALSE);
  plug_into (self, self->first);
  name (self, "First", FALSE);
  plan = plan_adding (self, NEW_CHANNELS);
  tb_cable_move (self->rig->cable, self->second);
  g_assert_cmpint (carry_out (self, plan), ==, TB_ERROR_RADIO_CHANGED);
  tb_assert_answers (self->second, "MR 0,0,030", "N");
}

/* Borrowed offsets */

static void
borrow_offset (Club *self)
{
  g_autoptr (TbCodeplug) file =
      tb_test_codeplug ("tm-v7", "[Favourite 1];frequency=147;shift=+;offset=1");

  plug_into (self, self->first);
  tb_panel_follow (self->rig->panel);
  tb_rig_settle (self->rig);
  tb_panel_tune_to (self->rig->panel, file, tb_test_place (file, "Favourite 1"), NULL);
  tb_rig_settle (self->rig);
  self->rig->unplugged = TRUE;
  tb_cable_move (self->rig->cable, NULL);
  tb_rig_disconnect (self->rig);
  tb_assert_answers (self->first, "VR 2", BORROWING_VFO);
}

static void
test_offset_waits (Club *self, gconstpointer vfo_of_second)
{
  g_autofree char *second = NULL;

  tb_assert_answers (self->second, vfo_of_second, "VW");
  second = tb_emulator_dump (self->second);
  borrow_offset (self);
  plug_into (self, self->second);
  g_object_unref (tb_rig_read (self->rig));
  assert_holds (self->second, second);
  plug_into (self, self->first);
  tb_assert_answers (self->first, "VR 2", OWN_VFO);
}

static void
test_offset_asked_about (Club *self, gconstpointer unused)
{
  g_autofree char *id = NULL;

  borrow_offset (self);
  tb_assert_answers (self->first, "VW 2,00147100000,0,1,0,0,0,0,09,000,09,001000000", "VW");
  plug_into (self, self->first);
  tb_assert_answers (self->first, "VR 2", "VR 2,00147100000,0,1,0,0,0,0,09,000,09,001000000");
  id = g_strdup (tb_identity_get_lookalike (get_identity (self))->id);
  name (self, id, FALSE);
  tb_assert_answers (self->first, "VR 2", "VR 2,00147100000,0,0,0,0,0,0,09,000,09,000600000");
}

static void
test_old_offset_note (Club *self, gconstpointer unused)
{
  static const char note[] = "[Offset]\nown=600000\nborrowed=1000000;\n";

  leave_old_file ("tm-v7_rig_offset-0", g_bytes_new_static (note, strlen (note)));
  tb_assert_answers (self->first, "VW 2,00147000000,0,1,0,0,0,0,09,000,09,001000000", "VW");
  plug_into (self, self->second);
  plug_into (self, self->first);
  tb_assert_answers (self->first, "VR 2", OWN_VFO);
}

/* Names */

static void
test_names (Club *self, gconstpointer unused)
{
  g_autoptr (TbEmulator) empty = tb_emulator_new (&tb_radio_model_tm_v7, 0);
  g_autoptr (GPtrArray) backups = NULL;

  plug_into (self, self->first);
  name (self, " Car <1> ", FALSE);
  tb_assert_answers (self->first, "MNA 0,002,Edited", "MNA 0,002,Edited");
  assert_called (self, empty, NULL);
  assert_called (self, self->first, "Car <1>");
  g_assert_cmpint (add_channels (self, NEW_CHANNELS), ==, -1);

  plug_into (self, self->second);
  name (self, "Shack", FALSE);
  assert_called (self, self->first, "Car <1>");
  assert_called (self, self->second, "Shack");
  name (self, "Attic", FALSE);
  assert_called (self, self->second, "Attic");

  backups = tb_backups_list ();
  g_assert_cmpuint (backups->len, ==, 1);
  g_assert_cmpstr (((TbBackup *) backups->pdata[0])->radio_name, ==, "Car <1>");
}

static void
test_call_sign (Club *self, gconstpointer unused)
{
  g_autoptr (TbEmulator) mine = tb_demo_new (&tb_radio_model_tm_d700, 0);
  g_autoptr (TbEmulator) yours = tb_demo_new (&tb_radio_model_tm_d700, 0);

  tb_assert_answers (mine, "MYC N0CALL-1", "MYC N0CALL-1");
  tb_assert_answers (yours, "MYC N0CALL-2", "MYC N0CALL-2");
  plug_into (self, mine);
  name (self, "Mine", FALSE);
  assert_called (self, yours, NULL);
  assert_called (self, mine, "Mine");
}

static void
add (const char *path, void (*test) (Club *self, gconstpointer data), gconstpointer data)
{
  g_test_add (path, Club, data, set_up, test, tear_down);
}

int
main (int argc, char **argv)
{
  tb_test_init (&argc, &argv);
  add ("/identity/journal/two", test_two_journals, NULL);
  add ("/identity/journal/outlives-other-write", test_journal_outlives_other_write, NULL);
  add ("/identity/journal/outlives-other-parts", test_journal_outlives_other_parts, NULL);
  add ("/identity/journal/unsure", test_unsure, NULL);
  add ("/identity/journal/misdirected", test_misdirected_then_pulled, NULL);
  add ("/identity/journal/blocked-plan", test_blocked_plan_keeps_journal, NULL);
  add ("/identity/journal/earlier-release", test_old_journal, NULL);
  add ("/identity/moves/first-change", test_moves_in_write, "MW 0,0,030");
  add ("/identity/moves/later-change", test_moves_in_write, "MW 0,0,032");
  add ("/identity/moves/last-name", test_moves_in_write, "MNA 0,032,");
  add ("/identity/moves/read", test_moves_in_read, NULL);
  add ("/identity/moves/early-in-read", test_moves_early_in_read, NULL);
  add ("/identity/moves/with-journal", test_moves_in_read_with_journal, NULL);
  add ("/identity/moves/while-connecting", test_moves_while_connecting, NULL);
  add ("/identity/moves/before-write", test_moves_before_write, NULL);
  add ("/identity/offset/other-has-ours", test_offset_waits,
       "VW 2,00147000000,0,0,0,0,0,0,09,000,09,000600000");
  add ("/identity/offset/other-has-borrowed", test_offset_waits,
       "VW 2,00146580000,0,1,0,0,0,0,09,000,09,001000000");
  add ("/identity/offset/asked-about", test_offset_asked_about, NULL);
  add ("/identity/offset/earlier-release", test_old_offset_note, NULL);
  add ("/identity/names", test_names, NULL);
  add ("/identity/call-sign", test_call_sign, NULL);
  return g_test_run ();
}
