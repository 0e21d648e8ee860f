/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include <glib.h>

/* AX.25 frames, as far as an emulated TNC and its neighbours need them. It shares no code with
 * packet/, so that one mistake cannot hide in both. */

#define TB_EMULATED_UI 0x03
#define TB_CALL_PATTERN "[A-Z0-9]{1,6}(-(1[0-5]|[0-9]))?"

typedef struct
{
  char *source;
  char *destination;
  char *path; /* as in ",DIGI*,WIDE2-1", or empty */
  char *next; /* the first digipeater that has not been used, or NULL */
  guint8 control;
  GString *text;
} TbEmulatedFrame;

/* The new UI frame for a line such as "N0CALL-7>APRS,WIDE1-1*:text", or NULL if it is none. */
GBytes *tb_emulated_frame_build (const char *line);

/* NULL if @bytes are no frame. */
TbEmulatedFrame *tb_emulated_frame_new (GBytes *bytes);
void tb_emulated_frame_free (TbEmulatedFrame *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (TbEmulatedFrame, tb_emulated_frame_free)
