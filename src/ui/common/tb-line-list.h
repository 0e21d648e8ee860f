/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "model/check/tb-report.h"

#include <adwaita.h>

/* A scrolling list of titled lines, quick however long it is.
 *
 * Signals: ::activated (index), and ::clicked (index) for a line's button. */
#define TB_TYPE_LINE_LIST (tb_line_list_get_type ())
G_DECLARE_FINAL_TYPE (TbLineList, tb_line_list, TB, LINE_LIST, AdwBin)

typedef struct
{
  const char *icon; /* any of these may be NULL */
  const char *title;
  const char *text;
  const char *button;
  TbPlace place;
  /* If given, this makes the line's widget as it comes into view, and the texts are only spoken. */
  GtkWidget *(*build) (TbLineList *list, gpointer data);
  gpointer data;
} TbLine;

TbLineList *tb_line_list_new (const char *label);
/* Lines are gathered between these two, and then shown at once. */
void tb_line_list_begin (TbLineList *self);
void tb_line_list_end (TbLineList *self);

/* The texts are copied, but not the name of the icon. */
void tb_line_list_add (TbLineList *self, TbLine line);
/* Many notes of one kind are folded under one line. @icon replaces that of each note's kind, unless
 * it is NULL. */
void tb_line_list_add_report (TbLineList *self, TbReport *report, const char *icon);
TbPlace tb_line_list_get_place (TbLineList *self, guint index);
gpointer tb_line_list_get_data (TbLineList *self, guint index);
guint tb_line_list_count (TbLineList *self);
/* Scrolls the line to the top, or as near to it as the list's end allows. */
void tb_line_list_go_to (TbLineList *self, guint index);
