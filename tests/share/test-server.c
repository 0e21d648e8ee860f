/* SPDX-License-Identifier: GPL-3.0-or-later */

/* The server beside jobs, faults and the operator's own hands. Its commands are tried in
 * cli/test_sharing.py. */

#include "support/tb-test.h"

#include "emulator/tb-demo.h"
#include "share/tb-server.h"

#define DONE "RPRT 0\n"
#define NO_RADIO "RPRT -6\n"
#define REFUSED "RPRT -9\n"
#define LONG_ENOUGH_MS 60000

typedef struct
{
  TbRig *rig;
  TbServer *server;
  GSocketConnection *client;
} Shack;

static void
set_up (Shack *self, gconstpointer model)
{
  g_autoptr (GInetSocketAddress) address = tb_server_parse_address ("0", NULL);

  tb_test_empty_home ();
  self->rig = tb_rig_new (tb_demo_new (model, 0));
  tb_rig_connect (self->rig);
  self->server = tb_server_new (self->rig->panel, address, NULL);
  tb_server_set_ptt_limit (self->server, LONG_ENOUGH_MS);
  self->client = tb_test_call (tb_server_get_address (self->server));
  tb_rig_settle (self->rig);
  g_string_truncate (self->rig->sent, 0);
}

static void
tear_down (Shack *self, gconstpointer model)
{
  g_clear_object (&self->client);
  g_clear_object (&self->server);
  tb_rig_free (self->rig);
}

static void
leave (Shack *self)
{
  g_clear_object (&self->client);
  tb_test_wait_until (tb_server_can_restore (self->server));
}

static gint64
get_shown (Shack *self)
{
  const TbPanelState *state = tb_panel_get_state (self->rig->panel);

  return state->known ? tb_channel_get (state->sides[0].tuning, TB_FIELD_FREQUENCY) : 0;
}

static void
test_a_job_is_not_disturbed (Shack *self, gconstpointer model)
{
  g_autoptr (TbCodeplug) before = tb_rig_read (self->rig);
  g_autoptr (TbCodeplug) during = tb_codeplug_new (model);

  tb_rig_settle (self->rig);
  tb_radio_read_async (self->rig->radio, during, 0, NULL, tb_test_on_ready, NULL);
  tb_assert_served (self->client, "f", "145725000\n");
  tb_assert_served (self->client, "F 145500000", REFUSED);
  tb_assert_served (self->client, "T 1", REFUSED);
  g_assert_true (tb_radio_is_busy (self->rig->radio));
  g_assert_true (tb_test_wait_for_radio (self->rig->radio, NULL));
  tb_assert_same (before, during);

  tb_assert_served (self->client, "F 145600000", DONE);
  g_assert_null (strstr (self->rig->sent->str, "00145500000,3,0"));
  g_assert_cmpstr (tb_emulator_get_aired (self->rig->emulator), ==, "");
}

static void
test_a_write_is_not_disturbed (Shack *self, gconstpointer model)
{
  g_autoptr (TbCodeplug) document = tb_rig_read (self->rig);
  g_autoptr (TbPlan) plan = NULL;
  g_autoptr (TbOutcome) outcome = NULL;

  tb_rig_settle (self->rig);
  tb_codeplug_set_channel (document, tb_test_place (document, "Memory 100"),
                           tb_test_channel (document, "Memory 001"));
  plan = tb_plan_new (tb_radio_get_contents (self->rig->radio), document, FALSE);
  outcome = tb_outcome_new (plan);
  tb_radio_write_async (self->rig->radio, outcome, FALSE, NULL, tb_test_on_ready, NULL);
  tb_assert_served (self->client, "F 145600000", REFUSED);
  tb_assert_served (self->client, "f", "145725000\n");
  g_assert_true (tb_test_wait_for_radio (self->rig->radio, NULL));
  tb_rig_settle (self->rig);
  tb_assert_answers (self->rig->emulator, "MNA 0,100", "MNA 0,100,2m CALL");
  tb_assert_answers (self->rig->emulator, "VMC 0", "VMC 0,2");
}

