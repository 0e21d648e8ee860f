/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "ui/common/tb-store-channel.h"

#include "model/edit/tb-edit.h"
#include "ui/common/tb-alerts.h"

#include <glib/gi18n.h>

void
tb_store_channel (gpointer widget, TbDocument *document, TbChannel *channel)
{
  g_autoptr (TbCodeplug) draft =
      tb_document_is_editable (document) ? tb_document_draft (document) : NULL;
  g_autoptr (GError) error = NULL;
  TbPlace place;

  if (draft != NULL && tb_edit_add (draft, channel, &place, &error))
    {
      g_autofree char *name = tb_place_describe (place);
      g_autofree char *text =
          g_strdup_printf (_ ("Stored in %s. Write to put it in the radio."), name);

      tb_document_commit (document, draft);
      tb_toast_with_undo (widget, text);
    }
  else if (error != NULL)
    tb_toast (widget, error->message);
}
