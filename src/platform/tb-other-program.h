/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Finding another program that uses a port, as far as the system shows it to this user. Each
 * function returns a new string such as "rigctl (process 4321)", or NULL. */

#pragma once

#include <glib.h>

/* The living owner of a LCK.. file for the device at @path. */
char *tb_other_program_find_by_lock_file (const char *path);

/* A program that has the device at @path open. */
char *tb_other_program_find_by_device (const char *path);
