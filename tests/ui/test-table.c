/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Editing in the table, by keyboard and by mouse. */

#include "ui/tb-driver.h"

#include "ui/common/tb-prefs.h"
#include "ui/table/tb-column.h"

#define FOUR                                                                                       \
  "[Memory 001];frequency=146.520;name=Delta;[Memory 002];frequency=145.500;name=Alpha;"           \
  "[Memory 003];frequency=433.500;name=Charlie;[Memory 005];frequency=144.800;name=Bravo"

#define assert_slot(name, expected) tb_assert_channel (tb_desk_get_codeplug (desk), name, expected)

/* The first letters of the first six names, with "-" for an empty slot. */
static void
assert_order (TbDesk *desk, const char *expected)
{
  TbCodeplug *codeplug = tb_desk_get_codeplug (desk);
  char actual[7] = "";

  for (guint slot = 0; slot < 6; slot++)
    {
      TbChannel *channel = tb_codeplug_get_channel (
          codeplug, TB_SLOT (tb_codeplug_get_model (codeplug)->banks, slot));

      actual[slot] = *(channel != NULL ? tb_channel_get_text (channel, TB_FIELD_NAME) : "-");
    }
  g_assert_cmpstr (actual, ==, expected);
}

TB_DESK_TEST (test_typing)
{
  tb_desk_load (desk, "tm-d700", "");
  tb_type ("146,94\tA long name");
  tb_see ("The radio will show “A long n”");
  tb_keys ("Return");
  assert_slot ("Memory 001", "frequency=146.940;tx=146.340;name=A long name");

  tb_type ("446006.25\n");
  assert_slot ("Memory 002", "frequency=446.00625;step=6.25");

  tb_keys ("Up Up F2 End BackSpace 5 Escape");
  assert_slot ("Memory 001", "frequency=146.940");
  tb_type ("abc\n");
  tb_see ("“abc”");
  tb_keys ("Escape ctrl+z ctrl+z ctrl+z");
  assert_slot ("Memory 001", NULL);
  tb_keys ("ctrl+shift+z");
  assert_slot ("Memory 001", "tx=146.340;name=");
}

static void
show_every_column (void)
{
  g_settings_set_boolean (tb_get_settings (), "summary-columns-offered", TRUE);
  g_settings_set_strv (tb_get_settings (), "hidden-columns",
                       (const char *[]){ "duplex", "signalling", "split-step", NULL });
}

static void
type_in_cell (guint slot, TbColumn column, const char *text)
{
  tb_click_widget (tb_find_cell (slot, column));
  tb_type (text);
}

TB_DESK_TEST (test_shift_and_tone)
{
  tb_desk_load (desk, "tm-d700", FOUR ";[Memory 201];frequency=145");
  tb_see ("=4 of 200, and 1 in the file only");
  g_assert_false (tb_is_shown ("=Tone mode") || tb_is_shown ("=Offset"));
  type_in_cell (1, TB_COLUMN_SIGNALLING, "12\nCTCSS 110.9\nd023\n");
  assert_slot ("Memory 001", "tone-mode=tone;tone=123.0");
  assert_slot ("Memory 002", "tone-mode=ctcss;ctcss=110.9");
  assert_slot ("Memory 003", "tone-mode=dcs;dcs=023");
  type_in_cell (1, TB_COLUMN_DUPLEX, "+1\n145.2\n-7.6\n");
  assert_slot ("Memory 001", "tx=147.520");
  assert_slot ("Memory 002", "split=145.200");
  assert_slot ("Memory 003", "tx=425.900");

  tb_point_at (tb_find_cell (2, TB_FIELD_LOCKOUT));
  tb_xdotool ("mousemove_relative -- %d 0 click 1",
              7 - gtk_widget_get_width (tb_find_cell (2, TB_FIELD_LOCKOUT)) / 2);
  assert_slot ("Memory 002", "lockout=on");
}

