/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "formats/print/tb-printout.h"

#include "formats/print/tb-listing.h"
#include "formats/tb-format.h"

#include <cairo-pdf.h>
#include <glib/gi18n.h>
#include <pango/pangocairo.h>

#define LINE_HEIGHT 14.0
#define TITLE_HEIGHT 24.0
#define TEXT_SIZE 8.5
#define PADDING 3.0
/* As wide as A4 and as high as Letter, so that it prints whole on either. */
#define PDF_WIDTH 595.0
#define PDF_HEIGHT 792.0
#define PDF_MARGIN 36.0

/* Shares of the page's width. */
static const double widths[TB_LISTING_N_COLUMNS] = { 0.06, 0.14, 0.11,  0.07,
                                                     0.11, 0.18, 0.055, 0.275 };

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
  TbPlace place;
} Line;

struct _TbPrintout
{
  TbCodeplug *codeplug;
  GArray *lines;
  guint lines_per_page;
  double width;
};

static void
add_line (TbPrintout *self, LineKind kind, TbPlace place)
{
  Line line = { kind, place };

  g_array_append_val (self->lines, line);
}

static guint
count_lines_left (const TbPrintout *self)
{
  return (self->lines_per_page - self->lines->len % self->lines_per_page) % self->lines_per_page;
}

TbPrintout *
tb_printout_new (TbCodeplug *codeplug, double width, double height)
{
  TbPrintout *self = g_new (TbPrintout, 1);
  const TbBankSpec *bank = NULL;

  *self = (TbPrintout){ tb_codeplug_copy (codeplug), g_array_new (FALSE, FALSE, sizeof (Line)),
                        (guint) MAX ((height - TITLE_HEIGHT) / LINE_HEIGHT, 5), width };
  for (TbPlace at = TB_NOWHERE; tb_codeplug_next (codeplug, &at); bank = at.bank)
    {
      if (at.bank->kind == TB_BANK_VFO)
        continue;
      /* A title never ends a page, and every page has its headings. */
      if (at.bank != bank && count_lines_left (self) > 0)
        do
          add_line (self, LINE_BLANK, at);
        while (count_lines_left (self) > 0 && count_lines_left (self) < 3);
      if (at.bank != bank || count_lines_left (self) == 0)
        {
          add_line (self, LINE_BANK, at);
          add_line (self, LINE_HEADINGS, at);
        }
      add_line (self, LINE_CHANNEL, at);
    }
  return self;
}

void
tb_printout_free (TbPrintout *self)
{
  g_object_unref (self->codeplug);
  g_array_unref (self->lines);
  g_free (self);
}

guint
tb_printout_count_pages (const TbPrintout *self)
{
  return MAX ((self->lines->len + self->lines_per_page - 1) / self->lines_per_page, 1);
}

static void
set_font (PangoLayout *layout, double size, gboolean bold)
{
  PangoFontDescription *font = pango_font_description_from_string (bold ? "Sans Bold" : "Sans");

  pango_font_description_set_absolute_size (font, size * PANGO_SCALE);
  pango_layout_set_font_description (layout, font);
  pango_font_description_free (font);
}

static void
draw_text (cairo_t *cr, PangoLayout *layout, const char *text, double x, double width)
{
  pango_layout_set_text (layout, text, -1);
  pango_layout_set_width (layout, (int) ((width - PADDING) * PANGO_SCALE));
  cairo_move_to (cr, x + PADDING, 1.5);
  pango_cairo_show_layout (cr, layout);
}

