/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "model/tb-codeplug.h"

/* A channel as a line for people to read, on a terminal or on paper. */

typedef enum
{
  TB_LISTING_SLOT,
  TB_LISTING_NAME,
  TB_LISTING_RECEIVE,
  TB_LISTING_SHIFT,
  TB_LISTING_TRANSMIT,
  TB_LISTING_TONE,
  TB_LISTING_STEP,
  TB_LISTING_NOTES,
  TB_LISTING_N_COLUMNS,
} TbListingColumn;
const char *tb_listing_get_heading (TbListingColumn column);
char *tb_listing_dup_cell (TbPlace place, TbChannel *channel, TbListingColumn column);
