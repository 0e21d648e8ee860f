/* SPDX-License-Identifier: GPL-3.0-or-later */

/* The commands of Hamlib's rigctld, as far as these radios have them. */

#pragma once

#include "share/tb-remote.h"

#define TB_RIGCTL_REST_OF_LINE (-1)

typedef struct
{
  char *name; /* one byte such as "F", or a long name without its backslash */
  GStrv arguments;
  char separator; /* of the long form's records, or NUL for the short form */
} TbRigctlCommand;

void tb_rigctl_command_free (TbRigctlCommand *command);
/* TB_RIGCTL_REST_OF_LINE for a command that takes free text, or that we have never heard of. */
int tb_rigctl_count_arguments (const char *name);
gboolean tb_rigctl_is_goodbye (const TbRigctlCommand *command);
/* The whole reply, or NULL if it is to be asked for again once the panel has changed. */
char *tb_rigctl_answer (TbRemote *remote, const TbRigctlCommand *command);
char *tb_rigctl_format_failure (TbRemoteResult failure);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (TbRigctlCommand, tb_rigctl_command_free)