TB_DESK_TEST (test_saved_columns_stay)
{
  g_settings_set_strv (tb_get_settings (), "hidden-columns", (const char *[]){ "name", NULL });
  tb_desk_load (desk, "tm-d700", FOUR);
  g_assert_true (tb_is_shown ("=Tone mode") && tb_is_shown ("=Offset"));
  g_assert_false (tb_is_shown ("=Name") || tb_is_shown ("=Tone") || tb_is_shown ("=Shift"));
}

TB_DESK_TEST (test_lists_and_flags)
{
  show_every_column ();
  tb_desk_load (desk, "tm-d700", FOUR);
  tb_click_widget (tb_find_cell (2, TB_FIELD_TONE));
  tb_type ("12\n");
  assert_slot ("Memory 002", "tone=123.0;tone-mode=tone");

  tb_click_widget (tb_find_cell (1, TB_FIELD_SHIFT));
  tb_click_widget (tb_find_cell (1, TB_FIELD_SHIFT));
  tb_click ("=+");
  assert_slot ("Memory 001", "shift=+");

  tb_click_widget (tb_find_cell (3, TB_FIELD_REVERSE));
  tb_keys ("space");
  assert_slot ("Memory 003", "reverse=on");
}

TB_DESK_TEST (test_rows)
{
  tb_desk_load (desk, "tm-d700", FOUR);
  tb_keys ("Insert");
  assert_order (desk, "-DACB-");
  tb_keys ("shift+Delete");
  assert_order (desk, "DACB--");
  tb_keys ("shift+Down alt+Down alt+Down");
  assert_order (desk, "CBDA--");
  tb_keys ("ctrl+x Down ctrl+v");
  tb_await (tb_test_channel (tb_desk_get_codeplug (desk), "Memory 006") != NULL);
  assert_order (desk, "CB--DA");

  tb_keys ("Escape Right");
  tb_click ("=Rows");
  tb_click ("=Arrange");
  tb_click ("=Sort by This Column and Renumber");
  assert_order (desk, "AB--CD");
  tb_click ("=Rows");
  tb_click ("=Arrange");
  tb_click ("=Remove Gaps");
  assert_order (desk, "ABCD--");

  tb_point_at (tb_find_cell (1, TB_COLUMN_SLOT));
  tb_xdotool ("mousedown 1");
  tb_point_at (tb_find_cell (2, TB_COLUMN_SLOT));
  tb_point_at (tb_find_cell (3, TB_COLUMN_SLOT));
  tb_xdotool ("mouseup 1");
  assert_order (desk, "BCAD--");
}

TB_DESK_TEST (test_sorted_and_filtered)
{
  show_every_column ();
  tb_desk_load (desk, "tm-d700", FOUR);
  tb_click ("=Name");
  tb_click_widget (tb_find_cell (2, TB_FIELD_NAME));
  tb_keys ("shift+Down Delete");
  assert_order (desk, "D-C---");
  tb_click ("=Undo");
  assert_order (desk, "DAC-B-");

  tb_click ("=Name");
  tb_click_widget (tb_find_cell (1, TB_FIELD_NAME));
  tb_keys ("Down Delete ctrl+Home Delete");
  assert_order (desk, "-A--B-");
  tb_keys ("ctrl+z ctrl+z");
  tb_click ("=Slot");
  tb_keys ("ctrl+Home Down Down Down Down Delete");
  assert_order (desk, "DAC---");
  tb_keys ("ctrl+z");

  tb_click_widget (tb_find_cell (1, TB_FIELD_STEP));
  tb_keys ("ctrl+f");
  tb_type (",5\n");
  tb_keys ("ctrl+a ctrl+Return");
  tb_type ("10\n");
  assert_slot ("Memory 001", "step=10");
  assert_slot ("Memory 002", "step=10");
  assert_slot ("Memory 003", "step=10");
  assert_slot ("Memory 005", "step=5");
}

