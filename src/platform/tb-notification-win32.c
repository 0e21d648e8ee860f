/* SPDX-License-Identifier: GPL-3.0-or-later */

/* GLib 2.74 has no notifications here. Windows shows one for an icon beside its clock, and tells a
 * window of a click on it. GTK's main loop hands that window its messages. */

#include "platform/tb-notification.h"

#include <windows.h>

/* This needs windows.h first. */
#include <shellapi.h>

#define ICON_MESSAGE WM_APP

static NOTIFYICONDATAW icon = { .cbSize = sizeof icon,
                                .uCallbackMessage = ICON_MESSAGE,
                                .szTip = L"Twinband" };
static char *last_action;
static GVariant *last_target;

static void
remove_icon (void)
{
  Shell_NotifyIconW (NIM_DELETE, &icon);
}

static LRESULT CALLBACK
on_message (HWND window, UINT message, WPARAM id, LPARAM event)
{
  if (message != ICON_MESSAGE || (event != NIN_BALLOONUSERCLICK && event != WM_LBUTTONUP))
    return DefWindowProcW (window, message, id, event);
  remove_icon ();
  g_action_group_activate_action (G_ACTION_GROUP (g_application_get_default ()), last_action,
                                  last_target);
  return 0;
}

static void
prepare_icon (void)
{
  const WNDCLASSW class = { .lpfnWndProc = on_message,
                            .hInstance = GetModuleHandleW (NULL),
                            .lpszClassName = L"TwinbandNotification" };

  RegisterClassW (&class);
  icon.hWnd = CreateWindowExW (WS_EX_TOOLWINDOW, class.lpszClassName, L"", 0, 0, 0, 0, 0, NULL,
                               NULL, class.hInstance, NULL);
  icon.hIcon = LoadIconW (class.hInstance, MAKEINTRESOURCEW (1));
  icon.uFlags = NIF_ICON | NIF_TIP | NIF_INFO | NIF_MESSAGE;
  atexit (remove_icon);
}

static void
copy_text (wchar_t *field, int length, const char *text)
{
  g_autofree char *valid = g_utf8_make_valid (text, -1);
  g_autofree wchar_t *wide = g_utf8_to_utf16 (valid, -1, NULL, NULL, NULL);

  lstrcpynW (field, wide, length);
}

void
tb_notification_send (GApplication *application, const char *title, const char *body,
                      const char *action, GVariant *target)
{
  g_return_if_fail (G_IS_APPLICATION (application) && title != NULL && body != NULL);

  if (icon.hWnd == NULL)
    prepare_icon ();
  g_free (last_action);
  last_action = g_strdup (action);
  g_clear_pointer (&last_target, g_variant_unref);
  last_target = g_variant_ref (target);
  copy_text (icon.szInfoTitle, G_N_ELEMENTS (icon.szInfoTitle), title);
  copy_text (icon.szInfo, G_N_ELEMENTS (icon.szInfo), body);
  if (!Shell_NotifyIconW (NIM_MODIFY, &icon))
    Shell_NotifyIconW (NIM_ADD, &icon);
}
