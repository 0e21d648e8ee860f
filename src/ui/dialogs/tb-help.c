/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "ui/dialogs/tb-help.h"

#include "ui/common/tb-widgets.h"
#include "ui/dialogs/tb-markdown.h"

#include <glib/gi18n.h>

struct _TbHelp
{
  AdwWindow parent_instance;

  GtkListBox *contents;
  GtkScrolledWindow *scroller;
};

G_DEFINE_FINAL_TYPE (TbHelp, tb_help, ADW_TYPE_WINDOW)

static const char *const pages[] = { "first-steps.md",  "club.md",         "several-radios.md",
                                     "cables.md",       "radios.md",       "editing.md",
                                     "comparing.md",    "formats.md",      "lists.md",
                                     "panel.md",        "packet.md",       "sharing.md",
                                     "command-line.md", "windows.md",      "protocol.md",
                                     "performance.md",  "architecture.md", "packaging.md" };

/* Of the resources: the user's language if the page is translated, or else English. */
static char *
dup_folder (const char *name)
{
  /* Translators: the folder of docs/ that holds your language's pages, with a final slash. */
  g_autofree char *folder = g_strconcat (TB_RESOURCE ("docs/"), C_ ("manual folder", "en/"), NULL);
  g_autofree char *path = g_strconcat (folder, name, NULL);

  return g_strdup (g_resources_get_info (path, 0, NULL, NULL, NULL) ? folder
                                                                    : TB_RESOURCE ("docs/"));
}

static GBytes *
load_page (const char *name)
{
  g_autofree char *folder = dup_folder (name);
  g_autofree char *path = g_strconcat (folder, name, NULL);

  return g_resources_lookup_data (path, 0, NULL);
}

static gboolean
show_page (gpointer row)
{
  GtkWidget *contents = gtk_widget_get_parent (row);

  if (contents != NULL)
    gtk_list_box_select_row (GTK_LIST_BOX (contents), row);
  return G_SOURCE_REMOVE;
}

static gboolean
on_link (TbHelp *self, const char *target)
{
  g_autofree char *name = g_path_get_basename (target);

  /* Turning the page destroys the label that is handling the click. */
  for (gsize i = 0; i < G_N_ELEMENTS (pages); i++)
    if (g_str_has_prefix (name, pages[i]))
      g_idle_add_full (G_PRIORITY_DEFAULT, show_page,
                       g_object_ref (gtk_list_box_get_row_at_index (self->contents, (int) i)),
                       g_object_unref);
  return g_uri_peek_scheme (target) == NULL;
}

static GtkWidget *
render_page (TbHelp *self, const char *name)
{
  g_autoptr (GBytes) page = load_page (name);
  g_autofree char *folder = dup_folder (name);
  GtkWidget *text =
      tb_markdown_render (g_bytes_get_data (page, NULL), folder, G_CALLBACK (on_link), self);

  /* The least height of a picture is nothing. */
  return g_object_new (GTK_TYPE_VIEWPORT, "child", text, "vscroll-policy", GTK_SCROLL_NATURAL,
                       "scroll-to-focus", TRUE, NULL);
}

static void
on_page_chosen (TbHelp *self, GtkListBoxRow *row)
{
  if (row == NULL)
    return;
  gtk_scrolled_window_set_child (self->scroller,
                                 render_page (self, pages[gtk_list_box_row_get_index (row)]));
  gtk_adjustment_set_value (gtk_scrolled_window_get_vadjustment (self->scroller), 0);
}

static void
tb_help_class_init (TbHelpClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  tb_close_on_escape (widget_class);
  gtk_widget_class_set_template_from_resource (widget_class, TB_RESOURCE ("dialogs/tb-help.ui"));
  gtk_widget_class_bind_template_child (widget_class, TbHelp, contents);
  gtk_widget_class_bind_template_child (widget_class, TbHelp, scroller);
  gtk_widget_class_bind_template_callback (widget_class, on_page_chosen);
}

static void
tb_help_init (TbHelp *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  for (gsize i = 0; i < G_N_ELEMENTS (pages); i++)
    {
      g_autoptr (GBytes) page = load_page (pages[i]);
      const char *heading = (const char *) g_bytes_get_data (page, NULL) + strlen ("# ");
      g_autofree char *title = g_strndup (heading, strcspn (heading, "\n"));

      gtk_list_box_append (self->contents,
                           g_object_new (GTK_TYPE_LABEL, "label", title, "xalign", 0.0, NULL));
      tb_set_accessible_label (gtk_list_box_get_row_at_index (self->contents, (int) i), title);
    }
  gtk_list_box_select_row (self->contents, gtk_list_box_get_row_at_index (self->contents, 0));
}

void
tb_help_present (GtkWindow *parent)
{
  g_return_if_fail (parent == NULL || GTK_IS_WINDOW (parent));

  gtk_window_present (
      g_object_new (TB_TYPE_HELP, "transient-for", parent, "destroy-with-parent", TRUE, NULL));
}
