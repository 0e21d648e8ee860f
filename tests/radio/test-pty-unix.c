/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Connecting through a pseudo-terminal, which is to the program as a serial port is. */

#include "support/tb-test.h"

#include "emulator/tb-demo.h"
#include "radio/tnc/tb-tnc.h"
#include "serial/tb-port-history.h"

#include <glib/gstdio.h>
#include <unistd.h>

/* A radio on a port that other programs could have used. The emulator's second is far shorter than
 * the link's, so that a busy machine does not spoil the quiet. */
#define DESK_TIMEOUT_MS 100
#define DESK_SECOND_MS 10

typedef struct
{
  TbEmulator *emulator;
  TbCable *cable;
  TbRadio *radio;
  const char *port;
  guint escapes;
} Desk;

static void
count_escape (Desk *self, gboolean sent, const char *text)
{
  self->escapes += sent && g_str_equal (text, "\x03\x03\x03");
}

static void
desk_init (Desk *self, const TbRadioModel *model, TbQuirks quirks)
{
  g_autofree char *history = g_build_filename (g_get_user_state_dir (), "twinband", "ports", NULL);
  g_autoptr (GDir) folder = g_dir_open (history, 0, NULL);

  /* The names of pseudo-terminals are used again. */
  for (const char *name; folder != NULL && (name = g_dir_read_name (folder)) != NULL;)
    {
      g_autofree char *path = g_build_filename (history, name, NULL);

      g_assert_no_errno (g_unlink (path));
    }
  *self = (Desk){ .emulator = tb_demo_new (model, quirks), .radio = tb_radio_new () };
  tb_emulator_set_second (self->emulator, DESK_SECOND_MS);
  self->cable = tb_cable_new_pty (self->emulator, NULL);
  self->port = tb_cable_get_path (self->cable);
  g_signal_connect_swapped (self->radio, "traffic", G_CALLBACK (count_escape), self);
}

static void
desk_clear (Desk *self)
{
  g_object_unref (self->radio);
  g_object_unref (self->cable);
  g_object_unref (self->emulator);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Desk, desk_clear)

static void
desk_connect (Desk *self)
{
  TbConnectOptions options = { self->port, .timeout_ms = DESK_TIMEOUT_MS };

  if (tb_radio_is_connected (self->radio))
    {
      tb_radio_disconnect_async (self->radio, tb_test_on_ready, NULL);
      g_assert_true (tb_test_wait_for_radio (self->radio, NULL));
    }
  self->escapes = 0;
  tb_radio_connect_async (self->radio, &options, NULL, tb_test_on_ready, NULL);
  g_assert_true (tb_test_wait_for_radio (self->radio, NULL));
}

static void
test_guarded_opening (void)
{
  static const TbQuirks modes[] = { TB_QUIRK_TNC_TRANSPARENT, TB_QUIRK_TNC_KISS,
                                    TB_QUIRK_TNC_CONVERSE, TB_QUIRK_TNC_PACKET };

  for (gsize i = 0; i < G_N_ELEMENTS (modes); i++)
    {
      g_auto (Desk) desk;

      desk_init (&desk, &tb_radio_model_tm_d700, modes[i]);
      desk_connect (&desk);
      g_assert_cmpstr (tb_emulator_get_aired (desk.emulator), ==, "");
      g_assert_cmpint (tb_radio_get_tnc_mode (desk.radio), ==, TB_TNC_PACKET);
      g_assert_cmpint (tb_radio_has_ended_kiss (desk.radio), ==, modes[i] == TB_QUIRK_TNC_KISS);
    }
}

/* The emulator drops what comes at a wrong speed, which a real TNC may not. */
static void
test_guard_at_each_speed (void)
{
  g_auto (Desk) desk;

  desk_init (&desk, &tb_radio_model_tm_d700, TB_QUIRK_TNC_TRANSPARENT | TB_QUIRK_STRICT_SPEED);
  tb_cable_set_speed (desk.cable, 38400);
  desk_connect (&desk);
  g_assert_cmpuint (desk.escapes, ==, 3);
  g_assert_cmpstr (tb_emulator_get_aired (desk.emulator), ==, "");

  /* The speed is remembered. */
  desk_connect (&desk);
  g_assert_cmpuint (desk.escapes, ==, 1);
}

static void
test_guard_needs_a_tnc (void)
{
  for (const TbRadioModel *const *model = tb_radio_models; *model != NULL; model++)
    {
      g_auto (Desk) desk;

      desk_init (&desk, *model, 0);
      desk_connect (&desk);
      g_assert_cmpuint (desk.escapes, ==, 1);
      desk_connect (&desk);
      g_assert_cmpuint (desk.escapes, ==, g_pattern_match_simple ("t?-d7*", (*model)->id));
    }
}

