/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include <glib.h>

/* Sets up translations. @language is a code such as "fr"; NULL or empty follows the system. */
void tb_language_init (const char *language);
/* For a library that looks for its translations only where it was built, once it has started. */
void tb_language_bind_library (const char *domain);

/* @name in the build folder that the program runs from, or NULL if it is installed. */
char *tb_build_folder_find (const char *name);
