/* SPDX-License-Identifier: GPL-3.0-or-later */

/* A station as the list shows it: measured from home, and put into words. */

#pragma once

#include "packet/tb-heard.h"

typedef enum
{
  TB_HEARD_NAME,
  TB_HEARD_SYMBOL,
  TB_HEARD_DISTANCE,
  TB_HEARD_BEARING,
  TB_HEARD_AGE,
  TB_HEARD_PATH,
  TB_HEARD_COMMENT,
  TB_N_HEARD_COLUMNS,
} TbHeardColumn;

typedef struct
{
  TbHeardStation *station;
  double distance; /* in kilometres; both are NAN if it or home has no position */
  double bearing;
} TbHeardRow;

/* It borrows @station. @home may be NULL. */
TbHeardRow tb_heard_row_measure (TbHeardStation *station, const TbCoordinates *home);
char *tb_heard_row_format (const TbHeardRow *self, TbHeardColumn column);
/* All that is known of it, a fact a line. */
char *tb_heard_row_describe (const TbHeardRow *self);

/* A new array of TbHeardRow, which hold their stations: those of @stations that have each word of
 * @search in a column of text. */
GArray *tb_heard_rows_list (GListModel *stations, const TbCoordinates *home, const char *search);
/* Rows with nothing in @column come last either way. */
void tb_heard_rows_sort (GArray *rows, TbHeardColumn column, gboolean descending);
