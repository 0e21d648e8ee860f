/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include <glib.h>

/* Sets up translations. @language is a code such as "fr"; NULL or empty follows the system. */
void tb_language_init (const char *language);

/* @name in the build folder that the program runs from, or NULL if it is installed. */
char *tb_build_folder_find (const char *name);