static void
test_the_cable_is_out (Shack *self, gconstpointer model)
{
  self->rig->unplugged = TRUE;
  tb_cable_set_fault (self->rig->cable, TB_FAULT_PULLED, 0);
  tb_assert_served (self->client, "F 145500000", NO_RADIO);
  tb_assert_served (self->client, "f", NO_RADIO);
  tb_assert_served (self->client, "T 1", NO_RADIO);

  self->rig->unplugged = FALSE;
  tb_test_wait_until (tb_station_get_state (self->rig->station) == TB_STATION_ONLINE);
  tb_assert_served (self->client, "f", "145725000\n");
  tb_assert_served (self->client, "F 145500000", DONE);
  g_assert_cmpstr (tb_emulator_get_aired (self->rig->emulator), ==, "");
}

static void
test_the_dial_is_followed (Shack *self, gconstpointer model)
{
  tb_assert_served (self->client, "F 145500000", DONE);
  tb_emulator_operate (self->rig->emulator, "FQ 00145550000,0");
  tb_test_wait_until (get_shown (self) == 145550000);
  tb_assert_served (self->client, "f", "145550000\n");
}

static void
test_a_refusal_is_passed_on (Shack *self, gconstpointer model)
{
  tb_emulator_override (self->rig->emulator, "BUF 1,*", "N");
  tb_assert_served (self->client, "V VFOB", DONE);
  tb_assert_served (self->client, "F 435000000", REFUSED);
  tb_assert_served (self->client, "f", "433450000\n");
}

static guint
count_sent (Shack *self, const char *command)
{
  g_auto (GStrv) pieces = g_strsplit (self->rig->sent->str, command, -1);

  return g_strv_length (pieces) - 1;
}

static void
test_a_retune_refused_on_the_air_is_held (Shack *self, gconstpointer model)
{
  guint refused;

  tb_assert_served (self->client, "S 1 VFOB", DONE);
  tb_assert_served (self->client, "T 1", DONE);
  tb_emulator_override (self->rig->emulator, "BUF 1,*", "N");
  tb_assert_served (self->client, "I 435245000", DONE);
  refused = count_sent (self, "BUF 1,");
  tb_assert_served (self->client, "I 435250000", DONE);
  tb_assert_served (self->client, "i", "435250000\n");
  g_assert_cmpuint (count_sent (self, "BUF 1,"), ==, refused);

  tb_assert_served (self->client, "T 0", DONE);
  tb_test_wait_until (count_sent (self, "BUF 1,00435250000") > 0);
}

static void
test_ptt_ends_when_it_is_forbidden (Shack *self, gconstpointer model)
{
  tb_assert_served (self->client, "T 1", DONE);
  g_assert_true (tb_emulator_is_transmitting (self->rig->emulator));
  tb_server_set_ptt_limit (self->server, 0);
  tb_test_wait_until (!tb_emulator_is_transmitting (self->rig->emulator));
  tb_assert_served (self->client, "T 1", REFUSED);

  tb_server_set_ptt_limit (self->server, LONG_ENOUGH_MS);
  tb_assert_served (self->client, "T 1", DONE);
  g_clear_object (&self->server);
  tb_test_wait_until (!tb_emulator_is_transmitting (self->rig->emulator));
}

/* After its own time has run out, a client must not end what the operator then begins. */
static void
test_the_operator_keeps_the_key (Shack *self, gconstpointer model)
{
  tb_server_set_ptt_limit (self->server, 100);
  tb_assert_served (self->client, "T 1", DONE);
  tb_test_wait_until (!tb_panel_owes_release (self->rig->panel));
  tb_rig_settle (self->rig);
  g_assert_true (tb_panel_press_ptt (self->rig->panel, LONG_ENOUGH_MS));
  tb_assert_served (self->client, "T 1", REFUSED);
  tb_assert_served (self->client, "T 0", DONE);
  g_assert_true (tb_panel_is_ptt_pressed (self->rig->panel));
}

