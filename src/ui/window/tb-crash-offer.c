/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "ui/window/tb-crash-offer.h"

#include "app/tb-recovery.h"
#include "ui/common/tb-alerts.h"

#include <glib/gi18n.h>

typedef struct
{
  TbWindow *window;
  GPtrArray *orphans; /* the one being offered comes first */
  TbCodeplug *codeplug;
  char *title;
} Offer;

static void offer_next (Offer *self);

/* FALSE if the old copy is still the only one on disk. */
static gboolean
recover (Offer *self)
{
  TbWindow *window = self->window;
  TbDocument *document;

  if (tb_document_get_codeplug (tb_window_get_document (window)) != NULL)
    {
      window = tb_window_new (gtk_window_get_application (GTK_WINDOW (window)));
      gtk_window_present (GTK_WINDOW (window));
    }
  document = tb_window_get_document (window);
  tb_document_load (document, self->codeplug, NULL, self->title);
  tb_history_set_modified (tb_document_get_history (document), TRUE);
  return tb_document_update_crash_copy (document);
}

static void
on_answered (Offer *self, const char *response)
{
  g_autoptr (TbRecovery) orphan = g_ptr_array_steal_index (self->orphans, 0);

  if (g_str_equal (response, "ok") || (g_str_equal (response, "recover") && recover (self)))
    tb_recovery_discard (orphan);
  g_clear_object (&self->codeplug);
  g_clear_pointer (&self->title, g_free);
  offer_next (self);
}

static void
ask (Offer *self)
{
  g_autofree char *body =
      g_strdup_printf (_ ("“%s” had unsaved changes when Twinband last stopped."), self->title);
  AdwMessageDialog *question =
      tb_ask (self->window, _ ("Recover Unsaved Work?"), body, _ ("_Discard"));

  adw_message_dialog_set_response_label (question, "cancel", _ ("_Later"));
  adw_message_dialog_add_response (question, "recover", _ ("_Recover"));
  adw_message_dialog_set_response_appearance (question, "recover", ADW_RESPONSE_SUGGESTED);
  adw_message_dialog_set_default_response (question, "recover");
  g_signal_connect_swapped (question, "response", G_CALLBACK (on_answered), self);
}

static void
offer_next (Offer *self)
{
  while (self->orphans->len > 0 && !tb_window_is_closing (self->window))
    {
      g_autoptr (GError) error = NULL;

      self->codeplug = tb_recovery_load (self->orphans->pdata[0], &self->title, &error);
      if (self->codeplug != NULL)
        {
          ask (self);
          return;
        }
      /* It stays on disk: a newer Twinband may have left it. */
      tb_toast (self->window, error->message);
      g_ptr_array_remove_index (self->orphans, 0);
    }
  g_ptr_array_unref (self->orphans);
  g_free (self);
}

void
tb_offer_unsaved_work (TbWindow *window)
{
  g_return_if_fail (TB_IS_WINDOW (window));

  offer_next (g_memdup2 (&(Offer){ window, tb_recovery_claim_orphans () }, sizeof (Offer)));
}
