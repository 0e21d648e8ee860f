/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "ui/window/tb-pages.h"

#include "ui/common/tb-widgets.h"
#include "ui/packet/tb-stations-page.h"
#include "ui/pages/tb-list-pages.h"
#include "ui/pages/tb-settings-page.h"
#include "ui/pages/tb-traffic-page.h"
#include "ui/panel/tb-panel-page.h"
#include "ui/table/tb-grid.h"

#include <glib/gi18n.h>

typedef enum
{
  PANEL,
  BANK,
  DTMF,
  MENUS,
  GENERAL,
  PROBLEMS,
  STATIONS,
  BACKUPS,
  TRAFFIC,
} Kind;

typedef struct
{
  Kind kind;
  const char *heading; /* of the group that it starts */
  const TbBankSpec *bank;
  GtkWidget *widget;
  GtkLabel *count;
} Page;

struct _TbPages
{
  AdwBin parent_instance;

  TbDocument *document;
  TbStation *station;
  TbCodeplug *codeplug; /* that the pages were listed for */
  GArray *pages;
  gboolean has_traffic;
  const char *next_heading;
  GtkWidget *lasting[TRAFFIC + 1]; /* those about the radio, which stay when the codeplug goes */

  GtkListBox *sidebar;
  GtkStack *stack;
};

G_DEFINE_FINAL_TYPE (TbPages, tb_pages, ADW_TYPE_BIN)

static guint tune_signal;

static Page *
get_page (TbPages *self, guint index)
{
  return &g_array_index (self->pages, Page, index);
}

static void
on_tune (TbPages *self, TbPlace *place)
{
  g_signal_emit (self, tune_signal, 0, place);
}

static GtkWidget *
make_page (TbPages *self, const Page *page)
{
  GtkWidget *grid;

  switch (page->kind)
    {
    case PANEL:
      return self->lasting[PANEL] = tb_panel_page_new (self->document, self->station);
    case STATIONS:
      return self->lasting[STATIONS] = tb_stations_page_new (self->document, self->station);
    case DTMF:
      return tb_dtmf_page_new (self->document);
    case MENUS:
    case GENERAL:
      return tb_settings_page_new (self->document, self->station, page->kind == MENUS);
    case PROBLEMS:
      return tb_problems_page_new (self->document);
    case BACKUPS:
      return tb_backups_page_new (self->document);
    default:
      grid = tb_grid_new (self->document, page->bank);
      g_signal_connect_swapped (grid, "tune", G_CALLBACK (on_tune), self);
      return grid;
    }
}

static void
on_row_selected (TbPages *self, GtkListBoxRow *row)
{
  Page *page = row != NULL && self->codeplug != NULL
                   ? get_page (self, (guint) gtk_list_box_row_get_index (row))
                   : NULL;

  if (page == NULL)
    return;
  if (page->widget == NULL)
    {
      page->widget = make_page (self, page);
      gtk_stack_add_child (self->stack, page->widget);
    }
  gtk_stack_set_visible_child (self->stack, page->widget);
}

static GtkListBoxRow *
get_row (TbPages *self, guint index)
{
  return gtk_list_box_get_row_at_index (self->sidebar, (int) index);
}

static GtkWidget *
show_page (TbPages *self, guint index)
{
  gtk_list_box_select_row (self->sidebar, get_row (self, index));
  return get_page (self, index)->widget;
}

static GtkWidget *
show_kind (TbPages *self, Kind kind, const TbBankSpec *bank)
{
  guint index = 0;

  while (get_page (self, index)->kind != kind || get_page (self, index)->bank != bank)
    index++;
  return show_page (self, index);
}

static void
add_page (TbPages *self, Kind kind, const TbBankSpec *bank, const char *icon, const char *title)
{
  Page page = { kind, g_steal_pointer (&self->next_heading), bank, self->lasting[kind],
                g_object_new (
                    GTK_TYPE_LABEL, "css-classes",
                    (const char *[]){ "numeric", kind == PROBLEMS ? "error" : "dim-label", NULL },
                    NULL) };
  GtkBox *box = GTK_BOX (gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 9));

  gtk_box_append (box, g_object_new (GTK_TYPE_IMAGE, "icon-name", icon, "accessible-role",
                                     GTK_ACCESSIBLE_ROLE_PRESENTATION, NULL));
  gtk_box_append (
      box, g_object_new (GTK_TYPE_LABEL, "label", title, "xalign", 0.0, "hexpand", TRUE, NULL));
  gtk_box_append (box, GTK_WIDGET (page.count));
  g_array_append_val (self->pages, page);
  gtk_list_box_append (self->sidebar, GTK_WIDGET (box));
  tb_set_accessible_label (gtk_widget_get_parent (GTK_WIDGET (box)), title);
}