static void
test_a_refused_release_is_not_confirmed (Shack *self, gconstpointer model)
{
  guint tries;

  tb_assert_served (self->client, "T 1", DONE);
  tb_emulator_override (self->rig->emulator, "RX", "N");
  tb_assert_served (self->client, "T 0", REFUSED);
  tb_assert_contains (self->rig->notices->str, "may still be transmitting");
  tries = count_sent (self, "RX");
  tb_assert_served (self->client, "T 0", REFUSED);
  g_assert_cmpuint (count_sent (self, "RX"), >, tries + 3);
  tb_assert_served (self->client, "T 1", REFUSED);

  g_clear_object (&self->client);
  tries = count_sent (self, "RX");
  tb_test_wait_until (count_sent (self, "RX") > tries);
}

static void
test_letting_go_reaches_a_radio_keyed_by_others (Shack *self, gconstpointer model)
{
  tb_assert_answers (self->rig->emulator, "TX", "TX");
  tb_assert_served (self->client, "T 0", DONE);
  g_assert_false (tb_emulator_is_transmitting (self->rig->emulator));
}

static void
set_cable_out (Shack *self, gboolean out)
{
  self->rig->unplugged = out;
  if (self->rig->cable != NULL)
    tb_cable_move (self->rig->cable, out ? NULL : self->rig->emulator);
}

static void
test_a_silent_cable_is_noticed (Shack *self, gconstpointer model)
{
  tb_assert_served (self->client, "F 145500000", DONE);
  set_cable_out (self, TRUE);
  tb_test_wait_until (get_shown (self) == 0);
  tb_assert_served (self->client, "f", NO_RADIO);

  tb_emulator_operate (self->rig->emulator, "FQ 00145550000,0");
  set_cable_out (self, FALSE);
  tb_test_wait_until (get_shown (self) == 145550000);
  tb_assert_served (self->client, "T 1", REFUSED);
  g_assert_cmpstr (tb_emulator_get_aired (self->rig->emulator), ==, "");
  tb_assert_served (self->client, "f", "145550000\n");
  tb_assert_served (self->client, "T 1", DONE);
}

static void
turn_dial_unheard (Shack *self)
{
  tb_assert_answers (self->rig->emulator, "FQ 00145550000,0", "FQ 00145550000,0");
}

static void
test_an_unheard_dial_is_caught (Shack *self, gconstpointer model)
{
  tb_assert_served (self->client, "F 145500000", DONE);
  turn_dial_unheard (self);
  tb_assert_served (self->client, "T 1", REFUSED);
  tb_assert_served (self->client, "T 1", REFUSED);
  g_assert_cmpstr (tb_emulator_get_aired (self->rig->emulator), ==, "");

  tb_assert_served (self->client, "F 145500000", DONE);
  turn_dial_unheard (self);
  tb_assert_served (self->client, "F 145500000", DONE);
  tb_assert_served (self->client, "T 1", DONE);
  tb_assert_answers (self->rig->emulator, "FQ", "FQ 00145500000,0");
}

static void
test_a_client_that_only_keys_follows_the_dial (Shack *self, gconstpointer model)
{
  tb_assert_served (self->client, "f", "145725000\n");
  tb_emulator_operate (self->rig->emulator, "UP");
  tb_test_wait_until (get_shown (self) != 145725000);
  tb_assert_served (self->client, "T 1", DONE);
}

static void
test_a_restarted_radio_reports_again (Shack *self, gconstpointer model)
{
  tb_assert_served (self->client, "F 145500000", DONE);
  tb_emulator_cycle_power (self->rig->emulator);
  turn_dial_unheard (self);
  tb_test_wait_until (get_shown (self) == 145550000);
  tb_assert_answers (self->rig->emulator, "AI", "AI 1");
}

