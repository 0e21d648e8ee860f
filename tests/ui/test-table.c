/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Editing in the table, by keyboard and by mouse. */

#include "ui/tb-driver.h"

#include "radio/tb-log.h"
#include "ui/common/tb-prefs.h"
#include "ui/table/tb-cell.h"

#include <glib/gstdio.h>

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

TB_DESK_TEST (test_mode)
{
  tb_desk_load (desk, "tm-v71", "[Memory 000];frequency=145.5;[Memory 999];frequency=146");
  tb_see ("=2 of 1000");
  type_in_cell (1, TB_FIELD_MODE, "n\n");
  assert_slot ("Memory 000", "modulation=nfm");
  tb_keys ("Up");
  tb_type ("a\n");
  assert_slot ("Memory 000", "modulation=am");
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

static void
assert_fits (guint slot, TbColumn column, const char *text)
{
  GtkWidget *cell = tb_find_cell (slot, column);
  g_autoptr (PangoLayout) layout = gtk_widget_create_pango_layout (cell, text);
  int width;

  pango_layout_get_pixel_size (layout, &width, NULL);
  tb_await (gtk_widget_get_width (cell) >= width);
}

TB_DESK_TEST (test_transmit_column_fits)
{
  tb_desk_load (desk, "tm-d700", "[Memory 001];frequency=446.00625");
  assert_fits (1, TB_COLUMN_TRANSMIT, "446.00625 ⇄");
}

/* The headings do not get smaller with the font. */
TB_DESK_TEST (test_headings_fit_in_a_small_font)
{
  int width;

  g_object_set (gtk_settings_get_default (), "gtk-font-name", "Sans 7", NULL);
  tb_desk_load (desk, "tm-v7", "[VHF 001];frequency=145.6");
  pango_layout_get_pixel_size (gtk_label_get_layout (GTK_LABEL (tb_see ("=Lockout"))), &width,
                               NULL);
  g_assert_cmpint (gtk_widget_get_allocated_width (
                       gtk_widget_get_parent (gtk_widget_get_parent (tb_see ("=Lockout")))),
                   >=, width + 12);
  gtk_settings_reset_property (gtk_settings_get_default (), "gtk-font-name");
}

TB_DESK_TEST (test_columns_fit_their_text)
{
  g_autoptr (GVariant) chosen = NULL;

  tb_desk_load (desk, "tm-v7",
                "[VHF 001];frequency=145.6;shift=-;offset=10.625;tone-mode=ctcss;ctcss=141.3;"
                "dtss=on;dtss-code=427");
  assert_fits (1, TB_COLUMN_DUPLEX, "⚠ −10.625");
  assert_fits (1, TB_COLUMN_SIGNALLING, "CTCSS 141.3 + DTSS 427");
  type_in_cell (1, TB_FIELD_NAME, "Mount Washington\n");
  assert_fits (1, TB_FIELD_NAME, "Mount Washington");
  chosen = g_settings_get_user_value (tb_get_settings (), "column-widths");
  g_assert_null (chosen);
}

TB_DESK_TEST (test_favourites_have_no_lockout)
{
  tb_desk_load (desk, "tm-d700", "[Favourite 1];frequency=145.5;lockout=on");
  tb_see ("=Lockout");
  tb_click ("=Favourites");
  tb_click_widget (tb_find_cell (1, TB_FIELD_NAME));
  g_assert_false (tb_is_shown ("=Lockout"));
  tb_keys ("alt+Return");
  tb_see ("=Reverse");
  g_assert_false (tb_is_shown ("=Lockout"));
}

TB_DESK_TEST (test_enter_after_tabs)
{
  tb_desk_load (desk, "tm-d700", FOUR);
  tb_type ("145.6\tOne\t-0.6\n145.7\tTwo\t\t\n433.1\n");
  assert_slot ("Memory 001", "frequency=145.600;name=One;tx=145.000");
  assert_slot ("Memory 002", "frequency=145.700;name=Two");
  assert_slot ("Memory 003", "frequency=433.100;name=Charlie");

  /* Any other move ends the run. */
  tb_keys ("ctrl+Home Tab Down");
  tb_type ("Second\nThird\n");
  assert_slot ("Memory 003", "name=Third");
}

TB_DESK_TEST (test_enter_applies_the_dialog)
{
  tb_desk_load (desk, "tm-d700", FOUR);
  tb_keys ("alt+Return");
  tb_type ("soon\n");
  tb_see ("“soon”");
  tb_keys ("ctrl+a");
  tb_type ("145.6\n");
  assert_slot ("Memory 001", "frequency=145.600");

  tb_keys ("alt+Return");
  gtk_widget_grab_focus (tb_find_editor ("Lockout"));
  tb_keys ("space Return");
  assert_slot ("Memory 001", "lockout=on");
}

TB_DESK_TEST (test_tone_burst)
{
  tb_desk_load (desk, "tm-d700",
                "[Memory 001];frequency=145.6;tone-mode=tone;tone=123.0;"
                "[Memory 002];frequency=145.7;tone-mode=tone;tone=123.0;"
                "[Memory 003];frequency=145.75;tone-mode=tone;tone=1750");
  type_in_cell (1, TB_COLUMN_SIGNALLING, "1750\n");
  assert_slot ("Memory 001", "tone-mode=off;tone=123.0");
  tb_see ("tone burst");

  tb_keys ("alt+Return");
  tb_click_widget (tb_find_editor ("Tone (Hz)"));
  gtk_editable_set_text (GTK_EDITABLE (tb_find_type (GTK_TYPE_SEARCH_ENTRY, 0)), "1750");
  tb_await (!tb_is_shown ("=67.0"));
  tb_click ("=1750.0");
  tb_see ("tone burst");
  tb_click ("=Apply");
  assert_slot ("Memory 002", "tone-mode=off;tone=123.0");

  tb_keys ("Down F8");
  assert_slot ("Memory 003", "tone-mode=off");
}

TB_DESK_TEST (test_keys_after_a_submenu)
{
  tb_desk_load (desk, "tm-d700", FOUR);
  tb_click ("=Rows");
  tb_click ("=Arrange");
  tb_click ("in Slot Order");
  tb_keys ("Down Delete");
  assert_order (desk, "D-C-B-");
}

TB_DESK_TEST (test_first_read_shows_the_channels)
{
  g_autofree char *folder = tb_log_dup_folder ();
  g_autofree char *mark = g_build_filename (folder, "speed-tip-given", NULL);
  TbEmulator *emulator = tb_desk_plug (desk, &tb_radio_model_tm_d700, 0);
  /* Only a serial port has a speed. */
  g_autoptr (TbCable) cable = tb_cable_new_pty (emulator, NULL);

  g_remove (mark);
  g_settings_set_string (tb_get_settings (), "port", tb_cable_get_path (cable));
  tb_keys ("ctrl+r");
  tb_see ("=Port");
  tb_keys ("Return");
  g_assert_true (gtk_widget_get_root (tb_see ("57600 baud")) == GTK_ROOT (desk->window));
  tb_station_close (tb_window_get_station (desk->window));
  tb_await (tb_station_get_state (tb_window_get_station (desk->window)) == TB_STATION_OFFLINE);
}

TB_DESK_TEST (test_report_goes_with_its_file)
{
  for (int undone = 0; undone < 2; undone++)
    {
      tb_desk_load (desk, "tm-d700", "[Memory 001];frequency=145.500;name=Too long");
      tb_desk_activate (desk, "win.convert::tm-v7");
      tb_see ("=Changed While Converting");
      if (undone)
        tb_desk_activate (desk, "win.undo");
      else
        tb_desk_load (desk, "tm-v7", "");
      g_assert_false (tb_is_shown ("=Changed While Converting"));
    }
}

TB_DESK_TEST (test_shared_offset)
{
  tb_desk_load (desk, "tm-v7",
                "[VFO VHF];frequency=145;offset=0.6;[VHF 001];frequency=145.6;shift=-;offset=0.6;"
                "[VHF 002];frequency=147.0;shift=+;offset=0.6;[VHF 003];frequency=145.5");
  tb_click ("=VFOs");
  type_in_cell (1, TB_COLUMN_DUPLEX, "+1\n");
  tb_see ("2 Other Channels");
  tb_click ("=Fix All");
  assert_slot ("VHF 001", "split=145.000");
  assert_slot ("VHF 002", "split=147.600");

  tb_keys ("ctrl+z");
  assert_slot ("VHF 001", "split=");
  assert_slot ("VHF 002", "split=");
  assert_slot ("VFO VHF", "offset=1.000");
  tb_click ("=Problems");
  tb_click ("=Fix All");
  tb_see ("No problems");
  assert_slot ("VHF 002", "split=147.600");
}

TB_DESK_TEST (test_raw_text_is_pasted)
{
  TbDesk other = { 0 };
  TbChannel *pasted;

  tb_desk_load (
      desk, "tm-d700",
      "[Memory 001];frequency=145.5;raw-record=00145500000,X;[Memory 002];raw-record=odd");
  tb_keys ("shift+Down ctrl+x Down Down ctrl+v");
  tb_await (tb_test_channel (tb_desk_get_codeplug (desk), "Memory 004") != NULL);
  pasted = tb_test_channel (tb_desk_get_codeplug (desk), "Memory 004");
  g_assert_cmpstr (tb_channel_get_raw (pasted, TB_PART_BODY), ==, "00145500000,X");
  pasted = tb_test_channel (tb_desk_get_codeplug (desk), "Memory 005");
  g_assert_cmpstr (tb_channel_get_raw (pasted, TB_PART_BODY), ==, "odd");

  tb_keys ("Escape ctrl+c");
  other.window = tb_driver_add_window ();
  tb_desk_load (&other, "tm-v7", "");
  tb_keys ("ctrl+v");
  tb_see ("raw text");
  g_assert_false (tb_channel_has_raw (tb_test_channel (tb_desk_get_codeplug (&other), "VHF 001")));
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

/* As a browser offers it. Only the HTML tells that both rows have the tone. */
static void
copy_web_table (TbDesk *desk)
{
  gsize size;
  char *html = g_convert ("<table><tr><th>Call<th>Output<th>Tone<tr><td>F1ZAA<td>145.500"
                          "<td rowspan=2>88.5<tr><td>F1ZBB<td>145.550</table>",
                          -1, "UTF-16", "UTF-8", NULL, &size, NULL);
  g_autoptr (GBytes) bytes = g_bytes_new_take (html, size);
  GdkContentProvider *forms[] = {
    gdk_content_provider_new_for_bytes ("text/html", bytes),
    gdk_content_provider_new_typed (G_TYPE_STRING, "F1ZAA\t145.500\t88.5\nF1ZBB\t145.550\n"),
  };
  g_autoptr (GdkContentProvider) both =
      gdk_content_provider_new_union (forms, G_N_ELEMENTS (forms));

  gdk_clipboard_set_content (gtk_widget_get_clipboard (GTK_WIDGET (desk->window)), both);
}

TB_DESK_TEST (test_paste_web_table)
{
  tb_desk_load (desk, "tm-d700", "");
  copy_web_table (desk);
  tb_keys ("ctrl+v");
  tb_await (tb_test_channel (tb_desk_get_codeplug (desk), "Memory 002") != NULL);
  assert_slot ("Memory 002", "name=F1ZBB;tone-mode=tone;tone=88.5");
  tb_desk_activate (desk, "win.paste-list");
  tb_see ("Already in Memory 002");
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
  tb_desk_add ("/table/mode", test_mode);
  tb_desk_add ("/table/saved-columns-stay", test_saved_columns_stay);
  tb_desk_add ("/table/rows", test_rows);
  tb_desk_add ("/table/sorted-and-filtered", test_sorted_and_filtered);
  tb_desk_add ("/table/no-edit-by-accident", test_no_edit_by_accident);
  tb_desk_add ("/table/columns", test_columns);
  tb_desk_add ("/table/transmit-column-fits", test_transmit_column_fits);
  tb_desk_add ("/table/columns-fit-their-text", test_columns_fit_their_text);
  tb_desk_add ("/table/headings-fit-in-a-small-font", test_headings_fit_in_a_small_font);
  tb_desk_add ("/table/favourites-have-no-lockout", test_favourites_have_no_lockout);
  tb_desk_add ("/table/enter-after-tabs", test_enter_after_tabs);
  tb_desk_add ("/table/enter-applies-the-dialog", test_enter_applies_the_dialog);
  tb_desk_add ("/table/tone-burst", test_tone_burst);
  tb_desk_add ("/table/keys-after-a-submenu", test_keys_after_a_submenu);
  tb_desk_add ("/table/first-read-shows-the-channels", test_first_read_shows_the_channels);
  tb_desk_add ("/table/report-goes-with-its-file", test_report_goes_with_its_file);
  tb_desk_add ("/table/shared-offset", test_shared_offset);
  tb_desk_add ("/table/raw-text-is-pasted", test_raw_text_is_pasted);
  tb_desk_add ("/table/problems", test_problems);
  tb_desk_add ("/table/paste-between-radios", test_paste_between_radios);
  tb_desk_add ("/table/paste-web-table", test_paste_web_table);
  tb_desk_add ("/table/dialogs", test_dialogs);
  tb_desk_add ("/table/presets", test_presets);
  tb_desk_add ("/table/satellite", test_satellite);
  return g_test_run ();
}
