/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "ui/panel/tb-scan-view.h"

#include "radio/live/tb-scan.h"
#include "ui/common/tb-alerts.h"
#include "ui/common/tb-line-list.h"
#include "ui/common/tb-widgets.h"

#include <glib/gi18n.h>

#define MARGIN 9.0
#define FIRST_STEP 25000

struct _TbScanView
{
  AdwBin parent_instance;

  TbPanel *panel;
  TbDocument *document;
  TbScan *scan;
  TbLineList *heard;
  gint64 last_heard; /* the time of the newest line listed */

  GtkDropDown *kind;
  GtkWidget *range;
  GtkEditable *low;
  GtkEditable *high;
  GtkDropDown *step;
  GtkStringList *steps;
  GtkWidget *skip_button;
  GtkButton *start_button;
  GtkDrawingArea *plot;
  AdwBin *heard_bin;
};

G_DEFINE_FINAL_TYPE (TbScanView, tb_scan_view, ADW_TYPE_BIN)

/* It is 0 for a radio that has no meter, whose strengths are 1 for busy and 0 for quiet. */
static guint
get_max_strength (TbScanView *self)
{
  const TbRadioModel *model = tb_radio_get_model (tb_panel_get_radio (self->panel));

  return model != NULL ? model->max_strength : 0;
}

static const char *
get_plot_title (TbScanView *self)
{
  return get_max_strength (self) > 0 ? _ ("Signal strength across the scan")
                                     : _ ("Busy channels across the scan");
}

static gboolean
is_range (TbScanView *self)
{
  return gtk_drop_down_get_selected (self->kind) == 1;
}

/* Returns its height. @align goes from 0, at the left, to 1. */
static int
draw_caption (GtkWidget *area, cairo_t *cr, const char *text, double align)
{
  g_autoptr (PangoLayout) layout = gtk_widget_create_pango_layout (area, text);
  int width;
  int height;

  pango_layout_get_pixel_size (layout, &width, &height);
  cairo_move_to (cr, MARGIN + align * (gtk_widget_get_width (area) - 2 * MARGIN - width),
                 gtk_widget_get_height (area) - height - MARGIN / 2);
  pango_cairo_show_layout (cr, layout);
  return height;
}

static void
draw_plot (GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer data)
{
  TbScanView *self = data;
  GArray *points = tb_scan_get_points (self->scan);
  const TbScanPoint *point = (const TbScanPoint *) points->data;
  double pitch = (width - 2 * MARGIN) / MAX (points->len, 1);
  double base = 0;
  GdkRGBA colour;

  gtk_style_context_get_color (gtk_widget_get_style_context (GTK_WIDGET (area)), &colour);
  gdk_cairo_set_source_rgba (cr, &colour);
  if (points->len == 0)
    {
      draw_caption (GTK_WIDGET (area), cr, get_plot_title (self), 0.5);
      return;
    }
  for (guint end = 0; end < 2; end++)
    {
      g_autofree char *text = tb_channel_describe_field (
          point[end == 0 ? 0 : points->len - 1].channel, TB_FIELD_FREQUENCY);

      base = height - MARGIN - draw_caption (GTK_WIDGET (area), cr, text, end);
    }
  for (guint i = 0; i < points->len; i++)
    cairo_rectangle (cr, MARGIN + i * pitch, base, MAX (pitch - 1, 1),
                     -1 - (base - MARGIN) * point[i].strength / MAX (get_max_strength (self), 1));
  cairo_fill (cr);

  if (!tb_scan_is_running (self->scan))
    return;
  cairo_set_source_rgba (cr, colour.red, colour.green, colour.blue, 0.25);
  cairo_rectangle (cr, MARGIN + tb_scan_get_position (self->scan) * pitch, MARGIN,
                   MAX (pitch - 1, 2), base - MARGIN);
  cairo_fill (cr);
}

static void
list_heard (TbScanView *self, GArray *heard)
{
  tb_line_list_begin (self->heard);
  for (guint i = heard->len; i-- > 0;)
    {
      const TbHeard *entry = &g_array_index (heard, TbHeard, i);
      g_autofree char *time = g_date_time_format (entry->time, "%T");
      g_autofree char *channel = tb_channel_describe (entry->channel);
      g_autofree char *strength =
          g_strdup_printf ("%u/%u", entry->strength, get_max_strength (self));
      g_autofree char *text =
          g_strjoin ("   ", time, channel, get_max_strength (self) > 0 ? strength : NULL, NULL);

      tb_line_list_add (self->heard, (TbLine){ .text = text });
    }
  if (heard->len == 0)
    tb_line_list_add (self->heard, (TbLine){ .text = _ ("Nothing heard yet") });
  tb_line_list_end (self->heard);
}

