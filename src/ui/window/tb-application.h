/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include <adwaita.h>

/* The program: its options, its app.* actions, and its windows. */
#define TB_TYPE_APPLICATION (tb_application_get_type ())
G_DECLARE_FINAL_TYPE (TbApplication, tb_application, TB, APPLICATION, AdwApplication)

/* Also sets the language, so it comes before anything that is translated. */
TbApplication *tb_application_new (void);
/* Whether --debug was given. */
gboolean tb_application_is_debugging (TbApplication *self);
/* Prints @reason, and makes the exit code say that something was left amiss. */
void tb_application_fail (TbApplication *self, const char *reason);
gboolean tb_application_has_failed (TbApplication *self);
