/* SPDX-License-Identifier: GPL-3.0-or-later */

/* The switch of a network server, with the address to listen on. It asks before it goes beyond this
 * computer.
 *
 * Signals: ::start (GInetSocketAddress), and ::stop, which may come with nothing started. */

#pragma once

#include <adwaita.h>

#define TB_TYPE_SHARE_SWITCH (tb_share_switch_get_type ())
G_DECLARE_FINAL_TYPE (TbShareSwitch, tb_share_switch, TB, SHARE_SWITCH, AdwBin)

/* The texts are yet to be translated. */
typedef struct
{
  const char *label;
  const char *tooltip;
  const char *address_key; /* of the preferences */
  const char *address_label;
  const char *question;
  const char *failure;
  const char *(*get_warning) (GInetSocketAddress *address);
} TbShareKind;

/* @kind must outlive it. @option, unless it is NULL, goes under the address. */
TbShareSwitch *tb_share_switch_new (const TbShareKind *kind, GtkWidget *option);
/* Tells the user of @error, unless that is NULL. */
void tb_share_switch_turn_off (TbShareSwitch *self, const GError *error);

/* Two lines about a server that is running. @clients is NULL if there are none. */
char *tb_share_describe (const char *address, const char *clients);