static void
show_scan (TbScanView *self)
{
  GArray *heard = tb_scan_get_heard (self->scan);
  GDateTime *newest = heard->len > 0 ? g_array_index (heard, TbHeard, heard->len - 1).time : NULL;
  gint64 stamp = newest != NULL ? g_date_time_to_unix (newest) * G_USEC_PER_SEC
                                      + g_date_time_get_microsecond (newest)
                                : -1;

  gtk_widget_set_visible (self->range, is_range (self));
  gtk_widget_set_sensitive (self->skip_button, tb_scan_is_listening (self->scan));
  gtk_button_set_label (self->start_button,
                        tb_scan_is_running (self->scan) ? _ ("Stop") : _ ("Start"));
  tb_set_accessible_label (self->plot, get_plot_title (self));
  gtk_widget_queue_draw (GTK_WIDGET (self->plot));
  if (stamp != self->last_heard)
    list_heard (self, heard);
  self->last_heard = stamp;
}

static gboolean
start_range (TbScanView *self, int side, GError **error)
{
  gint64 low;
  gint64 high;

  if (!tb_field_parse (TB_FIELD_FREQUENCY, gtk_editable_get_text (self->low), &low, error)
      || !tb_field_parse (TB_FIELD_FREQUENCY, gtk_editable_get_text (self->high), &high, error))
    return FALSE;
  if (tb_panel_find_side (self->panel, low, side) >= 0)
    side = tb_panel_find_side (self->panel, low, side);
  return tb_scan_start_range (self->scan, side, low, high,
                              tb_ten_steps.values[gtk_drop_down_get_selected (self->step)], error);
}

static void
on_start (TbScanView *self)
{
  int side = tb_panel_get_state (self->panel)->control;
  g_autoptr (GError) error = NULL;

  if (tb_scan_is_running (self->scan))
    tb_scan_stop (self->scan);
  else if (is_range (self))
    start_range (self, side, &error);
  else
    tb_scan_start_channels (self->scan, side, tb_document_get_codeplug (self->document), &error);
  if (error != NULL)
    tb_toast (self, error->message);
}

static void
on_skip (TbScanView *self)
{
  tb_scan_skip (self->scan);
}

static void
tb_scan_view_finalize (GObject *object)
{
  TbScanView *self = TB_SCAN_VIEW (object);

  g_clear_object (&self->scan);
  g_clear_object (&self->panel);
  g_clear_object (&self->document);
  G_OBJECT_CLASS (tb_scan_view_parent_class)->finalize (object);
}

static void
tb_scan_view_class_init (TbScanViewClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = tb_scan_view_finalize;
  gtk_widget_class_set_template_from_resource (widget_class, TB_RESOURCE ("panel/tb-scan-view.ui"));
  gtk_widget_class_bind_template_child (widget_class, TbScanView, kind);
  gtk_widget_class_bind_template_child (widget_class, TbScanView, range);
  gtk_widget_class_bind_template_child (widget_class, TbScanView, low);
  gtk_widget_class_bind_template_child (widget_class, TbScanView, high);
  gtk_widget_class_bind_template_child (widget_class, TbScanView, step);
  gtk_widget_class_bind_template_child (widget_class, TbScanView, steps);
  gtk_widget_class_bind_template_child (widget_class, TbScanView, skip_button);
  gtk_widget_class_bind_template_child (widget_class, TbScanView, start_button);
  gtk_widget_class_bind_template_child (widget_class, TbScanView, plot);
  gtk_widget_class_bind_template_child (widget_class, TbScanView, heard_bin);
  gtk_widget_class_bind_template_callback (widget_class, on_skip);
  gtk_widget_class_bind_template_callback (widget_class, on_start);
  gtk_widget_class_bind_template_callback (widget_class, show_scan);
}

static void
tb_scan_view_init (TbScanView *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  for (guint i = 0; i < tb_ten_steps.length; i++)
    {
      g_autofree char *step =
          tb_field_format (TB_FIELD_STEP, tb_ten_steps.values[i], TB_STYLE_DISPLAY);

      gtk_string_list_take (self->steps,
                            g_strjoin (" ", step, tb_field_get_unit (TB_FIELD_STEP), NULL));
    }
  gtk_drop_down_set_selected (self->step, (guint) tb_values_find (&tb_ten_steps, FIRST_STEP));
  gtk_drawing_area_set_draw_func (self->plot, draw_plot, self, NULL);
  self->heard = tb_line_list_new (_ ("Heard"));
  adw_bin_set_child (self->heard_bin, GTK_WIDGET (self->heard));
}

GtkWidget *
tb_scan_view_new (TbPanel *panel, TbDocument *document)
{
  TbScanView *self = g_object_new (TB_TYPE_SCAN_VIEW, NULL);

  self->panel = g_object_ref (panel);
  self->document = g_object_ref (document);
  self->scan = tb_scan_new (panel);
  tb_refresh_while_shown (self, self->scan, G_CALLBACK (show_scan));
  return GTK_WIDGET (self);
}
