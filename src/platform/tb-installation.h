/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Where the program is, and how it and its libraries find their data. */

#pragma once

#include <glib.h>

/* To be called before any font, icon or setting is used. */
void tb_installation_init (void);

/* The folder above the one that holds the program, or NULL if the system does not tell. */
char *tb_installation_dup_prefix (void);
/* For bindtextdomain(). NULL where each part of the program finds its translations in the folder
 * that it was built for. */
char *tb_installation_dup_locale_folder (void);
/* The window's font, if the program brings its own; else NULL. */
const char *tb_installation_get_font (void);
