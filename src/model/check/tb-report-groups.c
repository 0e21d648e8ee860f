/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "model/check/tb-report-groups.h"

#include <glib/gi18n.h>
#include <string.h>

#define SPANS_ON_A_LINE 4

const char *
tb_note_kind_get_label (TbNoteKind kind)
{
  static const char *const labels[] = { N_ ("Adapted"), N_ ("Changed"), N_ ("Left out"),
                                        N_ ("Doubt") };

  return _ (labels[kind]);
}

/* Grouping */

typedef char *(*KeyFunc) (const TbNote *note);

static char *
dup_message (const TbNote *note)
{
  return g_strdup (note->message);
}

static gboolean
opens_aside (gunichar c)
{
  return c == U'“' || c == U'«' || c == '(';
}

static gboolean
closes_aside (gunichar c)
{
  return c == U'”' || c == U'»' || c == ')';
}

/* A message that was passed on whole is known by what it says outside its quotes and numbers. */
static char *
dup_topic (const TbNote *note)
{
  GString *topic = g_string_new (NULL);
  int depth = 0;

  g_string_append_c (topic, (char) ('A' + note->kind));
  if (!g_str_equal (note->format, "%s"))
    return g_string_free (g_string_append (topic, note->format), FALSE);
  for (const char *p = note->message; *p != '\0'; p = g_utf8_next_char (p))
    {
      gunichar c = g_utf8_get_char (p);

      depth += opens_aside (c) - closes_aside (c);
      if (depth <= 0 && g_ascii_isalpha (*p))
        g_string_append_c (topic, *p);
    }
  return g_string_free (topic, FALSE);
}

static void
group_free (gpointer data)
{
  g_ptr_array_unref (((TbNoteGroup *) data)->notes);
  g_free (data);
}

static GPtrArray *
group_by (GPtrArray *notes, KeyFunc dup_key)
{
  g_autoptr (GHashTable) by_key = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  GPtrArray *groups = g_ptr_array_new_with_free_func (group_free);

  for (guint i = 0; i < notes->len; i++)
    {
      TbNote *note = notes->pdata[i];
      g_autofree char *key = dup_key (note);
      TbNoteGroup *group = g_hash_table_lookup (by_key, key);

      if (group == NULL)
        {
          group = g_new (TbNoteGroup, 1);
          *group = (TbNoteGroup){ note->kind, g_ptr_array_new () };
          g_ptr_array_add (groups, group);
          g_hash_table_insert (by_key, g_steal_pointer (&key), group);
        }
      g_ptr_array_add (group->notes, note);
    }
  return groups;
}

static int
compare_worst_first (gconstpointer a, gconstpointer b)
{
  return (int) (*(TbNoteGroup *const *) b)->kind - (int) (*(TbNoteGroup *const *) a)->kind;
}

GPtrArray *
tb_report_group (TbReport *self)
{
  GPtrArray *groups = group_by (self, dup_topic);

  g_ptr_array_sort (groups, compare_worst_first);
  return groups;
}

/* Text */

static gboolean
follows (const TbNote *note, const TbNote *previous)
{
  return note->place.bank != NULL && note->place.bank == previous->place.bank
         && note->place.slot == previous->place.slot + 1;
}

/* Runs of slots are shortened to their ends. Returns the first note that did not fit. */
static guint
append_locations (GString *text, GPtrArray *notes, guint first)
{
  guint spans = 0;

  for (guint i = first; i < notes->len; i++)
    {
      gboolean continues = i > first && follows (notes->pdata[i], notes->pdata[i - 1]);
      g_autofree char *location = NULL;

      if (continues && i + 1 < notes->len && follows (notes->pdata[i + 1], notes->pdata[i]))
        continue;
      if (!continues && spans++ == SPANS_ON_A_LINE)
        return i;
      location = tb_note_dup_location (notes->pdata[i]);
      if (text->len > 0)
        g_string_append (text, continues ? " – " : ", ");
      g_string_append (text, location);
    }
  return notes->len;
}

