/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Which places the user has chosen: whole groups, a range of memory slots, and single places that
 * are left out. It is not tied to one model, so it can serve for one radio after another. */

#pragma once

#include "model/check/tb-report.h"
#include "model/tb-group.h"

typedef struct _TbSelection TbSelection;

TbSelection *tb_selection_new (TbGroups groups);
TbSelection *tb_selection_copy (const TbSelection *self);
void tb_selection_free (TbSelection *self);

/* A NULL @self has every place. */
gboolean tb_selection_has (const TbSelection *self, TbPlace place);
/* Whether @place is no memory, or one within the range of slots. */
gboolean tb_selection_allows (const TbSelection *self, TbPlace place);
TbGroups tb_selection_get_groups (const TbSelection *self);

/* Also forgets which single places of @group were left out. */
void tb_selection_set_group (TbSelection *self, TbGroup group, gboolean chosen);
/* Choosing a place in a group that is not chosen takes that place alone, among those of @model. */
void tb_selection_set_place (TbSelection *self, const TbRadioModel *model, TbPlace place,
                             gboolean chosen);
/* From text such as "1-50,90", or none for every slot. A number counts in each bank of memories. */
gboolean tb_selection_set_slots (TbSelection *self, const char *text, GError **error);

/* Makes @codeplug lack what is not chosen, so that writing it would leave all that alone. */
void tb_selection_trim (const TbSelection *self, TbCodeplug *codeplug);
/* Drops the notes about places that are not chosen. */
void tb_selection_filter_report (const TbSelection *self, TbReport *report);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (TbSelection, tb_selection_free)
