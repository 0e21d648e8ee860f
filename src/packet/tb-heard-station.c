/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "packet/tb-heard-private.h"

/* Digipeaters repeat a packet within this time, and newer packets may come between the copies. */
#define COPY_TIME (30 * G_TIME_SPAN_SECOND)
#define N_RECENT 4

struct _TbHeardStation
{
  GObject parent_instance;
  char *name;
  char *owner;
  char *path;
  char *comment;
  char *status;
  char symbol[3];
  gint64 time;
  guint n_packets;
  struct
  {
    guint digest;
    gint64 time;
  } recent[N_RECENT];

  TbAprs *report;
  TbWeather *weather;
  TbChannel *channel;
  GArray *track;
};

G_DEFINE_FINAL_TYPE (TbHeardStation, tb_heard_station, G_TYPE_OBJECT)

static guint changed_signal;

static void
tb_heard_station_finalize (GObject *object)
{
  TbHeardStation *self = TB_HEARD_STATION (object);

  g_free (self->name);
  g_free (self->owner);
  g_free (self->path);
  g_free (self->comment);
  g_free (self->status);
  g_clear_pointer (&self->report, tb_aprs_unref);
  g_free (self->weather);
  g_clear_object (&self->channel);
  g_array_unref (self->track);
  G_OBJECT_CLASS (tb_heard_station_parent_class)->finalize (object);
}

static void
tb_heard_station_class_init (TbHeardStationClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = tb_heard_station_finalize;
  changed_signal = g_signal_new ("changed", TB_TYPE_HEARD_STATION, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                 NULL, G_TYPE_NONE, 0);
}

static void
tb_heard_station_init (TbHeardStation *self)
{
  self->track = g_array_new (FALSE, FALSE, sizeof (TbTrackPoint));
}

TbHeardStation *
tb_heard_station_new (const char *name)
{
  TbHeardStation *self = g_object_new (TB_TYPE_HEARD_STATION, NULL);

  self->name = g_strdup (name);
  return self;
}

static void
replace (char **text, const char *value)
{
  g_free (*text);
  *text = g_strdup (value);
}

gboolean
tb_heard_station_count (TbHeardStation *self, guint digest, const char *path, gint64 time)
{
  for (guint i = 0; i < MIN (self->n_packets, N_RECENT); i++)
    if (self->recent[i].digest == digest && ABS (time - self->recent[i].time) < COPY_TIME)
      return FALSE;

  self->recent[self->n_packets % N_RECENT].digest = digest;
  self->recent[self->n_packets % N_RECENT].time = time;
  self->n_packets++;
  self->time = time;
  replace (&self->path, path);
  return TRUE;
}

static void
move (TbHeardStation *self, TbAprs *aprs)
{
  TbTrackPoint point = { aprs->position, self->time };
  gboolean has_moved = self->report == NULL
                       || self->report->position.latitude != point.position.latitude
                       || self->report->position.longitude != point.position.longitude;

  if (has_moved && self->track->len == TB_MAX_TRACK)
    g_array_remove_index (self->track, 0);
  if (has_moved)
    g_array_append_val (self->track, point);
  g_clear_pointer (&self->report, tb_aprs_unref);
  self->report = tb_aprs_ref (aprs);
}

/* Radios send their comment, and the frequency in it, only now and then, so nothing is forgotten
 * for being left out. */
static void
learn (TbHeardStation *self, TbAprs *aprs)
{
  gboolean is_report = aprs->has_position || aprs->symbol[0] != '\0';

  if (aprs->name != NULL)
    replace (&self->owner, aprs->source);
  if (aprs->symbol[0] != '\0')
    g_strlcpy (self->symbol, aprs->symbol, sizeof self->symbol);
  if (aprs->has_position)
    move (self, aprs);
  if (is_report && *aprs->comment != '\0')
    replace (&self->comment, aprs->comment);
  if (aprs->type == TB_APRS_STATUS)
    replace (&self->status, aprs->comment);
  if (aprs->channel != NULL)
    g_set_object (&self->channel, aprs->channel);
  if (aprs->weather != NULL)
    {
      g_free (self->weather);
      self->weather = g_memdup2 (aprs->weather, sizeof *aprs->weather);
    }
}

void
tb_heard_station_update (TbHeardStation *self, TbAprs *aprs)
{
  if (aprs != NULL)
    learn (self, aprs);
  g_signal_emit (self, changed_signal, 0);
}

const char *
tb_heard_station_get_name (TbHeardStation *self)
{
  g_return_val_if_fail (TB_IS_HEARD_STATION (self), NULL);

  return self->name;
}

const char *
tb_heard_station_get_owner (TbHeardStation *self)
{
  g_return_val_if_fail (TB_IS_HEARD_STATION (self), NULL);

  return self->owner;
}

gint64
tb_heard_station_get_time (TbHeardStation *self)
{
  g_return_val_if_fail (TB_IS_HEARD_STATION (self), 0);

  return self->time;
}

guint
tb_heard_station_get_n_packets (TbHeardStation *self)
{
  g_return_val_if_fail (TB_IS_HEARD_STATION (self), 0);

  return self->n_packets;
}

const char *
tb_heard_station_get_path (TbHeardStation *self)
{
  g_return_val_if_fail (TB_IS_HEARD_STATION (self), NULL);

  return self->path;
}

const char *
tb_heard_station_get_symbol (TbHeardStation *self)
{
  g_return_val_if_fail (TB_IS_HEARD_STATION (self), NULL);

  return self->symbol;
}

const char *
tb_heard_station_get_status (TbHeardStation *self)
{
  g_return_val_if_fail (TB_IS_HEARD_STATION (self), NULL);

  return self->status != NULL ? self->status : "";
}

const char *
tb_heard_station_get_comment (TbHeardStation *self)
{
  g_return_val_if_fail (TB_IS_HEARD_STATION (self), NULL);

  return self->comment != NULL ? self->comment : tb_heard_station_get_status (self);
}

const TbAprs *
tb_heard_station_get_report (TbHeardStation *self)
{
  g_return_val_if_fail (TB_IS_HEARD_STATION (self), NULL);

  return self->report;
}

const TbWeather *
tb_heard_station_get_weather (TbHeardStation *self)
{
  g_return_val_if_fail (TB_IS_HEARD_STATION (self), NULL);

  return self->weather;
}

TbChannel *
tb_heard_station_get_channel (TbHeardStation *self)
{
  g_return_val_if_fail (TB_IS_HEARD_STATION (self), NULL);

  return self->channel;
}

gboolean
tb_heard_station_get_position (TbHeardStation *self, TbCoordinates *position)
{
  g_return_val_if_fail (TB_IS_HEARD_STATION (self), FALSE);

  if (self->report != NULL && position != NULL)
    *position = self->report->position;
  return self->report != NULL;
}

const TbTrackPoint *
tb_heard_station_get_track (TbHeardStation *self, guint *length)
{
  g_return_val_if_fail (TB_IS_HEARD_STATION (self) && length != NULL, NULL);

  *length = self->track->len;
  return (const TbTrackPoint *) (gpointer) self->track->data;
}
