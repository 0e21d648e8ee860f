/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "platform/tb-notification.h"

/* Some desktops take a notification's body as markup and others do not, so escaping cannot suit
 * both. These characters look the same, and mean nothing. */
static char *
disarm_markup (const char *text)
{
  GString *plain = g_string_new (text);

  g_string_replace (plain, "<", "＜", 0);
  g_string_replace (plain, "&", "＆", 0);
  return g_string_free (plain, FALSE);
}

void
tb_notification_send (GApplication *application, const char *title, const char *body,
                      const char *action, GVariant *target)
{
  g_autofree char *plain_title = NULL;
  g_autofree char *plain_body = NULL;
  g_autofree char *full_action = NULL;
  g_autoptr (GNotification) notification = NULL;

  g_return_if_fail (G_IS_APPLICATION (application) && title != NULL && body != NULL);

  if (g_application_get_dbus_connection (application) == NULL)
    return;
  plain_title = disarm_markup (title);
  plain_body = disarm_markup (body);
  full_action = g_strconcat ("app.", action, NULL);
  notification = g_notification_new (plain_title);
  g_notification_set_body (notification, plain_body);
  g_notification_set_default_action_and_target_value (notification, full_action, target);
  g_application_send_notification (application, "message", notification);
}
