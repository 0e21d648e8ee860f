/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "emulator/tb-emulated-tnc.h"

/* The made-up stations that a demo radio's TNC hears. Two of them answer. */
typedef struct _TbTown TbTown;

/* It acknowledges each APRS message, and replies to it. */
#define TB_TOWN_CORRESPONDENT "Q0BOT"
/* It accepts a connection, and then L, R and a number, H, and B. */
#define TB_TOWN_MAILBOX "Q0BBS"

/* @tnc must outlive it. */
TbTown *tb_town_new (TbEmulatedTnc *tnc);
void tb_town_free (TbTown *self);

/* Lets a moment pass, in which a station may send a frame. Nothing is sent that would not be heard.
 */
void tb_town_live_a_moment (TbTown *self);