static void
add_bank (TbPages *self, const TbRadioModel *model, const TbBankSpec *bank)
{
  static const struct
  {
    const char *icon;
    const char *title;
    const char *side_title;
  } kinds[] = {
    [TB_BANK_MEMORY] = { "view-list-symbolic", N_ ("Memories"), N_ ("%s Memories") },
    [TB_BANK_EDGES] = { "object-flip-horizontal-symbolic", N_ ("Scan Edges"),
                        N_ ("%s Scan Edges") },
    [TB_BANK_PRIORITY] = { "emblem-important-symbolic", N_ ("Priority Channel") },
    [TB_BANK_CALL] = { "call-start-symbolic", N_ ("Call Channels") },
    [TB_BANK_VFO] = { "find-location-symbolic", N_ ("VFOs") },
    [TB_BANK_FAVOURITES] = { "starred-symbolic", N_ ("Favourites") },
  };
  g_autoptr (GString) title = g_string_new (
      _ (bank->side == TB_EITHER_SIDE ? kinds[bank->kind].title : kinds[bank->kind].side_title));

  if (bank->side != TB_EITHER_SIDE)
    g_string_replace (title, "%s", model->side_names[bank->side], 1);
  add_page (self, BANK, bank, kinds[bank->kind].icon, title->str);
}

static void
add_banks (TbPages *self, const TbRadioModel *model, TbBankKind kind)
{
  for (guint i = 0; tb_radio_model_get_bank (model, kind, i) != NULL; i++)
    add_bank (self, model, tb_radio_model_get_bank (model, kind, i));
}

static void
list_pages (TbPages *self)
{
  const TbRadioModel *model = tb_codeplug_get_model (self->codeplug);
  const GPtrArray *settings = tb_radio_model_get_settings (model);

  add_page (self, PANEL, NULL, "audio-speakers-symbolic", _ ("Front Panel"));
  add_banks (self, model, TB_BANK_MEMORY);
  add_page (self, PROBLEMS, NULL, "dialog-warning-symbolic", _ ("Problems"));
  add_page (self, STATIONS, NULL, "mark-location-symbolic", _ ("Stations"));

  self->next_heading = _ ("Other Channels");
  add_banks (self, model, TB_BANK_FAVOURITES);
  add_banks (self, model, TB_BANK_CALL);
  add_banks (self, model, TB_BANK_PRIORITY);
  add_banks (self, model, TB_BANK_EDGES);
  add_banks (self, model, TB_BANK_VFO);

  self->next_heading = _ ("Settings");
  if (((const TbSetting *) settings->pdata[settings->len - 1])->section == TB_SECTION_MENU)
    add_page (self, MENUS, NULL, "preferences-system-symbolic", _ ("Menus"));
  add_page (self, DTMF, NULL, "input-dialpad-symbolic", "DTMF");
  add_page (self, GENERAL, NULL, "document-properties-symbolic", _ ("General"));

  self->next_heading = _ ("History");
  add_page (self, BACKUPS, NULL, "document-open-recent-symbolic", _ ("Backups"));
  add_page (self, TRAFFIC, NULL, "utilities-terminal-symbolic", _ ("Traffic"));
}

static void
add_heading (GtkListBoxRow *row, GtkListBoxRow *before, gpointer self)
{
  const char *heading = get_page (self, (guint) gtk_list_box_row_get_index (row))->heading;

  if (heading != NULL && gtk_list_box_row_get_header (row) == NULL)
    gtk_list_box_row_set_header (
        row, g_object_new (GTK_TYPE_LABEL, "label", heading, "xalign", 0.0, "css-classes",
                           (const char *[]){ "caption-heading", "dim-label", NULL }, NULL));
}

/* The codeplug may be for another radio than the one that is connected. */
static gboolean
has_modem (TbPages *self)
{
  TbStationState state = tb_station_get_state (self->station);

  if (state == TB_STATION_ONLINE || state == TB_STATION_UNPLUGGED)
    return tb_modem_is_offered (tb_radio_get_model (tb_station_get_radio (self->station)));
  return tb_modem_is_offered (tb_codeplug_get_model (self->codeplug));
}

