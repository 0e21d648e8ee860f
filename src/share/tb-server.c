/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "share/tb-server.h"

#include "model/tb-error.h"
#include "share/tb-listener.h"
#include "share/tb-server-client.h"

#include <glib/gi18n.h>

#define LOOPBACK "127.0.0.1"

struct _TbServer
{
  GObject parent_instance;

  TbPanel *panel;
  TbListener *listener;
  GPtrArray *clients;
  guint ptt_limit_ms;

  /* The radio before the clients came */
  GVariant *earlier[TB_MAX_SIDES];
  int earlier_control;
  int earlier_ptt;
  gboolean disturbed;
};

G_DEFINE_FINAL_TYPE (TbServer, tb_server, G_TYPE_OBJECT)

static guint changed_signal;

GInetSocketAddress *
tb_server_parse_address (const char *text, GError **error)
{
  const char *colon = strrchr (text, ':');
  g_autofree char *host =
      colon != NULL ? g_strndup (text, (gsize) (colon - text)) : g_strdup (LOOPBACK);
  GSocketAddress *address = NULL;
  gint64 number;

  g_strstrip (g_strdelimit (host, "[]", ' '));
  if (tb_digits_parse (colon != NULL ? colon + 1 : text, G_MAXUINT16 - 1, &number))
    address = g_inet_socket_address_new_from_string (
        g_str_equal (host, "localhost") ? LOOPBACK : host, (guint) number);
  if (address == NULL)
    tb_fail (error, TB_ERROR_BAD_VALUE,
             _ ("“%s” is not an address to listen on. Write it as 4532 or 127.0.0.1:4532."), text);
  return (GInetSocketAddress *) address;
}

const char *
tb_server_get_warning (GInetSocketAddress *address)
{
  if (g_inet_address_get_is_loopback (g_inet_socket_address_get_address (address)))
    return NULL;
  return _ ("The protocol has no password. Anyone who can reach this address can tune the radio, "
            "and transmit if that is allowed.");
}

/* The earlier tuning */

static void
forget_tuning (TbServer *self)
{
  for (int side = 0; side < TB_MAX_SIDES; side++)
    g_clear_pointer (&self->earlier[side], g_variant_unref);
  self->disturbed = FALSE;
}

/* A client cannot change a radio that is not known yet, so this always comes first. */
static void
remember_tuning (TbServer *self)
{
  const TbPanelState *state = tb_panel_get_state (self->panel);

  if (self->earlier[0] != NULL || self->clients->len == 0 || !state->known)
    return;
  for (int side = 0; side < TB_MAX_SIDES; side++)
    self->earlier[side] = g_variant_ref_sink (tb_panel_save_side (self->panel, side));
  self->earlier_control = state->control;
  self->earlier_ptt = state->ptt;
}

gboolean
tb_server_can_restore (TbServer *self)
{
  g_return_val_if_fail (TB_IS_SERVER (self), FALSE);

  return self->clients->len == 0 && self->disturbed && self->earlier[0] != NULL;
}

void
tb_server_restore (TbServer *self)
{
  const TbPanelState *state;

  g_return_if_fail (TB_IS_SERVER (self));

  state = tb_panel_get_state (self->panel);
  if (!tb_server_can_restore (self) || !state->known)
    return;
  for (int side = 0; side < TB_MAX_SIDES; side++)
    tb_panel_restore_side (self->panel, side, self->earlier[side]);
  if (state->control != self->earlier_control || state->ptt != self->earlier_ptt)
    tb_panel_set_sides (self->panel, self->earlier_control, self->earlier_ptt);
  forget_tuning (self);
  g_signal_emit (self, changed_signal, 0);
}

/* Clients */

static void
on_client_closed (TbServer *self, TbServerClient *client)
{
  self->disturbed |= tb_server_client_has_changed_radio (client);
  g_ptr_array_remove (self->clients, client);
  tb_panel_set_watched (self->panel, self->clients->len > 0);
  if (self->clients->len == 0 && !self->disturbed)
    forget_tuning (self);
  g_signal_emit (self, changed_signal, 0);
}

static void
on_incoming (gpointer data, GSocketConnection *connection, int side)
{
  TbServer *self = data;
  TbServerClient *client;

  if (self->clients->len == TB_SERVER_MAX_CLIENTS)
    return;
  client = tb_server_client_new (connection, self->panel, side);
  tb_server_client_set_ptt_limit (client, self->ptt_limit_ms);
  g_signal_connect_object (client, "closed", G_CALLBACK (on_client_closed), self,
                           G_CONNECT_SWAPPED);
  g_ptr_array_add (self->clients, client);
  tb_panel_set_watched (self->panel, TRUE);
  remember_tuning (self);
  g_signal_emit (self, changed_signal, 0);
}

void
tb_server_set_ptt_limit (TbServer *self, guint limit_ms)
{
  g_return_if_fail (TB_IS_SERVER (self));

  self->ptt_limit_ms = limit_ms;
  for (guint i = 0; i < self->clients->len; i++)
    tb_server_client_set_ptt_limit (self->clients->pdata[i], limit_ms);
}

char *
tb_server_dup_clients (TbServer *self)
{
  GString *names;

  g_return_val_if_fail (TB_IS_SERVER (self), NULL);

  names = g_string_new (NULL);
  for (guint i = 0; i < self->clients->len; i++)
    g_string_append_printf (names, "%s%s", i > 0 ? ", " : "",
                            tb_server_client_get_name (self->clients->pdata[i]));
  return g_string_free (names, names->len == 0);
}

const char *
tb_server_get_address (TbServer *self)
{
  g_return_val_if_fail (TB_IS_SERVER (self), NULL);

  return tb_listener_get_address (self->listener);
}

static void
tb_server_finalize (GObject *object)
{
  TbServer *self = TB_SERVER (object);

  g_clear_pointer (&self->listener, tb_listener_free);
  g_ptr_array_unref (self->clients);
  tb_panel_set_watched (self->panel, FALSE);
  forget_tuning (self);
  g_object_unref (self->panel);
  G_OBJECT_CLASS (tb_server_parent_class)->finalize (object);
}

static void
tb_server_class_init (TbServerClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = tb_server_finalize;
  changed_signal = g_signal_new ("changed", TB_TYPE_SERVER, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                 G_TYPE_NONE, 0);
}

static void
tb_server_init (TbServer *self)
{
  self->clients = g_ptr_array_new_with_free_func (g_object_unref);
}

TbServer *
tb_server_new (TbPanel *panel, GInetSocketAddress *address, GError **error)
{
  g_autoptr (TbServer) self = NULL;
  int n_sides;

  g_return_val_if_fail (TB_IS_PANEL (panel), NULL);

  self = g_object_new (TB_TYPE_SERVER, NULL);
  self->panel = g_object_ref (panel);
  n_sides = (int) tb_radio_get_model (tb_panel_get_radio (panel))->n_sides;
  self->listener = tb_listener_new (address, n_sides, "rigctld", on_incoming, self, error);
  if (self->listener == NULL)
    return NULL;
  g_signal_connect_object (panel, "changed", G_CALLBACK (remember_tuning), self, G_CONNECT_SWAPPED);
  tb_panel_follow (panel);
  return g_steal_pointer (&self);
}
