/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "packet/tb-ax25.h"

#include <glib/gi18n.h>
#include <string.h>

#include "model/tb-error.h"
#include "model/tb-number.h"

#define ADDRESS_SIZE 7
#define MAX_SSID 15
#define LAST_ADDRESS 0x01
#define RESERVED_BITS 0x60
#define HIGH_BIT 0x80
#define POLL_BIT 0x10

void
tb_frame_free (TbFrame *self)
{
  if (self == NULL)
    return;

  g_clear_pointer (&self->info, g_bytes_unref);
  g_free (self);
}

gboolean
tb_frame_is_ui (const TbFrame *self)
{
  g_return_val_if_fail (self != NULL, FALSE);

  return (self->control & ~POLL_BIT) == TB_CONTROL_UI;
}

static gboolean
is_numbered_text (const TbFrame *self)
{
  return (self->control & 1) == 0;
}

static gboolean
has_pid (const TbFrame *self)
{
  return is_numbered_text (self) || tb_frame_is_ui (self);
}

static void
append_ssid (TbAddress *address, gsize length, guint ssid)
{
  address->call[length] = '\0';
  /* A hyphen among the six characters must not pass for an SSID. */
  if (ssid != 0 || strchr (address->call, '-') != NULL)
    g_snprintf (address->call + length, sizeof address->call - length, "-%u", ssid);
}

/* Stations do send small letters and signs. Only those that would garble a monitor's line are
 * refused. */
static gboolean
read_address (const guint8 *bytes, TbAddress *address)
{
  gsize length = TB_CALL_LENGTH;

  while (length > 0 && bytes[length - 1] == ' ' << 1)
    length--;
  for (gsize i = 0; i < length; i++)
    {
      char c = (char) (bytes[i] >> 1);

      if ((bytes[i] & LAST_ADDRESS) != 0 || !g_ascii_isprint (c) || strchr (">,:*", c) != NULL)
        return FALSE;
      address->call[i] = c;
    }
  append_ssid (address, length, bytes[TB_CALL_LENGTH] >> 1 & MAX_SSID);
  address->used = (bytes[TB_CALL_LENGTH] & HIGH_BIT) != 0;
  return TRUE;
}

/* Returns how many bytes the addresses take, or 0. */
static gsize
read_addresses (TbFrame *self, const guint8 *bytes, gsize length)
{
  gsize at = (gsize) 2 * ADDRESS_SIZE;

  if (length < at || (bytes[ADDRESS_SIZE - 1] & LAST_ADDRESS) != 0
      || !read_address (bytes, &self->destination)
      || !read_address (bytes + ADDRESS_SIZE, &self->source) || self->source.call[0] == '\0')
    return 0;

  /* In these two, the high bits tell a command from a response. */
  self->is_response = self->source.used && !self->destination.used;
  self->source.used = self->destination.used = FALSE;

  for (; (bytes[at - 1] & LAST_ADDRESS) == 0; at += ADDRESS_SIZE)
    if (self->n_path == TB_MAX_DIGIPEATERS || length < at + ADDRESS_SIZE
        || !read_address (bytes + at, &self->path[self->n_path++]))
      return 0;
  return at;
}

TbFrame *
tb_frame_parse (GBytes *bytes)
{
  g_autoptr (TbFrame) self = NULL;
  const guint8 *data;
  gsize length;
  gsize at;

  g_return_val_if_fail (bytes != NULL, NULL);

  self = g_new0 (TbFrame, 1);
  data = g_bytes_get_data (bytes, &length);
  at = read_addresses (self, data, length);
  if (at == 0 || at == length)
    return NULL;

  self->control = data[at++];
  if (has_pid (self) && at < length)
    self->pid = data[at++];
  self->info = g_bytes_new_from_bytes (bytes, at, length - at);
  return g_steal_pointer (&self);
}

static void
write_address (GByteArray *wire, const TbAddress *address, gboolean high)
{
  const char *dash = strrchr (address->call, '-');
  gsize length = strlen (address->call);
  guint8 bytes[ADDRESS_SIZE];
  gint64 ssid = 0;

  if (dash != NULL && tb_digits_parse (dash + 1, MAX_SSID, &ssid))
    length = dash - address->call;
  for (gsize i = 0; i < TB_CALL_LENGTH; i++)
    bytes[i] = (i < length ? address->call[i] : ' ') << 1;
  bytes[TB_CALL_LENGTH] = (high ? HIGH_BIT : 0) | RESERVED_BITS | ssid << 1;
  g_byte_array_append (wire, bytes, sizeof bytes);
}