static void
test_cable_moved_to_a_tnc (void)
{
  g_auto (Desk) desk;

  desk_init (&desk, &tb_radio_model_tm_d700, TB_QUIRK_TNC_TRANSPARENT);
  tb_port_history_save (desk.port, (TbPortHistory){ &tb_radio_model_tm_v7, 9600 });
  desk_connect (&desk);
  /* As the manual warns. */
  g_assert_true (g_str_has_prefix (tb_emulator_get_aired (desk.emulator), "Transparent byte c0\n"));
  g_assert_true (tb_port_history_load (desk.port).model == &tb_radio_model_tm_d700);
}

static void
test_history_under_another_name (void)
{
  g_autofree char *alias = g_build_filename (g_get_user_state_dir (), "by-id", NULL);
  g_auto (Desk) desk;

  desk_init (&desk, &tb_radio_model_tm_v7, 0);
  g_assert_no_errno (symlink (desk.port, alias));
  tb_port_history_save (desk.port, (TbPortHistory){ &tb_radio_model_tm_v7, 9600 });
  tb_port_history_save (alias, (TbPortHistory){ &tb_radio_model_tm_d700, 19200 });
  g_assert_null (tb_port_history_load (desk.port).model);
  g_assert_cmpuint (tb_port_history_load (alias).speed, ==, 19200);
}

static void
test_guard_at_handover (void)
{
  g_auto (Desk) desk;

  desk_init (&desk, &tb_radio_model_tm_d700, 0);
  tb_assert_answers (desk.emulator, "TNC 2", "TNC 2");
  desk_connect (&desk);
  tb_radio_set_tnc_async (desk.radio, TB_TNC_PACKET, 0, tb_test_on_ready, NULL);
  g_assert_true (tb_test_wait_for_radio (desk.radio, NULL));
  g_assert_cmpuint (desk.escapes, ==, 2);
  tb_radio_set_tnc_async (desk.radio, TB_TNC_OFF, 0, tb_test_on_ready, NULL);
  g_assert_true (tb_test_wait_for_radio (desk.radio, NULL));
  g_assert_cmpuint (desk.escapes, ==, 3);
}

static guint
count_descriptors (void)
{
  g_autoptr (GDir) folder = g_dir_open ("/proc/self/fd", 0, NULL);
  guint count = 0;

  while (g_dir_read_name (folder) != NULL)
    count++;
  return count;
}

/* Leaked memory shows under the sanitizers. */
static void
test_many_rounds (void)
{
  g_autoptr (TbEmulator) emulator = tb_demo_new (&tb_radio_model_tm_v7, 0);
  g_autoptr (TbCable) cable = tb_cable_new_pty (emulator, NULL);
  g_autoptr (TbRadio) radio = tb_radio_new ();
  TbConnectOptions options = { tb_cable_get_path (cable) };
  guint descriptors = 0;

  for (int round = 0; round < (g_test_thorough () ? 1000 : 20); round++)
    {
      g_autoptr (TbCodeplug) codeplug = tb_codeplug_new (&tb_radio_model_tm_v7);

      tb_radio_connect_async (radio, &options, NULL, tb_test_on_ready, NULL);
      g_assert_true (tb_test_wait_for_radio (radio, NULL));
      tb_radio_read_async (radio, codeplug, TB_READ_PLAIN, NULL, tb_test_on_ready, NULL);
      g_assert_true (tb_test_wait_for_radio (radio, NULL));
      tb_radio_disconnect_async (radio, tb_test_on_ready, NULL);
      g_assert_true (tb_test_wait_for_radio (radio, NULL));
      if (round == 0)
        descriptors = count_descriptors ();
    }
  g_assert_cmpuint (count_descriptors (), ==, descriptors);
}

int
main (int argc, char **argv)
{
  tb_test_init (&argc, &argv);
  g_test_add_func ("/connect/guarded-opening", test_guarded_opening);
  g_test_add_func ("/connect/guard-at-each-speed", test_guard_at_each_speed);
  g_test_add_func ("/connect/guard-needs-a-tnc", test_guard_needs_a_tnc);
  g_test_add_func ("/connect/cable-moved-to-a-tnc", test_cable_moved_to_a_tnc);
  g_test_add_func ("/connect/history-under-another-name", test_history_under_another_name);
  g_test_add_func ("/connect/guard-at-handover", test_guard_at_handover);
  g_test_add_func ("/connect/many-rounds", test_many_rounds);
  return g_test_run ();
}
