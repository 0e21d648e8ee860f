/* SPDX-License-Identifier: GPL-3.0-or-later */

/* One write, struck by each fault at each command, and under each combination of quirks.
 *
 * The read that comes first is hundreds of commands of a few kinds, so it is struck at a stride
 * unless the test is run with -m thorough. The truth is always the emulator's own text. */

#include "support/tb-test.h"

#include "emulator/tb-demo.h"
#include "model/tb-error.h"
#include "protocol/tb-record-commands.h"

#define READ_STRIDE 131
#define CANCEL TB_N_FAULTS

/* Done to the demo radio by hand, they give what the write is to achieve: a new frequency, a new
 * name, a split added and one removed, a channel added and one erased, and a setting. */
static const char *const v7_edits[] = {
  "MW 0,0,002,00146970000,0,2,0,1,0,0,13,000,09,,0",
  "MNA 0,002,Summit",
  "MNA 0,003,Port",
  "MW 0,0,008",
  "MW 0,0,008,00147435000,0,2,0,1,0,0,14,000,09,,0",
  "MW 0,0,009,00146580000,0,0,0,0,0,0,09,000,09,,0",
  "MW 0,1,009,00146430000,0",
  "MNA 0,009,New",
  "MW 0,0,010",
  "DM 01,E7F",
  "DM 01,*7#",
  NULL,
};
static const char *const d700_edits[] = {
  "MW 0,0,002,00145625000,3,2,0,1,0,0,19,0010,09,000600000,0,0",
  "MNA 0,002,R0 Col",
  "MNA 0,003,Port",
  "MW 0,0,008",
  "MW 0,0,008,00145800000,0,2,0,0,0,0,09,0010,09,000600000,0,0",
  "MW 0,0,009,00145300000,0,0,0,0,0,0,09,0010,09,000600000,0,0",
  "MW 0,1,009,00145350000,0",
  "MNA 0,009,New",
  "MW 0,0,010",
  "CNT 03",
  NULL,
};

static const char *const v71_edits[] = {
  "ME 002,0146970000,0,2,0,1,0,0,12,08,000,00600000,1,0000000000,0,0",
  "MN 002,COL",
  "MN 000,PORT",
  "ME 005,0145800000,0,2,0,0,0,0,08,08,000,00600000,0,0000000000,0,0",
  "ME 008,0145800000,0,2,0,0,0,0,08,08,000,00600000,0,0000000000,0,0",
  "ME 998,0146580000,0,0,0,0,0,0,08,08,000,00000000,0,0146430000,0,0",
  "MN 998,NEW",
  "ME 010,",
  "FO 1,0433500000,7,0,0,0,0,0,08,08,000,05000000,0",
  "DM 1,E7F",
  NULL,
};

/* clang-format off */
#define HANDHELD_EDITS(ending) (const char *const[]){ \
  "MW 0,0,002,00146970000,0,2,0,1,0,,13,,09,000600000" ending, "MNA 0,002,SUMMIT", \
  "MNA 0,000,PORT", \
  "MW 0,0,005", "MW 0,0,005,00145800000,0,2,0,0,0,,09,,09,000600000" ending, \
  "MW 0,0,009,00146580000,0,0,0,0,0,,09,,09,000600000" ending, "MW 0,1,009,00146430000,0", \
  "MNA 0,009,NEW", \
  "MW 0,0,010", \
  "DM 01,E7F", \
  NULL }
/* clang-format on */

#define ERASING (TB_QUIRK_ERASE_REFUSED | TB_QUIRK_ERASE_IGNORED)

typedef struct
{
  const char *id;
  const char *const *edits;
  TbQuirks quirks; /* beyond those that every radio may have */
  guint sampling;  /* fewer cases do for a radio that shares its code, or is long to read */
} Script;

static const Script scripts[] = {
  { "tm-v7", v7_edits, ERASING | TB_QUIRK_LITERAL_DTMF | TB_QUIRK_RATIO_ERROR, 1 },
  { "tm-d700", d700_edits,
    TB_QUIRK_CALL_WITH_OFFSET | TB_QUIRK_MENU_REFUSALS | TB_QUIRK_SPLIT_WITHOUT_OFFSET, 1 },
  { "tm-v71", v71_edits, TB_QUIRK_BARE_REPLIES | TB_QUIRK_SOME_WRITES_IGNORED, 13 },
  { "tm-d710", v71_edits, TB_QUIRK_ERASE_NEEDS_C | TB_QUIRK_ERASE_ANSWERS_N, 53 },
  { "th-d7", HANDHELD_EDITS (",0,0"), 0, 7 },
  { "th-d7g", HANDHELD_EDITS (",0,0"), 0, 13 },
  { "th-g71", HANDHELD_EDITS (",0"), TB_QUIRK_WIDE_UHF, 7 },
};