static void
draw_cells (const TbPrintout *self, cairo_t *cr, PangoLayout *layout, const Line *line,
            gboolean shaded)
{
  double x = 0;

  cairo_set_source_rgb (cr, 0.93, 0.93, 0.93);
  cairo_rectangle (cr, 0, 0, self->width, shaded ? LINE_HEIGHT : 0);
  cairo_fill (cr);
  cairo_set_source_rgb (cr, 0, 0, 0);
  cairo_rectangle (cr, 0, LINE_HEIGHT - 0.7, self->width, line->kind == LINE_HEADINGS ? 0.7 : 0);
  cairo_fill (cr);

  for (TbListingColumn column = 0; column < TB_LISTING_N_COLUMNS; column++)
    {
      g_autofree char *text =
          line->kind == LINE_HEADINGS
              ? g_strdup (tb_listing_get_heading (column))
              : tb_listing_dup_cell (line->place,
                                     tb_codeplug_get_channel (self->codeplug, line->place), column);

      set_font (layout, TEXT_SIZE, line->kind == LINE_CHANNEL && column == TB_LISTING_NAME);
      draw_text (cr, layout, text, x, widths[column] * self->width);
      x += widths[column] * self->width;
    }
}

static void
draw_title (const TbPrintout *self, cairo_t *cr, PangoLayout *layout, guint page)
{
  const char *comment = tb_codeplug_lookup (self->codeplug, "comment");
  g_autofree char *title = g_strjoin (
      " — ", tb_radio_model_get_title (tb_codeplug_get_model (self->codeplug)), comment, NULL);
  g_autofree char *number =
      g_strdup_printf (_ ("Page %u of %u"), page + 1, tb_printout_count_pages (self));

  set_font (layout, 13, TRUE);
  draw_text (cr, layout, title, 0, 0.8 * self->width);
  set_font (layout, TEXT_SIZE, FALSE);
  pango_layout_set_alignment (layout, PANGO_ALIGN_RIGHT);
  draw_text (cr, layout, number, 0.8 * self->width, 0.2 * self->width);
  pango_layout_set_alignment (layout, PANGO_ALIGN_LEFT);
}

void
tb_printout_draw (const TbPrintout *self, cairo_t *cr, guint page)
{
  g_autoptr (PangoLayout) layout = pango_cairo_create_layout (cr);
  guint first = page * self->lines_per_page;

  pango_context_set_round_glyph_positions (pango_layout_get_context (layout), FALSE);
  pango_layout_set_ellipsize (layout, PANGO_ELLIPSIZE_END);
  pango_layout_set_single_paragraph_mode (layout, TRUE);
  cairo_save (cr);
  draw_title (self, cr, layout, page);
  cairo_translate (cr, 0, TITLE_HEIGHT);
  for (guint i = first; i < MIN (first + self->lines_per_page, self->lines->len); i++)
    {
      const Line *line = &g_array_index (self->lines, Line, i);

      if (line->kind == LINE_BANK)
        {
          set_font (layout, 10, TRUE);
          draw_text (cr, layout, _ (line->place.bank->title), 0, self->width);
        }
      else if (line->kind != LINE_BLANK)
        draw_cells (self, cr, layout, line, line->kind == LINE_CHANNEL && i % 2 == 1);
      cairo_translate (cr, 0, LINE_HEIGHT);
    }
  cairo_restore (cr);
}

static cairo_status_t
collect (void *bytes, const unsigned char *data, unsigned int length)
{
  g_byte_array_append (bytes, data, length);
  return CAIRO_STATUS_SUCCESS;
}

static GBytes *
write_pdf (TbCodeplug *codeplug, gboolean raw_text)
{
  g_autoptr (TbPrintout) self =
      tb_printout_new (codeplug, PDF_WIDTH - 2 * PDF_MARGIN, PDF_HEIGHT - 2 * PDF_MARGIN);
  GByteArray *bytes = g_byte_array_new ();
  cairo_surface_t *surface =
      cairo_pdf_surface_create_for_stream (collect, bytes, PDF_WIDTH, PDF_HEIGHT);
  cairo_t *cr = cairo_create (surface);

  cairo_translate (cr, PDF_MARGIN, PDF_MARGIN);
  for (guint page = 0; page < tb_printout_count_pages (self); page++)
    {
      tb_printout_draw (self, cr, page);
      cairo_show_page (cr);
    }
  cairo_destroy (cr);
  cairo_surface_finish (surface);
  cairo_surface_destroy (surface);
  return g_byte_array_free_to_bytes (bytes);
}

const TbFormat tb_format_pdf = { "pdf", N_ ("PDF, for printing"), ".pdf", .write = write_pdf };
