/* SPDX-License-Identifier: GPL-3.0-or-later */

/* A random odd radio, a random plan, and three promises checked against the emulator's own text.
 * Then the same with a second radio, and a cable that moves between the two.
 *
 * TB_SEEDS=FIRST-LAST runs other seeds than the few that are quick. */

#include "support/tb-test.h"

#include "emulator/tb-demo.h"
#include "formats/tb-import.h"
#include "model/check/tb-diff.h"
#include "model/tb-error.h"
#include "protocol/tb-record-commands.h"
#include "protocol/tb-setting-commands.h"
#include "radio/transfer/tb-read-place.h"

#define QUICK_SEEDS (140 / TB_SAMPLING)
#define SLOTS_IN_PLAY 16
#define OWNERS_SLOT(model) ((model)->dialect == TB_DIALECT_ME ? "ME 050" : "MR 0,0,050")
#define OWNERS_DIAL(model) ((model)->dialect == TB_DIALECT_ME ? "FO 0" : "VR 2")

/* What an emulator holds: question → data. */
typedef GHashTable Memory;

typedef struct
{
  GRand *random;
  const TbRadioModel *model;
  TbRig *rig;
  TbCodeplug *document;
  gboolean keep_others;
  TbSelection *selection; /* NULL for everything */
  GHashTable *chosen;     /* the questions about the places that it is meant to have */
  Memory *before;
  char *owners_channel; /* once the owner has stored it */
  guint owner_countdown;

  GPtrArray *backups; /* of TbCodeplug */
  TbOutcome *outcome;
  GError *error;
} Trial;

static guint
below (Trial *self, guint limit)
{
  return (guint) g_rand_int_range (self->random, 0, (gint32) limit);
}

/* Some radios never show the offset of a split channel, so that is not theirs to lose. */
static char *
dup_as_shown (TbEmulator *emulator, const char *question, const char *kept)
{
  g_autofree char *reply = strchr ("MC", *question) != NULL && question[1] == 'R'
                               ? tb_emulator_answer (emulator, question)
                               : NULL;

  return g_strdup (
      reply != NULL && g_str_has_prefix (reply, question) ? reply + strlen (question) + 1 : kept);
}

/* Takes both. The menus of MU are kept one by one, as "MU 1" and so on. */
static void
remember (Memory *memory, char *question, char *data)
{
  g_auto (GStrv) columns = g_strsplit (g_str_equal (question, "MU") ? data : "", ",", -1);

  for (guint i = 0; columns[i] != NULL; i++)
    g_hash_table_insert (memory, g_strdup_printf ("MU %u", i + 1), g_strdup (columns[i]));
  if (g_str_has_prefix (question, "DM ") && *g_strchomp (data) == '\0')
    g_clear_pointer (&data, g_free);
  g_hash_table_insert (memory, question, data);
}

static char *
dup_question (const TbRadioModel *model, TbPlace place, TbPart part)
{
  g_autoptr (TbCommand) query = tb_place_query (model, place, part);

  if (place.setting != NULL && place.setting->column > 0)
    return g_strdup_printf ("%s %u", query->text, place.setting->column);
  return g_strdup (query->text);
}

static Memory *
recall_all (TbEmulator *emulator)
{
  Memory *memory = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);
  g_autofree char *dump = tb_emulator_dump (emulator);
  g_auto (GStrv) lines = g_strsplit (dump, "\n", -1);

  for (char **line = lines; **line != '\0'; line++)
    if (strchr (*line, '=')[1] != '\0')
      {
        char *question = g_strndup (*line, strcspn (*line, "="));

        remember (memory, question, dup_as_shown (emulator, question, strchr (*line, '=') + 1));
      }
  return memory;
}

/* Drawing a trial */

