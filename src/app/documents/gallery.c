#include "app/documents/gallery.h"

#include "app/documents/card.h"
#include "app/documents/open.h"
#include "app/widgets.h"

#include <math.h>

#define MOST_COLUMNS 4
#define WIDEST 1240 /* pixels, as are the next two */
#define TALLEST 940
#define MARGIN 24

struct _LhGallery {
  AdwWindow parent;
  GtkBox *sections;
  GtkSearchEntry *search;
  GtkStack *stack;
  GtkScrolledWindow *scroller;
  LhWindow *window;
  GThreadPool *painters;
  GPtrArray *cards; /* LhCard, in order */
};

G_DEFINE_FINAL_TYPE(LhGallery, lh_gallery, ADW_TYPE_WINDOW)

static void choose(LhGallery *self, LhCard *card) {
  gtk_window_close(GTK_WINDOW(self));
  lh_open_example(self->window, lh_card_id(card));
}

static void choose_file(LhGallery *self) {
  gtk_window_close(GTK_WINDOW(self));
  lh_open_chosen_file(self->window);
}

static GtkWidget *first_shown(LhGallery *self) {
  for (guint i = 0; i < self->cards->len; i++)
    if (gtk_widget_get_visible(self->cards->pdata[i]))
      return self->cards->pdata[i];
  return NULL;
}

static void filter(LhGallery *self) {
  const char *query = gtk_editable_get_text(GTK_EDITABLE(self->search));
  GtkWidget *section = NULL;
  for (guint i = 0; i < self->cards->len; i++) {
    GtkWidget *card = self->cards->pdata[i];
    GtkWidget *own = gtk_widget_get_parent(gtk_widget_get_parent(card));
    gboolean matches = lh_card_matches(LH_CARD(card), query);
    gtk_widget_set_visible(card, matches);
    if (own != section || matches)
      gtk_widget_set_visible(own, matches);
    section = own;
  }
  gtk_stack_set_visible_child_name(self->stack, first_shown(self) ? "cards" : "nothing");
}

static void choose_first(LhGallery *self) {
  filter(self);
  if (first_shown(self))
    choose(self, LH_CARD(first_shown(self)));
}

static void stop_search(LhGallery *self) {
  if (*gtk_editable_get_text(GTK_EDITABLE(self->search)))
    gtk_editable_set_text(GTK_EDITABLE(self->search), "");
  else
    gtk_window_close(GTK_WINDOW(self));
}

static graphene_point_t corner(LhGallery *self, GtkWidget *card) {
  graphene_rect_t bounds;
  return gtk_widget_compute_bounds(card, GTK_WIDGET(self->sections), &bounds)
             ? bounds.origin
             : (graphene_point_t){0};
}

/* The next card in reading order or, `by_row`, the nearest in the next row; `way` is ±1. */
static GtkWidget *neighbour(LhGallery *self, guint place, int way, gboolean by_row) {
  graphene_point_t from = corner(self, self->cards->pdata[place]), best = {0};
  GtkWidget *found = NULL;
  for (int i = (int)place + way; i >= 0 && i < (int)self->cards->len; i += way) {
    GtkWidget *card = self->cards->pdata[i];
    if (!gtk_widget_get_visible(card))
      continue;
    graphene_point_t at = corner(self, card);
    if (!by_row)
      return card;
    if (found && at.y != best.y)
      break;
    if (at.y != from.y && (!found || fabsf(at.x - from.x) < fabsf(best.x - from.x))) {
      found = card;
      best = at;
    }
  }
  return found;
}

/* A flow box's own arrow keys stop at its edge, and these go on into the next section. */
static gboolean move_focus(LhGallery *self, guint key) {
  gboolean by_row = key == GDK_KEY_Up || key == GDK_KEY_Down;
  guint back =
      gtk_widget_get_default_direction() == GTK_TEXT_DIR_RTL ? GDK_KEY_Right : GDK_KEY_Left;
  guint place;
  GtkWidget *next;
  if (!by_row && key != GDK_KEY_Left && key != GDK_KEY_Right)
    return FALSE;
  if (g_ptr_array_find(self->cards, gtk_window_get_focus(GTK_WINDOW(self)), &place))
    next = neighbour(self, place, key == GDK_KEY_Up || key == back ? -1 : 1, by_row);
  else if (key == GDK_KEY_Down)
    next = first_shown(self);
  else
    return FALSE;
  if (!next && key == GDK_KEY_Up) {
    next = GTK_WIDGET(self->search);
    gtk_adjustment_set_value(gtk_scrolled_window_get_vadjustment(self->scroller), 0);
  }
  if (next)
    gtk_widget_grab_focus(next);
  gtk_window_set_focus_visible(GTK_WINDOW(self), TRUE);
  return TRUE;
}

/* The search field captures typing, and would take these keys from the card that has the focus. */
static gboolean on_key(LhGallery *self, guint key) {
  GtkWidget *focus = gtk_window_get_focus(GTK_WINDOW(self));
  if (!LH_IS_CARD(focus) ||
      (key != GDK_KEY_Return && key != GDK_KEY_KP_Enter && key != GDK_KEY_space))
    return move_focus(self, key);
  choose(self, LH_CARD(focus));
  return TRUE;
}

