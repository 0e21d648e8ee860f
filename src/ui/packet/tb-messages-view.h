/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include <adwaita.h>

#include "radio/tnc/tb-aprs-station.h"

/* Conversations by APRS message. */
#define TB_TYPE_MESSAGES_VIEW (tb_messages_view_get_type ())
G_DECLARE_FINAL_TYPE (TbMessagesView, tb_messages_view, TB, MESSAGES_VIEW, AdwBin)

GtkWidget *tb_messages_view_new (TbAprsStation *aprs);
void tb_messages_view_write_to (TbMessagesView *self, const char *call_sign);
