/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "emulator/tb-traits.h"

/* What an emulated TNC has been set to. It keeps that through a restart. A @name is the whole name,
 * in capitals. */
typedef struct _TbParameters TbParameters;

/* @traits must outlive it. */
TbParameters *tb_parameters_new (const TbTraits *traits);
void tb_parameters_free (TbParameters *self);
void tb_parameters_reset (TbParameters *self);

const char *tb_parameters_get (TbParameters *self, const char *name);
gboolean tb_parameters_is_on (TbParameters *self, const char *name);
/* The number with which the value ends. */
guint tb_parameters_get_number (TbParameters *self, const char *name);
void tb_parameters_set (TbParameters *self, const char *name, const char *value);

/* Whether @word is short for @spelling, whose capitals cannot be left out, as in "MYcall". */
gboolean tb_parameters_abbreviates (const char *word, const char *spelling);

/* Tells the parameter that @word is short for, or changes it if @value is not empty. The reply is a
 * new string, or NULL if there is no such parameter. */
char *tb_parameters_answer (TbParameters *self, const char *word, const char *value);

/* Adds a line for each. */
void tb_parameters_dump (TbParameters *self, GString *dump);
