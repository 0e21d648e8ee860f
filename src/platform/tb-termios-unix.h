/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include <glib.h>
#include <termios.h>

/* The termios constant for @speed, or B0. */
static inline speed_t
tb_speed_to_termios (guint speed)
{
  switch (speed)
    {
    case 9600:
      return B9600;
    case 19200:
      return B19200;
    case 38400:
      return B38400;
    case 57600:
      return B57600;
    default:
      return B0;
    }
}
