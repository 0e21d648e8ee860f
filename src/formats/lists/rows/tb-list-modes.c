/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Whether a row has a mode that these radios have. */

#include <glib/gi18n.h>
#include <string.h>

#include "formats/lists/rows/tb-row-private.h"
#include "formats/tb-text.h"

typedef struct
{
  TbModes modes;
  const char *other_mode; /* the text that names a mode which these radios lack */
  gboolean denies_fm;
} Evidence;

static void
weigh_cell (const TbListRow *self, guint column, Evidence *evidence)
{
  TbRole role = self->list->roles[column];
  const char *text = tb_list_row_get_cell (self, column);
  TbModes modes = 0;

  if (*text == '\0')
    return;
  if (role == TB_ROLE_MODE && self->list->habits & TB_HABIT_MODES_AS_LETTERS)
    modes = strchr (text, 'A') != NULL ? TB_MODES_ANALOGUE : TB_MODES_DIGITAL;
  else if (role == TB_ROLE_MODE)
    modes = tb_modes_read_cell (text);
  else if (role == TB_ROLE_HAS_FM && tb_spelling_is_no (text))
    evidence->denies_fm = TRUE;
  else if ((role == TB_ROLE_HAS_FM || role == TB_ROLE_HAS_DIGITAL) && !tb_spelling_is_no (text))
    modes = role == TB_ROLE_HAS_FM ? TB_MODES_ANALOGUE : TB_MODES_DIGITAL;
  if (tb_modes_are_foreign (modes))
    evidence->other_mode = role == TB_ROLE_MODE ? text : tb_list_get_heading (self->list, column);
  evidence->modes |= modes;
}

static gboolean
has_tone (const TbListRow *self)
{
  return tb_channel_get (self->channel, TB_FIELD_TONE_MODE) != TB_TONE_OFF;
}

static gboolean
has_colour_code (const TbListRow *self)
{
  const char *code = tb_list_row_get (self, TB_ROLE_COLOUR_CODE);

  if (tb_spelling_is (code, "|0|") && self->facts->zero_is_no_colour)
    return self->words.has_colour_code;
  return self->words.has_colour_code || !tb_spelling_is (code, "||-|n/a|no|none|off|");
}

/* Some directories name a dual-mode repeater by its digital mode, and only its tone tells. An
 * export, a column for FM, or a list that writes "FM/DMR" elsewhere leaves no doubt, unless it says
 * DM. */
static gboolean
may_be_dual_mode (const TbListRow *self, const Evidence *evidence)
{
  const char *mode = tb_list_row_get (self, TB_ROLE_MODE);
  gboolean is_digital = (evidence->modes | self->words.modes) == TB_MODES_DIGITAL;
  gboolean is_named_digital = is_digital && *mode != '\0' && evidence->other_mode != NULL;

  if (!has_tone (self) || !is_named_digital)
    return FALSE;
  if (self->list->export_name != NULL || tb_list_row_has (self, TB_ROLE_HAS_FM))
    return FALSE;
  return !self->facts->names_both_modes || g_ascii_strncasecmp (mode, "DM ", 3) == 0;
}

/* Returns what shows that the row has no mode of these radios, or NULL. What a row says of itself
 * outranks its section, and a tone is a sign of FM where nothing else is said of FM. */
static const char *
find_foreign_mode (const TbListRow *self, const Evidence *evidence)
{
  gboolean speaks_of_fm =
      tb_list_row_has (self, TB_ROLE_HAS_FM) || *tb_list_row_get (self, TB_ROLE_MODE) != '\0';

  if ((evidence->modes | self->words.modes) & TB_MODES_ANALOGUE)
    return NULL;
  if (evidence->other_mode != NULL && (speaks_of_fm || !has_tone (self)))
    return evidence->other_mode;
  if (evidence->denies_fm)
    return _ ("other than FM");
  if (has_tone (self))
    return NULL;
  if (has_colour_code (self))
    return *tb_list_row_get (self, TB_ROLE_COLOUR_CODE) != '\0' ? "DMR" : _ ("other than FM");
  if (self->words.modes != 0)
    return _ ("other than FM");
  return self->foreign_section;
}

static gboolean
is_narrow (const TbListRow *self, TbModes modes)
{
  const char *width = tb_list_row_get (self, TB_ROLE_WIDTH);

  if (modes & TB_MODES_NARROW)
    return TRUE;
  /* Words beside the frequency count only where no column speaks. */
  if (*width == '\0')
    return modes == 0 && self->words.modes & TB_MODES_NARROW;
  if (tb_spelling_is (tb_list_get_heading (self->list, self->facts->columns[TB_ROLE_WIDTH]),
                      "|txnarrow|narrow|"))
    return tb_spelling_is_yes (width);
  return tb_spelling_is (width, "|n|narrow|nfm|fmn|12.5|12,5|12.5k|12,5k|12.5khz|12,5khz|12500|");
}

static gboolean
has_only_a_foreign_remark (const TbListRow *self)
{
  gboolean list_gives_modes = self->facts->gives_modes || self->facts->remarks_give_modes;

  return !list_gives_modes && !has_tone (self)
         && tb_modes_are_foreign (tb_list_find_modes_in_remarks (self->list, self->row));
}

gboolean
tb_list_row_judge_modes (const TbListRow *self)
{
  Evidence evidence = { 0 };
  const char *foreign;

  g_return_val_if_fail (self != NULL, FALSE);

  for (guint column = 0; column < self->list->n_columns; column++)
    weigh_cell (self, column, &evidence);
  foreign = find_foreign_mode (self, &evidence);
  if (may_be_dual_mode (self, &evidence))
    tb_collector_note (
        self->collector, TB_NOTE_DOUBT,
        _ ("Its mode is “%s”, but it has a tone, so it may also have FM and is kept"),
        evidence.other_mode);
  else if (foreign != NULL)
    {
      g_autofree char *frequency =
          tb_field_format (TB_FIELD_FREQUENCY, self->words.receive, TB_STYLE_DISPLAY);
      g_autofree char *what = g_strchomp (g_strjoin (
          " ", frequency, tb_text_unguard (tb_list_row_get (self, TB_FIELD_NAME)), NULL));
      g_autofree char *reason = g_strdup_printf (
          _ ("“%s” uses a mode that these radios do not have (%s)"), what, foreign);

      tb_collector_leave_out (self->collector, reason);
      return FALSE;
    }
  if (has_only_a_foreign_remark (self))
    tb_collector_note (self->collector, TB_NOTE_DOUBT,
                       _ ("It is taken as FM, though its remark names only another mode"));
  if (evidence.modes & TB_MODES_AM)
    tb_channel_set (self->channel, TB_FIELD_MODE, TB_MODE_AM);
  else if (is_narrow (self, evidence.modes))
    tb_channel_set (self->channel, TB_FIELD_MODE, TB_MODE_NARROW_FM);
  return TRUE;
}
