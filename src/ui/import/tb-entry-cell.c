/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "ui/import/tb-entry-cell.h"

#include <glib/gi18n.h>
#include <math.h>

#include "formats/lists/tb-entry.h"
#include "formats/print/tb-listing.h"
#include "formats/tb-text.h"
#include "ui/common/tb-widgets.h"

gboolean
tb_entry_column_is_measured (TbEntryColumn column)
{
  return column == TB_ENTRY_COLUMN_ALONG || column == TB_ENTRY_COLUMN_DISTANCE
         || column == TB_ENTRY_COLUMN_BEARING;
}

static gboolean
is_value (TbEntryColumn column)
{
  return column == TB_ENTRY_COLUMN_SHIFT || column == TB_ENTRY_COLUMN_TONE
         || tb_entry_column_is_measured (column);
}

static const char *
get_warning (TbEntry *entry, const char *remark)
{
  const TbNote *mark = tb_entry_get_mark (entry);

  if (entry->obstacle != NULL)
    return entry->obstacle;
  if (mark != NULL)
    return mark->message;
  if (remark != NULL)
    return remark;
  return entry->status == TB_AIR_OFF ? _ ("Off the air") : NULL;
}

static char *
dup_remark (TbEntry *entry, const char *remark)
{
  const char *warning = get_warning (entry, remark);

  if (warning != NULL)
    return g_strconcat ("⚠ ", warning, NULL);
  return tb_text_flatten (tb_channel_get_text (entry->channel, TB_FIELD_COMMENT), "\n\t", 200);
}

static char *
dup_measurement (const TbEntry *entry, TbEntryColumn column)
{
  double km = column == TB_ENTRY_COLUMN_ALONG ? entry->along : entry->distance;

  if (!isfinite (km))
    return g_strdup ("");
  if (column == TB_ENTRY_COLUMN_BEARING)
    return g_strdup_printf ("%ld°", lround (entry->bearing) % 360);
  return g_strdup_printf ("%ld km", lround (km));
}

static char *
dup_cell (TbEntry *entry, TbEntryColumn column, const char *remark)
{
  static const TbListingColumn listed[] = { [TB_ENTRY_COLUMN_NAME] = TB_LISTING_NAME,
                                            [TB_ENTRY_COLUMN_RECEIVE] = TB_LISTING_RECEIVE,
                                            [TB_ENTRY_COLUMN_SHIFT] = TB_LISTING_SHIFT,
                                            [TB_ENTRY_COLUMN_TONE] = TB_LISTING_TONE };

  if (column == TB_ENTRY_COLUMN_REMARK)
    return dup_remark (entry, remark);
  if (tb_entry_column_is_measured (column))
    return dup_measurement (entry, column);
  if (column == TB_ENTRY_COLUMN_SHIFT && tb_channel_get (entry->channel, TB_FIELD_SPLIT) != 0)
    return tb_channel_format (entry->channel, TB_FIELD_SPLIT, TB_STYLE_DISPLAY);
  return tb_listing_dup_cell (TB_NOWHERE, entry->channel, listed[column]);
}

static gboolean
show_whole_text (GtkInscription *cell, int x, int y, gboolean by_keyboard, GtkTooltip *tooltip)
{
  const char *text = gtk_inscription_get_text (cell);

  gtk_tooltip_set_text (tooltip, text);
  return text != NULL && *text != '\0';
}

static GtkWidget *
new_text_cell (TbEntryColumn column)
{
  static const guint widths[] = { 0, 10, 9, 8, 13, 7, 7, 4, 10 };
  GtkWidget *cell = g_object_new (GTK_TYPE_INSCRIPTION, "min-chars", widths[column],
                                  "text-overflow", GTK_INSCRIPTION_OVERFLOW_ELLIPSIZE_END, NULL);

  if (column != TB_ENTRY_COLUMN_REMARK)
    return cell;
  g_object_set (cell, "has-tooltip", TRUE, "hexpand", TRUE, "vexpand", TRUE, NULL);
  g_signal_connect (cell, "query-tooltip", G_CALLBACK (show_whole_text), NULL);
  return cell;
}

GtkWidget *
tb_entry_cell_new (TbEntryColumn column)
{
  GtkWidget *grid;

  if (column == TB_ENTRY_COLUMN_TICK)
    return gtk_check_button_new ();
  if (column != TB_ENTRY_COLUMN_REMARK)
    return new_text_cell (column);
  grid = gtk_grid_new ();
  gtk_grid_attach (GTK_GRID (grid), new_text_cell (column), 0, 0, 1, 1);
  return grid;
}

/* Few rows need these two widgets, so they are made when one does. */
static void
show_source (GtkListItem *item, GtkGrid *grid, const char *source, TbEntryCorrectFunc on_correct)
{
  if (source != NULL && gtk_grid_get_child_at (grid, 0, 1) == NULL)
    {
      GtkWidget *button = g_object_new (GTK_TYPE_BUTTON, "icon-name", "document-edit-symbolic",
                                        "tooltip-text", _ ("Correct this row"), "has-frame", FALSE,
                                        "valign", GTK_ALIGN_CENTER, NULL);

      tb_set_accessible_label (button, _ ("Correct this row"));
      g_signal_connect_object (button, "clicked", G_CALLBACK (on_correct), item, G_CONNECT_SWAPPED);
      gtk_grid_attach (grid, new_text_cell (TB_ENTRY_COLUMN_REMARK), 0, 1, 1, 1);
      gtk_grid_attach (grid, button, 1, 0, 1, 2);
    }
  if (gtk_grid_get_child_at (grid, 0, 1) == NULL)
    return;
  g_object_set (gtk_grid_get_child_at (grid, 0, 1), "text", source, "visible", source != NULL,
                NULL);
  gtk_widget_set_visible (gtk_grid_get_child_at (grid, 1, 0), source != NULL);
}

void
tb_entry_cell_show (GtkListItem *item, TbEntryColumn column, const char *remark,
                    TbEntryCorrectFunc on_correct)
{
  TbEntry *entry;
  GtkWidget *cell;
  g_autofree char *text = NULL;

  g_return_if_fail (GTK_IS_LIST_ITEM (item));
  g_return_if_fail (on_correct != NULL);

  entry = gtk_list_item_get_item (item);
  cell = gtk_list_item_get_child (item);
  text = column == TB_ENTRY_COLUMN_TICK ? tb_channel_describe (entry->channel)
                                        : dup_cell (entry, column, remark);

  if (column == TB_ENTRY_COLUMN_TICK)
    {
      gtk_check_button_set_active (GTK_CHECK_BUTTON (cell), entry->chosen);
      tb_set_accessible_label (cell, text);
      return;
    }
  if (column == TB_ENTRY_COLUMN_REMARK)
    {
      show_source (item, GTK_GRID (cell), entry->source, on_correct);
      cell = gtk_grid_get_child_at (GTK_GRID (cell), 0, 0);
    }
  gtk_inscription_set_text (GTK_INSCRIPTION (cell), text);
  /* A value is never cut, however long it is in the user's language. */
  if (is_value (column))
    gtk_inscription_set_min_chars (GTK_INSCRIPTION (cell),
                                   MAX (gtk_inscription_get_min_chars (GTK_INSCRIPTION (cell)),
                                        (guint) g_utf8_strlen (text, -1)));
  tb_set_css_class (cell, "dim-label", entry->obstacle != NULL && column != TB_ENTRY_COLUMN_REMARK);
  if (column == TB_ENTRY_COLUMN_REMARK)
    tb_set_css_class (cell, "warning", get_warning (entry, remark) != NULL);
}
