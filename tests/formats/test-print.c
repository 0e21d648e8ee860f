/* SPDX-License-Identifier: GPL-3.0-or-later */

/* What is on the pages, as pdftotext reads it. */

#include "support/tb-test.h"

#include "app/tb-language.h"
#include "formats/print/tb-pdf.h"

#define LONG_NAME "Mont Saint-Michel Nord"

static const TbPaper a4 = { 595.28, 841.89 };
static const TbPaper letter = { 612, 792 };

/* Only what is within the margins is read. A form feed ends each page. */
static char *
print (TbCodeplug *codeplug, TbPrintOptions options, TbPaper paper)
{
  g_autoptr (GBytes) pdf = tb_pdf_write (codeplug, &options, paper);
  g_autofree char *area = g_strdup_printf ("-raw -x 34 -y 34 -W %d -H %d", (int) paper.width - 68,
                                           (int) paper.height - 68);

  return tb_test_run_pdftotext (pdf, area);
}

static guint
count (const char *text, const char *part)
{
  guint found = 0;

  for (; (text = strstr (text, part)) != NULL; text++)
    found++;
  return found;
}

static TbCodeplug *
fill_radio (void)
{
  g_autoptr (GString) body = g_string_new (NULL);

  for (guint i = 1; i <= 200; i++)
    g_string_append_printf (body,
                            "[UHF %03u];frequency=438.%03u5;split=431.61250;name=" LONG_NAME
                            ";tone-mode=ctcss;ctcss=250.3;dtss=on;dtss-code=789;reverse=%s;",
                            i, i, i == 7 ? "on" : "off");
  return tb_test_codeplug ("tm-v7", body->str);
}

static void
assert_nothing_cut (const char *heading)
{
  g_autoptr (TbCodeplug) codeplug = fill_radio ();
  const TbPaper papers[] = { a4, letter, TB_PAPER_A4_OR_LETTER };

  for (gsize i = 0; i < G_N_ELEMENTS (papers); i++)
    {
      g_autofree char *card = print (codeplug, (TbPrintOptions){ TB_PRINT_CARD }, papers[i]);
      g_autofree char *pages = print (codeplug, (TbPrintOptions){ TB_PRINT_FULL_PAGE }, papers[i]);

      g_assert_cmpuint (count (card, "\f"), ==, 1);
      g_assert_cmpuint (count (card, LONG_NAME), ==, 200);
      g_assert_cmpuint (count (card, "DTSS 789"), ==, 200);
      g_assert_cmpuint (count (pages, "Saint-Michel"), ==, 200);
      g_assert_cmpuint (count (pages, "Nord"), ==, 200);
      g_assert_cmpuint (count (pages, "789"), ==, 200);
      g_assert_cmpuint (count (pages, heading), ==, count (pages, "\f"));
    }
}

static void
test_nothing_cut (void)
{
  assert_nothing_cut ("Shift");
}

static void
test_nothing_cut_in_french (void)
{
  tb_language_init ("fr");
  assert_nothing_cut ("Décalage");
}

static void
test_comment_longer_than_a_page (void)
{
  g_autoptr (GString) body = g_string_new ("[Memory 001];frequency=145.5;comment=");
  g_autoptr (TbCodeplug) codeplug = NULL;
  g_autofree char *text = NULL;

  for (guint i = 0; i < 1000; i++)
    g_string_append (body, " word");
  codeplug = tb_test_codeplug ("tm-d700", body->str);
  text = print (codeplug, (TbPrintOptions){ TB_PRINT_FULL_PAGE }, a4);
  g_assert_cmpuint (count (text, "\f"), >, 1);
  g_assert_cmpuint (count (text, "word"), ==, 1000);
}

static void
test_marks (void)
{
  g_autoptr (TbCodeplug) codeplug =
      tb_test_codeplug ("tm-d700", "[Memory 001];frequency=145.725;shift=-;offset=0.6;reverse=on;"
                                   "[Memory 002];frequency=50.1;[Memory 003];frequency=145.5");

  for (TbPrintLayout layout = TB_PRINT_FULL_PAGE; layout <= TB_PRINT_CARD; layout++)
    {
      g_autofree char *text = print (codeplug, (TbPrintOptions){ layout }, a4);

      tb_assert_contains (text, "145.725 ⇄");
      tb_assert_contains (text, "RX 145.125");
      tb_assert_contains (text, "002 ⚠");
      tb_assert_contains (text, "⚠ Cannot be written");
      g_assert_cmpuint (count (text, "⚠"), ==, 2);
    }
}

static void
test_slot_that_the_radio_lacks (void)
{
  g_autoptr (TbCodeplug) codeplug = tb_test_codeplug ("tm-v7", "[VHF 900];frequency=146.430");
  g_autofree char *text = print (codeplug, (TbPrintOptions){ TB_PRINT_CARD }, a4);

  tb_assert_contains (text, "900 ⚠");
}

static void
test_title_and_date (void)
{
  g_autoptr (TbCodeplug) codeplug = tb_test_codeplug ("tm-d700", "");
  g_autofree char *text = print (codeplug, (TbPrintOptions){ TB_PRINT_CARD, "<b>Trip</b>" }, a4);

  tb_assert_contains (text, "<b>Trip</b>");
  g_assert_true (g_regex_match_simple ("\\d{4}-\\d\\d-\\d\\d", text, 0, 0));
}

int
main (int argc, char **argv)
{
  tb_test_init (&argc, &argv);
  if (!tb_test_has_pdftotext ())
    {
      g_print ("1..0 # SKIP pdftotext is not installed\n");
      return 0;
    }
  g_test_add_func ("/print/nothing-cut", test_nothing_cut);
  g_test_add_func ("/print/comment-longer-than-a-page", test_comment_longer_than_a_page);
  g_test_add_func ("/print/marks", test_marks);
  g_test_add_func ("/print/slot-that-the-radio-lacks", test_slot_that_the_radio_lacks);
  g_test_add_func ("/print/title-and-date", test_title_and_date);
  /* Last, since the language stays. */
  g_test_add_func ("/print/nothing-cut-in-french", test_nothing_cut_in_french);
  return g_test_run ();
}
