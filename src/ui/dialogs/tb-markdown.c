/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "ui/dialogs/tb-markdown.h"

#include "ui/common/tb-widgets.h"

typedef struct
{
  GtkBox *page;
  const char *folder;
  GCallback on_link;
  gpointer data;
} Renderer;

static char *
dup_markup (const char *text)
{
  static const char *const rules[][2] = {
    { "`([^`]+)`", "<tt>\\1</tt>" },
    { "\\*\\*([^*]+)\\*\\*", "<b>\\1</b>" },
    { "\\[([^]]+)\\]\\(([^)]+)\\)", "<a href=\"\\2\">\\1</a>" },
  };
  char *markup = g_markup_escape_text (text, -1);

  for (gsize i = 0; i < G_N_ELEMENTS (rules); i++)
    {
      g_autoptr (GRegex) regex = g_regex_new (rules[i][0], 0, 0, NULL);
      g_autofree char *before = markup;

      markup = g_regex_replace (regex, before, -1, 0, rules[i][1], 0, NULL);
    }
  return markup;
}

static GtkWidget *
make_text (const Renderer *self, const char *text, const char *css_class)
{
  g_auto (GStrv) lines = g_regex_split_simple ("\n *", text, 0, 0);
  g_autofree char *line = g_strstrip (g_strjoinv (" ", lines));
  g_autofree char *markup = dup_markup (line);
  GtkWidget *label = tb_label_new (NULL, css_class);

  gtk_label_set_markup (GTK_LABEL (label), markup);
  gtk_widget_set_valign (label, GTK_ALIGN_START);
  g_signal_connect_swapped (label, "activate-link", self->on_link, self->data);
  return label;
}

static void
add_table (const Renderer *self, const char *block)
{
  GtkGrid *grid = g_object_new (GTK_TYPE_GRID, "column-spacing", 18, "row-spacing", 6, NULL);
  g_auto (GStrv) lines = g_strsplit (block, "\n", -1);

  for (int row = 0; lines[row] != NULL; row++)
    {
      g_auto (GStrv) cells = g_strsplit (lines[row], "|", -1);

      /* The second line only rules off the headings. */
      for (int column = 1; row != 1 && column + 1 < (int) g_strv_length (cells); column++)
        gtk_grid_attach (grid, make_text (self, cells[column], row == 0 ? "heading" : NULL), column,
                         row, 1, 1);
    }
  gtk_box_append (self->page, GTK_WIDGET (grid));
}

static void
add_list (const Renderer *self, const char *block)
{
  GtkGrid *grid = g_object_new (GTK_TYPE_GRID, "column-spacing", 9, "row-spacing", 6, NULL);
  g_auto (GStrv) items = g_regex_split_simple ("\n(?! )", block, 0, 0);

  for (int row = 0; items[row] != NULL; row++)
    {
      gsize length = strcspn (items[row], " ");
      g_autofree char *mark = g_strndup (items[row], length);

      gtk_grid_attach (grid, make_text (self, *mark == '-' ? "•" : mark, NULL), 0, row, 1, 1);
      gtk_grid_attach (grid, make_text (self, items[row] + length, NULL), 1, row, 1, 1);
    }
  gtk_box_append (self->page, GTK_WIDGET (grid));
}

static void
add_picture (const Renderer *self, const char *block)
{
  g_auto (GStrv) parts = g_regex_split_simple ("^!\\[(.*)\\]\\((.+)\\)$", block, 0, 0);
  g_autofree char *path = NULL;
  GtkWidget *picture;

  g_return_if_fail (g_strv_length (parts) > 2);

  path = g_strconcat (self->folder, parts[2], NULL);
  picture = gtk_picture_new_for_resource (path);
  g_object_set (picture, "alternative-text", parts[1], "content-fit", GTK_CONTENT_FIT_SCALE_DOWN,
                NULL);
  gtk_box_append (self->page, picture);
}

static void
add_prose (const Renderer *self, const char *text)
{
  g_auto (GStrv) blocks = g_strsplit (text, "\n\n", -1);

  for (char **each = blocks; *each != NULL; each++)
    {
      const char *block = g_strstrip (*each);
      gsize level = strspn (block, "#");

      if (level > 0)
        gtk_box_append (self->page,
                        make_text (self, block + level, level == 1 ? "title-1" : "title-3"));
      else if (*block == '|')
        add_table (self, block);
      else if (g_str_has_prefix (block, "- ") || g_str_has_prefix (block, "1. "))
        add_list (self, block);
      else if (g_str_has_prefix (block, "!["))
        add_picture (self, block);
      else if (*block != '\0')
        gtk_box_append (self->page, make_text (self, block, NULL));
    }
}

static void
add_code (const Renderer *self, char *fenced)
{
  GtkWidget *label = tb_label_new (g_strstrip (fenced + strcspn (fenced, "\n")), "monospace");

  g_object_set (label, "selectable", TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR, "margin-start", 18,
                NULL);
  gtk_box_append (self->page, label);
}

GtkWidget *
tb_markdown_render (const char *text, const char *folder, GCallback on_link, gpointer data)
{
  Renderer self;
  g_auto (GStrv) parts = NULL;

  g_return_val_if_fail (text != NULL, NULL);
  g_return_val_if_fail (folder != NULL, NULL);
  g_return_val_if_fail (on_link != NULL, NULL);

  self = (Renderer){ GTK_BOX (gtk_box_new (GTK_ORIENTATION_VERTICAL, 12)), folder, on_link, data };
  parts = g_strsplit (text, "```", -1);

  for (guint i = 0; parts[i] != NULL; i++)
    if (i % 2 == 0)
      add_prose (&self, parts[i]);
    else
      add_code (&self, parts[i]);
  gtk_widget_add_css_class (GTK_WIDGET (self.page), "manual");
  return GTK_WIDGET (self.page);
}
