/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Windows lets only one program open a port, so no other can disturb ours. It does not tell which
 * one holds a port. */

#include "platform/tb-other-program.h"

char *
tb_other_program_find_by_lock_file (const char *path)
{
  return NULL;
}

char *
tb_other_program_find_by_device (const char *path)
{
  return NULL;
}
