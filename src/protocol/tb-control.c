/* SPDX-License-Identifier: GPL-3.0-or-later */

/* In every dialect a side's control is "VERB side,value", and any other is "VERB value". */

#include "protocol/tb-control.h"

#include "protocol/dialects/tb-common-commands.h"
#include "protocol/dialects/tb-dialect.h"
#include "protocol/tb-record.h"

#include <string.h>

#define MAX_LEVEL 0x3f

static gboolean
is_of_one_side (TbControl control)
{
  return control >= TB_CONTROL_TUNING && control <= TB_CONTROL_STRENGTH;
}

static TbLayout
get_vfo_layout (const TbRadioModel *model)
{
  return tb_layout_for (model, tb_radio_model_get_bank (model, TB_BANK_VFO, 0));
}

gboolean
tb_control_exists (const TbRadioModel *model, TbControl control)
{
  g_return_val_if_fail (control < TB_N_CONTROLS, FALSE);

  return tb_dialect_get (model)->controls[control] != NULL;
}

static TbCommand *
make_command (const TbRadioModel *model, TbControl control, int side, const char *value)
{
  const TbDialect *dialect = tb_dialect_get (model);
  const char address[] = { (char) ('0' + side), '\0' };
  TbCommand *command;

  g_return_val_if_fail (tb_control_exists (model, control), NULL);

  command =
      tb_command_new (dialect->controls[control], is_of_one_side (control) ? address : NULL, value);
  if (dialect->may_omit_side[control])
    g_clear_pointer (&command->address, g_free);
  return command;
}

TbCommand *
tb_control_query (const TbRadioModel *model, TbControl control, int side)
{
  return make_command (model, control, side, NULL);
}

static char *
format_value (const TbRadioModel *model, const TbEvent *wanted)
{
  const TbDialect *dialect = tb_dialect_get (model);

  switch (wanted->control)
    {
    case TB_CONTROL_TUNING:
      return tb_record_format_body (get_vfo_layout (model), wanted->tuning);
    case TB_CONTROL_MEMORY:
      return g_strdup (wanted->memory);
    case TB_CONTROL_SOURCE:
      return g_strdup_printf ("%d", tb_values_find (&dialect->sources, wanted->value));
    case TB_CONTROL_VOLUME:
    case TB_CONTROL_SQUELCH:
      return g_strdup_printf ("%02X", wanted->value);
    case TB_CONTROL_SIDES:
      return model->has_separate_ptt ? g_strdup_printf ("%d,%d", wanted->side, wanted->value)
                                     : g_strdup_printf ("%d", wanted->side);
    case TB_CONTROL_DUAL_BAND:
      return g_strdup_printf ("%d", wanted->value ? dialect->dual_band : !dialect->dual_band);
    default:
      return g_strdup_printf ("%d", wanted->value);
    }
}

TbCommand *
tb_control_change (const TbRadioModel *model, const TbEvent *wanted)
{
  g_autofree char *value = NULL;

  g_return_val_if_fail (wanted != NULL && wanted->control != TB_CONTROL_TRANSMITTING, NULL);

  value = format_value (model, wanted);
  return make_command (model, wanted->control, wanted->side, value);
}

static gboolean
parse_number (const char *text, guint highest, int *value)
{
  guint64 number;

  if (!g_ascii_string_to_unsigned (text, 16, 0, highest, &number, NULL))
    return FALSE;
  *value = (int) number;
  return TRUE;
}

/* One source has a VFO with the split and lockout of a memory. */
static gboolean
parse_tuning (const TbRadioModel *model, const char *text, TbEvent *event)
{
  TbLayout layout = get_vfo_layout (model);
  g_autoptr (TbChannel) parsed = NULL;

  if (!tb_layout_fits (layout, text) && tb_record_get_fields (model, TB_PART_SPLIT) == 0)
    layout = tb_layout_for (model, model->banks);
  if (!tb_layout_fits (layout, text))
    return FALSE;
  parsed = tb_record_parse_body (layout, text);
  event->tuning = tb_channel_copy_understood (parsed);
  return TRUE;
}

