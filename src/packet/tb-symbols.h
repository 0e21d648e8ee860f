/* SPDX-License-Identifier: GPL-3.0-or-later */

/* An APRS symbol is two characters: "/" for the primary table or "\" for the alternate one, then
 * its code there. A digit or a capital in place of "\" is drawn over the symbol. "/>" is a car. */

#pragma once

#include <glib.h>

gboolean tb_symbol_is_valid (const char *symbol);
/* In the user's language, whatever its overlay. NULL if it has no meaning, or is empty. */
const char *tb_symbol_get_name (const char *symbol);

/* The symbols that have a name, the primary table first. */
guint tb_symbols_get_count (void);
const char *tb_symbols_get (guint index);
