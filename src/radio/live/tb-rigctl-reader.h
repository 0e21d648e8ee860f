/* SPDX-License-Identifier: GPL-3.0-or-later */

/* One line of Hamlib's rigctld protocol, taken apart. */

#pragma once

#include <glib.h>

#define TB_RIGCTL_MAX_LINE 128
#define TB_RIGCTL_MAX_ARGUMENTS 3

typedef struct
{
  char *command; /* one byte such as "F", or a long name without its backslash; empty if blank */
  GStrv arguments;
  char separator; /* of the long form's records, or NUL for the short form */
} TbRigctlLine;

/* @bytes is without its LF. NULL for what is no command at all, such as the start of a web page's
 * request, after which nothing from that client is to be believed. */
TbRigctlLine *tb_rigctl_line_parse (const char *bytes, gsize length);
void tb_rigctl_line_free (TbRigctlLine *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (TbRigctlLine, tb_rigctl_line_free)
