/* SPDX-License-Identifier: GPL-3.0-or-later */

/* The machine's serial ports. None of them is opened, since that raises RTS, which keys the
 * transmitter in many stations. */

#pragma once

#include <glib.h>

#define TB_TTY_CLASS_FOLDER "/sys/class/tty"

typedef struct
{
  char *name;
  char *description;
} TbPortInfo;

/* A new array of TbPortInfo, USB first, from the kernel's @class_folder. */
GPtrArray *tb_port_list (const char *class_folder);
