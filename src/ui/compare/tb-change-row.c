/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "ui/compare/tb-change-row.h"

#include "model/edit/tb-shorthand.h"
#include "ui/table/tb-column.h"

#include <glib/gi18n.h>

/* Each row is a grid of equal units, so that columns line up from row to row without measuring
 * them all. Text that is too long for its cell wraps, and is never cut. */
enum
{
  TICK_UNITS = 1,
  PLACE_UNITS = 8,
  SIDE_UNITS = 16,
  BEFORE_START = TICK_UNITS + PLACE_UNITS,
  AFTER_START = BEFORE_START + SIDE_UNITS,
};

static const struct
{
  TbColumn column;
  int start;
  int units;
} cells[] = {
  { TB_FIELD_FREQUENCY, 0, 4 },
  { TB_FIELD_NAME, 4, 4 },
  { TB_COLUMN_DUPLEX, 8, 3 },
  { TB_COLUMN_SIGNALLING, 11, 5 },
};

static const struct
{
  const char *icon;
  const char *verb;
} kinds[] = {
  [TB_CHANGE_ADDED] = { "list-add-symbolic", N_ ("added") },
  [TB_CHANGE_CHANGED] = { "document-edit-symbolic", N_ ("changed") },
  [TB_CHANGE_ERASED] = { "user-trash-symbolic", N_ ("erased") },
  [TB_CHANGE_MOVED] = { "go-jump-symbolic" },
};

typedef struct
{
  TbCodeplug *codeplug;
  TbPlace place;
  int start;
  const char *mark; /* the style of what differs */
} Side;

static GtkWidget *
label_new (const char *text, const char *style)
{
  g_autoptr (PangoAttrList) attributes = pango_attr_list_new ();

  /* A hyphen would pass for part of a name. */
  pango_attr_list_insert (attributes, pango_attr_insert_hyphens_new (FALSE));
  return g_object_new (GTK_TYPE_LABEL, "label", text, "xalign", 0.0, "hexpand", TRUE, "valign",
                       GTK_ALIGN_CENTER, "wrap", TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR,
                       "attributes", attributes, "css-classes", (const char *[]){ style, NULL },
                       NULL);
}

static GtkGrid *
grid_new (GtkWidget *tick)
{
  GtkGrid *grid = g_object_new (GTK_TYPE_GRID, "column-homogeneous", TRUE, "css-classes",
                                (const char *[]){ "change", NULL }, NULL);

  gtk_grid_attach (grid, tick != NULL ? tick : gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 0), 0, 0,
                   TICK_UNITS, 1);
  return grid;
}

static void
attach_across (GtkGrid *grid, const Side *side, int line, const char *text, const char *style)
{
  gtk_grid_attach (grid, label_new (text, style), side->start, line, SIDE_UNITS, 1);
}

static void
attach_setting (GtkGrid *grid, const Side *side)
{
  const char *value = tb_codeplug_get_value (side->codeplug, side->place.setting);
  g_autofree char *text = tb_setting_format (side->place.setting, value);

  attach_across (grid, side, 0, text, side->mark);
}

static void
append_item (GString *text, const char *label, const char *value)
{
  g_string_append (text, text->len > 0 ? _ ("; ") : "");
  g_string_append_printf (text, _ ("%s: %s"), label, value);
}

static char *
describe_others (TbChannel *channel, TbFields fields)
{
  GString *text = g_string_new (NULL);

  for (TbField field = 0; field < TB_N_FIELDS; field++)
    if (fields & TB_BIT (field))
      {
        g_autofree char *value = tb_channel_describe_field (channel, field);

        append_item (text, tb_column_get_title (field), value);
      }
  for (TbPart part = 0; part < TB_N_PARTS; part++)
    if (fields & TB_RAW_BIT (part))
      append_item (text, _ ("Raw text"),
                   tb_channel_get_raw (channel, part) != NULL ? tb_channel_get_raw (channel, part)
                                                              : _ ("none"));
  return g_string_free (text, FALSE);
}

/* Differences that no cell shows, such as a tone that is switched off, get a second line. */
static TbFields
attach_channel (GtkGrid *grid, const Side *side, const Side *other, TbFields differing)
{
  TbFields unshown = differing;

  for (gsize i = 0; i < G_N_ELEMENTS (cells); i++)
    {
      TbColumn column = cells[i].column;
      g_autofree char *text = tb_column_format (column, side->codeplug, side->place);
      g_autofree char *opposite = tb_column_format (column, other->codeplug, other->place);
      TbFields fields = tb_column_get_fields (column);
      /* That cell says that there is a split, but not its frequency. */
      TbFields hinted = column == TB_COLUMN_DUPLEX ? TB_BIT (TB_FIELD_SPLIT) : 0;
      gboolean differs = (differing & (fields | hinted)) != 0 && !g_str_equal (text, opposite);

      for (TbField field = 0; differs && field < TB_N_FIELDS; field++)
        if (tb_channel_uses (tb_codeplug_get_channel (side->codeplug, side->place), field)
            || tb_channel_uses (tb_codeplug_get_channel (other->codeplug, other->place), field))
          unshown &= ~(fields & TB_BIT (field));
      if (*text != '\0' || differs)
        gtk_grid_attach (grid,
                         label_new (*text != '\0' ? text : _ ("none"), differs ? side->mark : NULL),
                         side->start + cells[i].start, 0, cells[i].units, 1);
    }
  return unshown;
}

