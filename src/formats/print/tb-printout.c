/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Rows flow down a panel, then into the next: the full page has one panel, and the card several.
 * The table is measured once, at TEXT_SIZE, and the card is then scaled to its sheet. Text that is
 * too long for its column goes on in the next line. */

#include "formats/print/tb-printout.h"

#include "formats/print/tb-print-table.h"

#include <glib/gi18n.h>
#include <pango/pangocairo.h>

/* In points. */
#define TEXT_SIZE 8.5
#define TITLE_SIZE 13.0
#define PAGE_LINE_HEIGHT 13.0
#define CARD_LINE_HEIGHT 10.5
#define FOOTER_HEIGHT 18.0
#define PADDING 3.0
#define GUTTER 8.0
#define MIN_NOTES_WIDTH 110.0

/* The card's scale, in hundredths. It gets smaller than is comfortable only to keep a radio's 200
 * memories, with their scan edges and call channels, on one sheet. */
#define LARGEST_SCALE 120
#define COMFORTABLE_SCALE 75
#define SMALLEST_SCALE 45
#define ONE_SHEET_ROWS 240

/* A bank's title and the headings. */
#define HEAD_LINES 2

typedef enum
{
  LINE_BLANK,
  LINE_BANK,
  LINE_HEADINGS,
  LINE_CHANNEL,
} LineKind;

typedef struct
{
  LineKind kind;
  guint row;
  guint part; /* of a row that takes several lines */
} Line;

typedef struct
{
  GStrv cells[TB_LISTING_N_COLUMNS]; /* the lines of each */
  guint n_lines;
} WrappedRow;

struct _TbPrintout
{
  TbPrintTable *table;
  char *title;
  char *date;
  double width;
  double height;
  double title_size;
  double title_height;

  /* Before scaling. */
  double widths[TB_LISTING_N_COLUMNS]; /* 0 for a column that is empty */
  double line_height;
  GArray *rows; /* of WrappedRow */

  double scale;
  guint panels_per_page;
  guint lines_per_panel;
  GArray *lines;
};

static const TbPrintRow *
get_row (const TbPrintout *self, guint row)
{
  return &g_array_index (self->table->rows, TbPrintRow, row);
}

/* Without hinting, text has the same width on any device and at any scale. */
static PangoLayout *
create_layout (void)
{
  PangoContext *context = pango_font_map_create_context (pango_cairo_font_map_get_default ());
  cairo_font_options_t *options = cairo_font_options_create ();
  PangoLayout *layout;

  cairo_font_options_set_hint_metrics (options, CAIRO_HINT_METRICS_OFF);
  cairo_font_options_set_hint_style (options, CAIRO_HINT_STYLE_NONE);
  pango_cairo_context_set_font_options (context, options);
  cairo_font_options_destroy (options);
  pango_context_set_round_glyph_positions (context, FALSE);
  layout = pango_layout_new (context);
  g_object_unref (context);
  pango_layout_set_wrap (layout, PANGO_WRAP_WORD_CHAR);
  pango_layout_set_auto_dir (layout, FALSE);
  return layout;
}

/* A @width of 0 never wraps. */
static void
set_text (PangoLayout *layout, const char *text, double size, gboolean bold, double width)
{
  PangoFontDescription *font = pango_font_description_new ();

  pango_font_description_set_family_static (font, "Sans");
  pango_font_description_set_weight (font, bold ? PANGO_WEIGHT_BOLD : PANGO_WEIGHT_NORMAL);
  pango_font_description_set_absolute_size (font, size * PANGO_SCALE);
  pango_layout_set_font_description (layout, font);
  pango_font_description_free (font);
  pango_layout_set_width (layout, width > 0 ? pango_units_from_double (width) : -1);
  pango_layout_set_text (layout, text, -1);
}

static double
measure (PangoLayout *layout, const char *text, gboolean bold)
{
  int width;

  set_text (layout, text, TEXT_SIZE, bold, 0);
  pango_layout_get_pixel_size (layout, &width, NULL);
  return width + 2 * PADDING;
}

