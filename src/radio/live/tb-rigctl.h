/* SPDX-License-Identifier: GPL-3.0-or-later */

/* The commands of Hamlib's rigctld, as far as these radios have them. */

#pragma once

#include "radio/live/tb-remote.h"
#include "radio/live/tb-rigctl-reader.h"

gboolean tb_rigctl_is_goodbye (const TbRigctlLine *line);
/* The whole reply, or NULL if it is to be asked for again once the panel has changed. */
char *tb_rigctl_answer (TbRemote *remote, const TbRigctlLine *line);
char *tb_rigctl_format_failure (TbRemoteResult failure);
