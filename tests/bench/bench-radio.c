/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Times what a connected window does to the radio on a port: prints a name and seconds a line. */

#include "support/tb-test.h"

#include "model/edit/tb-edit.h"

static gint64 started;

static void
lap (const char *name)
{
  if (name != NULL)
    g_print ("%s %f\n", name, (double) (g_get_monotonic_time () - started) / G_USEC_PER_SEC);
  started = g_get_monotonic_time ();
}

static void
finish (TbRadio *radio, const char *name)
{
  g_autoptr (GError) error = NULL;

  tb_test_wait_for_radio (radio, &error);
  g_assert_no_error (error);
  lap (name);
}

static void
start_at_name (TbRadio *radio, gboolean sent, const char *text, gint64 *named)
{
  if (!sent && *named == 0 && g_str_has_prefix (text, "ID "))
    *named = g_get_monotonic_time ();
}

static void
change_five (TbRadio *radio, TbCodeplug *codeplug)
{
  g_autoptr (TbPlan) plan = NULL;
  g_autoptr (TbOutcome) outcome = NULL;

  for (TbPlace at = TB_SLOT (tb_radio_get_model (radio)->banks, 0); at.slot < 5; at.slot++)
    {
      g_assert_true (
          tb_edit_set_field (codeplug, at, TB_FIELD_FREQUENCY, "147.3", TB_REGION_2, NULL));
      g_assert_true (tb_edit_set_field (codeplug, at, TB_FIELD_NAME, "Changed", TB_REGION_2, NULL));
    }
  lap (NULL);
  plan = tb_plan_new (tb_radio_get_contents (radio), codeplug, FALSE);
  g_assert_cmpuint (plan->changes->len, ==, 5);
  outcome = tb_outcome_new (plan);
  tb_radio_write_async (radio, outcome, FALSE, NULL, tb_test_on_ready, NULL);
  finish (radio, "five");
}

int
main (int argc, char **argv)
{
  g_autoptr (TbRadio) radio = tb_radio_new ();
  g_autoptr (TbCodeplug) codeplug = NULL;
  gint64 named = 0;

  g_signal_connect (radio, "traffic", G_CALLBACK (start_at_name), &named);
  lap (NULL);
  tb_radio_connect_async (radio, &(TbConnectOptions){ argv[1] }, NULL, tb_test_on_ready, NULL);
  finish (radio, "connect");
  /* All that follows the model's name is spent on telling which radio it is. */
  started = named;
  lap ("identity");
  if (argc == 2)
    return 0;

  codeplug = tb_codeplug_new (tb_radio_get_model (radio));
  tb_radio_read_async (radio, codeplug, TB_READ_DOUBT_EMPTY, NULL, tb_test_on_ready, NULL);
  finish (radio, "read");
  change_five (radio, codeplug);
  return 0;
}
