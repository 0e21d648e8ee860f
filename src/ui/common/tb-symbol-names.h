/* SPDX-License-Identifier: GPL-3.0-or-later */

/* APRS symbols, for choosing by name. */

#pragma once

#include <glib.h>

/* Those that have a name, in the order of their names, each after @prefix. */
void tb_symbol_names_list (GStrvBuilder *symbols, const char *prefix);
/* "Car (/>)", since many share a name; or only @symbol if it has none. */
char *tb_symbol_names_format (const char *symbol);

/* The same for the value of a TB_SETTING_ICON. */
GStrv tb_icon_list_values (void);
char *tb_icon_format (const char *value);
/* The character over its symbol: 0 if it can have none, and a backslash while it has none. */
char tb_icon_get_overlay (const char *value);
/* @value must be able to have one. */
char *tb_icon_set_overlay (const char *value, char overlay);