static const Script *
get_script (const TbRadioModel *model)
{
  for (gsize i = 0; i < G_N_ELEMENTS (scripts); i++)
    if (g_str_equal (scripts[i].id, model->id))
      return &scripts[i];
  g_error ("%s has no script", model->id);
}

static guint
get_sampling (const TbRadioModel *model)
{
  return g_test_thorough () ? 1 : TB_SAMPLING * get_script (model)->sampling;
}

typedef struct
{
  const TbRadioModel *model;
  TbQuirks quirks;
  TbEmulator *old;
  TbEmulator *new;
  TbCodeplug *before;
  TbCodeplug *document;
  gboolean garbles_the_read;
} Scenario;

static TbCodeplug *
read_emulator (TbEmulator *emulator)
{
  g_autoptr (TbRig) rig = tb_rig_new (g_object_ref (emulator));

  return tb_rig_read (rig);
}

/* Where the menus are one line, its first column is the key beep. */
static void
change_shared_line (TbEmulator *emulator)
{
  g_autofree char *line = tb_emulator_answer (emulator, "MU");

  if (!g_str_has_prefix (line, "MU "))
    return;
  line[strlen ("MU ")] ^= 1;
  g_assert_true (tb_emulator_operate (emulator, line));
}

static Scenario
scenario_new (const TbRadioModel *model, TbQuirks quirks)
{
  Scenario self = { model, quirks, tb_demo_new (model, quirks),
                    tb_demo_new (model,
                                 quirks & ~(TB_QUIRK_ERASE_REFUSED | TB_QUIRK_ERASE_IGNORED)) };

  for (const char *const *edit = get_script (model)->edits; *edit != NULL; edit++)
    tb_emulator_operate (self.new, *edit);
  change_shared_line (self.new);
  tb_test_empty_home ();
  self.before = read_emulator (self.old);
  self.document = read_emulator (self.new);
  return self;
}

static void
scenario_clear (Scenario *self)
{
  g_object_unref (self->old);
  g_object_unref (self->new);
  g_object_unref (self->before);
  g_object_unref (self->document);
}

static gboolean
are_identical (TbEmulator *a, TbEmulator *b)
{
  g_autofree char *x = tb_emulator_dump (a);
  g_autofree char *y = tb_emulator_dump (b);

  return g_str_equal (x, y);
}

static gboolean
agree_at (const TbRadioModel *model, TbEmulator *a, TbEmulator *b, TbPlace place)
{
  gboolean same = TRUE;

  for (TbPart part = TB_PART_BODY; part <= TB_PART_NAME; part++)
    {
      g_autoptr (TbCommand) query = tb_place_query (model, place, part);
      g_autofree char *x = tb_emulator_answer (a, query->text);
      g_autofree char *y = tb_emulator_answer (b, query->text);

      same &= g_str_equal (x, y);
    }
  return same;
}

static void
assert_statuses_are_true (const Scenario *self, TbRig *rig, const TbOutcome *outcome)
{
  for (guint i = 0; outcome != NULL && i < outcome->results->len; i++)
    {
      const TbResult *result = outcome->results->pdata[i];

      if (result->status == TB_RESULT_WRITTEN || result->status == TB_RESULT_REPAIRED)
        g_assert_true (agree_at (self->model, rig->emulator, self->new, result->place));
      if (result->status == TB_RESULT_UNTOUCHED && result->planned)
        g_assert_true (agree_at (self->model, rig->emulator, self->old, result->place));
      if (result->status == TB_RESULT_REFUSED || result->status == TB_RESULT_NOT_ERASED)
        g_assert_false (agree_at (self->model, rig->emulator, self->new, result->place));
    }
}

static void
assert_writes (TbRig *rig, TbCodeplug *document, TbEmulator *expected)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (TbOutcome) outcome = tb_rig_write (rig, document, &error);

  g_assert_no_error (error);
  g_assert_false (outcome->suspect);
  g_assert_true (are_identical (rig->emulator, expected));
}

static void
assert_backup_restores (const Scenario *self, TbRig *rig, const char *path)
{
  g_autoptr (TbCodeplug) backup = tb_import_file (path, NULL, NULL);
  const GPtrArray *settings = tb_radio_model_get_settings (self->model);

  /* A digit garbled in a reply shows only if the place is read again, as those of a plan are. The
   * band limits and the dangerous settings are in no plan. */
  for (guint i = 0; self->garbles_the_read && i < settings->len; i++)
    {
      const TbSetting *setting = settings->pdata[i];

      if (setting->read_only || setting->danger != TB_DANGER_NONE)
        tb_codeplug_assign_place (backup, self->before, TB_SETTING (setting));
    }
  /* Restoring is a write like any other, so one with the same file needs no second trial. */
  tb_assert_same (backup, self->before);
  if (g_test_thorough () && rig != NULL)
    assert_writes (rig, backup, self->old);
}

