/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include <glib.h>

/* Replies fixed in advance, which an emulated radio gives instead of obeying. It copies the text
 * that it is given. */
typedef struct _TbCanned TbCanned;

TbCanned *tb_canned_new (void);
void tb_canned_free (TbCanned *self);

/* The replies to one @command are given in turn, and the last stands for all later ones. */
void tb_canned_add_recorded (TbCanned *self, const char *command, const char *reply);

/* For commands that match the glob @pattern and have no recorded reply. NULL is silence. */
void tb_canned_add_pattern (TbCanned *self, const char *pattern, const char *reply);

/* FALSE if the radio must answer @line itself. Otherwise the caller owns @reply, which may be NULL.
 */
gboolean tb_canned_answer (TbCanned *self, const char *line, char **reply);
