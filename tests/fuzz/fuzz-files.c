/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Any bytes as a file, and as pasted text. What loads must go through all that the window does. */

#include "fuzz/tb-fuzz.h"

#include "formats/lists/tb-clipboard.h"
#include "formats/tb-format.h"
#include "formats/tb-import.h"
#include "formats/tb-native.h"
#include "model/check/tb-check.h"
#include "model/check/tb-diff.h"
#include "model/check/tb-report-groups.h"
#include "radio/transfer/tb-plan.h"

static void
use (TbCodeplug *codeplug, guint choice)
{
  g_autoptr (TbReport) report = tb_report_new ();
  g_autoptr (GBytes) saved = tb_native_write (codeplug);
  g_autoptr (TbCodeplug) reloaded = tb_native_read (g_bytes_get_data (saved, NULL), NULL);
  g_autoptr (TbCodeplug) converted =
      tb_convert (codeplug, tb_radio_models[choice % g_strv_length ((GStrv) tb_radio_models)],
                  TB_FIT_ALL, report);
  g_autoptr (TbCodeplug) radio =
      tb_codeplug_new (tb_radio_models[choice % g_strv_length ((GStrv) tb_radio_models)]);
  g_autoptr (GPtrArray) problems = tb_check_codeplug (converted);
  g_autoptr (TbPlan) plan = tb_plan_new (radio, codeplug, FALSE);
  g_autoptr (GBytes) exported =
      tb_format_export (tb_formats[1 + choice % 5], codeplug, FALSE, report, NULL);
  g_autofree char *text = tb_report_format (report);

  g_assert_true (reloaded != NULL && tb_codeplug_equal (codeplug, reloaded));
  g_assert_true (g_utf8_validate (text, -1, NULL));
  g_assert_true (exported != NULL || tb_codeplug_count_memories (codeplug) == 0);
  g_assert_cmpuint (tb_codeplug_count_memories (plan->target), <=,
                    tb_codeplug_count_memories (codeplug));
  for (guint i = 0; i < problems->len; i++)
    g_assert_true (
        tb_radio_model_has_place (tb_radio_models[choice % g_strv_length ((GStrv) tb_radio_models)],
                                  ((TbProblem *) problems->pdata[i])->place));
}

int
LLVMFuzzerTestOneInput (const guint8 *data, gsize size)
{
  g_autoptr (GBytes) bytes = g_bytes_new (data, size);
  g_autoptr (TbImport) import = tb_import_new (bytes, NULL, NULL);
  g_autoptr (TbReport) report = tb_report_new ();
  g_autoptr (GError) error = NULL;
  gboolean is_text = import != NULL && import->text != NULL;
  g_autoptr (GPtrArray) pasted = is_text ? tb_clipboard_parse (import->text, report, &error) : NULL;
  g_autoptr (TbCodeplug) codeplug = NULL;

  g_log_set_always_fatal (G_LOG_LEVEL_WARNING | G_LOG_LEVEL_CRITICAL);
  g_assert_true (!is_text || (pasted == NULL) == (error != NULL));
  if (import != NULL && tb_import_read (import, NULL))
    codeplug = tb_import_make_codeplug (import, &(TbImportChoice){ 0 }, report, NULL);
  if (codeplug != NULL)
    use (codeplug, (guint) size);
  return 0;
}