static TbPlace
draw_slot (Trial *self)
{
  const TbBankSpec *bank = tb_radio_model_get_bank_for (self->model, TB_BANK_MEMORY, 146 * TB_MHZ);
  guint dice = below (self, 8);

  /* The odd records are from 040 on, and a TM-V7 lacks slot 095. */
  if (dice == 0)
    return TB_SLOT (bank, 39 + below (self, 6));
  return TB_SLOT (bank, dice == 1 && below (self, 3) == 0 ? MIN (94, bank->radio_slots - 1)
                                                          : below (self, SLOTS_IN_PLAY));
}

static void
spoil_a_record (Trial *self, TbEmulator *emulator)
{
  static const char *const odd_values[] = { "02", "9", "", "X", "1050", "0,0" };
  g_autoptr (TbCommand) query = tb_place_query (self->model, draw_slot (self), TB_PART_BODY);
  g_autofree char *reply = tb_emulator_answer (emulator, query->text);
  g_auto (GStrv) fields = NULL;
  g_autofree char *data = NULL;
  guint index = 1 + below (self, 9);

  if (tb_command_match (query, reply) == NULL)
    return;
  fields = g_strsplit (tb_command_match (query, reply), ",", -1);
  g_free (fields[index]);
  fields[index] = g_strdup (odd_values[below (self, G_N_ELEMENTS (odd_values))]);
  data = g_strjoinv (",", fields);
  /* A blank is no value, so nothing is lost with it. */
  if (*fields[index] != '\0' || index < 7)
    tb_emulator_plant (emulator, query->text, data);
}

static TbEmulator *
draw_radio (Trial *self)
{
  static const TbQuirks quirks[] = {
    TB_QUIRK_ERASE_REFUSED,     TB_QUIRK_ERASE_IGNORED,   TB_QUIRK_WRITE_KEEPS_NAME,
    TB_QUIRK_WRITE_KEEPS_SPLIT, TB_QUIRK_UNNAMED_REFUSED, TB_QUIRK_CALL_WITH_OFFSET,
    TB_QUIRK_RATIO_ERROR,       TB_QUIRK_MENU_REFUSALS,   TB_QUIRK_CHATTER,
    TB_QUIRK_ODD_RECORDS,       TB_QUIRK_ODD_RECORDS,     TB_QUIRK_STORES_ANYTHING,
    TB_QUIRK_WONT_TELL,         TB_QUIRK_MORE_BANDS,      TB_QUIRK_FEWER_BANDS,
    TB_QUIRK_SLOW_WRITES,       TB_QUIRK_LIMITS_NEED_VFO
  };
  static const TbQuirks me_quirks[] = {
    TB_QUIRK_NO_SERIAL,          TB_QUIRK_BARE_REPLIES,        TB_QUIRK_REFUSAL_UNKNOWN,
    TB_QUIRK_BAD_WRITES_IGNORED, TB_QUIRK_SOME_WRITES_IGNORED, TB_QUIRK_STUCK_SLOTS,
    TB_QUIRK_ERASE_NEEDS_COMMA,  TB_QUIRK_ERASE_NEEDS_C,       TB_QUIRK_ERASE_ANSWERS_N,
    TB_QUIRK_HIGH_BAND_REFUSED,  TB_QUIRK_CALLS_BY_BAND,       TB_QUIRK_TX_STEP_UNUSED,
    TB_QUIRK_LONG_VFO,           TB_QUIRK_MORE_TONES,          TB_QUIRK_STRICT_NAMES,
    TB_QUIRK_DTMF_UNPADDED,
  };
  TbQuirks chosen = 0;
  TbEmulator *emulator;

  for (guint count = below (self, 6); count > 0; count--)
    chosen |= quirks[below (self, G_N_ELEMENTS (quirks))];
  for (guint count = self->model->dialect == TB_DIALECT_ME ? below (self, 5) : 0; count > 0;
       count--)
    chosen |= me_quirks[below (self, G_N_ELEMENTS (me_quirks))];
  emulator = tb_demo_new (self->model, chosen);
  for (guint count = below (self, 3); count > 0; count--)
    spoil_a_record (self, emulator);
  return emulator;
}

