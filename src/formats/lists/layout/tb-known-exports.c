/* SPDX-License-Identifier: GPL-3.0-or-later */

/* The exports of other programs, each recognised as a whole. */

#include <string.h>

#include "formats/lists/layout/tb-layout-private.h"
#include "formats/lists/words/tb-spelling.h"

#define MAX_KNOWN_COLUMNS 16
#define IGNORE TB_ROLE_IGNORE

typedef struct
{
  const char *headings; /* simplified, each between bars */
  TbRole role;
} Column;

/* Its first @n_marks columns must all be there. Those that are not listed are left to their
 * headings, but are never taken for a frequency, a shift or a tone. */
typedef struct
{
  const char *name;
  guint n_marks;
  TbHabits habits;
  Column columns[MAX_KNOWN_COLUMNS];
} Export;

/* clang-format off */
static const Export exports[] = {
  { "CHIRP", 3, TB_HABIT_OFFSET_IN_MHZ, {
    { "|frequency|", TB_FIELD_FREQUENCY }, { "|tone|", TB_FIELD_TONE_MODE },
    { "|rtonefreq|", TB_FIELD_TONE }, { "|ctonefreq|", TB_FIELD_CTCSS }, { "|dtcscode|", TB_FIELD_DCS },
    { "|duplex|", TB_FIELD_SHIFT }, { "|offset|", TB_FIELD_OFFSET }, { "|location|", TB_ROLE_NUMBER } } },
  { "Kenwood MCP-2A", 3, TB_HABIT_OFFSET_IN_MHZ | TB_HABIT_TRANSMIT_IF_SPLIT, {
    { "|rxfreq|", TB_FIELD_FREQUENCY }, { "|shiftsplit|", TB_FIELD_SHIFT },
    { "|tctdcs|tct|", TB_FIELD_TONE_MODE }, { "|txfreq|", TB_ROLE_TRANSMIT },
    { "|offset|", TB_FIELD_OFFSET }, { "|tofreq|", TB_FIELD_TONE }, { "|ctfreq|", TB_FIELD_CTCSS },
    { "|dcscode|", TB_FIELD_DCS }, { "|ch|", TB_ROLE_NUMBER } } },
  { "RT Systems", 2, 0, {
    { "|receivefrequency|", TB_FIELD_FREQUENCY }, { "|offsetdirection|", TB_FIELD_SHIFT },
    { "|transmitfrequency|", TB_ROLE_TRANSMIT }, { "|offsetfrequency|", TB_FIELD_OFFSET },
    { "|tonemode|", TB_FIELD_TONE_MODE }, { "|ctcss|txctcss|", TB_FIELD_TONE },
    { "|rxctcss|", TB_FIELD_CTCSS }, { "|dcs|", TB_FIELD_DCS } } },
  { "Anytone", 4, 0, {
    { "|receivefrequency|", TB_FIELD_FREQUENCY }, { "|transmitfrequency|", TB_ROLE_TRANSMIT },
    { "|ctcssdcsencode|", TB_FIELD_TONE }, { "|ctcssdcsdecode|", TB_FIELD_CTCSS },
    { "|no|", TB_ROLE_NUMBER }, { "|slot|reverse|", IGNORE } } },
  { "OpenGD77", 4, 0, {
    { "|rxfrequency|", TB_FIELD_FREQUENCY }, { "|txfrequency|", TB_ROLE_TRANSMIT },
    { "|channeltype|", TB_ROLE_MODE }, { "|channelnumber|", TB_ROLE_NUMBER },
    { "|txtone|", TB_FIELD_TONE }, { "|rxtone|", TB_FIELD_CTCSS }, { "|power|", IGNORE } } },
  { "Icom", 4, TB_HABIT_OFFSET_IN_MHZ, {
    { "|frequency|", TB_FIELD_FREQUENCY }, { "|dup|", TB_FIELD_SHIFT }, { "|tone|", TB_FIELD_TONE_MODE },
    { "|repeatertone|", TB_FIELD_TONE }, { "|offset|", TB_FIELD_OFFSET },
    { "|tsqlfrequency|", TB_FIELD_CTCSS }, { "|dtcscode|", TB_FIELD_DCS }, { "|ts|", TB_FIELD_STEP },
    { "|subname|repeatercallsign|", TB_FIELD_COMMENT }, { "|position|gatewaycallsign|yourcallsign|", IGNORE } } },
  { "RepeaterBook", 3, 0, {
    { "|outputfreq|", TB_FIELD_FREQUENCY }, { "|inputfreq|", TB_ROLE_TRANSMIT },
    { "|uplinktone|", TB_FIELD_TONE }, { "|downlinktone|", TB_FIELD_CTCSS },
    { "|offset|", TB_FIELD_OFFSET }, { "|location|", TB_FIELD_COMMENT } } },
  { "RepeaterBook", 4, 0, {
    { "|frequency|", TB_FIELD_FREQUENCY }, { "|inputfreq|", TB_ROLE_TRANSMIT }, { "|pl|", TB_FIELD_TONE },
    { "|tsq|", TB_FIELD_CTCSS }, { "|state|", IGNORE } } },
  { "RSGB", 3, TB_HABIT_MODES_AS_LETTERS, {
    { "|tx|", TB_FIELD_FREQUENCY }, { "|rx|", TB_ROLE_TRANSMIT }, { "|modecodes|", TB_ROLE_MODE },
    { "|ctcss|", TB_FIELD_TONE } } },
  { "TravelPlus", 4, TB_HABIT_SIGN_AS_INPUT, {
    { "|outputfrequency|", TB_FIELD_FREQUENCY }, { "|inputfrequency|", TB_ROLE_TRANSMIT },
    { "|ctcsstones|", TB_FIELD_TONE }, { "|sequencenumber|", IGNORE },
    { "|location|repeaternotes|", TB_FIELD_COMMENT } } },
};
/* clang-format on */

