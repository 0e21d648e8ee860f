/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "packet/tb-symbols.h"

#include <glib/gi18n.h>
#include <stdlib.h>
#include <string.h>

typedef struct
{
  char symbol[3];
  const char *name;
} Symbol;

/* In the order of strcmp(). */
static const Symbol symbols[] = {
  { "/!", NC_ ("APRS symbol", "Police station") },
  { "/#", NC_ ("APRS symbol", "Digipeater") },
  { "/$", NC_ ("APRS symbol", "Telephone") },
  { "/%", NC_ ("APRS symbol", "DX cluster") },
  { "/&", NC_ ("APRS symbol", "HF gateway") },
  { "/'", NC_ ("APRS symbol", "Small aircraft") },
  { "/(", NC_ ("APRS symbol", "Mobile satellite station") },
  { "/)", NC_ ("APRS symbol", "Wheelchair") },
  { "/*", NC_ ("APRS symbol", "Snowmobile") },
  { "/+", NC_ ("APRS symbol", "Red Cross") },
  { "/,", NC_ ("APRS symbol", "Boy Scouts") },
  { "/-", NC_ ("APRS symbol", "House") },
  { "/.", NC_ ("APRS symbol", "Cross") },
  { "//", NC_ ("APRS symbol", "Dot") },
  { "/:", NC_ ("APRS symbol", "Fire") },
  { "/;", NC_ ("APRS symbol", "Campsite") },
  { "/<", NC_ ("APRS symbol", "Motorcycle") },
  { "/=", NC_ ("APRS symbol", "Train") },
  { "/>", NC_ ("APRS symbol", "Car") },
  { "/?", NC_ ("APRS symbol", "File server") },
  { "/@", NC_ ("APRS symbol", "Hurricane forecast") },
  { "/A", NC_ ("APRS symbol", "Aid station") },
  { "/B", NC_ ("APRS symbol", "Packet mailbox") },
  { "/C", NC_ ("APRS symbol", "Canoe") },
  { "/E", NC_ ("APRS symbol", "Event") },
  { "/F", NC_ ("APRS symbol", "Tractor") },
  { "/G", NC_ ("APRS symbol", "Grid square") },
  { "/H", NC_ ("APRS symbol", "Hotel") },
  { "/I", NC_ ("APRS symbol", "TCP/IP station") },
  { "/K", NC_ ("APRS symbol", "School") },
  { "/L", NC_ ("APRS symbol", "Computer user") },
  { "/M", NC_ ("APRS symbol", "MacAPRS") },
  { "/N", NC_ ("APRS symbol", "Traffic-handling station") },
  { "/O", NC_ ("APRS symbol", "Balloon") },
  { "/P", NC_ ("APRS symbol", "Police car") },
  { "/R", NC_ ("APRS symbol", "Motorhome") },
  { "/S", NC_ ("APRS symbol", "Space shuttle") },
  { "/T", NC_ ("APRS symbol", "Slow-scan television") },
  { "/U", NC_ ("APRS symbol", "Bus") },
  { "/V", NC_ ("APRS symbol", "Amateur television") },
  { "/W", NC_ ("APRS symbol", "Weather service") },
  { "/X", NC_ ("APRS symbol", "Helicopter") },
  { "/Y", NC_ ("APRS symbol", "Sailing boat") },
  { "/Z", NC_ ("APRS symbol", "WinAPRS") },
  { "/[", NC_ ("APRS symbol", "Person") },
  { "/\\", NC_ ("APRS symbol", "Direction finder") },
  { "/]", NC_ ("APRS symbol", "Post office") },
  { "/^", NC_ ("APRS symbol", "Large aircraft") },
  { "/_", NC_ ("APRS symbol", "Weather station") },
  { "/`", NC_ ("APRS symbol", "Dish antenna") },
  { "/a", NC_ ("APRS symbol", "Ambulance") },
  { "/b", NC_ ("APRS symbol", "Bicycle") },
  { "/c", NC_ ("APRS symbol", "Command post") },
  { "/d", NC_ ("APRS symbol", "Fire station") },
  { "/e", NC_ ("APRS symbol", "Horse") },
  { "/f", NC_ ("APRS symbol", "Fire engine") },
  { "/g", NC_ ("APRS symbol", "Glider") },
  { "/h", NC_ ("APRS symbol", "Hospital") },
  { "/i", NC_ ("APRS symbol", "Island") },
  { "/j", NC_ ("APRS symbol", "Jeep") },
  { "/k", NC_ ("APRS symbol", "Truck") },
  { "/l", NC_ ("APRS symbol", "Laptop") },
  { "/m", NC_ ("APRS symbol", "Mic-E repeater") },
  { "/n", NC_ ("APRS symbol", "Node") },
  { "/o", NC_ ("APRS symbol", "Emergency operations centre") },
  { "/p", NC_ ("APRS symbol", "Dog") },
  { "/q", NC_ ("APRS symbol", "Small grid square") },
  { "/r", NC_ ("APRS symbol", "Repeater") },
  { "/s", NC_ ("APRS symbol", "Motor boat") },
  { "/t", NC_ ("APRS symbol", "Truck stop") },
  { "/u", NC_ ("APRS symbol", "Articulated truck") },
  { "/v", NC_ ("APRS symbol", "Van") },
  { "/w", NC_ ("APRS symbol", "Water station") },
  { "/x", NC_ ("APRS symbol", "Unix station") },
  { "/y", NC_ ("APRS symbol", "House with a beam") },
  { "/z", NC_ ("APRS symbol", "Shelter") },
  { "\\!", NC_ ("APRS symbol", "Emergency") },
  { "\\#", NC_ ("APRS symbol", "Digipeater with overlay") },
  { "\\$", NC_ ("APRS symbol", "Bank") },
  { "\\%", NC_ ("APRS symbol", "Power plant") },
  { "\\&", NC_ ("APRS symbol", "Gateway") },
  { "\\'", NC_ ("APRS symbol", "Accident site") },
  { "\\(", NC_ ("APRS symbol", "Cloudy") },
  { "\\)", NC_ ("APRS symbol", "Earth observation") },
  { "\\*", NC_ ("APRS symbol", "Snow") },
  { "\\+", NC_ ("APRS symbol", "Church") },
  { "\\,", NC_ ("APRS symbol", "Girl Scouts") },
  { "\\-", NC_ ("APRS symbol", "House with HF") },
  { "\\.", NC_ ("APRS symbol", "Uncertain position") },
  { "\\/", NC_ ("APRS symbol", "Waypoint") },
  { "\\0", NC_ ("APRS symbol", "Circle") },
  { "\\8", NC_ ("APRS symbol", "Network node") },
  { "\\9", NC_ ("APRS symbol", "Fuel station") },
  { "\\:", NC_ ("APRS symbol", "Hail") },
  { "\\;", NC_ ("APRS symbol", "Park") },
  { "\\<", NC_ ("APRS symbol", "Advisory") },
  { "\\=", NC_ ("APRS symbol", "Railway") },
  { "\\>", NC_ ("APRS symbol", "Vehicle") },
  { "\\?", NC_ ("APRS symbol", "Information kiosk") },
  { "\\@", NC_ ("APRS symbol", "Hurricane") },
  { "\\A", NC_ ("APRS symbol", "Box") },
  { "\\B", NC_ ("APRS symbol", "Blowing snow") },
  { "\\C", NC_ ("APRS symbol", "Coast guard") },
  { "\\D", NC_ ("APRS symbol", "Depot") },
  { "\\E", NC_ ("APRS symbol", "Smoke") },
  { "\\F", NC_ ("APRS symbol", "Freezing rain") },
  { "\\G", NC_ ("APRS symbol", "Snow shower") },
  { "\\H", NC_ ("APRS symbol", "Haze") },
  { "\\I", NC_ ("APRS symbol", "Rain shower") },
  { "\\J", NC_ ("APRS symbol", "Lightning") },
  { "\\K", NC_ ("APRS symbol", "Kenwood handheld") },
  { "\\L", NC_ ("APRS symbol", "Lighthouse") },
  { "\\M", NC_ ("APRS symbol", "Military station") },
  { "\\N", NC_ ("APRS symbol", "Buoy") },
  { "\\O", NC_ ("APRS symbol", "Rocket") },
  { "\\P", NC_ ("APRS symbol", "Parking") },
  { "\\Q", NC_ ("APRS symbol", "Earthquake") },
  { "\\R", NC_ ("APRS symbol", "Restaurant") },
  { "\\S", NC_ ("APRS symbol", "Satellite") },
  { "\\T", NC_ ("APRS symbol", "Thunderstorm") },
  { "\\U", NC_ ("APRS symbol", "Sunny") },
  { "\\V", NC_ ("APRS symbol", "Air navigation beacon") },
  { "\\W", NC_ ("APRS symbol", "Weather service with overlay") },
  { "\\X", NC_ ("APRS symbol", "Pharmacy") },
  { "\\Y", NC_ ("APRS symbol", "Radio equipment") },
  { "\\[", NC_ ("APRS symbol", "Wall cloud") },
  { "\\\\", NC_ ("APRS symbol", "GPS receiver") },
  { "\\^", NC_ ("APRS symbol", "Aircraft") },
  { "\\_", NC_ ("APRS symbol", "Weather site") },
  { "\\`", NC_ ("APRS symbol", "Rain") },
  { "\\a", NC_ ("APRS symbol", "Emergency service") },
  { "\\b", NC_ ("APRS symbol", "Blowing dust") },
  { "\\c", NC_ ("APRS symbol", "Civil defence") },
  { "\\d", NC_ ("APRS symbol", "DX spot") },
  { "\\e", NC_ ("APRS symbol", "Sleet") },
  { "\\f", NC_ ("APRS symbol", "Funnel cloud") },
  { "\\g", NC_ ("APRS symbol", "Gale") },
  { "\\h", NC_ ("APRS symbol", "Shop") },
  { "\\i", NC_ ("APRS symbol", "Point of interest") },
  { "\\j", NC_ ("APRS symbol", "Roadworks") },
  { "\\k", NC_ ("APRS symbol", "Special vehicle") },
  { "\\l", NC_ ("APRS symbol", "Area") },
  { "\\m", NC_ ("APRS symbol", "Signpost") },
  { "\\n", NC_ ("APRS symbol", "Triangle") },
  { "\\o", NC_ ("APRS symbol", "Small circle") },
  { "\\p", NC_ ("APRS symbol", "Partly cloudy") },
  { "\\r", NC_ ("APRS symbol", "Toilets") },
  { "\\s", NC_ ("APRS symbol", "Ship") },
  { "\\t", NC_ ("APRS symbol", "Tornado") },
  { "\\u", NC_ ("APRS symbol", "Truck with overlay") },
  { "\\v", NC_ ("APRS symbol", "Van with overlay") },
  { "\\w", NC_ ("APRS symbol", "Flood") },
  { "\\x", NC_ ("APRS symbol", "Obstruction") },
  { "\\y", NC_ ("APRS symbol", "Storm spotter") },
  { "\\z", NC_ ("APRS symbol", "Shelter with overlay") },
  { "\\{", NC_ ("APRS symbol", "Fog") },
};

gboolean
tb_symbol_is_valid (const char *symbol)
{
  return symbol != NULL && strlen (symbol) == 2 && g_ascii_isgraph (symbol[1])
         && (*symbol == '/' || *symbol == '\\' || g_ascii_isdigit (*symbol)
             || g_ascii_isupper (*symbol));
}

static int
compare (const void *key, const void *entry)
{
  return strcmp (key, ((const Symbol *) entry)->symbol);
}

const char *
tb_symbol_get_name (const char *symbol)
{
  const Symbol *found;

  if (!tb_symbol_is_valid (symbol))
    return NULL;

  found = bsearch ((char[]){ *symbol == '/' ? '/' : '\\', symbol[1], '\0' }, symbols,
                   G_N_ELEMENTS (symbols), sizeof *symbols, compare);
  return found != NULL ? g_dpgettext2 (NULL, "APRS symbol", found->name) : NULL;
}

guint
tb_symbols_get_count (void)
{
  return G_N_ELEMENTS (symbols);
}

const char *
tb_symbols_get (guint index)
{
  g_return_val_if_fail (index < G_N_ELEMENTS (symbols), NULL);

  return symbols[index].symbol;
}
