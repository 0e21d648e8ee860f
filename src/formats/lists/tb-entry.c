/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "formats/lists/tb-entry.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

#include "model/edit/tb-shorthand.h"
#include "model/tb-error.h"

G_DEFINE_FINAL_TYPE (TbEntry, tb_entry, G_TYPE_OBJECT)

static void
tb_entry_finalize (GObject *object)
{
  TbEntry *self = TB_ENTRY (object);

  g_object_unref (self->channel);
  g_free (self->label);
  g_free (self->source);
  g_clear_pointer (&self->notes, g_ptr_array_unref);
  g_free (self->obstacle);
  G_OBJECT_CLASS (tb_entry_parent_class)->finalize (object);
}

static void
tb_entry_class_init (TbEntryClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = tb_entry_finalize;
}

static void
tb_entry_init (TbEntry *self)
{
  self->distance = INFINITY;
  self->along = INFINITY;
  self->chosen = TRUE;
}

TbEntry *
tb_entry_new (TbChannel *channel, guint line)
{
  TbEntry *self = g_object_new (TB_TYPE_ENTRY, NULL);

  g_return_val_if_fail (TB_IS_CHANNEL (channel), NULL);

  self->channel = g_object_ref (channel);
  self->line = line;
  return self;
}

gboolean
tb_entry_is_doubted (const TbEntry *self)
{
  g_return_val_if_fail (self != NULL, FALSE);

  for (guint i = 0; self->notes != NULL && i < self->notes->len; i++)
    if (((TbNote *) self->notes->pdata[i])->kind == TB_NOTE_DOUBT)
      return TRUE;
  return FALSE;
}

const TbNote *
tb_entry_get_mark (TbEntry *self)
{
  const TbNote *mark = NULL;

  g_return_val_if_fail (self != NULL, NULL);

  for (guint i = 0; self->notes != NULL && i < self->notes->len; i++)
    {
      const TbNote *note = self->notes->pdata[i];
      gboolean is_worth_a_mark = note->kind == TB_NOTE_DOUBT || note->fields != 0;

      if (is_worth_a_mark && (mark == NULL || note->kind > mark->kind))
        mark = note;
    }
  return mark;
}

/* Corrections */

static void
drop_doubts (TbEntry *self)
{
  for (guint i = self->notes != NULL ? self->notes->len : 0; i-- > 0;)
    if (((TbNote *) self->notes->pdata[i])->kind == TB_NOTE_DOUBT)
      g_ptr_array_remove_index (self->notes, i);
}

static gboolean
parse_shift (TbChannel *channel, const char *text, GError **error)
{
  gint64 transmit = tb_channel_get (channel, TB_FIELD_FREQUENCY);
  TbShiftWanted shift;
  gboolean is_sign_alone;

  if (!tb_shorthand_parse_shift (text, &shift, error))
    return FALSE;
  if (shift.split != 0)
    transmit = shift.split;
  else
    transmit += shift.direction == TB_SHIFT_PLUS ? shift.offset : -shift.offset;
  /* A sign alone would only put one guess in the place of another. */
  is_sign_alone = shift.split == 0 && shift.offset == 0 && shift.direction != TB_SHIFT_NONE;
  if (transmit <= 0 || is_sign_alone)
    return tb_fail (error, TB_ERROR_BAD_VALUE,
                    _ ("Give a shift such as -0.6, or the transmit frequency"));
  if (transmit != tb_channel_get_transmit (channel))
    tb_channel_set_transmit (channel, &tb_any_tuner, transmit);
  return TRUE;
}

gboolean
tb_entry_correct (TbEntry *self, const TbEntryTexts *texts, GError **error)
{
  g_autoptr (TbChannel) channel = NULL;
  gboolean is_understood;

  g_return_val_if_fail (TB_IS_ENTRY (self) && texts != NULL, FALSE);

  channel = tb_channel_copy (self->channel);
  tb_channel_set_text (channel, TB_FIELD_NAME, texts->name);
  is_understood = tb_channel_parse (channel, TB_FIELD_FREQUENCY, texts->frequency, error)
                  && parse_shift (channel, texts->shift, error)
                  && tb_shorthand_parse_tone (channel, texts->tone, error);
  if (!is_understood)
    return FALSE;
  tb_channel_fit_steps (channel, &tb_any_tuner);
  self->corrected |= tb_channel_compare (self->channel, channel);
  g_set_object (&self->channel, channel);
  drop_doubts (self);
  return TRUE;
}

void
tb_entry_correct_like (TbEntry *self, const TbEntry *earlier)
{
  const TbFields texts = TB_BIT (TB_FIELD_NAME) | TB_BIT (TB_FIELD_COMMENT);

  g_return_if_fail (TB_IS_ENTRY (self) && earlier != NULL);

  tb_channel_assign (self->channel, earlier->channel, earlier->corrected);
  self->corrected = earlier->corrected;
  if (self->source == NULL)
    self->source = g_strdup (earlier->source);
  /* The user has vouched only for the channel that they saw. */
  if ((tb_channel_compare (self->channel, earlier->channel) & ~texts) == 0)
    drop_doubts (self);
}

/* Searching and sorting */

static char *
fold (const char *text)
{
  g_autofree char *decomposed =
      g_str_is_ascii (text) ? NULL : g_utf8_normalize (text, -1, G_NORMALIZE_ALL);
  GString *folded;

  if (decomposed == NULL)
    return g_strdelimit (g_ascii_strdown (text, -1), ",", '.');
  folded = g_string_new (NULL);
  for (const char *p = decomposed; *p != '\0'; p = g_utf8_next_char (p))
    if (!g_unichar_ismark (g_utf8_get_char (p)))
      g_string_append_unichar (folded, g_unichar_tolower (g_utf8_get_char (p)));
  return g_strdelimit (g_string_free (folded, FALSE), ",", '.');
}

GStrv
tb_entry_split_search (const char *text)
{
  g_autofree char *folded = NULL;

  g_return_val_if_fail (text != NULL, NULL);

  folded = fold (text);
  return g_strsplit (g_strstrip (folded), " ", -1);
}

gboolean
tb_entry_matches (const TbEntry *self, GStrv words)
{
  g_autofree char *frequency = NULL;
  g_autofree char *text = NULL;
  g_autofree char *folded = NULL;

  g_return_val_if_fail (self != NULL, FALSE);

  if (*words == NULL)
    return TRUE;
  frequency = tb_channel_format (self->channel, TB_FIELD_FREQUENCY, TB_STYLE_FILE);
  text = g_strjoin (" ", tb_channel_get_text (self->channel, TB_FIELD_NAME), frequency,
                    tb_channel_get_text (self->channel, TB_FIELD_COMMENT), NULL);
  folded = fold (text);
  while (*words != NULL && strstr (folded, *words) != NULL)
    words++;
  return *words == NULL;
}

int
tb_entry_compare_usable_first (gconstpointer a, gconstpointer b)
{
  return ((*(TbEntry *const *) a)->obstacle != NULL) - ((*(TbEntry *const *) b)->obstacle != NULL);
}

int
tb_entry_compare_nearest_first (gconstpointer a, gconstpointer b)
{
  double x = (*(TbEntry *const *) a)->distance;
  double y = (*(TbEntry *const *) b)->distance;

  return (x > y) - (x < y);
}

int
tb_entry_compare_along_route (gconstpointer a, gconstpointer b)
{
  double x = (*(TbEntry *const *) a)->along;
  double y = (*(TbEntry *const *) b)->along;

  return x != y ? (x > y) - (x < y) : tb_entry_compare_nearest_first (a, b);
}
