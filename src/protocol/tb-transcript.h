/* SPDX-License-Identifier: GPL-3.0-or-later */

/* What a diagnosis asks a radio, and what may be kept of the replies. */

#pragma once

#include "model/tb-radio-model.h"
#include "protocol/tb-command.h"

/* A new array of TbCommand, which it does not free: every question but those about slots. */
GPtrArray *tb_transcript_list_questions (const TbRadioModel *model);

/* A copy of the reply @line without names, call signs, positions or codes. */
char *tb_transcript_mask (const TbRadioModel *model, const char *line);

/* Appends a comment for each thing that @transcript settles about the radio. */
void tb_transcript_append_findings (const TbRadioModel *model, GString *transcript);
