/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "ui/window/tb-application.h"

int
main (int argc, char **argv)
{
  g_autoptr (TbApplication) application = tb_application_new ();

  return g_application_run (G_APPLICATION (application), argc, argv);
}