static void
draw_edit (Trial *self, TbCodeplug *donor)
{
  TbCodeplug *document = self->document;
  TbPlace a = draw_slot (self);
  TbPlace b = draw_slot (self);
  g_autoptr (TbCodeplug) old = tb_codeplug_copy (document);
  g_autoptr (GArray) places = tb_radio_model_list_places (self->model);
  TbChannel *held = tb_codeplug_get_channel (old, a);
  g_autoptr (TbChannel) channel = held != NULL ? tb_channel_copy (held) : tb_channel_new ();
  TbPlace other =
      TB_PLACE_AT (places, places->len - 1 - below (self, below (self, 2) == 0 ? 30 : 160));

  switch (below (self, 6))
    {
    case 0:
      tb_codeplug_set_channel (document, a, NULL);
      tb_codeplug_set_channel (document, b, held);
      break;
    case 1:
      tb_codeplug_set_channel (document, a, tb_codeplug_get_channel (old, b));
      tb_codeplug_set_channel (document, b, held);
      break;
    case 2:
      tb_channel_set (channel, TB_FIELD_LOCKOUT, !tb_channel_get (channel, TB_FIELD_LOCKOUT));
      if (below (self, 2) == 0)
        tb_channel_set_text (channel, TB_FIELD_NAME, below (self, 2) == 0 ? "" : "New");
      tb_codeplug_set_channel (document, a, held != NULL ? channel : NULL);
      break;
    case 3:
      if (other.setting == NULL || tb_codeplug_get_value (donor, other.setting) != NULL)
        tb_codeplug_assign_place (document, donor, other);
      break;
    default:
      tb_codeplug_assign_place (document, donor, a);
    }
}

/* By its question, and not by the product's own table. */
static TbGroup
guess_group (const char *question)
{
  static const char *const patterns[] = {
    [TB_GROUP_MEMORIES] = "^(MR .,0,|ME )\\d+$",
    [TB_GROUP_EDGES] = "^MR ",
    [TB_GROUP_CALL] = "^C[RC] ",
    [TB_GROUP_VFOS] = "^(VR|FO|PV|PC)\\b",
    [TB_GROUP_DTMF] = "^DMN? ",
    [TB_GROUP_MENUS] = "^(?!(MES|MS|AE|SMY|SMSG|RSV|MYC|MP|MPNA|STAT|ICO|ARLM|SCC|SCT)\\b)",
  };
  TbGroup group = 0;

  while (group < TB_GROUP_STATION && !g_regex_match_simple (patterns[group], question, 0, 0))
    group++;
  return group;
}

/* Some parts, perhaps a range of slots, and a few rows unticked. */
static void
draw_selection (Trial *self)
{
  g_autoptr (GArray) places = tb_radio_model_list_places (self->model);
  TbGroups groups = g_rand_int (self->random) & TB_ALL_GROUPS;
  guint first = below (self, 2) * below (self, 8);
  guint last = first > 0 ? first + below (self, 8) : 999;
  g_autofree char *range = g_strdup_printf ("%u-%u, 42", first, last);

  groups |= below (self, 2) == 0 ? TB_BIT (TB_GROUP_MEMORIES) : 0;
  self->selection = tb_selection_new (groups);
  self->chosen = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  g_assert_true (tb_selection_set_slots (self->selection, range, NULL));
  for (guint i = 0; i < places->len; i++)
    {
      TbPlace place = TB_PLACE_AT (places, i);
      g_autofree char *question = dup_question (self->model, place, TB_PART_BODY);
      TbGroup group = guess_group (question);
      guint64 number = group == TB_GROUP_MEMORIES
                           ? g_ascii_strtoull (question + strlen (question) - 3, NULL, 10)
                           : 42;

      if (below (self, 8) == 0)
        tb_selection_set_place (self->selection, self->model, place, FALSE);
      else if (groups & TB_BIT (group) && (number == 42 || (number >= first && number <= last)))
        g_hash_table_add (self->chosen, g_steal_pointer (&question));
    }
}