TB_DESK_TEST (test_no_edit_by_accident)
{
  tb_desk_load (desk, "tm-d700", FOUR);
  tb_keys ("ctrl+a ctrl+Return");
  tb_click_widget (tb_find_cell (3, TB_FIELD_NAME));
  assert_slot ("Memory 002", "frequency=145.500");

  tb_keys ("ctrl+f");
  tb_type ("Charlie\n");
  tb_type ("Zed\t+\t");
  assert_slot ("Memory 003", "name=Zed;shift=+");

  tb_keys ("Left Left");
  tb_type ("Ne");
  tb_document_set_radio (tb_window_get_document (desk->window), NULL);
  tb_type ("w\n");
  assert_slot ("Memory 003", "name=New");
}

TB_DESK_TEST (test_columns)
{
  g_auto (GStrv) hidden = NULL;

  show_every_column ();
  tb_desk_load (desk, "tm-v7", "[VHF 002];frequency=146.520");
  g_assert_true (tb_is_shown ("=DTSS") && !tb_is_shown ("=DCS"));
  tb_click ("=Hide Empty");
  tb_keys ("Delete");
  assert_slot ("VHF 002", NULL);
  tb_click ("=Columns");
  tb_click ("=Name");
  tb_keys ("Escape");
  hidden = g_settings_get_strv (tb_get_settings (), "hidden-columns");
  g_assert_true (g_strv_contains ((const char *const *) hidden, "name"));
  g_assert_false (tb_is_shown ("=Name"));
}

TB_DESK_TEST (test_transmit_column_fits)
{
  g_autoptr (PangoLayout) layout = NULL;
  GtkWidget *cell;
  int width;

  tb_desk_load (desk, "tm-d700", "[Memory 001];frequency=446.00625");
  cell = tb_find_cell (1, TB_COLUMN_TRANSMIT);
  tb_await (gtk_widget_get_width (cell) > 0);
  layout = gtk_widget_create_pango_layout (cell, "446.00625 ⇄");
  pango_layout_get_pixel_size (layout, &width, NULL);
  g_assert_cmpint (gtk_widget_get_width (cell), >=, width);
}

TB_DESK_TEST (test_problems)
{
  tb_desk_load (desk, "tm-v7", "[VHF 001];frequency=146.520;step=25;[VHF 002];frequency=446.000");
  tb_keys ("F8");
  assert_slot ("VHF 001", "frequency=146.520;step=5");
  tb_click ("=Problems");
  tb_click (tb_fix_get_label (TB_FIX_MOVE));
  assert_slot ("VHF 002", NULL);
  assert_slot ("UHF 001", "frequency=446.000");
  tb_see ("No problems");
}

TB_DESK_TEST (test_paste_between_radios)
{
  TbDesk other = { 0 };

  tb_desk_load (desk, "tm-v7",
                "[VHF 001];frequency=146.940;shift=-;offset=0.600;name=<b>&;dtss=on");
  tb_keys ("ctrl+c");
  other.window = tb_driver_add_window ();
  tb_desk_load (&other, "tm-d700", "");
  tb_keys ("ctrl+v");
  tb_see ("DTSS");
  tb_assert_channel (tb_desk_get_codeplug (&other), "Memory 001", "tx=146.340;name=<b>&;dtss=off");
}

