/* SPDX-License-Identifier: GPL-3.0-or-later */

/* The radio and its TNC share one serial port, and only one of them listens to it at a time. */

#pragma once

#include "protocol/tb-link.h"

/* All zeros is a port that the radio has, and keeps. Only the functions below change its owners,
 * and they tell the link. */
typedef struct
{
  TbLink *link; /* borrowed; NULL once the port is closed */
  TbPortOwner now;
  TbPortOwner on_leaving; /* who is to have it when Twinband disconnects */
  gboolean shared;        /* the radio gets the port whenever it is sent a command */
} TbPortOwners;

/* The radio has the port from the TNC, which gets it back on leaving. */
void tb_port_owners_take_from_tnc (TbPortOwners *self);
/* The TNC counts as in converse mode until it has shown its prompt. */
void tb_port_owners_give_to_tnc (TbPortOwners *self);
void tb_port_owners_reach_prompt (TbPortOwners *self);
void tb_port_owners_enter_kiss (TbPortOwners *self);
/* The way out of KISS and converse mode is about to be sent, and a prompt is to follow. */
void tb_port_owners_seek_prompt (TbPortOwners *self);

/* While it is shared, the port goes to the radio and back to a TNC that stays in its mode. */
void tb_port_owners_set_shared (TbPortOwners *self, gboolean shared);
void tb_port_owners_return_to_tnc (TbPortOwners *self, TbPortOwner mode);

/* Back to the owner that was to have it before the TNC was used. */
void tb_port_owners_leave_as_before (TbPortOwners *self, TbPortOwner before);
/* The TNC is not to get the port back after all. */
void tb_port_owners_leave_to_radio (TbPortOwners *self);
/* If the TNC is to get the port back, then in KISS mode. */
void tb_port_owners_leave_to_kiss (TbPortOwners *self);