static gboolean
is_chosen (const Trial *self, TbPlace place)
{
  g_autofree char *question = dup_question (self->model, place, TB_PART_BODY);

  return self->chosen == NULL || g_hash_table_contains (self->chosen, question);
}

static void
on_command (Trial *self)
{
  g_autoptr (GHashTable) memory = NULL;

  if (self->owner_countdown-- != 0)
    return;
  tb_emulator_store_by_hand (self->rig->emulator);
  memory = recall_all (self->rig->emulator);
  self->owners_channel = g_strdup (g_hash_table_lookup (memory, OWNERS_SLOT (self->model)));
}

/* Half of them fall near the end of the first read or after it, where the write is. */
static guint
draw_position (Trial *self, guint read_length)
{
  return below (self, 2) == 0 ? below (self, read_length) : read_length - 10 + below (self, 150);
}

static void
draw_troubles (Trial *self, guint read_length)
{
  static const TbFault faults[] = { TB_FAULT_COMMAND_LOST,  TB_FAULT_REPLY_LOST,
                                    TB_FAULT_REPLY_LATE,    TB_FAULT_REPLY_CUT,
                                    TB_FAULT_STRAY_REFUSAL, TB_FAULT_POWER_CYCLE };
  static const guint spells[] = { 1, 1, 2, 2, 3, 5, 12, 40 };

  for (guint count = below (self, 3); count > 0; count--)
    tb_cable_set_fault (self->rig->cable, faults[below (self, G_N_ELEMENTS (faults))],
                        draw_position (self, read_length));
  for (guint count = below (self, 3); count > 0; count--)
    {
      guint first = draw_position (self, read_length);

      for (guint i = spells[below (self, G_N_ELEMENTS (spells))]; i > 0; i--)
        tb_cable_set_fault (self->rig->cable, TB_FAULT_REFUSED, first + i);
    }
  if (below (self, 4) == 0)
    {
      g_autoptr (TbCommand) erase = tb_record_erase (self->model, draw_slot (self), FALSE);
      g_autofree char *pattern = g_strconcat (erase->text, "*", NULL);

      tb_emulator_override (self->rig->emulator, pattern, "N");
    }
  self->owner_countdown = below (self, 3) == 0 ? draw_position (self, read_length) : G_MAXUINT;
  g_signal_connect_swapped (self->rig->cable, "command", G_CALLBACK (on_command), self);
}

/* As the command line does it. */
static void
write_document (Trial *self)
{
  TbRadio *radio = self->rig->radio;
  g_autoptr (TbSelection) scope = tb_radio_choose_scope (radio, self->document, self->selection);

  for (int i = 0; i < 3; i++)
    {
      g_autoptr (TbCodeplug) current = tb_codeplug_new (self->model);
      g_autoptr (TbPlan) plan = NULL;

      g_clear_error (&self->error);
      tb_radio_read_some_async (radio, current, scope, TB_READ_DOUBT_EMPTY, NULL, tb_test_on_ready,
                                NULL);
      if (!tb_test_wait_for_radio (radio, &self->error))
        break;
      plan = tb_radio_plan (radio, current, self->document, self->selection, self->keep_others);
      g_clear_pointer (&self->outcome, tb_outcome_unref);
      self->outcome = tb_outcome_new (plan);
      tb_rig_carry_out (self->rig, self->outcome, TRUE, &self->error);
      if (!g_error_matches (self->error, TB_ERROR, TB_ERROR_RADIO_CHANGED))
        break;
    }
  for (guint i = 0; self->outcome != NULL && i < self->outcome->backups->len; i++)
    g_ptr_array_add (self->backups, tb_import_file (self->outcome->backups->pdata[i], NULL, NULL));
}

/* The promises */

static const char *
look_up (const TbRadioModel *model, Memory *memory, TbPlace place, TbPart part)
{
  g_autofree char *question = dup_question (model, place, part);

  return g_hash_table_lookup (memory, question);
}

