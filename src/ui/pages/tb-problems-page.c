/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "ui/pages/tb-list-pages.h"

#include "ui/common/tb-line-list.h"
#include "ui/common/tb-widgets.h"

#include <glib/gi18n.h>

static int
compare_severities (gconstpointer a, gconstpointer b)
{
  return (int) (*(TbProblem *const *) b)->severity - (int) (*(TbProblem *const *) a)->severity;
}

/* Hints come last. */
static GPtrArray *
list_problems (TbDocument *document)
{
  GPtrArray *problems = g_ptr_array_new ();

  g_ptr_array_extend (problems, tb_document_get_problems (document), NULL, NULL);
  g_ptr_array_sort (problems, compare_severities);
  return problems;
}

/* The first problem of each kind that has a fix and comes more than once. Their lines come first.
 */
static GPtrArray *
list_kinds (TbDocument *document, GPtrArray *problems)
{
  GPtrArray *kinds = g_ptr_array_new ();
  guint seen[TB_SEVERITY_PROBLEM + 1] = { 0 };

  for (guint i = 0; tb_document_is_editable (document) && i < problems->len; i++)
    {
      TbProblem *problem = problems->pdata[i];
      g_autoptr (GPtrArray) alike = NULL;

      if (seen[problem->severity] & (1U << problem->fix))
        continue;
      seen[problem->severity] |= 1U << problem->fix;
      alike = tb_problems_list_alike (problems, problem);
      if (alike->len > 1)
        g_ptr_array_add (kinds, problem);
    }
  return kinds;
}

static void
add_kind (TbLineList *list, GPtrArray *problems, const TbProblem *first)
{
  g_autoptr (GPtrArray) alike = tb_problems_list_alike (problems, first);
  g_autofree char *title = g_strdup_printf (
      first->severity == TB_SEVERITY_PROBLEM
          ? ngettext ("%u problem of one kind", "%u problems of one kind", alike->len)
          : ngettext ("%u hint of one kind", "%u hints of one kind", alike->len),
      alike->len);
  g_autofree char *text =
      g_strdup_printf (_ ("“%s” fixes each of them"), tb_fix_get_label (first->fix));

  tb_line_list_add (list,
                    (TbLine){ "view-list-symbolic", title, text, _ ("Fix All"), first->place });
}

static void
show_problems (TbLineList *list, TbDocument *document)
{
  g_autoptr (GPtrArray) problems = list_problems (document);
  g_autoptr (GPtrArray) kinds = list_kinds (document, problems);

  tb_line_list_begin (list);
  for (guint i = 0; i < kinds->len; i++)
    add_kind (list, problems, kinds->pdata[i]);
  for (guint i = 0; i < problems->len; i++)
    {
      const TbProblem *problem = problems->pdata[i];
      g_autofree char *place = tb_place_describe (problem->place);
      g_autofree char *hint = g_strdup_printf (_ ("Hint: %s"), problem->message);
      gboolean serious = problem->severity == TB_SEVERITY_PROBLEM;
      gboolean fixable = problem->fix != TB_FIX_NONE && tb_document_is_editable (document);

      tb_line_list_add (
          list, (TbLine){ serious ? "dialog-warning-symbolic" : "dialog-information-symbolic",
                          place, serious ? problem->message : hint,
                          fixable ? tb_fix_get_label (problem->fix) : NULL, problem->place });
    }
  if (problems->len == 0)
    tb_line_list_add (
        list,
        (TbLine){ "emblem-ok-symbolic",
                  .text = _ ("No problems: the radio can take everything in this codeplug.") });
  tb_line_list_end (list);
}

static void
on_activated (TbLineList *list, guint index, TbDocument *document)
{
  tb_document_reveal (document, tb_line_list_get_place (list, index));
}

static void
on_fix (TbLineList *list, guint index, TbDocument *document)
{
  g_autoptr (GPtrArray) problems = list_problems (document);
  g_autoptr (GPtrArray) kinds = list_kinds (document, problems);

  if (index < kinds->len)
    tb_document_fix_all (document, kinds->pdata[index]);
  else
    tb_document_fix (document, problems->pdata[index - kinds->len]);
}

GtkWidget *
tb_problems_page_new (TbDocument *document)
{
  TbLineList *list = tb_line_list_new (_ ("Problems"));

  g_return_val_if_fail (TB_IS_DOCUMENT (document), NULL);

  g_signal_connect_object (list, "activated", G_CALLBACK (on_activated), document, 0);
  g_signal_connect_object (list, "clicked", G_CALLBACK (on_fix), document, 0);
  tb_refresh_while_shown (list, document, G_CALLBACK (show_problems));
  return GTK_WIDGET (list);
}
