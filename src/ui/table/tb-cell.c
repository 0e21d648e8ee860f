/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "ui/table/tb-cell.h"

#include "model/check/tb-convert.h"
#include "ui/common/tb-widgets.h"

#include <glib/gi18n.h>

#define TICK_SIZE 14
#define TICK_SLACK 4

typedef struct
{
  TbChannel *channel;
  char *problem;
  gboolean is_serious;
  gboolean differs; /* from the radio */
  guint slot;
  guint radio_slots; /* 0 in a bank that only the file holds */
} Content;

struct _TbCell
{
  GtkWidget parent_instance;

  TbColumn column;
  GtkListItem *item;
  TbDocument *document; /* these two are NULL while it is not bound */
  TbBank *bank;
  guint slot;
  Content content;
  char *text;
};

G_DEFINE_FINAL_TYPE (TbCell, tb_cell, GTK_TYPE_WIDGET)

static gboolean
has_tick (TbCell *self)
{
  return tb_column_is_flag (self->column) && self->content.channel != NULL;
}

gboolean
tb_cell_has_tick_at (TbCell *self, double x)
{
  g_return_val_if_fail (TB_IS_CELL (self), FALSE);

  return has_tick (self) && x <= TICK_SIZE + TICK_SLACK;
}

static void
draw_tick (TbCell *self, GtkSnapshot *snapshot)
{
  GtkStyleContext *style = gtk_widget_get_style_context (GTK_WIDGET (self));
  int top = (gtk_widget_get_height (GTK_WIDGET (self)) - TICK_SIZE) / 2;
  cairo_t *cr = gtk_snapshot_append_cairo (
      snapshot, &GRAPHENE_RECT_INIT (0, (float) top, TICK_SIZE, TICK_SIZE));
  gboolean is_set = tb_channel_get (self->content.channel, self->column) != 0;
  GdkRGBA colour;

  gtk_style_context_get_color (style, &colour);
  colour.alpha *= 0.3F;
  if (is_set)
    gtk_style_context_lookup_color (style, "accent_bg_color", &colour);
  gdk_cairo_set_source_rgba (cr, &colour);
  cairo_translate (cr, 0, top);
  cairo_set_line_width (cr, 2);
  cairo_set_line_join (cr, CAIRO_LINE_JOIN_ROUND);
  cairo_rectangle (cr, 1, 1, TICK_SIZE - 2, TICK_SIZE - 2);
  cairo_stroke_preserve (cr);
  if (is_set)
    {
      cairo_fill (cr);
      gtk_style_context_lookup_color (style, "accent_fg_color", &colour);
      gdk_cairo_set_source_rgba (cr, &colour);
      cairo_move_to (cr, 3, 7);
      cairo_line_to (cr, 6, 10);
      cairo_line_to (cr, 11, 4);
      cairo_stroke (cr);
    }
  cairo_destroy (cr);
}

static void
tb_cell_snapshot (GtkWidget *widget, GtkSnapshot *snapshot)
{
  TbCell *self = TB_CELL (widget);
  g_autoptr (PangoLayout) layout = NULL;
  int height;

  if (has_tick (self))
    draw_tick (self, snapshot);
  if (has_tick (self) || self->text == NULL || *self->text == '\0')
    return;
  layout = gtk_widget_create_pango_layout (widget, self->text);
  pango_layout_set_single_paragraph_mode (layout, TRUE);
  pango_layout_set_ellipsize (layout, PANGO_ELLIPSIZE_END);
  pango_layout_set_width (layout, gtk_widget_get_width (widget) * PANGO_SCALE);
  pango_layout_get_pixel_size (layout, NULL, &height);
  height = (gtk_widget_get_height (widget) - height) / 2;
  gtk_snapshot_render_layout (snapshot, gtk_widget_get_style_context (widget), 0, height, layout);
}

static gboolean
is_reversed (TbCell *self)
{
  return self->column == TB_COLUMN_TRANSMIT && self->content.channel != NULL
         && tb_channel_get (self->content.channel, TB_FIELD_REVERSE);
}

static gboolean
is_switched_off (TbCell *self)
{
  return self->column < TB_N_FIELDS && self->column != TB_FIELD_SHIFT
         && self->content.channel != NULL && !tb_channel_uses (self->content.channel, self->column);
}