/* What writing @codeplug would leave in that part of a radio, or NULL for nothing. */
static char *
dup_wire_text (TbCodeplug *codeplug, TbPlace place, TbPart part, const char *held)
{
  TbChannel *channel = place.bank != NULL ? tb_codeplug_get_channel (codeplug, place) : NULL;
  const char *value =
      place.setting != NULL ? tb_codeplug_get_value (codeplug, place.setting) : NULL;
  g_autoptr (TbCommand) command = NULL;
  const char *data;

  if (value != NULL)
    {
      gboolean is_raw = tb_codeplug_get_state (codeplug, place) == TB_STATE_RAW;
      g_autofree char *text = is_raw ? g_strdup (value)
                                     : tb_setting_encode (tb_codeplug_get_model (codeplug),
                                                          place.setting, value, FALSE);

      command = tb_setting_write (place.setting, g_strchomp (text));
    }
  else if (channel != NULL
           && (part != TB_PART_SPLIT || !tb_channel_is_default (channel, TB_FIELD_SPLIT)))
    command = tb_record_write (
        place, part,
        tb_layout_match (tb_layout_for (tb_codeplug_get_model (codeplug), place.bank),
                         held != NULL ? held : ""),
        channel);
  data = command != NULL ? tb_command_match (command, command->text) : "";
  return *data != '\0' ? g_strdup (data) : NULL;
}

/* After a refusal, * and # are sent as they are, and a radio may take both spellings. */
static gboolean
is_same_text (TbPlace place, const char *a, const char *b)
{
  g_autofree char *first = g_strdup (a);
  g_autofree char *second = g_strdup (b);

  if (a == NULL || b == NULL || place.setting == NULL || place.setting->type != TB_SETTING_DTMF)
    return g_strcmp0 (a, b) == 0;
  return g_str_equal (g_strdelimit (g_strdelimit (first, "*", 'E'), "#", 'F'),
                      g_strdelimit (g_strdelimit (second, "*", 'E'), "#", 'F'));
}

static gboolean
agrees (TbCodeplug *codeplug, Memory *memory, TbPlace place)
{
  const TbRadioModel *model = tb_codeplug_get_model (codeplug);
  gboolean same = TRUE;

  for (TbPart part = 0; part < TB_N_PARTS; part++)
    if (tb_record_has_part (model, place, part))
      {
        g_autofree char *text =
            dup_wire_text (codeplug, place, part, look_up (model, memory, place, part));

        same &= is_same_text (place, text, look_up (model, memory, place, part));
      }
  return same;
}

static gboolean
is_unchanged (const TbRadioModel *model, Memory *before, Memory *after, TbPlace place)
{
  for (TbPart part = 0; part < TB_N_PARTS; part++)
    if (tb_record_has_part (model, place, part)
        && g_strcmp0 (look_up (model, before, place, part), look_up (model, after, place, part))
               != 0)
      return FALSE;
  return TRUE;
}

static gboolean
is_backed_up (const Trial *self, TbPlace place)
{
  for (guint i = 0; i < self->backups->len; i++)
    if (agrees (self->backups->pdata[i], self->before, place))
      return TRUE;
  return look_up (self->model, self->before, place, TB_PART_BODY) == NULL;
}

static void
check_place (const Trial *self, Memory *after, TbPlace place)
{
  g_autoptr (TbCommand) query = tb_place_query (self->model, place, TB_PART_BODY);
  const TbResult *result =
      self->outcome != NULL ? tb_outcome_find_result (self->outcome, place) : NULL;
  gboolean planned = result != NULL && result->planned;
  gboolean unchanged = is_unchanged (self->model, self->before, after, place);

  /* The owner may have turned the dial before our write to it, or after. */
  if (self->owners_channel != NULL && g_str_equal (query->text, OWNERS_DIAL (self->model)))
    {
      g_assert_true (planned || !unchanged);
      return;
    }
  if (!unchanged && !is_backed_up (self, place))
    g_error ("%s is lost", query->text);
  if (!unchanged && !is_chosen (self, place))
    g_error ("%s changed, and was not chosen", query->text);
  if (!unchanged && !planned)
    g_error ("%s changed outside the plan", query->text);
  if (self->error == NULL && planned && !agrees (self->outcome->plan->target, after, place))
    g_error ("%s is not as planned", query->text);
}

