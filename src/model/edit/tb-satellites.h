/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Memories that follow an FM satellite's Doppler shift, for working it without a computer. */

#pragma once

#include "model/tb-codeplug.h"

#define TB_SATELLITE_STEPS 5

typedef struct
{
  const char *name;
  gint64 uplink;
  gint64 downlink;
  gint64 tone; /* or 0 */
} TbSatellite;

/* Ends in a row without a name. */
extern const TbSatellite tb_satellites[];
const TbSatellite *tb_satellite_find (const char *name);

/* From what the user typed. @self borrows @name, and @tone may be empty. */
gboolean tb_satellite_parse (TbSatellite *self, const char *name, const char *uplink,
                             const char *downlink, const char *tone, GError **error);

/* Adds split memories, from rise to set, in slots that follow each other. With @apart, or for a
 * radio that cannot split so, the downlink and the uplink get a set each. After a failure, drop
 * @draft. */
gboolean tb_satellite_add (const TbSatellite *self, TbCodeplug *draft, gboolean apart,
                           GError **error);
