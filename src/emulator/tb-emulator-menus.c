/* SPDX-License-Identifier: GPL-3.0-or-later */

/* An emulated radio's menus. The table is its own, so that a wrong verb or range in the product's
 * is refused here. */

#include <string.h>

#include "emulator/tb-emulator-private.h"

typedef struct
{
  const char *verb;
  const char *allowed; /* a regular expression */
  const char *factory;
  const char *addresses; /* one character each, or NULL */
  const char *airs;      /* the values that make a radio transmit by itself, or NULL */
} Menu;

#define SWITCH "[01]", "0"
#define COLOUR "[0-7]", "0"
#define TEXT(length) "[ -~]{0," #length "}", ""
#define CALL_SIGN "[A-Z0-9-]{0,9}", ""
#define PATH(length) "[A-Z0-9,*-]{0," #length "}", ""
#define SSTV_TEXT(length) "[A-Z0-9 !?/-]{0," #length "}", ""

/* clang-format off */
static const Menu d700_menus[] = {
  { "MES", TEXT (8) }, { "CNT", "0[1-9]|1[0-6]", "01" }, { "NP", SWITCH }, { "AD", SWITCH },
  { "FUNC", "[1-3]", "1" },
  { "BVOL", "[0-7]", "0" }, { "BEP", SWITCH }, { "SSEL", "[12]", "1" }, { "VOM", "[0-3]", "0" },
  { "VS3", "[1-7]", "1" },
  { "SSQ", SWITCH, "01" }, { "SHT", "[0-3]", "0" }, { "AIP", SWITCH },
  { "PMM", SWITCH }, { "CH", SWITCH },
  { "TSP", SWITCH }, { "PT", "[0-6]", "0" },
  { "DTB", "[0-3]", "0" }, { "DS", SWITCH }, { "TZ", "[0-3][0-9]|4[0-8]", "24" },
  { "ARO", SWITCH }, { "CKEY", SWITCH }, { "TH", SWITCH }, { "REPH", SWITCH },
  { "REP", "[0-2]", "0", .airs = "[12]" },
  { "PF", "[0-2][0-9]|3[0-5]", "00", "1234" }, { "MCNT", SWITCH }, { "DTM", SWITCH },
  { "SCR", "[0-2]", "0" }, { "VSM", "[1-4]", "1" }, { "APO", "0|1,0", "0" }, { "TOT", "[0-2]", "0" },
  { "CP", "[0-3]", "0" }, { "DATP", SWITCH },
  { "RCC", "[0-9]{3}", "000" }, { "RCA", SWITCH }, { "RC", SWITCH, .airs = "1" },

  { "SMY", SSTV_TEXT (8) }, { "MAC", COLOUR }, { "SMSG", SSTV_TEXT (9) }, { "SMC", COLOUR },
  { "RSV", SSTV_TEXT (10) }, { "RSC", COLOUR }, { "VCS", SWITCH },

  { "MYC", CALL_SIGN }, { "GU", "[0-2]", "0" }, { "WAY", "[0-6]", "0" },
  { "MP", "[0-9]{7}[01][0-9]{8}[01]", "00000000000000000", "12345" }, { "MPNA", TEXT (8), "12345" },
  { "PAMB", "[0-4]", "0" }, { "POSC", "0[0-9]|1[0-4]", "00", .airs = "14" },
  { "ARL", "([01][0-9]{2}|2[0-4][0-9]|250)0", "0000" }, { "ICO", "0,[0-9A-F]|[01],[!-~]{2}", "0,0" },
  { "STAT", TEXT (28), "12345" }, { "UMSG", "[1-5]", "1" }, { "STXR", "[0-8]", "0" },
  { "PP", PATH (79) }, { "DTX", "[0-2]", "0", .airs = "[12]" }, { "BCN", SWITCH, .airs = "1" },
  { "TXI", "[0-8]", "0" }, { "UPR", CALL_SIGN }, { "BEPT", "[0-3]", "0" }, { "KILO", SWITCH },
  { "TEMP", SWITCH }, { "DTBA", "[0-3]", "0" }, { "PKSA", SWITCH }, { "DIG", SWITCH, .airs = "1" },
  { "UDIG", PATH (39) }, { "AMR", SWITCH, .airs = "1" }, { "ARLM", TEXT (64) },
  { "ABLG", PATH (29) }, { "AMGG", PATH (59) },

  { "SCC", CALL_SIGN }, { "SCT", CALL_SIGN }, { "SKTN", "0[13-9]|[1-3][0-9]", "09" },
  { 0 },
};
/* clang-format on */

static const Menu *
get_menus (TbEmulator *self)
{
  static const Menu none[] = { { 0 } };

  return self->is_v7 ? none : d700_menus;
}

void
tb_emulator_reset_menus (TbEmulator *self)
{
  for (const Menu *menu = get_menus (self); menu->verb != NULL; menu++)
    if (menu->addresses == NULL)
      tb_emulator_keep (self, menu->factory, "%s", menu->verb);
    else
      for (const char *address = menu->addresses; *address != '\0'; address++)
        tb_emulator_keep (self, menu->factory, "%s %c", menu->verb, *address);
}

static gboolean
matches (const char *pattern, const char *value)
{
  g_autofree char *whole = g_strdup_printf ("\\A(?:%s)\\z", pattern);

  return g_regex_match_simple (whole, value, G_REGEX_RAW, 0);
}

static gboolean
is_refused (TbEmulator *self, const char *key)
{
  static const char *const missing[] = { "VOM",  "VS3",    "PMM",    "MP 4",
                                         "MP 5", "MPNA 4", "MPNA 5", NULL };

  return (self->quirks & TB_QUIRK_MENU_REFUSALS && g_strv_contains (missing, key))
         || (g_str_equal (key, "PKSA") && tb_emulator_tnc_is_starting (self));
}

static char *
access_menu (TbEmulator *self, const Menu *menu, const char *key, const char *value)
{
  if (is_refused (self, key))
    return REFUSE ();
  if (value != NULL)
    {
      if (!matches (menu->allowed, value) && !(self->quirks & TB_QUIRK_STORES_ANYTHING))
        return REFUSE ();
      tb_emulator_keep (self, value, "%s", key);
      if (menu->airs != NULL && matches (menu->airs, value))
        g_string_append_printf (self->aired, "%s %s\n", key, value);
      if (self->quirks & TB_QUIRK_MENU_REFUSALS && g_str_equal (key, "CH") && *value == '1')
        return REFUSE ();
    }
  return g_strconcat (key, menu->addresses != NULL ? "," : " ",
                      tb_emulator_recall (self, "%s", key), NULL);
}

char *
tb_emulator_answer_menu (TbEmulator *self, const char *verb, const char *rest)
{
  const Menu *menu = get_menus (self);
  g_autofree char *key = NULL;

  while (menu->verb != NULL && !g_str_equal (menu->verb, verb))
    menu++;
  if (menu->verb == NULL)
    return NULL;
  if (menu->addresses == NULL)
    return access_menu (self, menu, verb, rest);

  if (rest == NULL || strcspn (rest, ",") != 1 || strchr (menu->addresses, *rest) == NULL)
    return REFUSE ();
  key = g_strdup_printf ("%s %c", verb, *rest);
  return access_menu (self, menu, key, rest[1] == ',' ? rest + 2 : NULL);
}
