/* SPDX-License-Identifier: GPL-3.0-or-later */

/* APRS is the text of a UI frame, whose first character tells what it is.
 *
 *   N0CALL-9>APRS,WIDE2-1:!4903.50N/07201.75W>088/036/A=001234 On my way
 *
 * is a position at 49° 03.50′ N, 72° 01.75′ W with the symbol "/>", a car, on a course of 88° at
 * 36 knots and 1,234 feet. Decoding turns all such numbers into metric units. */

#pragma once

#include "model/geo/tb-coordinates.h"
#include "model/tb-channel.h"
#include "packet/tb-ax25.h"

/* In the range that is set aside for new programs. */
#define TB_APRS_DESTINATION "APZTWB"
#define TB_APRS_MAX_MESSAGE 67
#define TB_APRS_MAX_COMMENT 43

typedef enum
{
  TB_APRS_UNKNOWN, /* not APRS, or not understood: the comment is all of its text */
  TB_APRS_POSITION,
  TB_APRS_OBJECT,
  TB_APRS_ITEM,
  TB_APRS_MESSAGE,
  TB_APRS_BULLETIN,
  TB_APRS_ACK,
  TB_APRS_REJECT,
  TB_APRS_STATUS,
  TB_APRS_WEATHER, /* with or without a position */
  TB_APRS_TELEMETRY,
  TB_APRS_CAPABILITIES,
  TB_APRS_QUERY,
} TbAprsType;

/* Each is NAN where it was not reported. */
typedef struct
{
  double wind_direction; /* degrees */
  double wind_speed;     /* km/h */
  double wind_gust;      /* km/h */
  double temperature;    /* °C */
  double rain_hour;      /* mm */
  double rain_day;       /* mm, in the last 24 hours */
  double rain_today;     /* mm, since midnight */
  double humidity;       /* % */
  double pressure;       /* hPa */
  double luminosity;     /* W/m² */
} TbWeather;

/* Every text is as by tb_air_text_escape(). */
typedef struct
{
  TbAprsType type;
  char *source;  /* of a third-party packet, the station that first sent it */
  char *path;    /* of the frame, as by tb_frame_format_path() */
  char *gateway; /* the station that relayed a third-party packet, or NULL */
  char *comment; /* or the text of a message or status; never NULL */

  char *name; /* of an object or item, or NULL */
  gboolean is_killed;

  gboolean has_position;
  TbCoordinates position;
  guint ambiguity;          /* how many digits were withheld, from 0 to 4; they are read as zeros */
  char symbol[3];           /* table or overlay, then code; or empty */
  double course;            /* degrees, or NAN */
  double speed;             /* km/h, or NAN */
  double altitude;          /* metres, or NAN */
  const char *mic_e_status; /* such as "En Route", to be shown through gettext; or NULL */

  TbWeather *weather; /* or NULL */
  TbChannel *channel; /* sealed, for a frequency that is announced; or NULL */

  char *addressee;  /* of a message, bulletin, acknowledgement or rejection; else NULL */
  char *message_id; /* or NULL */
  char *reply_ack;  /* the ID of our message that this one also acknowledges, or NULL */
} TbAprs;

/* Never NULL. Free it with tb_aprs_unref(). */
TbAprs *tb_aprs_decode (const TbFrame *frame);
TbAprs *tb_aprs_ref (TbAprs *self);
void tb_aprs_unref (TbAprs *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (TbAprs, tb_aprs_unref)

/* "position", "message"…, for scripts. */
const char *tb_aprs_type_get_key (TbAprsType type);
/* In the user's language: "12.2 °C, wind 15 km/h from 220°, humidity 50%, 1013.2 hPa". */
char *tb_weather_describe (const TbWeather *weather);
