/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "model/tb-codeplug.h"

/* The commands of a write that may have landed somewhere else. The owner can work the radio
 * meanwhile, so only a change that one of these explains is ours to put back. */
typedef struct _TbMisdirected TbMisdirected;

TbMisdirected *tb_misdirected_new (void);
void tb_misdirected_free (TbMisdirected *self);

/* @fields of @channel were sent to @place; a NULL @channel is an erase. */
void tb_misdirected_add_channel (TbMisdirected *self, TbPlace place, TbChannel *channel,
                                 TbFields fields);
void tb_misdirected_add_setting (TbMisdirected *self, const TbSetting *setting, const char *value);

/* Whether one of them could have turned @place of @before into that of @after. */
gboolean tb_misdirected_explains (const TbMisdirected *self, TbCodeplug *before, TbCodeplug *after,
                                  TbPlace place);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (TbMisdirected, tb_misdirected_free)