static void
settle (TbList *self, guint column, TbRole role)
{
  self->roles[column] = role;
  self->settled[column] = TRUE;
}

static guint
find_heading (GPtrArray *headings, const Column *column, guint from)
{
  while (from < headings->len && strstr (column->headings, headings->pdata[from]) == NULL)
    from++;
  return from;
}

static gboolean
matches (const Export *export, GPtrArray *headings, const TbSamples *samples)
{
  for (guint i = 0; i < export->n_marks; i++)
    if (find_heading (headings, &export->columns[i], 0) == headings->len)
      return FALSE;
  /* Someone may have put other things under its headings. */
  return tb_samples_share (samples, find_heading (headings, &export->columns[0], 0),
                           TB_LOOK_ANY_FREQUENCY)
         != 0;
}

static void
apply (TbList *self, const Export *export, GPtrArray *headings)
{
  self->export_name = export->name;
  self->habits = export->habits;
  for (const Column *known = export->columns; known->headings != NULL; known++)
    for (guint column = find_heading (headings, known, 0); column < headings->len;
         column = find_heading (headings, known, column + 1))
      if (tb_role_is_shared (known->role) || !tb_list_has (self, known->role))
        settle (self, column, known->role);
}

/* Yaesu's ADMS has no headings, and its columns shift between models. They are found from the
 * direction, and from the tone mode with its tone. */

static gboolean
all_are (const TbList *self, const TbSamples *samples, guint column, const char *words)
{
  const GArray *rows = tb_samples_get_rows (samples, column);

  for (guint i = 0; i < rows->len; i++)
    if (!tb_spelling_is (tb_cells_get (self->cells, g_array_index (rows, guint, i), column), words))
      return FALSE;
  return rows->len > 0;
}

static gboolean
all_have (const TbSamples *samples, guint column, TbLook look)
{
  return tb_samples_share (samples, column, look) > 90;
}

/* It follows the two frequencies and the offset. */
static gboolean
is_adms_direction (const TbList *self, const TbSamples *samples, guint direction)
{
  return all_are (self, samples, direction, "|-rpt|+rpt|-/+|off|")
         && all_have (samples, direction - 3, TB_LOOK_ANY_FREQUENCY)
         && all_have (samples, direction - 2, TB_LOOK_ANY_FREQUENCY)
         && all_have (samples, direction - 1, TB_LOOK_DUPLEX);
}

static gboolean
is_adms_skip (TbList *self, const TbSamples *samples, guint column)
{
  return all_are (self, samples, column, "|off|skip|select|")
         && !all_are (self, samples, column, "|off|");
}

static gboolean
is_adms_tone_mode (const TbSamples *samples, guint tone_mode)
{
  return all_have (samples, tone_mode + 1, TB_LOOK_TONE)
         && all_have (samples, tone_mode + 2, TB_LOOK_NUMBER);
}

static gboolean
recognise_adms (TbList *self, const TbSamples *samples)
{
  guint direction = 4;
  guint tone_mode;

  while (direction < MIN (self->n_columns, 8) && !is_adms_direction (self, samples, direction))
    direction++;
  for (tone_mode = direction + 2; tone_mode + 2 < self->n_columns; tone_mode++)
    if (is_adms_tone_mode (samples, tone_mode))
      break;
  if (direction == 8 || tone_mode + 2 >= self->n_columns)
    return FALSE;

  self->export_name = "Yaesu ADMS";
  for (guint column = 0; column < self->n_columns; column++)
    settle (self, column, IGNORE);
  self->roles[0] = TB_ROLE_NUMBER;
  self->roles[direction - 3] = TB_FIELD_FREQUENCY;
  self->roles[direction - 2] = TB_ROLE_TRANSMIT;
  self->roles[direction - 1] = TB_FIELD_OFFSET;
  self->roles[direction] = TB_FIELD_SHIFT;
  self->roles[tone_mode - 1] = TB_FIELD_NAME;
  self->roles[tone_mode] = TB_FIELD_TONE_MODE;
  self->roles[tone_mode + 1] = TB_FIELD_TONE;
  self->roles[tone_mode + 2] = TB_FIELD_DCS;
  /* The first gives FM even for a digital channel, so only the last tells. */
  for (guint column = tone_mode - 2; column > direction && !tb_list_has (self, TB_ROLE_MODE);
       column--)
    if (all_have (samples, column, TB_LOOK_MODE))
      self->roles[column] = TB_ROLE_MODE;
  for (guint column = tone_mode + 3;
       column < self->n_columns && !tb_list_has (self, TB_FIELD_LOCKOUT); column++)
    if (is_adms_skip (self, samples, column))
      self->roles[column] = TB_FIELD_LOCKOUT;
  return TRUE;
}

gboolean
tb_list_recognise_export (TbList *self, const TbSamples *samples)
{
  g_autoptr (GPtrArray) headings = g_ptr_array_new_with_free_func (g_free);

  g_return_val_if_fail (self != NULL, FALSE);

  if (!self->has_headings)
    return recognise_adms (self, samples);
  for (guint column = 0; column < self->n_columns; column++)
    g_ptr_array_add (headings, tb_heading_simplify (tb_list_get_heading (self, column)));
  for (gsize i = 0; i < G_N_ELEMENTS (exports) && self->export_name == NULL; i++)
    if (matches (&exports[i], headings, samples))
      apply (self, &exports[i], headings);
  return self->export_name != NULL;
}
