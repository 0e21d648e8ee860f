/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "ui/packet/tb-sending.h"

#include "packet/tb-ax25.h"
#include "ui/common/tb-alerts.h"
#include "ui/common/tb-prefs.h"
#include "ui/dialogs/tb-preferences.h"

#include <glib/gi18n.h>

static void
offer_preferences (gpointer widget, const char *heading, const char *body)
{
  AdwMessageDialog *dialog = tb_alert (widget, heading, body);

  adw_message_dialog_add_response (dialog, "ok", _ ("Preferences"));
  tb_on_response (dialog, "ok", G_CALLBACK (tb_preferences_present), gtk_widget_get_root (widget));
}

char *
tb_sending_dup_call_sign (void)
{
  return g_strstrip (g_settings_get_string (tb_get_settings (), "call-sign"));
}

gboolean
tb_sending_check (gpointer widget, TbModem *modem)
{
  g_autofree char *call_sign = tb_sending_dup_call_sign ();
  g_autoptr (GError) error = NULL;

  g_return_val_if_fail (GTK_IS_WIDGET (widget) && TB_IS_MODEM (modem), FALSE);

  if (!tb_call_sign_check (call_sign, &error))
    offer_preferences (widget, _ ("Your Call Sign Is Needed"),
                       *call_sign != '\0'
                           ? error->message
                           : _ ("Nothing was sent. Set your call sign in the preferences."));
  else if (!tb_modem_may_transmit (modem))
    tb_toast (widget, _ ("Nothing was sent. Tick “Allow transmitting” first."));
  return error == NULL && tb_modem_may_transmit (modem);
}

gboolean
tb_sending_check_home (gpointer widget, TbCoordinates *home)
{
  g_return_val_if_fail (GTK_IS_WIDGET (widget) && home != NULL, FALSE);

  if (tb_get_home (home))
    return TRUE;
  offer_preferences (widget, _ ("Your Position Is Needed"),
                     _ ("Nothing was sent. Set your home position in the preferences."));
  return FALSE;
}
