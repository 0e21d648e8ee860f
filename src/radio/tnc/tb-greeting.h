/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include <glib.h>

/* Tells whether a TNC was in KISS mode. Nothing shows that but the greeting with which it restarts,
 * whose words are not known. Starts as all zeros. */
typedef struct
{
  gboolean seen;
  gboolean exit_sent;
  gboolean in_packet;
  gboolean settled;
} TbGreeting;

/* Takes all the link's traffic, from the opening of the port. */
void tb_greeting_watch (TbGreeting *self, gboolean sent, const char *text);