GBytes *
tb_frame_encode (const TbFrame *self)
{
  GByteArray *wire;

  g_return_val_if_fail (self != NULL, NULL);

  wire = g_byte_array_new ();
  write_address (wire, &self->destination, !self->is_response);
  write_address (wire, &self->source, self->is_response);
  for (guint i = 0; i < self->n_path; i++)
    write_address (wire, &self->path[i], self->path[i].used);
  wire->data[wire->len - 1] |= LAST_ADDRESS;

  g_byte_array_append (wire, &self->control, 1);
  if (has_pid (self))
    g_byte_array_append (wire, &self->pid, 1);
  g_byte_array_append (wire, g_bytes_get_data (self->info, NULL), g_bytes_get_size (self->info));
  return g_byte_array_free_to_bytes (wire);
}

gboolean
tb_address_parse (const char *text, TbAddress *address, GError **error)
{
  gsize length = 0;
  gint64 ssid = 0;
  gboolean ends_well;

  g_return_val_if_fail (text != NULL && address != NULL, FALSE);

  while (g_ascii_isalnum (text[length]))
    length++;
  ends_well = text[length] == '\0'
              || (text[length] == '-' && tb_digits_parse (text + length + 1, MAX_SSID, &ssid));
  if (length == 0 || length > TB_CALL_LENGTH || !ends_well)
    {
      g_autofree char *shown = tb_air_text_escape (text, strlen (text));

      return tb_fail (error, TB_ERROR_BAD_VALUE,
                      _ ("“%s” is not a call sign for packet radio. Use up to six letters and "
                         "digits, and if you wish a number from -1 to -15."),
                      shown);
    }

  for (gsize i = 0; i < length; i++)
    address->call[i] = g_ascii_toupper (text[i]);
  append_ssid (address, length, ssid);
  address->used = FALSE;
  return TRUE;
}

gboolean
tb_call_sign_check (const char *text, GError **error)
{
  TbAddress address = { 0 };
  gboolean has_letter = FALSE;
  gboolean has_digit = FALSE;

  if (text == NULL || *text == '\0')
    return tb_fail (error, TB_ERROR_BAD_VALUE, _ ("Enter your call sign before transmitting."));
  if (!tb_address_parse (text, &address, error))
    return FALSE;

  for (const char *c = address.call; g_ascii_isalnum (*c); c++)
    {
      has_letter |= g_ascii_isalpha (*c);
      has_digit |= g_ascii_isdigit (*c);
    }
  if (!has_letter || !has_digit)
    return tb_fail (error, TB_ERROR_BAD_VALUE,
                    _ ("“%s” is not a real call sign. Enter your own before transmitting."),
                    address.call);
  return TRUE;
}

static gboolean
parse_path (TbFrame *self, const char *text, gboolean may_be_used, GError **error)
{
  g_auto (GStrv) words = g_strsplit_set (text != NULL ? text : "", ", ", -1);

  for (char **word = words; *word != NULL; word++)
    {
      gboolean used = may_be_used && g_str_has_suffix (*word, "*");

      if (**word == '\0')
        continue;
      if (self->n_path == TB_MAX_DIGIPEATERS)
        return tb_fail (error, TB_ERROR_BAD_VALUE, _ ("A path has eight digipeaters at most."));
      if (used)
        (*word)[strlen (*word) - 1] = '\0';
      if (!tb_address_parse (*word, &self->path[self->n_path++], error))
        return FALSE;
      for (guint i = 0; used && i < self->n_path; i++)
        self->path[i].used = TRUE;
    }
  return TRUE;
}

gboolean
tb_path_check (const char *text, GError **error)
{
  TbFrame frame = { 0 };

  return parse_path (&frame, text, FALSE, error);
}

TbFrame *
tb_frame_new_ui (const char *source, const char *destination, const char *path, GBytes *info,
                 GError **error)
{
  g_autoptr (TbFrame) self = NULL;

  g_return_val_if_fail (source != NULL && destination != NULL && info != NULL, NULL);

  self = g_new0 (TbFrame, 1);
  if (!tb_address_parse (source, &self->source, error)
      || !tb_address_parse (destination, &self->destination, error)
      || !parse_path (self, path, TRUE, error))
    return NULL;
  if (g_bytes_get_size (info) > TB_MAX_INFO)
    {
      tb_fail (error, TB_ERROR_TOO_LARGE, _ ("The text is too long for one packet."));
      return NULL;
    }

  self->control = TB_CONTROL_UI;
  self->pid = TB_PID_TEXT;
  self->info = g_bytes_ref (info);
  return g_steal_pointer (&self);
}