typedef struct
{
  TbStation *station;
  guint countdown;
} Canceller;

static void
count_down (Canceller *self)
{
  if (self->countdown-- == 0)
    tb_station_cancel (self->station);
}

static TbOutcome *
write_from_plan (const Scenario *self, TbRig *rig, GError **error)
{
  g_autoptr (TbPlan) plan = tb_plan_new (self->before, self->document, FALSE);
  TbOutcome *outcome = tb_outcome_new (plan);

  tb_rig_carry_out (rig, outcome, FALSE, error);
  return outcome;
}

/* Returns how many commands were sent. */
static guint
strike (const Scenario *self, guint fault, guint position, gboolean with_read)
{
  g_autoptr (TbRig) rig = tb_rig_new (tb_demo_new (self->model, self->quirks));
  g_autoptr (TbOutcome) outcome = NULL;
  g_autoptr (GError) error = NULL;
  Canceller canceller = { rig->station, fault == CANCEL ? position : G_MAXUINT };
  guint n_commands;

  g_test_message ("fault %u at %u", fault, position);
  tb_test_empty_home ();
  tb_rig_connect (rig);
  tb_cable_set_fault (rig->cable, fault == CANCEL ? TB_FAULT_NONE : (TbFault) fault, position);
  g_signal_connect_swapped (rig->cable, "command", G_CALLBACK (count_down), &canceller);
  outcome =
      with_read ? tb_rig_write (rig, self->document, &error) : write_from_plan (self, rig, &error);
  n_commands = G_MAXUINT - canceller.countdown;
  canceller.countdown = G_MAXUINT;

  assert_statuses_are_true (self, rig, outcome);
  if (error == NULL)
    g_assert_true (are_identical (rig->emulator, self->new));
  else
    {
      /* Only these two cannot be retried. */
      if (fault != TB_FAULT_PULLED && fault != CANCEL)
        g_assert_no_error (error);
      g_assert_true (tb_rig_has_journal (rig) || are_identical (rig->emulator, self->old));
      tb_rig_connect (rig);
      assert_writes (rig, self->document, self->new);
    }
  if (outcome != NULL && outcome->backups->len > 0)
    assert_backup_restores (self, rig, outcome->backups->pdata[0]);
  tb_rig_disconnect (rig);
  return n_commands;
}

static void
test_fault (gconstpointer data)
{
  Scenario self = scenario_new (tb_radio_models[GPOINTER_TO_UINT (data) / (CANCEL + 1)], 0);
  guint fault = GPOINTER_TO_UINT (data) % (CANCEL + 1);

  for (int with_read = FALSE; with_read <= TRUE; with_read++)
    {
      guint n_commands = strike (&self, TB_FAULT_NONE, 0, with_read);
      guint stride =
          (with_read && !g_test_thorough () ? READ_STRIDE : 1) * get_sampling (self.model);

      self.garbles_the_read =
          with_read && (fault == TB_FAULT_VALUE_GARBLED || fault == TB_FAULT_SLOT_GARBLED);
      g_assert_cmpuint (n_commands, >, with_read ? 400 : 30);
      for (guint position = 7 * fault % stride; position < n_commands; position += stride)
        strike (&self, fault, position, with_read);
    }
  scenario_clear (&self);
}

static void
write_under_quirks (const TbRadioModel *model, TbQuirks quirks)
{
  Scenario self = scenario_new (model, quirks);
  g_autoptr (TbRig) rig = tb_rig_new (tb_demo_new (model, quirks));
  g_autoptr (GError) error = NULL;
  g_autoptr (TbOutcome) outcome = tb_rig_write (rig, self.document, &error);

  g_test_message ("quirks %#" G_GINT64_MODIFIER "x", quirks);
  assert_statuses_are_true (&self, rig, outcome);
  assert_backup_restores (&self, NULL, outcome->backups->pdata[0]);
  if (quirks & (TB_QUIRK_ERASE_REFUSED | TB_QUIRK_ERASE_IGNORED))
    {
      g_autoptr (TbReport) report = tb_outcome_make_report (outcome, TRUE);
      g_autoptr (TbCodeplug) locked_out = tb_outcome_lock_out_survivors (outcome);

      g_assert_error (error, TB_ERROR, TB_ERROR_INCOMPLETE);
      tb_assert_reported (report, "VHF 010: The radio would not erase it");
      tb_assert_channel (locked_out, "VHF 010", "lockout=on");
      g_assert_cmpuint (tb_outcome_count (outcome, TB_RESULT_REFUSED), ==,
                        (quirks & TB_QUIRK_WRITE_KEEPS_SPLIT) != 0);
    }
  else
    {
      g_assert_no_error (error);
      g_assert_true (are_identical (rig->emulator, self.new));
      assert_writes (rig, self.before, self.old);
    }
  scenario_clear (&self);
}

