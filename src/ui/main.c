/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "platform/tb-console.h"
#include "platform/tb-installation.h"
#include "ui/window/tb-application.h"

int
main (int argc, char **argv)
{
  g_autoptr (TbApplication) application = NULL;
  int status;

  tb_console_init ();
  tb_installation_init ();
  application = tb_application_new ();
  status = g_application_run (G_APPLICATION (application), argc, argv);
  return tb_application_has_failed (application) ? EXIT_FAILURE : status;
}
