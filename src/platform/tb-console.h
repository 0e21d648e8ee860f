/* SPDX-License-Identifier: GPL-3.0-or-later */

/* The command line and the standard streams, which must never get in the radio's way. */

#pragma once

#include <glib.h>
#include <stdio.h>

/* To be called first. From then on, GLib's messages do not wait for a reader. */
void tb_console_init (void);

/* A new copy of the arguments, for g_option_context_parse_strv(). */
GStrv tb_console_dup_arguments (char **argv);
/* @text as one argument, for the user to paste into the system's shell. */
char *tb_console_quote (const char *text);

gboolean tb_console_is_terminal (FILE *stream);
/* Whether reading the terminal would stop the program. */
gboolean tb_console_is_in_background (void);

/* A new string, for writing @text in the encoding that the user reads. */
char *tb_console_encode (const char *text);
/* A file or a pipe gets the very bytes. */
void tb_console_write (FILE *stream, const char *bytes, gsize length);
/* Drops what does not fit in a pipe that nobody reads, or a terminal that is paused. */
void tb_console_write_without_waiting (FILE *stream, const char *bytes, gsize length);

/* @line is the start of what was typed, or NULL once, at the end of the input. */
typedef void (*TbConsoleInputFunc) (const char *line, gpointer user_data);
/* A new source that reads the input from the main loop. There is one at a time. */
GSource *tb_console_watch_input (TbConsoleInputFunc func, gpointer user_data);