/* The plan is the product's own, so it is held to the document too. */
static void
check_document_slot (const Trial *self, Memory *after, TbPlace place)
{
  TbChannel *wanted = tb_codeplug_get_channel (self->document, place);
  const char *held = look_up (self->model, after, place, TB_PART_BODY);
  g_autoptr (TbCommand) query = tb_place_query (self->model, place, TB_PART_BODY);

  if (wanted != NULL
      && (held == NULL
          || g_ascii_strtoll (held, NULL, 10) != tb_channel_get (wanted, TB_FIELD_FREQUENCY)))
    g_error ("%s is not as in the document", query->text);
  if (wanted == NULL && self->keep_others
      && look_up (self->model, self->before, place, TB_PART_BODY) != NULL && held == NULL)
    g_error ("%s was erased", query->text);
}

static void
check_promises (Trial *self)
{
  g_autoptr (GHashTable) after = recall_all (self->rig->emulator);
  g_autoptr (GArray) places = tb_radio_model_list_places (self->model);

  if (self->owners_channel != NULL)
    g_hash_table_insert (self->before, g_strdup (OWNERS_SLOT (self->model)),
                         g_strdup (self->owners_channel));
  for (guint i = 0; i < places->len; i++)
    {
      TbPlace place = TB_PLACE_AT (places, i);

      check_place (self, after, place);
      if (self->error == NULL && self->outcome->plan->blocked->len == 0 && place.bank != NULL
          && place.bank->kind == TB_BANK_MEMORY && is_chosen (self, place))
        check_document_slot (self, after, place);
    }
  g_assert_cmpstr (tb_emulator_get_aired (self->rig->emulator), ==, "");
}

/* TRUE if the write succeeded. */
static gboolean
run_trial (guint seed)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (seed);
  g_autoptr (GPtrArray) backups = g_ptr_array_new_with_free_func (g_object_unref);
  Trial self = { random, tb_test_get_model (seed), .backups = backups };
  g_autoptr (TbRig) rig = self.rig = tb_rig_new (draw_radio (&self));
  g_autoptr (TbCodeplug) donor = tb_test_random_codeplug (random, self.model, FALSE);
  g_autoptr (TbCodeplug) document = NULL;
  gboolean succeeded;

  g_test_message ("seed %u", seed);
  self.before = recall_all (rig->emulator);
  tb_test_empty_home ();
  tb_rig_connect (rig);
  document = self.document = tb_rig_try_read (rig, TB_READ_DOUBT_EMPTY, NULL);
  g_assert_nonnull (document);
  for (guint count = 1 + below (&self, 6); count > 0; count--)
    draw_edit (&self, donor);
  self.keep_others = below (&self, 3) == 0;
  if (below (&self, 3) == 0)
    {
      for (guint count = 0; count < 12; count++)
        draw_edit (&self, donor);
      draw_selection (&self);
    }
  draw_troubles (&self, tb_cable_count_commands (rig->cable));

  write_document (&self);
  self.owner_countdown = G_MAXUINT;
  check_promises (&self);

  succeeded = self.error == NULL;
  tb_rig_disconnect (rig);
  g_clear_pointer (&self.outcome, tb_outcome_unref);
  g_clear_error (&self.error);
  g_clear_pointer (&self.selection, tb_selection_free);
  g_clear_pointer (&self.chosen, g_hash_table_unref);
  g_free (self.owners_channel);
  g_hash_table_unref (self.before);
  return succeeded;
}

