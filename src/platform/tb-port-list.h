/* SPDX-License-Identifier: GPL-3.0-or-later */

/* The machine's serial ports. None of them is opened, since that raises RTS, which keys the
 * transmitter in many stations. */

#pragma once

#include <glib.h>

typedef struct
{
  char *name;
  char *description;
  gboolean is_usb;
} TbPortInfo;

/* A new array of TbPortInfo, USB first. @class_folder is NULL, unless a test has a folder that
 * stands in for Linux's class of terminals. */
GPtrArray *tb_port_list (const char *class_folder);

/* Each system's own part. This one adds new TbPortInfo to @list, in any order. */
void tb_port_list_collect (GPtrArray *list, const char *class_folder);
/* What a port's name looks like. */
const char *tb_port_get_example (void);
/* One name for a device, whichever of its names @name is. */
char *tb_port_dup_device (const char *name);