TbFrame *
tb_frame_new_from_line (const char *line, GError **error)
{
  g_autofree char *source = NULL;
  g_autoptr (GBytes) info = NULL;
  char *destination;
  char *path;
  gsize length;

  g_return_val_if_fail (line != NULL, NULL);

  length = strcspn (line, ":");
  source = g_strndup (line, length);
  destination = strchr (source, '>');
  if (line[length] == '\0' || destination == NULL)
    {
      tb_fail (error, TB_ERROR_BAD_VALUE, _ ("Write a packet as SOURCE>DESTINATION,PATH:text."));
      return NULL;
    }

  *destination++ = '\0';
  path = strchr (destination, ',');
  if (path != NULL)
    *path++ = '\0';
  info = g_bytes_new (line + length + 1, strlen (line + length + 1));
  return tb_frame_new_ui (source, destination, path, info, error);
}

static gboolean
is_safe (gunichar c)
{
  gboolean reorders = (c >= 0x2028 && c <= 0x202e) || (c >= 0x2066 && c <= 0x2069);

  return g_unichar_validate (c) && !g_unichar_iscntrl (c) && !reorders && (c & 0xfffe) != 0xfffe;
}

static void
append_escaped (GString *text, const char *bytes, gsize length)
{
  for (gsize at = 0, size; at < length; at += size)
    {
      size = 1;
      if (g_ascii_isprint (bytes[at]))
        g_string_append_c (text, bytes[at]);
      else if (is_safe (g_utf8_get_char_validated (bytes + at, (gssize) (length - at))))
        {
          size = g_utf8_next_char (bytes + at) - (bytes + at);
          g_string_append_len (text, bytes + at, (gssize) size);
        }
      else
        g_string_append_printf (text, "<0x%02x>", (guint8) bytes[at]);
    }
}

char *
tb_air_text_escape (const char *bytes, gsize length)
{
  GString *text;

  g_return_val_if_fail (bytes != NULL || length == 0, NULL);

  text = g_string_sized_new (length);
  append_escaped (text, bytes, length);
  return g_string_free (text, FALSE);
}

static void
append_path (GString *text, const TbFrame *self)
{
  guint n_used = self->n_path;

  while (n_used > 0 && !self->path[n_used - 1].used)
    n_used--;
  for (guint i = 0; i < self->n_path; i++)
    {
      if (i > 0)
        g_string_append_c (text, ',');
      g_string_append (text, self->path[i].call);
      if (i + 1 == n_used)
        g_string_append_c (text, '*');
    }
}

char *
tb_frame_format_path (const TbFrame *self)
{
  GString *text;

  g_return_val_if_fail (self != NULL, NULL);

  text = g_string_new (NULL);
  append_path (text, self);
  return g_string_free (text, FALSE);
}

static void
append_kind (GString *text, const TbFrame *self)
{
  static const char *const supervisory[] = { "RR", "RNR", "REJ", "SREJ" };
  static const char *const unnumbered[256] = {
    [0x2f] = "SABM", [0x6f] = "SABME", [0x43] = "DISC", [0x0f] = "DM",
    [0x63] = "UA",   [0x87] = "FRMR",  [0xaf] = "XID",  [0xe3] = "TEST",
  };
  const char *name = unnumbered[self->control & ~POLL_BIT];
  guint control = self->control;

  if (is_numbered_text (self))
    g_string_append_printf (text, " <I S%u R%u>", control >> 1 & 7, control >> 5);
  else if ((control & 3) == 1)
    g_string_append_printf (text, " <%s R%u>", supervisory[control >> 2 & 3], control >> 5);
  else if (name != NULL)
    g_string_append_printf (text, " <%s>", name);
  else
    g_string_append_printf (text, " <U %02X>", control);
}

char *
tb_frame_format (const TbFrame *self)
{
  GString *text;

  g_return_val_if_fail (self != NULL, NULL);

  text = g_string_new (self->source.call);
  g_string_append_c (text, '>');
  g_string_append (text, self->destination.call);
  if (self->n_path > 0)
    g_string_append_c (text, ',');
  append_path (text, self);
  if (!tb_frame_is_ui (self))
    append_kind (text, self);
  g_string_append_c (text, ':');
  append_escaped (text, g_bytes_get_data (self->info, NULL), g_bytes_get_size (self->info));
  return g_string_free (text, FALSE);
}
