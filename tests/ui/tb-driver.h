/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "support/tb-test.h"
#include "ui/window/tb-window.h"

/* Works the real window with real keys and clicks, sent through the X server by xdotool. */

typedef struct
{
  TbWindow *window;
  TbRig *rig; /* what the connect dialog offers */
} TbDesk;

#define tb_desk_add(path, test)                                                                    \
  g_test_add (path, TbDesk, NULL, tb_desk_set_up, test, tb_desk_tear_down)
#define TB_DESK_TEST(name) static void name (TbDesk *desk, gconstpointer unused)

void tb_driver_init (int *argc, char ***argv);
void tb_desk_set_up (TbDesk *desk, gconstpointer unused);
void tb_desk_tear_down (TbDesk *desk, gconstpointer unused);

TbWindow *tb_driver_add_window (void);
TbCodeplug *tb_desk_get_codeplug (TbDesk *desk);
/* @body is as for tb_test_codeplug(). */
void tb_desk_load (TbDesk *desk, const char *radio, const char *body);
/* Plugs in a demo radio, without connecting to it. */
TbEmulator *tb_desk_plug (TbDesk *desk, const TbRadioModel *model, TbQuirks quirks);
/* Plugs one in, and reads it through the connect dialog. */
TbEmulator *tb_desk_read (TbDesk *desk, const TbRadioModel *model, TbQuirks quirks);
void tb_desk_activate (TbDesk *desk, const char *detailed_action);

/* All of these act on the newest window. */

void tb_xdotool (const char *format, ...) G_GNUC_PRINTF (1, 2);
/* Names of keys, between spaces. */
void tb_keys (const char *keys);
void tb_type (const char *text);

/* Waits for a label that contains @text, or else for a tooltip that is @text. A text that starts
 * with "=" must be the whole label. */
GtkWidget *tb_see (const char *text);
gboolean tb_is_shown (const char *text);
/* The @nth, from 0, of those in view. */
GtkWidget *tb_find_type (GType type, guint nth);
/* @slot counts from 1, as on the screen. */
GtkWidget *tb_find_cell (guint slot, guint column);
/* The switch, list or entry of the row with this title. */
GtkWidget *tb_find_editor (const char *title);

void tb_point_at (GtkWidget *widget);
void tb_click_widget (GtkWidget *widget);
void tb_click (const char *text);
/* Gives a path to the file chooser that is opening. */
void tb_choose_path (const char *path);

/* Fails the test if @condition does not come true. */
#define tb_await(condition)                                                                        \
  for (gint64 started = g_get_monotonic_time (); !(condition);)                                    \
  tb_driver_wait_a_little (started, #condition)
void tb_driver_wait_a_little (gint64 started, const char *what);
void tb_await_answer (TbEmulator *emulator, const char *command, const char *reply);
