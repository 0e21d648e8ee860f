/* SPDX-License-Identifier: GPL-3.0-or-later */

/* There is a small key file for each device, which also holds the name that led to it. So what is
 * known is not used after the device was opened by another name, or given to another adapter. */

#include "serial/tb-port-history.h"

#include <glib/gstdio.h>

#include "platform/tb-port-list.h"
#include "serial/tb-port.h"

#define GROUP "Port"

static char *
dup_path (const char *port)
{
  g_autofree char *device = tb_port_dup_device (port);
  g_autofree char *name = g_uri_escape_string (device, NULL, FALSE);

  return g_build_filename (g_get_user_state_dir (), "twinband", "ports", name, NULL);
}

TbPortHistory
tb_port_history_load (const char *port)
{
  g_autoptr (GKeyFile) file = g_key_file_new ();
  g_autofree char *path = NULL;
  g_autofree char *name = NULL;
  g_autofree char *model = NULL;
  TbPortHistory history = { 0 };

  g_return_val_if_fail (port != NULL, history);

  path = dup_path (port);
  if (!g_key_file_load_from_file (file, path, G_KEY_FILE_NONE, NULL))
    return history;
  name = g_key_file_get_string (file, GROUP, "Name", NULL);
  model = g_key_file_get_string (file, GROUP, "Radio", NULL);
  if (g_strcmp0 (name, port) != 0 || model == NULL)
    return history;

  history.model = tb_radio_model_find (model);
  for (const guint *speed = tb_radio_models_get_speeds (); *speed != 0; speed++)
    if (*speed == g_key_file_get_uint64 (file, GROUP, "Speed", NULL))
      history.speed = *speed;
  return history;
}

void
tb_port_history_save (const char *port, TbPortHistory history)
{
  g_autoptr (GKeyFile) file = g_key_file_new ();
  g_autofree char *path = NULL;
  g_autofree char *folder = NULL;
  TbPortHistory old;

  g_return_if_fail (port != NULL && history.model != NULL);

  old = tb_port_history_load (port);
  if (tb_port_is_private (port) || (old.model == history.model && old.speed == history.speed))
    return;
  path = dup_path (port);
  folder = g_path_get_dirname (path);
  g_key_file_set_string (file, GROUP, "Name", port);
  g_key_file_set_string (file, GROUP, "Radio", history.model->id);
  g_key_file_set_uint64 (file, GROUP, "Speed", history.speed);

  /* Should the new one not be saved, no history is safer than an old one. */
  g_unlink (path);
  if (g_mkdir_with_parents (folder, 0700) != 0 || !g_key_file_save_to_file (file, path, NULL))
    g_debug ("%s could not be saved", path);
}
