/* SPDX-License-Identifier: GPL-3.0-or-later */

/* The parts of the APRS decoder. Each takes what it understands out of @text, and what is left at
 * the end is the comment. After FALSE, both the packet and the text are thrown away. */

#pragma once

#include "packet/tb-aprs.h"

#define TB_KM_PER_MILE 1.609344
#define TB_KM_PER_NAUTICAL_MILE 1.852
#define TB_METRES_PER_FOOT 0.3048

/* Whether @text starts like @pattern, in which 9 is any digit, # any digit of base 91, ~ a digit or
 * a space, and ? any character. */
gboolean tb_aprs_matches (const char *text, const char *pattern);
/* Of @length digits, where a space counts as 0. */
int tb_aprs_read_decimal (const char *text, guint length);
int tb_aprs_read_base_91 (const char *text, guint length);
/* As by tb_air_text_escape(), without the spaces around it. */
char *tb_aprs_dup_trimmed (const char *text, gsize length);

/* FALSE if it is not on Earth. What a tracker sends before it has a fix is taken as no position. */
gboolean tb_aprs_set_position (TbAprs *self, double latitude, double longitude);
void tb_aprs_set_symbol (TbAprs *self, char table, char code);
/* A course of 0 is unknown, and 360 is north. */
void tb_aprs_set_course (TbAprs *self, int degrees);

gboolean tb_aprs_take_position (TbAprs *self, GString *text);
gboolean tb_aprs_take_timed_position (TbAprs *self, GString *text);
gboolean tb_aprs_take_plain_position (TbAprs *self, GString *text);
/* The altitude and the extra digits of a position, which may be anywhere in its comment. */
void tb_aprs_take_refinements (TbAprs *self, GString *text);
gboolean tb_aprs_take_mic_e (TbAprs *self, GString *text, const char *destination);
gboolean tb_aprs_take_nmea (TbAprs *self, GString *text, const char *destination);
gboolean tb_aprs_take_message (TbAprs *self, GString *text);

/* The course and speed that the packet has so far become its wind. FALSE, with nothing changed, if
 * there is no weather. */
gboolean tb_aprs_take_weather (TbAprs *self, GString *text);
gboolean tb_aprs_take_ultimeter_packet (TbAprs *self, GString *text);
gboolean tb_aprs_take_ultimeter_log (TbAprs *self, GString *text);

/* A new channel from the name and comment of a finished packet, or NULL. */
TbChannel *tb_aprs_find_channel (const TbAprs *self);
