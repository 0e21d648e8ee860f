/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Two joined streams in memory, as socketpair() makes them, for use from one thread. */

#pragma once

#include <gio/gio.h>

/* What is written to one end is read from the other. Both are pollable, and never wait: they fail
 * with G_IO_ERROR_WOULD_BLOCK instead. A write is taken whole while fewer than @capacity bytes are
 * unread. Once one end is closed, the other reads what is left, and then the end of the stream. */
void tb_pipe_new (gsize capacity, GIOStream **one_end, GIOStream **other_end);
