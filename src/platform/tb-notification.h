/* SPDX-License-Identifier: GPL-3.0-or-later */

/* A few words that the desktop shows outside the window. */

#pragma once

#include <gio/gio.h>

/* Each replaces the last, so that a flood of messages is not one of notifications. The texts are
 * plain. A click activates the @action of @application, with @target. */
void tb_notification_send (GApplication *application, const char *title, const char *body,
                           const char *action, GVariant *target);
