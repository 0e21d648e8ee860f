/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "packet/tb-aprs-encode.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

#include "model/tb-error.h"
#include "packet/tb-symbols.h"

#define MAX_ADDRESSEE 9
#define MAX_ID 5

static gboolean
is_name (const char *text, gsize max_length)
{
  gsize length = 0;

  while (g_ascii_isalnum (text[length]) || text[length] == '-')
    length++;
  return length > 0 && length <= max_length && text[length] == '\0';
}

static gboolean
check_addressee (const char *addressee, GError **error)
{
  return is_name (addressee, MAX_ADDRESSEE)
         || tb_fail (
             error, TB_ERROR_BAD_VALUE,
             _ ("Enter the call sign to write to: up to nine letters, digits and hyphens."));
}

static gboolean
check_text (const char *text, guint max_length, const char *forbidden, GError **error)
{
  g_autofree char *escaped = tb_air_text_escape (text, strlen (text));
  const char *reserved = strpbrk (text, forbidden);

  if (!g_str_equal (escaped, text))
    return tb_fail (error, TB_ERROR_BAD_VALUE,
                    _ ("APRS text is one line, without control characters."));
  if (reserved != NULL)
    return tb_fail (error, TB_ERROR_BAD_VALUE, _ ("APRS does not allow “%c” in this text."),
                    *reserved);
  if (strlen (text) > max_length)
    return tb_fail (error, TB_ERROR_TOO_LARGE,
                    _ ("APRS allows %u characters here, and a letter with an accent counts as two. "
                       "Shorten the text."),
                    max_length);
  return TRUE;
}

static gboolean
check_message (const char *text, GError **error)
{
  if (text[strspn (text, " ")] == '\0')
    return tb_fail (error, TB_ERROR_BAD_VALUE, _ ("The message is empty."));
  if (g_str_has_prefix (text, "ack") || g_str_has_prefix (text, "rej"))
    return tb_fail (error, TB_ERROR_BAD_VALUE,
                    _ ("Other stations would take a message that starts with “%.3s” for a receipt. "
                       "Start it with another word."),
                    text);
  return check_text (text, TB_APRS_MAX_MESSAGE, "|~{", error);
}

static GBytes *
take_text (char *text)
{
  return g_bytes_new_take (text, strlen (text));
}

GBytes *
tb_aprs_encode_message (const char *addressee, const char *text, const char *id, GError **error)
{
  g_autofree char *capitals = NULL;

  g_return_val_if_fail (addressee != NULL && text != NULL, NULL);
  g_return_val_if_fail (id == NULL || is_name (id, MAX_ID), NULL);

  if (!check_addressee (addressee, error) || !check_message (text, error))
    return NULL;
  capitals = g_ascii_strup (addressee, -1);
  return take_text (g_strdup_printf (":%-9s:%s%s%s", capitals, text, id != NULL ? "{" : "",
                                     id != NULL ? id : ""));
}

GBytes *
tb_aprs_encode_ack (const char *addressee, const char *id, GError **error)
{
  g_return_val_if_fail (addressee != NULL && id != NULL && is_name (id, MAX_ID), NULL);

  if (!check_addressee (addressee, error))
    return NULL;
  return take_text (g_strdup_printf (":%-9s:ack%s", addressee, id));
}

static void
append_angle (GString *text, double degrees, int width, const char *signs)
{
  /* Rounded as a whole, so that 59.999′ carries into the degrees. */
  int hundredths = (int) lround (fabs (degrees) * 6000);

  g_string_append_printf (text, "%0*d%02d.%02d%c", width, hundredths / 6000,
                          hundredths % 6000 / 100, hundredths % 100, signs[degrees < 0]);
}

static gboolean
check_place (TbCoordinates position, const char *symbol, GError **error)
{
  if (!tb_coordinates_are_valid (position) || (position.latitude == 0 && position.longitude == 0))
    return tb_fail (error, TB_ERROR_BAD_VALUE, _ ("Enter your position before sending it."));
  if (!tb_symbol_is_valid (symbol))
    return tb_fail (error, TB_ERROR_BAD_VALUE, _ ("Choose a symbol for your station."));
  return TRUE;
}

GBytes *
tb_aprs_encode_position (TbCoordinates position, const char *symbol, const char *comment,
                         GError **error)
{
  GString *text;

  if (comment == NULL)
    comment = "";
  if (!check_place (position, symbol, error)
      || !check_text (comment, TB_APRS_MAX_COMMENT, "|~", error))
    return NULL;

  /* "=" says that this station takes messages. */
  text = g_string_new ("=");
  append_angle (text, position.latitude, 2, "NS");
  g_string_append_c (text, symbol[0]);
  append_angle (text, position.longitude, 3, "EW");
  g_string_append_c (text, symbol[1]);
  return g_string_free_to_bytes (g_string_append (text, comment));
}