static gboolean
is_file_only (TbCell *self)
{
  return self->content.radio_slots > 0 && self->content.slot >= self->content.radio_slots;
}

/* What the cell's marks and shade mean, in words. */
static char *
dup_remarks (TbCell *self)
{
  const char *remarks[] = {
    self->content.problem,
    self->content.differs ? _ ("Differs from the radio") : NULL,
    is_switched_off (self) ? _ ("Switched off") : NULL,
    self->column == TB_COLUMN_SLOT && is_file_only (self) && self->content.problem == NULL
        ? _ ("In the file only")
        : NULL,
    is_reversed (self) ? _ ("Reverse swaps the two frequencies") : NULL,
  };
  GString *text = g_string_new (NULL);

  for (gsize i = 0; i < G_N_ELEMENTS (remarks); i++)
    if (remarks[i] != NULL)
      g_string_append_printf (text, "%s%s", text->len > 0 ? ". " : "", remarks[i]);
  return g_string_free (text, FALSE);
}

static gboolean
tb_cell_query_tooltip (GtkWidget *widget, int x, int y, gboolean by_keyboard, GtkTooltip *tooltip)
{
  TbCell *self = TB_CELL (widget);
  g_autofree char *remarks = dup_remarks (self);
  gboolean may_be_long = self->column == TB_FIELD_COMMENT || self->column == TB_COLUMN_SIGNALLING;
  const char *text = *remarks == '\0' && may_be_long ? self->text : remarks;

  gtk_tooltip_set_text (tooltip, text);
  return text != NULL && *text != '\0';
}

static void
show_content (TbCell *self, const TbBankSpec *bank)
{
  GtkWidget *widget = GTK_WIDGET (self);
  const Content *content = &self->content;
  g_autofree char *value = tb_column_format (
      self->column, tb_document_get_codeplug (self->document), TB_SLOT (bank, content->slot));
  g_autofree char *remarks = dup_remarks (self);
  g_autofree char *spoken =
      g_strconcat (tb_column_get_title (self->column), " ", *value != '\0' ? value : _ ("empty"),
                   *remarks != '\0' ? ". " : NULL, remarks, NULL);

  g_free (self->text);
  self->text = g_strconcat (content->is_serious ? TB_PROBLEM_MARK : "", value,
                            is_reversed (self) ? " ⇄" : "", content->differs ? " ●" : "", NULL);
  tb_set_css_class (widget, "dim", is_switched_off (self) || self->column == TB_COLUMN_BAND);
  tb_set_css_class (widget, "file-only", is_file_only (self));
  tb_set_css_class (widget, "first-in-file",
                    is_file_only (self) && content->slot == content->radio_slots);
  tb_set_css_class (widget, "problem", content->is_serious);
  tb_set_css_class (widget, "hint", content->problem != NULL && !content->is_serious);
  tb_set_accessible_label (self, spoken);
  gtk_widget_queue_draw (widget);
}

/* The slot repeats the row's problems, which may be out of view, but not its hints. */
static const TbProblem *
find_problem (TbCell *self, TbDocument *document, TbPlace place)
{
  const TbProblem *problem =
      tb_document_find_problem (document, place, tb_column_get_fields (self->column));

  if (problem != NULL && self->column == TB_COLUMN_SLOT && problem->severity == TB_SEVERITY_HINT)
    return tb_document_find_problem (document, place, TB_BIT (TB_N_FIELDS));
  return problem;
}

static gboolean
has_slot (TbCodeplug *radio, TbPlace place)
{
  return tb_radio_model_has_place (tb_codeplug_get_model (radio), place)
         && place.slot < place.bank->radio_slots;
}

