/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "platform/tb-notification.h"
#include "support/tb-test.h"

#include <windows.h>

/* This needs windows.h first. */
#include <shellapi.h>

static void
note_target (GSimpleAction *action, GVariant *target, gpointer targets)
{
  g_string_append (targets, g_variant_get_string (target, NULL));
}

static void
send_notification (GApplication *application, const char *body, const char *peer)
{
  g_autoptr (GVariant) target = g_variant_ref_sink (g_variant_new_string (peer));

  tb_notification_send (application, "Message", body, "answer", target);
}

/* The test plays the taskbar's part. */
static void
test_click_goes_to_the_last (void)
{
  static const GActionEntry actions[] = { { "answer", note_target, "s" } };
  g_autoptr (GApplication) application = g_application_new (NULL, G_APPLICATION_NON_UNIQUE);
  g_autoptr (GString) targets = g_string_new (NULL);
  g_autofree char *longer_than_fits = g_strnfill (1000, 'x');
  HWND window;

  g_action_map_add_action_entries (G_ACTION_MAP (application), actions, 1, targets);
  g_assert_true (g_application_register (application, NULL, NULL));
  send_notification (application, "Été \xff", "Q1AAA");
  send_notification (application, longer_than_fits, "Q2BBB");

  window = FindWindowW (L"TwinbandNotification", NULL);
  SendMessageW (window, WM_APP, 0, NIN_BALLOONTIMEOUT);
  g_assert_cmpstr (targets->str, ==, "");
  SendMessageW (window, WM_APP, 0, NIN_BALLOONUSERCLICK);
  g_assert_cmpstr (targets->str, ==, "Q2BBB");
}

int
main (int argc, char **argv)
{
  tb_test_init (&argc, &argv);
  g_test_add_func ("/notification/click-goes-to-the-last", test_click_goes_to_the_last);
  return g_test_run ();
}
