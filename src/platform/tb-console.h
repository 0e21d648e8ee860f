/* SPDX-License-Identifier: GPL-3.0-or-later */

/* The standard streams, which must never get in the radio's way. */

#pragma once

#include <glib.h>
#include <stdio.h>

/* To be called first. A stream that is closed gets /dev/null, or the radio's port would take its
 * number. GLib's messages no longer wait for a reader. */
void tb_console_init (void);

/* Drops what does not fit in a pipe that nobody reads, or a terminal that is paused. */
void tb_console_put_without_waiting (FILE *stream, const char *line);
