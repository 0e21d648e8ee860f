/* SPDX-License-Identifier: GPL-3.0-or-later */

/* The question before anything that lets the radio transmit by itself. It shows the call sign and
 * position that the radio holds now, and offers to write those of the codeplug. */

#pragma once

#include "radio/live/tb-station.h"

#include <adwaita.h>

/* Adds that to @question, from tb_ask(), whose "ok" then waits for the radio's answer. @wanted may
 * be NULL. */
void tb_question_add_sender (AdwMessageDialog *question, TbStation *station, TbCodeplug *wanted);

/* tb_ask() for a value that makes the radio transmit, or locks it. */
AdwMessageDialog *tb_ask_about_setting (gpointer widget, TbStation *station, TbCodeplug *wanted,
                                        const TbSetting *setting, const char *value);