/* Of a channel that comes or goes whole: what the cells leave out, and would surprise. */
static TbFields
list_unusual (TbChannel *channel)
{
  static const TbField fields[] = { TB_FIELD_SPLIT, TB_FIELD_REVERSE, TB_FIELD_MODE,
                                    TB_FIELD_LOCKOUT };
  TbFields unusual = 0;

  for (gsize i = 0; i < G_N_ELEMENTS (fields); i++)
    if (!tb_channel_is_default (channel, fields[i]))
      unusual |= TB_BIT (fields[i]);
  return unusual;
}

static void
attach_side (GtkGrid *grid, const TbChange *change, const Side *side, const Side *other)
{
  gboolean whole = change->kind == TB_CHANGE_ADDED || change->kind == TB_CHANGE_ERASED;
  g_autofree char *others = NULL;
  TbChannel *channel;
  TbFields unshown;

  if (side->place.setting != NULL)
    {
      attach_setting (grid, side);
      return;
    }
  channel = tb_codeplug_get_channel (side->codeplug, side->place);
  unshown = attach_channel (grid, side, other, change->fields);
  others = describe_others (channel, whole ? list_unusual (channel) : unshown);
  if (*others != '\0')
    attach_across (grid, side, 1, others, whole ? "dim-label" : side->mark);
  /* The last cell may be empty, and a grid drops the units that nothing reaches. */
  gtk_grid_attach (grid, gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 0), side->start, 2, SIDE_UNITS,
                   1);
}

static char *
describe_place (const TbChange *change, const TbRadioModel *model)
{
  TbPlace at = change->place;
  g_autofree char *slot = NULL;
  g_autofree char *what = NULL;

  if (at.setting != NULL)
    return tb_place_describe (at);
  slot = tb_bank_spec_dup_name (at.bank, at.slot);
  what = change->kind == TB_CHANGE_MOVED
             ? tb_change_describe_move (change)
             : g_strjoin (" ", _ (kinds[change->kind].verb), slot, NULL);
  if (at.bank->kind == TB_BANK_MEMORY && tb_radio_model_get_bank (model, TB_BANK_MEMORY, 1) == NULL)
    return g_steal_pointer (&what);
  return g_strjoin (", ", _ (at.bank->title), what, NULL);
}

GtkWidget *
tb_change_row_new (const TbChange *change, TbCodeplug *before, TbCodeplug *after, GtkWidget *tick)
{
  GtkGrid *grid = grid_new (tick);
  GtkBox *where = GTK_BOX (gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 0));
  Side old = { before, change->kind == TB_CHANGE_MOVED ? change->from : change->place, BEFORE_START,
               "old" };
  Side new = { after, change->place, AFTER_START, "new" };
  g_autofree char *place = describe_place (change, tb_codeplug_get_model (before));

  gtk_box_append (where, g_object_new (GTK_TYPE_IMAGE, "icon-name", kinds[change->kind].icon,
                                       "accessible-role", GTK_ACCESSIBLE_ROLE_PRESENTATION, NULL));
  gtk_box_append (where, label_new (place, NULL));
  gtk_grid_attach (grid, GTK_WIDGET (where), TICK_UNITS, 0, PLACE_UNITS, 1);
  if (change->kind == TB_CHANGE_ADDED)
    attach_across (grid, &old, 0, "—", "dim-label");
  else
    attach_side (grid, change, &old, &new);
  if (change->kind == TB_CHANGE_ERASED)
    attach_across (grid, &new, 0, "—", "dim-label");
  else
    attach_side (grid, change, &new, &old);
  return GTK_WIDGET (grid);
}

GtkWidget *
tb_change_row_new_titles (const char *before_title, const char *after_title)
{
  GtkGrid *grid = grid_new (NULL);
  const char *titles[] = { before_title, after_title };

  gtk_widget_add_css_class (GTK_WIDGET (grid), "titles");
  gtk_grid_attach (grid, label_new ("", NULL), TICK_UNITS, 0, PLACE_UNITS, 1);
  for (int side = 0; side < 2; side++)
    {
      int start = BEFORE_START + side * SIDE_UNITS;

      gtk_grid_attach (grid, label_new (titles[side], "heading"), start, 0, SIDE_UNITS, 1);
      for (gsize i = 0; i < G_N_ELEMENTS (cells); i++)
        gtk_grid_attach (grid, label_new (tb_column_get_title (cells[i].column), "caption"),
                         start + cells[i].start, 1, cells[i].units, 1);
    }
  return GTK_WIDGET (grid);
}

char *
tb_change_row_describe (const TbChange *change)
{
  g_autofree char *place = tb_place_describe (change->place);
  g_autofree char *move = change->kind == TB_CHANGE_MOVED ? tb_change_describe_move (change) : NULL;
  g_autofree char *what =
      g_strjoin (", ", place, move != NULL ? move : _ (kinds[change->kind].verb), NULL);

  return g_strdup_printf (_ ("%s: %s"), what, change->description);
}
