/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "formats/print/tb-pdf.h"

#include "formats/tb-format.h"

#include <cairo-pdf.h>
#include <glib/gi18n.h>

#define MARGIN 36.0

static cairo_status_t
collect (void *bytes, const unsigned char *data, unsigned int length)
{
  g_byte_array_append (bytes, data, length);
  return CAIRO_STATUS_SUCCESS;
}

GBytes *
tb_pdf_write (TbCodeplug *codeplug, const TbPrintOptions *options, TbPaper paper)
{
  g_autoptr (TbPrintout) printout = NULL;
  GByteArray *bytes = g_byte_array_new ();
  cairo_surface_t *surface =
      cairo_pdf_surface_create_for_stream (collect, bytes, paper.width, paper.height);
  cairo_t *cr = cairo_create (surface);

  g_return_val_if_fail (TB_IS_CODEPLUG (codeplug), NULL);

  printout =
      tb_printout_new (codeplug, options, paper.width - 2 * MARGIN, paper.height - 2 * MARGIN);
  cairo_translate (cr, MARGIN, MARGIN);
  for (guint page = 0; page < tb_printout_count_pages (printout); page++)
    {
      tb_printout_draw (printout, cr, page);
      cairo_show_page (cr);
    }
  cairo_destroy (cr);
  cairo_surface_finish (surface);
  cairo_surface_destroy (surface);
  return g_byte_array_free_to_bytes (bytes);
}

static GBytes *
write_pages (TbCodeplug *codeplug, gboolean raw_text)
{
  return tb_pdf_write (codeplug, &(TbPrintOptions){ TB_PRINT_FULL_PAGE }, TB_PAPER_A4_OR_LETTER);
}

static GBytes *
write_card (TbCodeplug *codeplug, gboolean raw_text)
{
  return tb_pdf_write (codeplug, &(TbPrintOptions){ TB_PRINT_CARD }, TB_PAPER_A4_OR_LETTER);
}

const TbFormat tb_format_pdf = { "pdf", N_ ("PDF, for printing"), ".pdf", .write = write_pages };
const TbFormat tb_format_pdf_card = { "pdf-card", N_ ("PDF, compact card"), ".pdf",
                                      .write = write_card };
