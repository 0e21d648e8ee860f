/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "model/tb-radio-model.h"

/* What last answered on a port. It is only a hint, since a cable can be moved. */
typedef struct
{
  const TbRadioModel *model; /* NULL if nothing is known */
  guint speed;               /* or 0 */
} TbPortHistory;

TbPortHistory tb_port_history_load (const char *port);
void tb_port_history_save (const char *port, TbPortHistory history);
