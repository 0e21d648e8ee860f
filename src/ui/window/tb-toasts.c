/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "ui/window/tb-toasts.h"

#include <glib/gi18n.h>

#define LINE_CHARS 64
#define CHARS_READ_A_SECOND 10

struct _TbToasts
{
  GObject parent_instance;

  TbWorkspace *space;
  AdwToastOverlay *overlay;
  AdwToast *toast;
};

G_DEFINE_FINAL_TYPE (TbToasts, tb_toasts, G_TYPE_OBJECT)

static void
dismiss_toast (TbToasts *self)
{
  g_autoptr (AdwToast) toast = g_steal_pointer (&self->toast);

  if (toast != NULL)
    adw_toast_dismiss (toast);
}

/* Its button would undo a later change than the one it names. */
static void
dismiss_undo_toast (TbToasts *self)
{
  if (self->toast != NULL && adw_toast_get_action_name (self->toast) != NULL)
    dismiss_toast (self);
}

static void
forget_toast (TbToasts *self, AdwToast *toast)
{
  if (toast == self->toast)
    g_clear_object (&self->toast);
}

/* A toast's own title is one line, which is cut at the window's edge. */
static AdwToast *
make_toast (const char *text)
{
  g_autofree char *markup = g_markup_escape_text (text, -1);
  guint length = (guint) g_utf8_strlen (text, -1);
  AdwToast *toast = adw_toast_new (markup);

  if (length <= LINE_CHARS)
    return toast;
  adw_toast_set_custom_title (toast, g_object_new (GTK_TYPE_LABEL, "label", text, "wrap", TRUE,
                                                   "wrap-mode", PANGO_WRAP_WORD_CHAR, "width-chars",
                                                   LINE_CHARS, "max-width-chars", LINE_CHARS,
                                                   "xalign", 0.0, "css-classes",
                                                   (const char *[]){ "heading", NULL }, NULL));
  adw_toast_set_timeout (toast, length / CHARS_READ_A_SECOND);
  return toast;
}

static void
show_toast (TbToasts *self, GVariant *parameter)
{
  const char *text;
  gboolean with_undo;

  g_variant_get (parameter, "(&sb)", &text, &with_undo);
  dismiss_toast (self);
  self->toast = make_toast (text);
  if (with_undo && tb_history_last_commit_changed (tb_document_get_history (self->space->document)))
    g_object_set (self->toast, "button-label", _ ("Undo"), "action-name", "win.undo", NULL);
  g_signal_connect_object (self->toast, "dismissed", G_CALLBACK (forget_toast), self,
                           G_CONNECT_SWAPPED);
  adw_toast_overlay_add_toast (self->overlay, g_object_ref (self->toast));
}

static void
tb_toasts_finalize (GObject *object)
{
  TbToasts *self = TB_TOASTS (object);

  g_clear_object (&self->toast);
  tb_workspace_unref (self->space);

  G_OBJECT_CLASS (tb_toasts_parent_class)->finalize (object);
}

static void
tb_toasts_class_init (TbToastsClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = tb_toasts_finalize;
}

static void
tb_toasts_init (TbToasts *self)
{
}

TbToasts *
tb_toasts_new (TbWorkspace *space, AdwToastOverlay *overlay)
{
  TbToasts *self;
  g_autoptr (GSimpleAction) action = NULL;

  g_return_val_if_fail (space != NULL, NULL);
  g_return_val_if_fail (ADW_IS_TOAST_OVERLAY (overlay), NULL);

  self = g_object_new (TB_TYPE_TOASTS, NULL);
  action = g_simple_action_new ("toast", G_VARIANT_TYPE ("(sb)"));

  self->space = tb_workspace_ref (space);
  self->overlay = overlay;
  g_signal_connect_object (action, "activate", G_CALLBACK (show_toast), self, G_CONNECT_SWAPPED);
  g_action_map_add_action (G_ACTION_MAP (space->window), G_ACTION (action));
  g_signal_connect_object (space->document, "changed", G_CALLBACK (dismiss_undo_toast), self,
                           G_CONNECT_SWAPPED);
  return self;
}
