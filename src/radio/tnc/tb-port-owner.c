/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "radio/tnc/tb-port-owner.h"

static void
pass_to (TbPortOwners *self, TbPortOwner owner)
{
  g_return_if_fail (self != NULL);

  self->now = owner;
  if (self->link != NULL)
    tb_link_set_owner (self->link, owner);
  if (self->on_leaving == TB_PORT_OWNER_RADIO)
    self->on_leaving = TB_PORT_OWNER_TNC;
}

void
tb_port_owners_take_from_tnc (TbPortOwners *self)
{
  pass_to (self, TB_PORT_OWNER_RADIO);
}

void
tb_port_owners_give_to_tnc (TbPortOwners *self)
{
  g_return_if_fail (self != NULL && self->now == TB_PORT_OWNER_RADIO);

  pass_to (self, TB_PORT_OWNER_CONVERSE);
}

void
tb_port_owners_seek_prompt (TbPortOwners *self)
{
  g_return_if_fail (self != NULL && self->now != TB_PORT_OWNER_RADIO);

  pass_to (self, TB_PORT_OWNER_CONVERSE);
}

void
tb_port_owners_reach_prompt (TbPortOwners *self)
{
  g_return_if_fail (self != NULL && self->now == TB_PORT_OWNER_CONVERSE);

  pass_to (self, TB_PORT_OWNER_TNC);
}

void
tb_port_owners_enter_kiss (TbPortOwners *self)
{
  g_return_if_fail (self != NULL && self->now == TB_PORT_OWNER_TNC);

  pass_to (self, TB_PORT_OWNER_KISS);
}

void
tb_port_owners_leave_to_radio (TbPortOwners *self)
{
  g_return_if_fail (self != NULL && self->now == TB_PORT_OWNER_RADIO);

  self->on_leaving = TB_PORT_OWNER_RADIO;
}

void
tb_port_owners_leave_to_kiss (TbPortOwners *self)
{
  g_return_if_fail (self != NULL);

  if (self->on_leaving == TB_PORT_OWNER_TNC)
    self->on_leaving = TB_PORT_OWNER_KISS;
}

void
tb_port_owners_set_shared (TbPortOwners *self, gboolean shared)
{
  g_return_if_fail (self != NULL);

  self->shared = shared;
  if (self->link != NULL)
    tb_link_set_shared (self->link, shared);
}

void
tb_port_owners_return_to_tnc (TbPortOwners *self, TbPortOwner mode)
{
  g_return_if_fail (self != NULL && self->shared && mode != TB_PORT_OWNER_RADIO);

  pass_to (self, mode);
}

void
tb_port_owners_leave_as_before (TbPortOwners *self, TbPortOwner before)
{
  g_return_if_fail (self != NULL && self->now == TB_PORT_OWNER_RADIO);

  self->on_leaving = before;
}
