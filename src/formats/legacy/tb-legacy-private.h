/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "formats/tb-cells.h"
#include "formats/tb-collector.h"
#include "model/radios/tb-radios.h"

typedef enum
{
  TB_CELL_END,
  TB_CELL_BLANK,
  TB_CELL_HERTZ,
  TB_CELL_MEGAHERTZ, /* cut to three decimals where the step's grid gives back the rest */
  TB_CELL_STEP_CODE,
  TB_CELL_KILOHERTZ,
  TB_CELL_WORD,
  TB_CELL_MODE_FLAG, /* whether the tone that is its field is switched on */
  TB_CELL_TONE_CODE,
  TB_CELL_TONE_IN_USE, /* in hertz; blank without one */
  TB_CELL_DIGITS,      /* without a width, blank while switched off */
  TB_CELL_TEXT,
  TB_CELL_REST, /* text that may hold the separator */
  TB_CELL_BAND,
} TbCoding;

/* A layout is an array of these, for the cells after the row's key. */
typedef struct
{
  TbCoding coding;
  TbField field;
  int width;                /* digits to pad to, or characters to cut to */
  const char *const *words; /* for the values 0, 1, 2… */
} TbCell;

#define TB_WORDS(...) ((const char *const[]){ __VA_ARGS__, NULL })

/* From reverse to CTCSS, in the order of the radio's own record. */
/* clang-format off */
#define TB_SIGNALLING_CELLS(flags)                 \
  { TB_CELL_WORD, TB_FIELD_REVERSE, 0, flags },    \
  { TB_CELL_MODE_FLAG, TB_FIELD_TONE, 0, flags },  \
  { TB_CELL_MODE_FLAG, TB_FIELD_CTCSS, 0, flags }, \
  { TB_CELL_WORD, TB_FIELD_DTSS, 0, flags },       \
  { TB_CELL_TONE_CODE, TB_FIELD_TONE, 2 },         \
  { TB_CELL_DIGITS, TB_FIELD_DTSS_CODE, 3 },       \
  { TB_CELL_TONE_CODE, TB_FIELD_CTCSS, 2 }
/* clang-format on */

typedef struct
{
  /* May look at the row, for a program with several layouts. */
  const TbCell *(*get_layout) (TbBankKind kind, const TbCells *sheet, guint row);
  const char *last_section; /* without which the file was cut short */
  gboolean whole_radio;     /* DTMF memories that it does not list are empty */
  gboolean lists_edges;     /* and so are scan edges */
  gboolean guards_text;
  gboolean has_quotes;
  guint first_dtmf;
} TbDialect;

extern const TbDialect tb_dialect_mcp_v7;
extern const TbDialect tb_dialect_rcv7;
extern const TbDialect tb_dialect_tmv_1;
extern const TbDialect tb_dialect_tmv_drafts;
extern const TbDialect tb_dialect_tmv_2011;

/* NULL, with @collector told why, for a row that cannot be read. */
TbChannel *tb_cells_read (const TbCell *layout, const TbCells *sheet, guint row, gboolean guarded,
                          TbCollector *collector);

/* Without quotes, a spreadsheet starts a cell at each comma of a text, so each part has a guard. */
char *tb_cells_guard_parts (const char *text);
char *tb_cells_unguard_parts (const char *text);

typedef struct
{
  GString *text;
  TbCodeplug *codeplug;
  char separator;
  gboolean quoted;
  gboolean guarded;
} TbWriter;

void tb_writer_add_row (TbWriter *self, const char *key, const TbCell *layout, TbChannel *channel);
void tb_writer_add_comment (TbWriter *self, const char *title);
/* The memories of @side, then with @edges its scan edges. */
void tb_writer_add_memories (TbWriter *self, int side, const TbCell *layout, int key_width,
                             gboolean edges);
/* A call channel or VFO, with its side's power. */
void tb_writer_add_side (TbWriter *self, TbBankKind kind, int side, const char *key,
                         const TbCell *layout);
/* The code in DTMF memory @number; empty if there is none that a radio would take. */
char *tb_writer_dup_dtmf (TbWriter *self, guint number);
void tb_writer_add_dtmf (TbWriter *self, int key_width);
GBytes *tb_writer_finish (TbWriter *self);