static void
update_content (TbCell *self, TbDocument *document, TbBank *bank)
{
  TbPlace place = TB_SLOT (tb_bank_get_spec (bank), self->slot);
  TbChannel *channel = tb_bank_get (bank, place.slot);
  TbCodeplug *radio = self->column == TB_COLUMN_SLOT && tb_document_is_editable (document)
                          ? tb_document_get_radio (document)
                          : NULL;
  const TbProblem *problem = channel != NULL ? find_problem (self, document, place) : NULL;
  const char *message = problem != NULL ? problem->message : NULL;
  gboolean differs = radio != NULL && has_slot (radio, place)
                     && (channel != NULL || tb_bank_is_carried (bank))
                     && !tb_radio_holds (radio, tb_document_get_codeplug (document), place);
  guint radio_slots = tb_codeplug_get_radio_slots (tb_document_get_codeplug (document), place.bank);
  Content *content = &self->content;
  gboolean has_same_channel = content->channel == channel && content->slot == place.slot
                              && content->radio_slots == radio_slots;
  gboolean is_up_to_date = self->text != NULL && tb_column_needs_channel (self->column)
                           && has_same_channel && g_strcmp0 (content->problem, message) == 0;

  if (is_up_to_date)
    return;
  content->radio_slots = radio_slots;
  g_set_object (&content->channel, channel);
  g_free (content->problem);
  content->problem = g_strdup (message);
  content->is_serious = problem != NULL && problem->severity == TB_SEVERITY_PROBLEM;
  content->differs = differs;
  content->slot = place.slot;
  show_content (self, place.bank);
}

/* A table outlives its codeplug by a moment. */
static gboolean
is_current (TbCell *self)
{
  TbCodeplug *codeplug = self->document != NULL ? tb_document_get_codeplug (self->document) : NULL;

  return codeplug != NULL
         && tb_radio_model_has_place (tb_codeplug_get_model (codeplug),
                                      TB_SLOT (tb_bank_get_spec (self->bank), 0));
}

void
tb_cell_refresh (TbCell *self)
{
  gboolean is_seen;

  g_return_if_fail (TB_IS_CELL (self));

  is_seen = gtk_widget_get_mapped (GTK_WIDGET (self)) || gtk_widget_is_focus (GTK_WIDGET (self));
  /* Most cells are out of view, and can wait until they come into it. */
  if (is_current (self) && is_seen)
    update_content (self, self->document, self->bank);
}

void
tb_cell_bind (TbCell *self, TbDocument *document, TbBank *bank)
{
  g_return_if_fail (TB_IS_CELL (self));

  self->document = document;
  self->bank = bank;
  if (document != NULL)
    self->slot = tb_row_get_slot (gtk_list_item_get_item (self->item));
  tb_cell_refresh (self);
}

static void
tb_cell_map (GtkWidget *widget)
{
  GTK_WIDGET_CLASS (tb_cell_parent_class)->map (widget);
  tb_cell_refresh (TB_CELL (widget));
}

static gboolean
tb_cell_grab_focus (GtkWidget *widget)
{
  TbCell *self = TB_CELL (widget);

  if (is_current (self))
    update_content (self, self->document, self->bank);
  return GTK_WIDGET_CLASS (tb_cell_parent_class)->grab_focus (widget);
}

static void
tb_cell_finalize (GObject *object)
{
  TbCell *self = TB_CELL (object);

  g_clear_object (&self->content.channel);
  g_free (self->content.problem);
  g_free (self->text);

  G_OBJECT_CLASS (tb_cell_parent_class)->finalize (object);
}

static void
tb_cell_class_init (TbCellClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = tb_cell_finalize;
  widget_class->map = tb_cell_map;
  widget_class->grab_focus = tb_cell_grab_focus;
  widget_class->snapshot = tb_cell_snapshot;
  widget_class->query_tooltip = tb_cell_query_tooltip;
  gtk_widget_class_set_css_name (widget_class, "gridcell");
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_GRID_CELL);
}

static void
tb_cell_init (TbCell *self)
{
  gtk_widget_set_focusable (GTK_WIDGET (self), TRUE);
  gtk_widget_set_has_tooltip (GTK_WIDGET (self), TRUE);
}

TbCell *
tb_cell_new (TbColumn column, GtkListItem *item)
{
  TbCell *self = g_object_new (TB_TYPE_CELL, NULL);

  self->column = column;
  self->item = item;
  return self;
}

TbColumn
tb_cell_get_column (TbCell *self)
{
  g_return_val_if_fail (TB_IS_CELL (self), 0);

  return self->column;
}

guint
tb_cell_get_position (TbCell *self)
{
  g_return_val_if_fail (TB_IS_CELL (self), 0);

  return gtk_list_item_get_position (self->item);
}

guint
tb_cell_get_slot (TbCell *self)
{
  g_return_val_if_fail (TB_IS_CELL (self), 0);

  return self->slot;
}