static void
test_any_radio (void)
{
  guint first;
  guint last;
  guint successes = 0;

  tb_test_get_seeds (QUICK_SEEDS, &first, &last);
  for (guint seed = first; seed <= last; seed++)
    successes += run_trial (seed);
  /* Giving up at once would keep all three promises. */
  g_test_message ("%u of %u writes succeeded", successes, last - first + 1);
  g_assert_cmpuint (successes, >=, (last - first) / 2);
}

/* Two radios */

#define RUNS 5

typedef struct
{
  TbEmulator *emulator;
  Memory *before_write; /* before the first of its writes that have not ended, or NULL */
} Member;

typedef struct
{
  Trial trial;
  Member members[2];
  TbEmulator *next; /* where the cable goes when it comes out, if anywhere */
  guint countdown;
  guint changes_to_pass;
  guint undone;
} Pair;

static TbEmulator *
make_member (Trial *trial, guint index, gboolean tells_serial)
{
  TbEmulator *emulator = tb_demo_new (trial->model, tells_serial ? 0 : TB_QUIRK_NO_SERIAL);

  if (tells_serial)
    tb_emulator_set_serial (emulator, index == 0 ? "B1110000" : "B2220000");
  return emulator;
}

/* Each has a channel that no plan touches. A near copy differs in that one only. */
static void
draw_members (Pair *self)
{
  Trial *trial = &self->trial;
  gboolean is_near_copy = below (trial, 2) == 0;
  gboolean tells_serial = trial->model->dialect == TB_DIALECT_ME && below (trial, 3) > 0;
  g_autoptr (TbCodeplug) other = tb_test_random_codeplug (trial->random, trial->model, FALSE);

  for (guint i = 0; i < 2; i++)
    {
      g_autoptr (TbRig) rig = tb_rig_new (make_member (trial, i, tells_serial));
      g_autoptr (TbCodeplug) demo = tb_rig_read (rig);
      g_autoptr (TbChannel) own = tb_channel_new ();
      TbCodeplug *wanted = i == 1 && !is_near_copy ? other : demo;
      g_autoptr (GError) error = NULL;

      tb_channel_set (own, TB_FIELD_FREQUENCY, 145 * TB_MHZ + i * 100 * TB_KHZ);
      tb_channel_set (own, TB_FIELD_OFFSET, 600 * TB_KHZ);
      tb_codeplug_set_channel (wanted, TB_SLOT (trial->model->banks, 30), own);
      tb_outcome_unref (tb_rig_write (rig, wanted, &error));
      self->members[i].emulator = g_object_ref (rig->emulator);
    }
  tb_test_empty_home ();
}

static void
move_cable_when_due (Pair *self, const char *line)
{
  if (self->changes_to_pass > 0)
    self->changes_to_pass -=
        g_pattern_match_simple ("?W *", line) || g_pattern_match_simple ("ME *,*", line);
  else if (self->countdown-- == 0)
    {
      self->trial.rig->unplugged = TRUE;
      tb_cable_move (self->trial.rig->cable, self->next);
    }
}

static void
draw_move (Pair *self, Member *other)
{
  Trial *trial = &self->trial;
  guint dice = below (trial, 5);

  self->next = below (trial, 3) > 0 ? other->emulator : NULL;
  self->changes_to_pass = dice > 2;
  if (dice == 0)
    self->countdown = G_MAXUINT;
  else
    self->countdown = dice == 1 ? below (trial, 700) : below (trial, 25);
  if (dice == 2)
    self->countdown += tb_cable_count_commands (trial->rig->cable) - 20;
}

static void
assert_same_memory (const TbRadioModel *model, Memory *before, TbEmulator *emulator,
                    const char *what)
{
  g_autoptr (GHashTable) after = recall_all (emulator);
  g_autoptr (GArray) places = tb_radio_model_list_places (model);

  for (guint i = 0; i < places->len; i++)
    if (TB_PLACE_AT (places, i).bank != NULL && TB_PLACE_AT (places, i).bank->kind != TB_BANK_VFO
        && !is_unchanged (model, before, after, TB_PLACE_AT (places, i)))
      g_error ("%s: %s", tb_place_describe (TB_PLACE_AT (places, i)), what);
}

