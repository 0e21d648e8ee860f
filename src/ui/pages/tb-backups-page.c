/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "ui/pages/tb-list-pages.h"

#include "radio/transfer/tb-backups.h"
#include "ui/common/tb-line-list.h"
#include "ui/common/tb-widgets.h"

#include <glib/gi18n.h>

#define BACKUPS_KEY "tb-backups"

static int
compare_radios (gconstpointer a, gconstpointer b)
{
  return strcmp ((*(TbBackup *const *) a)->model->name, (*(TbBackup *const *) b)->model->name);
}

static void
show_backups (TbLineList *list)
{
  GPtrArray *backups = tb_backups_list ();

  g_ptr_array_sort (backups, compare_radios);
  g_object_set_data_full (G_OBJECT (list), BACKUPS_KEY, backups,
                          (GDestroyNotify) g_ptr_array_unref);

  tb_line_list_begin (list);
  for (guint i = 0; i < backups->len; i++)
    {
      const TbBackup *backup = backups->pdata[i];
      g_autofree char *radio = tb_radio_dup_title (backup->model, backup->radio_name);
      g_autofree char *title =
          g_strdup_printf (g_str_equal (backup->port_kind, "demo") ? _ ("Demo %s") : "%s", radio);
      g_autofree char *date = g_date_time_format (backup->date, "%F  %T");

      tb_line_list_add (list, (TbLine){ "document-open-recent-symbolic", title, date,
                                        _ ("Compare and Restore…") });
    }
  if (backups->len == 0)
    tb_line_list_add (
        list, (TbLine){ "dialog-information-symbolic",
                        .text = _ ("There are no backups yet. One is saved before every write.") });
  tb_line_list_end (list);
}

static void
on_restore (TbLineList *list, guint index)
{
  GPtrArray *backups = g_object_get_data (G_OBJECT (list), BACKUPS_KEY);

  if (index < backups->len)
    gtk_widget_activate_action (GTK_WIDGET (list), "win.restore", "^ay",
                                ((TbBackup *) backups->pdata[index])->path);
}

GtkWidget *
tb_backups_page_new (TbDocument *document)
{
  TbLineList *list = tb_line_list_new (_ ("Backups"));

  g_signal_connect (list, "activated", G_CALLBACK (on_restore), NULL);
  g_signal_connect (list, "clicked", G_CALLBACK (on_restore), NULL);
  /* The document hears of every write, and so of every new backup. */
  tb_refresh_while_shown (list, document, G_CALLBACK (show_backups));
  return GTK_WIDGET (list);
}