/* The notes of @alike have the same message. FALSE if not all their places are listed. */
static gboolean
append_message (GString *text, const TbNoteGroup *alike, gboolean on_one_line)
{
  const char *message = ((TbNote *) alike->notes->pdata[0])->message;

  for (guint next = 0; next < alike->notes->len;)
    {
      g_autoptr (GString) line = g_string_new (NULL);
      g_autofree char *flat = NULL;
      gboolean cut;

      g_string_append (text, next > 0 ? "\n" : "");
      next = append_locations (line, alike->notes, next);
      cut = on_one_line && next < alike->notes->len;
      g_string_append (line, cut ? "…" : "");
      if (alike->kind == TB_NOTE_DOUBT)
        g_string_append_printf (text, _ ("%s: %s"), tb_note_kind_get_label (alike->kind), "");
      flat =
          line->len > 0 ? g_strdup_printf (_ ("%s: %s"), line->str, message) : g_strdup (message);
      g_string_append (text, g_strdelimit (flat, "\n", ' '));
      if (cut)
        return FALSE;
    }
  return TRUE;
}

typedef struct
{
  const TbNoteGroup *group;
  GPtrArray *messages; /* of TbNoteGroup */
  guint shown;
} Section;

static void
section_clear (gpointer data)
{
  g_ptr_array_unref (((Section *) data)->messages);
}

static GArray *
make_sections (GPtrArray *groups)
{
  GArray *sections = g_array_new (FALSE, FALSE, sizeof (Section));

  g_array_set_clear_func (sections, section_clear);
  for (guint i = 0; i < groups->len; i++)
    {
      const TbNoteGroup *group = groups->pdata[i];
      Section section = { group, group_by (group->notes, dup_message) };

      g_array_append_val (sections, section);
    }
  return sections;
}

/* Every section gets a line, and those that then fit whole get the rest, the worst first. */
static guint
share_out_lines (GArray *sections, guint max_lines)
{
  guint n_sections = sections->len <= max_lines ? sections->len : max_lines - 1;
  guint spare = max_lines - MIN (sections->len, max_lines);

  for (guint i = 0; i < n_sections; i++)
    {
      Section *section = &g_array_index (sections, Section, i);

      section->shown = section->messages->len - 1 <= spare ? section->messages->len : 1;
      spare -= section->shown - 1;
    }
  return n_sections;
}

static char *
format_lines (TbReport *self, guint max_lines, gboolean *shortened)
{
  g_autoptr (GPtrArray) groups = tb_report_group (self);
  g_autoptr (GArray) sections = make_sections (groups);
  guint n_sections = share_out_lines (sections, max_lines);
  guint unlisted = self->len;
  GString *text = g_string_new (NULL);

  *shortened = n_sections < sections->len;
  for (guint i = 0; i < n_sections; i++)
    {
      const Section *section = &g_array_index (sections, Section, i);
      gboolean sampled = section->shown < section->messages->len;

      unlisted -= section->group->notes->len;
      for (guint j = 0; j < section->shown; j++)
        {
          const TbNoteGroup *alike = section->messages->pdata[j];
          gboolean whole = append_message (text, alike, max_lines < G_MAXUINT);

          if (sampled || !whole)
            g_string_append_printf (text, _ (" (%u like this)"),
                                    (sampled ? section->group : alike)->notes->len);
          *shortened |= sampled || !whole;
          g_string_append_c (text, '\n');
        }
    }
  if (unlisted > 0)
    g_string_append_printf (text, ngettext ("%u other remark\n", "%u other remarks\n", unlisted),
                            unlisted);
  return g_string_free (text, FALSE);
}

char *
tb_report_format (TbReport *self)
{
  gboolean shortened;

  return format_lines (self, G_MAXUINT, &shortened);
}

char *
tb_report_summarize (TbReport *self, guint max_lines, gboolean *shortened)
{
  return format_lines (self, max_lines, shortened);
}