static double
get_table_width (const TbPrintout *self)
{
  double width = 0;

  for (TbListingColumn column = 0; column < TB_LISTING_N_COLUMNS; column++)
    width += self->widths[column];
  return width;
}

static void
measure_title (TbPrintout *self, PangoLayout *layout)
{
  self->title_size = TITLE_SIZE;
  for (;;)
    {
      int height;

      set_text (layout, self->title, self->title_size, TRUE, self->width);
      pango_layout_get_pixel_size (layout, NULL, &height);
      self->title_height = height + 2 * PADDING;
      if (self->title_height < self->height / 8 || self->title_size < 1)
        return;
      self->title_size *= 0.9;
    }
}

static void
measure_columns (TbPrintout *self, PangoLayout *layout, double widest)
{
  for (TbListingColumn column = 0; column < TB_LISTING_N_COLUMNS; column++)
    {
      double width = 0;

      for (guint row = 0; row < self->table->rows->len; row++)
        if (*get_row (self, row)->cells[column] != '\0')
          {
            double needed =
                measure (layout, get_row (self, row)->cells[column], column == TB_LISTING_NAME);

            width = MAX (width, MIN (needed, widest));
          }
      if (width > 0)
        self->widths[column] =
            MAX (width, measure (layout, tb_listing_get_heading (column), FALSE));
    }
}

/* The notes take the rest of the page, which is scaled down if that is too little. */
static void
fit_page (TbPrintout *self)
{
  double notes = MIN (self->widths[TB_LISTING_NOTES], MIN_NOTES_WIDTH);
  double others = get_table_width (self) - self->widths[TB_LISTING_NOTES];

  self->scale = others + notes > self->width ? self->width / (others + notes) : 1;
  if (notes > 0)
    self->widths[TB_LISTING_NOTES] = self->width / self->scale - others;
}

static GStrv
wrap (PangoLayout *layout, const char *text, gboolean bold, double width)
{
  g_autoptr (GStrvBuilder) lines = g_strv_builder_new ();

  set_text (layout, text, TEXT_SIZE, bold, width - PADDING);
  for (GSList *link = pango_layout_get_lines_readonly (layout); link != NULL; link = link->next)
    {
      const PangoLayoutLine *line = link->data;
      g_autofree char *part =
          g_strndup (pango_layout_get_text (layout) + line->start_index, (gsize) line->length);

      g_strv_builder_add (lines, part);
    }
  return g_strv_builder_end (lines);
}

static void
clear_wrapped_row (gpointer data)
{
  WrappedRow *row = data;

  for (TbListingColumn column = 0; column < TB_LISTING_N_COLUMNS; column++)
    g_strfreev (row->cells[column]);
}

static void
wrap_rows (TbPrintout *self, PangoLayout *layout)
{
  for (guint i = 0; i < self->table->rows->len; i++)
    {
      WrappedRow row = { 0 };

      for (TbListingColumn column = 0; column < TB_LISTING_N_COLUMNS; column++)
        {
          row.cells[column] = wrap (layout, get_row (self, i)->cells[column],
                                    column == TB_LISTING_NAME, self->widths[column]);
          row.n_lines = MAX (row.n_lines, g_strv_length (row.cells[column]));
        }
      g_array_append_val (self->rows, row);
    }
}

static void
add_line (TbPrintout *self, LineKind kind, guint row, guint part)
{
  Line line = { kind, row, part };

  g_array_append_val (self->lines, line);
}

/* 0 at the top of a panel. */
static guint
count_lines_left (const TbPrintout *self)
{
  return (self->lines_per_panel - self->lines->len % self->lines_per_panel) % self->lines_per_panel;
}

static gboolean
is_short_of_lines (TbPrintout *self, guint needed)
{
  return count_lines_left (self) > 0 && count_lines_left (self) < needed;
}

/* A title never ends a panel, every panel has its headings, and a row is split only if no panel
 * could hold it. */
