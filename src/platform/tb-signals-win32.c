/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Windows tells of Ctrl-C and of a closed console through a handler. Of logging off it tells only
 * windows, once a program has loaded the graphics libraries, so even the command line keeps a
 * hidden one. After those last two, the process is ended as soon as the call returns. Both
 * therefore come in threads of their own, which wait there for the main thread to release the radio
 * and exit. */

#include "platform/tb-signals.h"

#include <windows.h>

/* Windows itself may allow as little as five seconds. */
#define PATIENCE_MS 20000

static GSourceFunc quit_func;
static gpointer quit_data;

static gboolean
call_quit_func (gpointer unused)
{
  quit_func (quit_data);
  return G_SOURCE_REMOVE;
}

static void
ask_to_quit (gboolean ends_on_return)
{
  g_idle_add_full (G_PRIORITY_DEFAULT, call_quit_func, NULL, NULL);
  if (ends_on_return)
    Sleep (PATIENCE_MS);
}

static BOOL WINAPI
on_console_event (DWORD event)
{
  ask_to_quit (event != CTRL_C_EVENT && event != CTRL_BREAK_EVENT);
  return TRUE;
}

static LRESULT CALLBACK
on_message (HWND window, UINT message, WPARAM is_ending, LPARAM details)
{
  if (message == WM_ENDSESSION && is_ending)
    ask_to_quit (TRUE);
  /* From taskkill. The window must stay, in case the program does. */
  else if (message == WM_CLOSE)
    ask_to_quit (FALSE);
  else
    return DefWindowProcW (window, message, is_ending, details);
  return 0;
}

static gpointer
watch_session (gpointer unused)
{
  const WNDCLASSW class = { .lpfnWndProc = on_message,
                            .hInstance = GetModuleHandleW (NULL),
                            .lpszClassName = L"TwinbandSession" };
  MSG message;

  RegisterClassW (&class);
  CreateWindowExW (WS_EX_TOOLWINDOW, class.lpszClassName, L"", 0, 0, 0, 0, 0, NULL, NULL,
                   class.hInstance, NULL);
  while (GetMessageW (&message, NULL, 0, 0) > 0)
    DispatchMessageW (&message);
  return NULL;
}

void
tb_signals_catch_quit (GSourceFunc func, gpointer user_data)
{
  g_return_if_fail (func != NULL && quit_func == NULL);

  quit_func = func;
  quit_data = user_data;
  SetConsoleCtrlHandler (on_console_event, TRUE);
  g_thread_unref (g_thread_new ("session", watch_session, NULL));
}

/* Nothing stops a process here. */
void
tb_signals_hold_off_stops (gboolean hold)
{
}