/* A page with nothing to show is not listed, though it does not vanish under the user. */
static void
hide_empty_pages (TbPages *self)
{
  for (guint i = 0; self->codeplug != NULL && i < self->pages->len; i++)
    {
      Kind kind = get_page (self, i)->kind;
      gboolean empty = (kind == PROBLEMS && tb_document_get_problems (self->document)->len == 0)
                       || (kind == STATIONS && !has_modem (self))
                       || (kind == TRAFFIC && !self->has_traffic);

      gtk_widget_set_visible (GTK_WIDGET (get_row (self, i)),
                              !empty || gtk_list_box_row_is_selected (get_row (self, i)));
    }
}

static void
on_first_traffic (TbPages *self)
{
  g_signal_handlers_disconnect_by_func (tb_station_get_radio (self->station), on_first_traffic,
                                        self);
  self->has_traffic = TRUE;
  hide_empty_pages (self);
}

static void
drop_pages (TbPages *self)
{
  g_clear_object (&self->codeplug);
  tb_clear_list (self->sidebar);
  /* The stack would otherwise show each page in turn, with a codeplug that is not its own. */
  gtk_stack_set_visible_child (self->stack, self->lasting[TRAFFIC]);
  for (guint i = 0; i < self->pages->len; i++)
    if (get_page (self, i)->widget != self->lasting[get_page (self, i)->kind])
      gtk_stack_remove (self->stack, get_page (self, i)->widget);
  g_array_set_size (self->pages, 0);
}

static void
show_counts (TbPages *self)
{
  for (guint i = 0; i < self->pages->len; i++)
    {
      const Page *page = get_page (self, i);
      guint count = page->kind == PROBLEMS
                        ? tb_problems_count (tb_document_get_problems (self->document))
                        : 0;
      g_autofree char *text = NULL;

      if (page->kind == BANK && page->bank->kind == TB_BANK_MEMORY)
        count = tb_bank_count (tb_codeplug_get_bank (self->codeplug, page->bank));
      text = count > 0 ? g_strdup_printf ("%u", count) : NULL;
      gtk_label_set_text (page->count, text);
    }
}

static void
on_document_changed (TbPages *self)
{
  TbCodeplug *codeplug = tb_document_get_codeplug (self->document);

  if (codeplug != self->codeplug)
    {
      drop_pages (self);
      if (codeplug == NULL)
        return;
      self->codeplug = g_object_ref (codeplug);
      list_pages (self);
      gtk_widget_grab_focus (show_kind (self, BANK, tb_codeplug_get_model (codeplug)->banks));
    }
  show_counts (self);
  hide_empty_pages (self);
}

static void
on_reveal (TbPages *self, const TbPlace *place)
{
  TbSection section = place->setting != NULL ? place->setting->section : TB_SECTION_GENERAL;
  TbPlace slot =
      section == TB_SECTION_VFO_LIMITS || section == TB_SECTION_BANDS
          ? tb_radio_model_get_limited_vfo (tb_codeplug_get_model (self->codeplug), place->setting)
          : *place;

  if (slot.bank != NULL)
    tb_grid_reveal (TB_GRID (show_kind (self, BANK, slot.bank)), slot.slot);
  else if (section == TB_SECTION_DTMF)
    show_kind (self, DTMF, NULL);
  else
    tb_settings_page_reveal (
        TB_SETTINGS_PAGE (show_kind (self, section == TB_SECTION_MENU ? MENUS : GENERAL, NULL)),
        place->setting);
}

static gboolean
tb_pages_grab_focus (GtkWidget *widget)
{
  TbPages *self = TB_PAGES (widget);
  GtkWidget *page = gtk_stack_get_visible_child (self->stack);

  /* The first control there may be the one that transmits. */
  if (TB_IS_PANEL_PAGE (page))
    return gtk_widget_grab_focus (GTK_WIDGET (gtk_list_box_get_selected_row (self->sidebar)));

  return TB_IS_GRID (page) ? gtk_widget_grab_focus (page)
                           : gtk_widget_child_focus (page, GTK_DIR_TAB_FORWARD);
}

/* The sidebar is one stop for Tab, which would otherwise turn every page on its way through. */
static gboolean
tb_pages_focus (GtkWidget *widget, GtkDirectionType direction)
{
  TbPages *self = TB_PAGES (widget);
  GtkWidget *row = GTK_WIDGET (gtk_list_box_get_selected_row (self->sidebar));
  GtkWidget *stack = GTK_WIDGET (self->stack);

  if (row != NULL && direction == GTK_DIR_TAB_FORWARD)
    return gtk_widget_get_focus_child (widget) == NULL ? gtk_widget_grab_focus (row)
                                                       : gtk_widget_child_focus (stack, direction);
  if (row != NULL && direction == GTK_DIR_TAB_BACKWARD)
    return gtk_widget_get_focus_child (GTK_WIDGET (self->sidebar)) == NULL
           && (gtk_widget_child_focus (stack, direction) || gtk_widget_grab_focus (row));
  return GTK_WIDGET_CLASS (tb_pages_parent_class)->focus (widget, direction);
}