TB_DESK_TEST (test_dialogs)
{
  tb_desk_load (desk, "tm-d700", FOUR);
  tb_keys ("alt+Return");
  tb_type ("145.6\tCol");
  tb_click_widget (tb_find_editor ("Lockout"));
  tb_click ("=Apply");
  assert_slot ("Memory 001", "frequency=145.600;name=Col;lockout=on");
  tb_keys ("ctrl+z");
  assert_slot ("Memory 001", "frequency=146.520;name=Delta;lockout=off");

  tb_click ("=VFOs");
  tb_click_widget (tb_find_cell (3, TB_FIELD_FREQUENCY));
  tb_click ("=Details");
  tb_type ("145");
  tb_click_widget (tb_find_editor ("Limits of VFO B 144 MHz"));
  tb_type ("144-145");
  tb_click ("=Apply");
  assert_slot ("VFO 3", "frequency=145.000");
  g_assert_cmpstr (tb_codeplug_lookup (tb_desk_get_codeplug (desk), "vfo-limits-3"), ==, "144-145");

  type_in_cell (2, TB_COLUMN_LIMITS, "144-147\n");
  g_assert_cmpstr (tb_codeplug_lookup (tb_desk_get_codeplug (desk), "vfo-limits-2"), ==, "144-147");

  tb_click ("=DTMF");
  tb_click ("=DTMF memory 2");
  tb_type ("12x");
  tb_click ("=Apply");
  g_assert_null (tb_codeplug_lookup (tb_desk_get_codeplug (desk), "dtmf-2"));
  tb_type ("12#\tGate");
  tb_click ("=Apply");
  tb_see ("12#  ·  Gate");
  g_assert_false (tb_is_shown ("=DTMF memory 10") || tb_is_shown ("=Problems")
                  || tb_is_shown ("=Traffic"));
  tb_click ("=Add a Memory…");
  tb_type ("73");
  tb_click ("=Apply");
  tb_see ("=DTMF memory 10");

  tb_click ("=Menus");
  tb_see ("=1-1-2");
  tb_click ("More");
  tb_click ("More");
  g_assert_cmpstr (tb_codeplug_lookup (tb_desk_get_codeplug (desk), "contrast"), ==, "2");
}

TB_DESK_TEST (test_presets)
{
  tb_desk_load (desk, "tm-v7", "");
  tb_click ("=Add a List");
  tb_click ("=PMR446 (listening only)");
  assert_slot ("UHF 016", "frequency=446.19375;comment=For listening only");
}

TB_DESK_TEST (test_satellite)
{
  tb_desk_load (desk, "tm-d700", "");
  tb_click ("=Add a List");
  tb_click ("=FM Satellite…");
  tb_see ("=Add a Satellite");
  gtk_editable_set_text (GTK_EDITABLE (tb_find_type (ADW_TYPE_ENTRY_ROW, 1)), "soon");
  tb_click ("=Add");
  tb_see ("“soon”");
  gtk_editable_set_text (GTK_EDITABLE (tb_find_type (ADW_TYPE_ENTRY_ROW, 1)), "145.99");
  tb_click ("=Add");
  tb_see ("Added “ISS”");
  assert_slot ("Memory 001", "name=ISS 1;frequency=437.810;tx=145.990;tone=67.0");
  assert_slot ("Memory 005", "name=ISS 5;frequency=437.790;tx=145.990;tone=67.0");
}

int
main (int argc, char **argv)
{
  tb_driver_init (&argc, &argv);
  tb_desk_add ("/table/typing", test_typing);
  tb_desk_add ("/table/lists-and-flags", test_lists_and_flags);
  tb_desk_add ("/table/shift-and-tone", test_shift_and_tone);
  tb_desk_add ("/table/saved-columns-stay", test_saved_columns_stay);
  tb_desk_add ("/table/rows", test_rows);
  tb_desk_add ("/table/sorted-and-filtered", test_sorted_and_filtered);
  tb_desk_add ("/table/no-edit-by-accident", test_no_edit_by_accident);
  tb_desk_add ("/table/columns", test_columns);
  tb_desk_add ("/table/transmit-column-fits", test_transmit_column_fits);
  tb_desk_add ("/table/problems", test_problems);
  tb_desk_add ("/table/paste-between-radios", test_paste_between_radios);
  tb_desk_add ("/table/dialogs", test_dialogs);
  tb_desk_add ("/table/presets", test_presets);
  tb_desk_add ("/table/satellite", test_satellite);
  return g_test_run ();
}
