/* SPDX-License-Identifier: GPL-3.0-or-later */

/* The user's language and country. */

#pragma once

#include <glib.h>

/* @language is a code such as "fr"; NULL or empty follows the system. */
void tb_locale_init (const char *language);

/* The locale that tells where the user lives, such as "fr_CA.UTF-8", or "C". */
char *tb_locale_dup_home (void);