GArray *
tb_pages_dup_selected (TbPages *self)
{
  GArray *places;
  GtkWidget *page;

  g_return_val_if_fail (TB_IS_PAGES (self), NULL);

  places = g_array_new (FALSE, FALSE, sizeof (TbPlace));
  page = gtk_stack_get_visible_child (self->stack);

  if (TB_IS_GRID (page))
    tb_grid_list_selected (TB_GRID (page), places);
  return places;
}

void
tb_pages_show_stations (TbPages *self, const char *addressee)
{
  GtkWidget *page;

  g_return_if_fail (TB_IS_PAGES (self));

  page = show_kind (self, STATIONS, NULL);
  if (addressee != NULL)
    tb_stations_page_write_to (TB_STATIONS_PAGE (page), addressee);
}

void
tb_pages_turn (TbPages *self, int distance)
{
  int count;
  int index;

  g_return_if_fail (TB_IS_PAGES (self));

  count = (int) self->pages->len;
  index = gtk_list_box_row_get_index (gtk_list_box_get_selected_row (self->sidebar));

  do
    index = (index + count + distance) % count;
  while (!gtk_widget_get_visible (GTK_WIDGET (get_row (self, (guint) index))));
  show_page (self, (guint) index);
  gtk_root_set_focus (gtk_widget_get_root (GTK_WIDGET (self)), NULL);
  gtk_widget_grab_focus (GTK_WIDGET (self));
}

static void
tb_pages_dispose (GObject *object)
{
  g_clear_object (&TB_PAGES (object)->codeplug);
  G_OBJECT_CLASS (tb_pages_parent_class)->dispose (object);
}

static void
tb_pages_finalize (GObject *object)
{
  TbPages *self = TB_PAGES (object);

  g_clear_object (&self->document);
  g_clear_object (&self->station);
  g_array_unref (self->pages);
  G_OBJECT_CLASS (tb_pages_parent_class)->finalize (object);
}

static void
tb_pages_class_init (TbPagesClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = tb_pages_dispose;
  G_OBJECT_CLASS (klass)->finalize = tb_pages_finalize;
  widget_class->grab_focus = tb_pages_grab_focus;
  widget_class->focus = tb_pages_focus;
  tune_signal = g_signal_new ("tune", TB_TYPE_PAGES, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                              G_TYPE_NONE, 1, G_TYPE_POINTER);

  gtk_widget_class_set_template_from_resource (widget_class, TB_RESOURCE ("window/tb-pages.ui"));
  gtk_widget_class_bind_template_child (widget_class, TbPages, sidebar);
  gtk_widget_class_bind_template_child (widget_class, TbPages, stack);
  gtk_widget_class_bind_template_callback (widget_class, on_row_selected);
}

static void
tb_pages_init (TbPages *self)
{
  self->pages = g_array_new (FALSE, FALSE, sizeof (Page));
  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_list_box_set_header_func (self->sidebar, add_heading, self, NULL);
  g_signal_connect_object (self->sidebar, "row-selected", G_CALLBACK (hide_empty_pages), self,
                           G_CONNECT_SWAPPED);
}

TbPages *
tb_pages_new (TbDocument *document, TbStation *station)
{
  TbPages *self;

  g_return_val_if_fail (TB_IS_DOCUMENT (document), NULL);
  g_return_val_if_fail (TB_IS_STATION (station), NULL);

  self = g_object_new (TB_TYPE_PAGES, NULL);
  self->document = g_object_ref (document);
  self->station = g_object_ref (station);
  self->lasting[TRAFFIC] = tb_traffic_page_new (tb_station_get_radio (station));
  gtk_stack_add_child (self->stack, self->lasting[TRAFFIC]);
  g_signal_connect_object (document, "changed", G_CALLBACK (on_document_changed), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (tb_station_get_radio (station), "traffic", G_CALLBACK (on_first_traffic),
                           self, G_CONNECT_SWAPPED);
  g_signal_connect_object (station, "changed", G_CALLBACK (hide_empty_pages), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (document, "reveal", G_CALLBACK (on_reveal), self, G_CONNECT_SWAPPED);
  return self;
}
