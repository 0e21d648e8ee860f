/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Finds the commands in what a client sends. As for rigctld, that is a stream: "fmv" and
 * "+f +m +v" are three commands each, "F145500000" needs no space, and a command ends with its
 * last argument.
 *
 * Read so, a web page's request would be full of commands. So a whole line is looked at before
 * anything in it is believed. */

#pragma once

#include "share/tb-rigctl.h"

#define TB_RIGCTL_MAX_LINE 128

typedef struct _TbRigctlReader TbRigctlReader;

TbRigctlReader *tb_rigctl_reader_new (void);
void tb_rigctl_reader_free (TbRigctlReader *self);
void tb_rigctl_reader_feed (TbRigctlReader *self, const char *bytes, gsize length);
/* The next command, which the caller owns, or NULL if there is none yet. Once the client
 * @has_paused, a command is given without the arguments that it lacks, and questions need no line
 * end. */
TbRigctlCommand *tb_rigctl_reader_take (TbRigctlReader *self, gboolean has_paused);
/* How many bytes have not been taken. */
gsize tb_rigctl_reader_get_backlog (TbRigctlReader *self);
/* The client speaks another protocol, so no command will ever be taken again. */
gboolean tb_rigctl_reader_is_foreign (TbRigctlReader *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (TbRigctlReader, tb_rigctl_reader_free)
