/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "model/tb-error.h"

G_DEFINE_QUARK (tb - error - quark, tb_error)

gboolean
tb_fail (GError **error, TbError code, const char *format, ...)
{
  va_list args;

  va_start (args, format);
  g_propagate_error (error, g_error_new_valist (TB_ERROR, (int) code, format, args));
  va_end (args);
  return FALSE;
}
