/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "platform/tb-pty.h"

#include <glib/gi18n.h>

TbPty *
tb_pty_new (GError **error)
{
  g_set_error_literal (error, G_IO_ERROR, G_IO_ERROR_NOT_SUPPORTED,
                       _ ("The emulator needs a pseudo-terminal, which Windows does not have. The "
                          "demo radios work here: “twinband-cli ports” lists them."));
  return NULL;
}

/* There is never one to call these on. */

void
tb_pty_free (TbPty *self)
{
  g_return_if_reached ();
}

const char *
tb_pty_get_path (TbPty *self)
{
  g_return_val_if_reached (NULL);
}

GIOStream *
tb_pty_get_stream (TbPty *self)
{
  g_return_val_if_reached (NULL);
}

gboolean
tb_pty_is_at_speed (TbPty *self, guint speed)
{
  g_return_val_if_reached (FALSE);
}