/* The user undoes the write that they are told of, or else edits what they have read. */
static TbCodeplug *
draw_document (Pair *self, Member *member, gboolean *undoes)
{
  Trial *trial = &self->trial;
  g_autoptr (TbCodeplug) donor = tb_test_random_codeplug (trial->random, trial->model, FALSE);
  g_autoptr (TbCodeplug) read = tb_rig_read (trial->rig);
  g_autoptr (TbJournal) journal =
      tb_identity_load_journal (tb_radio_get_identity (trial->rig->radio));

  if ((journal != NULL) != (member->before_write != NULL))
    g_error ("%s", journal != NULL ? "It has another's journal" : "Its journal is gone");
  *undoes = journal != NULL && below (trial, 3) > 0;
  if (*undoes)
    return g_object_ref (journal->undo);
  trial->document = read;
  for (guint count = 2 + below (trial, 5); count > 0; count--)
    draw_edit (trial, donor);
  return g_steal_pointer (&read);
}

static void
run_on_member (Pair *self, Member *member, Member *other)
{
  Trial *trial = &self->trial;
  g_autoptr (TbRig) rig = trial->rig = tb_rig_new (g_object_ref (member->emulator));
  g_autoptr (GHashTable) own = trial->before = recall_all (member->emulator);
  g_autoptr (GHashTable) others = recall_all (other->emulator);
  g_autoptr (TbCodeplug) document = NULL;
  gboolean undoes;

  document = trial->document = draw_document (self, member, &undoes);
  draw_move (self, other);
  g_signal_connect_swapped (rig->cable, "command", G_CALLBACK (move_cable_when_due), self);
  write_document (trial);
  self->countdown = G_MAXUINT;

  check_promises (trial);
  assert_same_memory (trial->model, others, other->emulator, "changed in the other radio");
  if (trial->error == NULL && undoes)
    {
      assert_same_memory (trial->model, member->before_write, member->emulator, "not undone");
      self->undone++;
    }
  if (trial->error == NULL || trial->error->code == TB_ERROR_INCOMPLETE)
    g_clear_pointer (&member->before_write, g_hash_table_unref);
  else if (member->before_write == NULL && trial->backups->len > 0)
    member->before_write = g_hash_table_ref (own);

  g_ptr_array_set_size (trial->backups, 0);
  g_clear_pointer (&trial->outcome, tb_outcome_unref);
  g_clear_error (&trial->error);
}

/* Returns how many interrupted writes were undone. */
static guint
run_pair (guint seed)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (seed);
  g_autoptr (GPtrArray) backups = g_ptr_array_new_with_free_func (g_object_unref);
  Pair self = { { random, tb_test_get_model (seed), .backups = backups } };

  g_test_message ("seed %u", seed);
  tb_test_empty_home ();
  draw_members (&self);
  for (guint run = 0; run < RUNS; run++)
    {
      guint which = below (&self.trial, 2);

      run_on_member (&self, &self.members[which], &self.members[!which]);
    }
  for (guint i = 0; i < 2; i++)
    {
      g_object_unref (self.members[i].emulator);
      g_clear_pointer (&self.members[i].before_write, g_hash_table_unref);
    }
  return self.undone;
}

static void
test_two_radios (void)
{
  guint first;
  guint last;
  guint undone = 0;

  tb_test_get_seeds (QUICK_SEEDS / 6, &first, &last);
  for (guint seed = first; seed <= last; seed++)
    undone += run_pair (seed);
  g_test_message ("%u interrupted writes were undone", undone);
  g_assert_cmpuint (undone, >=, (last - first) / 20);
}

int
main (int argc, char **argv)
{
  tb_test_init (&argc, &argv);
  g_test_add_func ("/any-radio/one", test_any_radio);
  g_test_add_func ("/any-radio/two", test_two_radios);
  return g_test_run ();
}