static void
flow_rows (TbPrintout *self)
{
  double height = (self->height - self->title_height - FOOTER_HEIGHT) / self->scale;

  self->lines_per_panel = (guint) MAX (height / self->line_height, HEAD_LINES + 1);
  g_array_set_size (self->lines, 0);
  for (guint row = 0; row < self->rows->len; row++)
    {
      gboolean starts_bank = row == 0 || get_row (self, row)->bank != get_row (self, row - 1)->bank;
      guint n_lines = g_array_index (self->rows, WrappedRow, row).n_lines;
      guint kept_together = n_lines + HEAD_LINES <= self->lines_per_panel ? n_lines : 1;

      if (starts_bank && count_lines_left (self) > 0)
        add_line (self, LINE_BLANK, row, 0);
      while (is_short_of_lines (self, kept_together + (starts_bank ? HEAD_LINES : 0)))
        add_line (self, LINE_BLANK, row, 0);
      for (guint part = 0; part < n_lines; part++)
        {
          if ((starts_bank && part == 0) || count_lines_left (self) == 0)
            {
              add_line (self, LINE_BANK, row, 0);
              add_line (self, LINE_HEADINGS, row, 0);
            }
          add_line (self, LINE_CHANNEL, row, part);
        }
    }
}

/* Takes the largest type that leaves one sheet. */
static void
fit_card (TbPrintout *self)
{
  int smallest = self->rows->len <= ONE_SHEET_ROWS ? SMALLEST_SCALE : COMFORTABLE_SCALE;
  double panel = get_table_width (self) + GUTTER;

  for (int percent = LARGEST_SCALE; percent >= smallest; percent--)
    {
      self->scale = MIN (percent / 100.0, self->width / panel);
      self->panels_per_page = (guint) MAX ((self->width / self->scale + GUTTER) / panel, 1);
      flow_rows (self);
      if (tb_printout_count_pages (self) == 1)
        return;
    }
}

char *
tb_printout_dup_default_title (TbCodeplug *codeplug)
{
  const char *comment;

  g_return_val_if_fail (TB_IS_CODEPLUG (codeplug), NULL);

  comment = tb_codeplug_lookup (codeplug, "comment");
  return g_strdelimit (g_strjoin (" — ",
                                  tb_radio_model_get_title (tb_codeplug_get_model (codeplug)),
                                  comment != NULL && *comment != '\0' ? comment : NULL, NULL),
                       "\n\r\t", ' ');
}

TbPrintout *
tb_printout_new (TbCodeplug *codeplug, const TbPrintOptions *options, double width, double height)
{
  g_autoptr (PangoLayout) layout = create_layout ();
  g_autoptr (GDateTime) now = g_date_time_new_now_local ();
  TbPrintout *self;
  gboolean is_card;

  g_return_val_if_fail (TB_IS_CODEPLUG (codeplug), NULL);
  g_return_val_if_fail (options != NULL, NULL);

  is_card = options->layout == TB_PRINT_CARD;
  self = g_new (TbPrintout, 1);
  *self = (TbPrintout){
    .table = tb_print_table_new (codeplug, options),
    .title = options->title != NULL ? g_strdup (options->title)
                                    : tb_printout_dup_default_title (codeplug),
    .date = g_date_time_format (now, "%F"),
    .width = width,
    .height = height,
    .line_height = is_card ? CARD_LINE_HEIGHT : PAGE_LINE_HEIGHT,
    .rows = g_array_new (FALSE, FALSE, sizeof (WrappedRow)),
    .panels_per_page = 1,
    .lines = g_array_new (FALSE, FALSE, sizeof (Line)),
  };
  g_array_set_clear_func (self->rows, clear_wrapped_row);

  measure_title (self, layout);
  measure_columns (self, layout, is_card ? width / 2.5 : width / 4);
  if (!is_card)
    fit_page (self);
  wrap_rows (self, layout);
  if (is_card)
    fit_card (self);
  else
    flow_rows (self);
  return self;
}

void
tb_printout_free (TbPrintout *self)
{
  tb_print_table_free (self->table);
  g_free (self->title);
  g_free (self->date);
  g_array_unref (self->rows);
  g_array_unref (self->lines);
  g_free (self);
}

guint
tb_printout_count_pages (const TbPrintout *self)
{
  guint lines_per_page;

  g_return_val_if_fail (self != NULL, 0);

  lines_per_page = self->lines_per_panel * self->panels_per_page;
  return MAX ((self->lines->len + lines_per_page - 1) / lines_per_page, 1);
}

