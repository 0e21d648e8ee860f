/* SPDX-License-Identifier: GPL-3.0-or-later */

/* The parts of working out a list's layout. */

#pragma once

#include "formats/lists/layout/tb-list.h"
#include "formats/lists/layout/tb-samples.h"
#include "formats/lists/words/tb-heading.h"

/* Sets its first row, and whether the one above holds headings. */
void tb_list_find_headings (TbList *self);

/* Gives their roles to the columns of a known export, if the list is one. */
gboolean tb_list_recognise_export (TbList *self, const TbSamples *samples);

/* Lets the rows vote on which frequency the radio listens on, then turns the list or asks. */
void tb_list_decide_viewpoint (TbList *self);

/* From the radio's point of view to the repeater's, or back. */
void tb_list_turn (TbList *self);
void tb_list_turn_tones (TbList *self);
