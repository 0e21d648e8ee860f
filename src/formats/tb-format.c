/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "formats/tb-format.h"

#include "formats/tb-import.h"
#include "formats/tb-native.h"
#include "model/check/tb-diff.h"
#include "model/check/tb-oddities.h"

#include <glib/gi18n.h>

static GBytes *
write_native (TbCodeplug *codeplug, gboolean raw_text)
{
  return tb_native_write (codeplug);
}

const TbFormat tb_format_native = { "twinband", "Twinband", ".twinband", .write = write_native };

const TbFormat *const tb_formats[] = {
  &tb_format_native, &tb_format_chirp,    &tb_format_mcp_v7,
  &tb_format_rcv7,   &tb_format_tmv,      &tb_format_tmv_2011,
  &tb_format_pdf,    &tb_format_pdf_card, NULL,
};

const TbFormat *
tb_format_find (const char *id)
{
  const TbFormat *const *format = tb_formats;

  while (*format != NULL && g_ascii_strcasecmp ((*format)->id, id) != 0)
    format++;
  return *format;
}

static gboolean
has_extension (const TbFormat *format, const char *extension)
{
  return extension != NULL && g_ascii_strcasecmp (format->extension, extension) == 0;
}

const TbFormat *
tb_format_for_path (const char *path)
{
  const char *extension;
  const TbFormat *const *format = tb_formats;

  g_return_val_if_fail (path != NULL, NULL);

  extension = strrchr (path, '.');
  while (*format != NULL && !has_extension (*format, extension))
    format++;
  return *format;
}

static void
report_field (TbReport *report, TbPlace place, TbField field, TbChannel *given, TbChannel *kept)
{
  g_autofree char *change = NULL;

  if (!tb_channel_uses (given, field))
    tb_report_add (report, TB_NOTE_ADAPTED, place, TB_BIT (field),
                   _ ("“%s” is switched off, and this format does not keep its value"),
                   tb_field_get_label (field));
  else if (tb_channel_is_default (kept, field))
    tb_report_add (report, TB_NOTE_LOST, place, TB_BIT (field),
                   _ ("This format does not keep “%s”"), tb_field_get_label (field));
  else
    {
      change = tb_diff_describe_fields (given, kept, TB_BIT (field));
      tb_report_add (report, TB_NOTE_LOST, place, TB_BIT (field), "%s", change);
    }
}

static void
report_channel (TbReport *report, TbPlace place, TbCodeplug *before, TbCodeplug *after)
{
  const TbFields duplex = TB_BIT (TB_FIELD_SHIFT) | TB_BIT (TB_FIELD_OFFSET)
                          | TB_BIT (TB_FIELD_SPLIT) | TB_BIT (TB_FIELD_SPLIT_STEP);
  TbChannel *given = tb_codeplug_get_channel (before, place);
  TbChannel *kept = tb_codeplug_get_channel (after, place);
  TbFields fields = tb_codeplug_find_differences (before, after, place, TB_SAME_IN_FILE);
  gboolean transmits_alike = tb_channel_get_transmit (given) == tb_channel_get_transmit (kept);

  if (fields & duplex && transmits_alike && place.bank->kind != TB_BANK_VFO)
    {
      tb_report_add (report, TB_NOTE_ADAPTED, place, fields & duplex,
                     _ ("The same transmit frequency is written another way"));
      fields &= ~duplex;
    }
  for (TbField field = 0; field < TB_N_FIELDS; field++)
    if (fields & TB_BIT (field))
      report_field (report, place, field, given, kept);
}

static void
report_losses (TbReport *report, TbCodeplug *before, TbCodeplug *after)
{
  g_autoptr (GPtrArray) changes = tb_diff (before, after);

  for (guint i = 0; i < changes->len; i++)
    {
      const TbChange *change = changes->pdata[i];
      const TbSetting *setting = change->place.setting;

      if (change->kind == TB_CHANGE_ERASED)
        tb_report_add (report,
                       setting != NULL && setting->read_only ? TB_NOTE_ADAPTED : TB_NOTE_LEFT_OUT,
                       change->place, 0, _ ("This format has no place for it"));
      else if (change->kind == TB_CHANGE_ADDED)
        tb_report_add (report, TB_NOTE_ADAPTED, change->place, 0,
                       _ ("This format needs it, so it is written as %s"), change->description);
      else if (setting != NULL)
        tb_report_add (report, TB_NOTE_LOST, change->place, 0, "%s", change->description);
      else
        report_channel (report, change->place, before, after);
    }
  if (tb_codeplug_lookup (before, "dtmf-0") == NULL && tb_codeplug_lookup (after, "dtmf-0") != NULL)
    tb_report_add (report, TB_NOTE_ADAPTED, TB_NOWHERE, 0,
                   _ ("This format stands for a whole radio: writing the file to one clears the "
                      "DTMF memories and scan edges that it does not list"));
}

/* A list takes the radio's own numbers, from wherever those start. */
static const TbRadioModel *
get_target (const TbFormat *self, const TbRadioModel *radio)
{
  return tb_radio_model_is_list (self->model) ? tb_radio_model_get_list_for (radio) : self->model;
}

static TbCodeplug *
read_back_as (GBytes *bytes, const TbRadioModel *target, GError **error)
{
  g_autoptr (TbImport) import = tb_import_new (bytes, NULL, error);

  if (import == NULL || !tb_import_read (import, error))
    return NULL;
  return tb_directory_make_codeplug (import->directory, import->directory->entries, target, FALSE,
                                     NULL);
}

/* Only our own file can tell an unread slot from an empty one. */
static void
empty_unread_slots (TbCodeplug *codeplug, TbReport *report)
{
  g_autoptr (GArray) unread = tb_codeplug_list_unread (codeplug);

  for (guint i = 0; i < unread->len; i++)
    {
      tb_report_add (report, TB_NOTE_LOST, TB_PLACE_AT (unread, i), 0,
                     _ ("What belongs here was not read, and the result cannot say so"));
      tb_codeplug_set_channel (codeplug, TB_PLACE_AT (unread, i), NULL);
    }
}

GBytes *
tb_format_export (const TbFormat *self, TbCodeplug *codeplug, gboolean raw_text, TbReport *report,
                  GError **error)
{
  g_autoptr (TbCodeplug) understood = NULL;
  g_autoptr (TbCodeplug) converted = NULL;
  g_autoptr (TbCodeplug) read_back = NULL;
  g_autoptr (GBytes) bytes = NULL;

  g_return_val_if_fail (self != NULL && TB_IS_CODEPLUG (codeplug), NULL);

  if (self->model == NULL)
    return self->write (codeplug, raw_text);

  understood = tb_oddities_strip (codeplug, report);
  empty_unread_slots (understood, report);
  converted = tb_convert (
      understood, get_target (self, tb_codeplug_get_model (codeplug)),
      self->fit | (self->model != tb_codeplug_get_model (codeplug) ? TB_FIT_TUNING : 0), report);
  bytes = self->write (converted, raw_text);
  read_back = read_back_as (bytes, tb_codeplug_get_model (converted), error);
  if (read_back == NULL)
    return NULL;
  report_losses (report, converted, read_back);
  return g_steal_pointer (&bytes);
}