/* By its baseline, which a mark from another font does not move. */
static void
draw_text (cairo_t *cr, PangoLayout *layout, const char *text, gboolean bold, double x,
           double baseline)
{
  set_text (layout, text, TEXT_SIZE, bold, 0);
  cairo_move_to (cr, x, baseline - pango_units_to_double (pango_layout_get_baseline (layout)));
  pango_cairo_show_layout (cr, layout);
}

static void
fill (cairo_t *cr, double grey, double top, double width, double height)
{
  cairo_set_source_rgb (cr, grey, grey, grey);
  cairo_rectangle (cr, 0, top, width, height);
  cairo_fill (cr);
  cairo_set_source_rgb (cr, 0, 0, 0);
}

static void
draw_line (const TbPrintout *self, cairo_t *cr, PangoLayout *layout, const Line *line, double width)
{
  const WrappedRow *row = &g_array_index (self->rows, WrappedRow, line->row);
  double baseline = self->line_height / 2 + 0.35 * TEXT_SIZE;
  double stretch = width / get_table_width (self);
  double x = PADDING;

  if (line->kind == LINE_BANK)
    draw_text (cr, layout, _ (get_row (self, line->row)->bank->title), TRUE, x, baseline);
  else if (line->kind == LINE_HEADINGS)
    fill (cr, 0, self->line_height - 0.7, width, 0.7);
  else if (line->kind == LINE_CHANNEL && line->row % 2 == 1)
    fill (cr, 0.93, 0, width, self->line_height);

  for (TbListingColumn column = 0; column < TB_LISTING_N_COLUMNS; column++)
    {
      if (line->kind == LINE_HEADINGS && self->widths[column] > 0)
        draw_text (cr, layout, tb_listing_get_heading (column), FALSE, x, baseline);
      else if (line->kind == LINE_CHANNEL && line->part < g_strv_length (row->cells[column]))
        draw_text (cr, layout, row->cells[column][line->part], column == TB_LISTING_NAME, x,
                   baseline);
      x += self->widths[column] * stretch;
    }
}

static void
draw_footer (const TbPrintout *self, cairo_t *cr, PangoLayout *layout, guint page)
{
  g_autofree char *number =
      g_strdup_printf (_ ("Page %u of %u"), page + 1, tb_printout_count_pages (self));
  g_autofree char *stamp = g_strjoin (" · ", self->date, number, NULL);
  double stamp_width = measure (layout, stamp, FALSE);
  double needed = measure (layout, self->table->legend, FALSE) + GUTTER + stamp_width;
  double scale = MIN (self->width / needed, 1);

  cairo_save (cr);
  cairo_translate (cr, 0, self->height - PADDING);
  cairo_scale (cr, scale, scale);
  draw_text (cr, layout, self->table->legend, FALSE, 0, 0);
  draw_text (cr, layout, stamp, FALSE, self->width / scale - stamp_width + PADDING, 0);
  cairo_restore (cr);
}

void
tb_printout_draw (const TbPrintout *self, cairo_t *cr, guint page)
{
  g_autoptr (PangoLayout) layout = create_layout ();
  guint lines_per_page = self->lines_per_panel * self->panels_per_page;
  guint first = page * lines_per_page;
  double pitch = (self->width / self->scale + GUTTER) / self->panels_per_page;

  cairo_set_source_rgb (cr, 0, 0, 0);
  set_text (layout, self->title, self->title_size, TRUE, self->width);
  cairo_move_to (cr, 0, 0);
  pango_cairo_show_layout (cr, layout);

  for (guint i = 0; i < lines_per_page && first + i < self->lines->len; i++)
    {
      guint panel = i / self->lines_per_panel;

      cairo_save (cr);
      cairo_translate (cr, 0, self->title_height);
      cairo_scale (cr, self->scale, self->scale);
      cairo_translate (cr, panel * pitch, (i % self->lines_per_panel) * self->line_height);
      draw_line (self, cr, layout, &g_array_index (self->lines, Line, first + i), pitch - GUTTER);
      cairo_restore (cr);
    }
  draw_footer (self, cr, layout, page);
}