static void
test_quirks (gconstpointer model)
{
  TbQuirks all = TB_QUIRK_WRITE_KEEPS_NAME | TB_QUIRK_WRITE_KEEPS_SPLIT | TB_QUIRK_UNNAMED_REFUSED
                 | get_script (model)->quirks;
  TbQuirks quirks = 0;

  /* This counts through every subset of them. */
  do
    {
      if ((quirks & ERASING) != ERASING && quirks % TB_SAMPLING == 0)
        write_under_quirks (model, quirks);
      quirks = (quirks - all) & all;
    }
  while (quirks != 0);
}

/* A read may fail, but never gives less than the radio holds; only --twice sees a changed digit,
 * or the one N that stands in for a split or a name. */
static void
strike_read (TbRig *rig, TbCodeplug *truth, TbFault fault, guint position)
{
  gboolean lies = fault == TB_FAULT_VALUE_GARBLED || fault == TB_FAULT_SLOT_GARBLED
                  || fault == TB_FAULT_REFUSED;
  g_autoptr (TbCodeplug) read = NULL;

  g_test_message ("fault %u at %u", fault, position);
  tb_rig_connect (rig);
  tb_cable_set_fault (rig->cable, fault, position);
  read = tb_rig_try_read (rig, lies ? TB_READ_TWICE : TB_READ_PLAIN, NULL);
  g_assert_cmpint (read == NULL, ==, fault == TB_FAULT_PULLED);
  if (read != NULL)
    tb_assert_same (read, truth);
}

static void
strike_read_with_spell (TbRig *rig, TbCodeplug *truth, guint position, guint length)
{
  g_autoptr (TbCodeplug) read = NULL;

  g_test_message ("%u refusals from %u", length, position);
  tb_rig_connect (rig);
  for (guint i = 0; i < length; i++)
    tb_cable_set_fault (rig->cable, TB_FAULT_REFUSED, position + i);
  read = tb_rig_read (rig);
  tb_assert_same (read, truth);
}

/* Every command of a read is struck: by each fault with -m thorough, else by the faults in turn. */
static void
test_read (gconstpointer model)
{
  const guint n_faults = TB_FAULT_STRAY_REFUSAL;
  g_autoptr (TbRig) rig = tb_rig_new (tb_demo_new (model, 0));
  g_autoptr (TbCodeplug) truth = tb_rig_read (rig);
  guint n_commands = tb_cable_count_commands (rig->cable);
  guint stride;

  tb_rig_connect (rig);
  n_commands -= tb_cable_count_commands (rig->cable);
  g_assert_cmpuint (n_commands, >, 400);
  /* A long read is mostly the same two commands. */
  stride = get_sampling (model) * (n_commands > 2000 && !g_test_thorough () ? 3 : 1);
  for (guint position = 0; position < n_commands; position += stride)
    for (guint fault = TB_FAULT_NONE; fault <= n_faults; fault++)
      if (g_test_thorough () || fault == position % (n_faults + 1))
        {
          if (fault == TB_FAULT_NONE)
            strike_read_with_spell (rig, truth, position, position % 2 == 0 ? 3 : 12);
          else
            strike_read (rig, truth, (TbFault) fault, position);
        }
}

int
main (int argc, char **argv)
{
  tb_test_init (&argc, &argv);
  for (guint i = 0; tb_radio_models[i] != NULL; i++)
    {
      g_autofree char *quirks = g_strdup_printf ("/faults/%s/quirks", tb_radio_models[i]->id);
      g_autofree char *read = g_strdup_printf ("/faults/%s/read", tb_radio_models[i]->id);

      for (guint fault = TB_FAULT_PULLED; fault <= CANCEL; fault++)
        {
          g_autofree char *path =
              g_strdup_printf ("/faults/%s/%s", tb_radio_models[i]->id,
                               fault == CANCEL ? "cancel" : tb_fault_names[fault]);

          /* That one changes what the radio should end up with: see test-odd-radio.c. */
          if (fault != TB_FAULT_OWNER_STORES)
            g_test_add_data_func (path, GUINT_TO_POINTER (i * (CANCEL + 1) + fault), test_fault);
        }
      g_test_add_data_func (quirks, tb_radio_models[i], test_quirks);
      g_test_add_data_func (read, tb_radio_models[i], test_read);
    }
  return g_test_run ();
}