static void on_typed(LhGallery *self) {
  if (LH_IS_CARD(gtk_window_get_focus(GTK_WINDOW(self)))) {
    gtk_widget_grab_focus(GTK_WIDGET(self->search));
    gtk_editable_set_position(GTK_EDITABLE(self->search), -1);
  }
}

static GtkFlowBox *add_section(LhGallery *self, const char *title) {
  GtkWidget *section = gtk_box_new(GTK_ORIENTATION_VERTICAL, 10);
  GtkWidget *heading = g_object_new(GTK_TYPE_LABEL, "label", title, "xalign", 0.0, "wrap", TRUE,
                                    "accessible-role", GTK_ACCESSIBLE_ROLE_HEADING, NULL);
  GtkWidget *cards = g_object_new(GTK_TYPE_FLOW_BOX, "homogeneous", TRUE, "selection-mode",
                                  GTK_SELECTION_NONE, "max-children-per-line", MOST_COLUMNS,
                                  "column-spacing", 14, "row-spacing", 14, NULL);
  gtk_widget_add_css_class(heading, "title-4");
  lh_set_label(cards, title);
  lh_connect(cards, "child-activated", choose, self);
  gtk_box_append(GTK_BOX(section), heading);
  gtk_box_append(GTK_BOX(section), cards);
  gtk_box_append(self->sections, section);
  return GTK_FLOW_BOX(cards);
}

static void add_cards(LhGallery *self) {
  g_autoptr(GPtrArray) examples = lh_examples_list();
  const char *section = NULL;
  GtkFlowBox *cards = NULL;
  for (guint i = 0; i < examples->len; i++) {
    const LhExample *example = examples->pdata[i];
    if (g_strcmp0(section, example->section) != 0)
      cards = add_section(self, section = example->section);
    GtkWidget *card = lh_card_new(example, self->painters);
    gtk_flow_box_append(cards, card);
    g_ptr_array_add(self->cards, card);
  }
}

/* Marks the example that is open, and begins there. */
static void mark_present(LhGallery *self) {
  const char *id = lh_session_origin(lh_window_session(self->window))->example;
  GtkWidget *focus = self->cards->pdata[0];
  for (guint i = 0; i < self->cards->len; i++) {
    GtkWidget *card = self->cards->pdata[i];
    gtk_widget_remove_css_class(card, "present");
    if (g_strcmp0(id, lh_card_id(LH_CARD(card))) == 0)
      gtk_widget_add_css_class(focus = card, "present");
  }
  gtk_widget_grab_focus(focus);
}

void lh_gallery_show(LhWindow *window) {
  LhGallery *self = g_object_get_data(G_OBJECT(window), "gallery");
  if (!self) {
    self = g_object_new(LH_TYPE_GALLERY, "transient-for", window, NULL);
    self->window = window;
    g_object_set_data(G_OBJECT(window), "gallery", self);
  }
  gtk_window_set_default_size(
      GTK_WINDOW(self), CLAMP(gtk_widget_get_width(GTK_WIDGET(window)) - 2 * MARGIN, 480, WIDEST),
      CLAMP(gtk_widget_get_height(GTK_WIDGET(window)) - 2 * MARGIN, 360, TALLEST));
  gtk_editable_set_text(GTK_EDITABLE(self->search), "");
  filter(self);
  gtk_window_present(GTK_WINDOW(self));
  mark_present(self);
}

/* The cards have cancelled their orders by now, so the wait is short. */
static void lh_gallery_finalize(GObject *object) {
  LhGallery *self = LH_GALLERY(object);
  g_thread_pool_free(self->painters, FALSE, TRUE);
  g_ptr_array_unref(self->cards);
  G_OBJECT_CLASS(lh_gallery_parent_class)->finalize(object);
}

static void lh_gallery_class_init(LhGalleryClass *class) {
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  G_OBJECT_CLASS(class)->finalize = lh_gallery_finalize;
  gtk_widget_class_set_template_from_resource(widget_class, LH_RESOURCES "/ui/gallery.ui");
  gtk_widget_class_bind_template_child(widget_class, LhGallery, sections);
  gtk_widget_class_bind_template_child(widget_class, LhGallery, search);
  gtk_widget_class_bind_template_child(widget_class, LhGallery, stack);
  gtk_widget_class_bind_template_child(widget_class, LhGallery, scroller);
  gtk_widget_class_bind_template_callback(widget_class, choose_file);
  gtk_widget_class_bind_template_callback(widget_class, choose_first);
  gtk_widget_class_bind_template_callback(widget_class, filter);
  gtk_widget_class_bind_template_callback(widget_class, on_key);
  gtk_widget_class_bind_template_callback(widget_class, stop_search);
  gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
}

static void lh_gallery_init(LhGallery *self) {
  gtk_widget_init_template(GTK_WIDGET(self));
  self->painters = lh_card_painters_new();
  self->cards = g_ptr_array_new();
  gtk_search_entry_set_key_capture_widget(self->search, GTK_WIDGET(self));
  lh_connect(self->search, "changed", on_typed, self);
  add_cards(self);
}