static void
test_the_repeater_comes_back (Shack *self, gconstpointer model)
{
  const char *vfo = "BUF 0,00145600000,0,2,0,1,0,0,13,0010,09,000600000,0";

  tb_assert_served (self->client, "F 144850000", DONE);
  tb_assert_served (self->client, "F 145725000", DONE);
  tb_assert_answers (self->rig->emulator, "MC 0", "MC 0,003");

  tb_emulator_operate (self->rig->emulator, "VMC 0,0");
  tb_emulator_operate (self->rig->emulator, vfo);
  tb_test_wait_until (get_shown (self) == 145600000);
  tb_assert_served (self->client, "F 145600000", DONE);
  tb_assert_answers (self->rig->emulator, "BUF 0", vfo);
  tb_assert_served (self->client, "F 144850000", DONE);
  tb_assert_served (self->client, "C 670", DONE);
  tb_assert_answers (self->rig->emulator, "BUF 0",
                     "BUF 0,00144850000,0,0,0,1,0,0,01,0010,09,000600000,0");
  tb_assert_served (self->client, "F 145600000", DONE);
  tb_assert_answers (self->rig->emulator, "BUF 0", vfo);
}

/* A TM-V7's memories shift by the offset of the VFO that the client changes. */
static void
test_the_shared_offset_comes_back (Shack *self, gconstpointer model)
{
  g_autofree char *after = NULL;

  tb_assert_served (self->client, "F 145500000", DONE);
  tb_assert_served (self->client, "R +", DONE);
  tb_assert_served (self->client, "O 1000000", DONE);
  leave (self);
  tb_server_restore (self->server);
  tb_rig_settle (self->rig);
  after = tb_emulator_answer (self->rig->emulator, "VR 2");
  g_assert_true (g_str_has_suffix (after, ",000600000"));
  tb_assert_answers (self->rig->emulator, "VMC 0", "VMC 0,2");
  g_assert_false (tb_server_can_restore (self->server));
}

#define add(name, model, test)                                                                     \
  g_test_add ("/server/" name, Shack, &tb_radio_model_##model, set_up, test, tear_down)

int
main (int argc, char **argv)
{
  tb_test_init (&argc, &argv);
  add ("a-job-is-not-disturbed", tm_d700, test_a_job_is_not_disturbed);
  add ("a-write-is-not-disturbed", tm_d700, test_a_write_is_not_disturbed);
  add ("the-cable-is-out", tm_d700, test_the_cable_is_out);
  add ("the-dial-is-followed", tm_d700, test_the_dial_is_followed);
  add ("a-refusal-is-passed-on", tm_d700, test_a_refusal_is_passed_on);
  add ("a-retune-refused-on-the-air-is-held", tm_d700, test_a_retune_refused_on_the_air_is_held);
  add ("ptt-ends-when-it-is-forbidden", tm_v7, test_ptt_ends_when_it_is_forbidden);
  add ("the-operator-keeps-the-key", tm_v7, test_the_operator_keeps_the_key);
  add ("a-refused-release-is-not-confirmed", tm_v7, test_a_refused_release_is_not_confirmed);
  add ("a-radio-keyed-by-others", tm_v7, test_letting_go_reaches_a_radio_keyed_by_others);
  add ("a-silent-cable-is-noticed", tm_v7, test_a_silent_cable_is_noticed);
  add ("an-unheard-dial-is-caught", tm_v7, test_an_unheard_dial_is_caught);
  add ("a-client-that-only-keys", tm_d700, test_a_client_that_only_keys_follows_the_dial);
  add ("a-restarted-radio-reports-again", tm_v7, test_a_restarted_radio_reports_again);
  add ("the-repeater-comes-back", tm_d700, test_the_repeater_comes_back);
  add ("the-shared-offset-comes-back", tm_v7, test_the_shared_offset_comes_back);
  return g_test_run ();
}