static gboolean
parse_value (const TbRadioModel *model, const char *text, TbEvent *event)
{
  const TbDialect *dialect = tb_dialect_get (model);

  switch (event->control)
    {
    case TB_CONTROL_TUNING:
      return parse_tuning (model, text, event);
    case TB_CONTROL_MEMORY:
      g_strlcpy (event->memory, g_str_is_ascii (text) ? text : "", sizeof event->memory);
      return TRUE;
    case TB_CONTROL_SOURCE:
      if (!parse_number (text, dialect->sources.length - 1, &event->value))
        return FALSE;
      event->value = (int) dialect->sources.values[event->value];
      return event->value >= 0;
    case TB_CONTROL_POWER:
      return parse_number (text, TB_POWER_ECONOMY, &event->value);
    case TB_CONTROL_REVERSE:
    case TB_CONTROL_SIDES:
    case TB_CONTROL_REPORTS:
    case TB_CONTROL_SWITCHED_ON:
      return parse_number (text, 1, &event->value);
    case TB_CONTROL_DUAL_BAND:
      if (!parse_number (text, 1, &event->value))
        return FALSE;
      event->value = event->value == dialect->dual_band;
      return TRUE;
    default:
      return parse_number (text, MAX_LEVEL, &event->value);
    }
}

static TbControl
find_control (const TbDialect *dialect, const char *verb)
{
  for (TbControl control = 0; control < TB_N_CONTROLS; control++)
    if (g_strcmp0 (dialect->controls[control], verb) == 0)
      return control;
  return TB_CONTROL_NONE;
}

TbEvent
tb_event_parse (const TbRadioModel *model, const char *line, int asked_side)
{
  TbEvent event = { .side = TB_EITHER_SIDE };
  g_auto (GStrv) words = NULL;
  const char *text;
  gboolean transmits;
  gboolean names_side;

  g_return_val_if_fail (line != NULL, event);

  if (*line == '\0')
    return event;
  words = g_strsplit (line, " ", 2);
  transmits = g_str_equal (words[0], TB_VERB_TRANSMIT);
  if (transmits || g_str_equal (words[0], TB_VERB_RECEIVE))
    return (TbEvent){ TB_CONTROL_TRANSMITTING, TB_EITHER_SIDE, transmits };

  event.control = find_control (tb_dialect_get (model), words[0]);
  text = words[1] != NULL ? words[1] : "";
  names_side = (text[0] == '0' || text[0] == '1') && text[1] == ',';
  if (names_side && (is_of_one_side (event.control) || event.control == TB_CONTROL_SIDES))
    {
      event.side = text[0] - '0';
      text += strlen ("0,");
    }
  else if (tb_dialect_get (model)->may_omit_side[event.control] && asked_side != TB_EITHER_SIDE)
    event.side = asked_side;
  else if (is_of_one_side (event.control))
    return (TbEvent){ .side = TB_EITHER_SIDE };

  event.garbled = !parse_value (model, text, &event);
  /* A radio that transmits on the side in control names only that. */
  if (event.control == TB_CONTROL_SIDES && !names_side)
    event.side = event.value;
  return event;
}

void
tb_event_clear (TbEvent *self)
{
  g_clear_object (&self->tuning);
}

gboolean
tb_event_equal (const TbEvent *told, const TbEvent *wanted)
{
  gboolean names_side;
  gboolean is_of_other_side;

  g_return_val_if_fail (told != NULL && wanted != NULL, FALSE);

  names_side = is_of_one_side (told->control) || told->control == TB_CONTROL_SIDES;
  is_of_other_side = names_side && told->side != wanted->side;
  if (is_of_other_side || !tb_event_is (told, wanted->control, wanted->value))
    return FALSE;
  if (told->control == TB_CONTROL_TUNING)
    return !(tb_channel_compare (told->tuning, wanted->tuning) & tb_part_get_fields (TB_PART_BODY)
             & ~TB_BIT (TB_FIELD_LOCKOUT));
  return g_str_equal (told->memory, wanted->memory);
}

gboolean
tb_event_is (const TbEvent *self, TbControl control, int value)
{
  g_return_val_if_fail (self != NULL, FALSE);

  return self->control == control && !self->garbled && self->value == value;
}
