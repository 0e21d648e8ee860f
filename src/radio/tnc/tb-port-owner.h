/* SPDX-License-Identifier: GPL-3.0-or-later */

/* The radio and its TNC share one serial port, and only one of them listens to it at a time. */

#pragma once

#include <glib.h>

typedef enum
{
  TB_PORT_OWNER_RADIO,
  TB_PORT_OWNER_TNC,  /* at its prompt, once it has started */
  TB_PORT_OWNER_KISS, /* anything sent could go on the air */
} TbPortOwner;

/* All zeros is a port that the radio has, and keeps. Only the functions below change it. */
typedef struct
{
  TbPortOwner now;
  TbPortOwner on_leaving; /* who is to have it when Twinband disconnects */
} TbPortOwners;

/* The radio has the port from the TNC, which gets it back on leaving. */
void tb_port_owners_take_from_tnc (TbPortOwners *self);
void tb_port_owners_give_to_tnc (TbPortOwners *self);
void tb_port_owners_enter_kiss (TbPortOwners *self);

/* The TNC is not to get the port back after all. */
void tb_port_owners_leave_to_radio (TbPortOwners *self);
/* If the TNC is to get the port back, then in KISS mode. */
void tb_port_owners_leave_to_kiss (TbPortOwners *self);
