/* Presentation mode, and stepping through its slides. */
#include "app/chooser.h"
#include "app/documents/open.h"
#include "app/lecture/deck.h"
#include "app/lecture/modes.h"
#include "app/lecture/projector.h"
#include "app/widgets.h"

#include <glib/gi18n.h>

typedef struct {
  LhWindow *window;
  LhProjector *projector; /* NULL unless presenting */
  LhDeck *deck;           /* NULL until the first presentation */
} Show;

static void free_show(gpointer data) {
  Show *show = data;
  g_clear_pointer(&show->projector, lh_projector_free);
  g_clear_pointer(&show->deck, lh_deck_free);
  g_free(show);
}

static Show *show_of(gpointer window) {
  return g_object_get_data(window, "show");
}

static int place_of(const Show *show) {
  return lh_deck_find(show->deck, lh_session_origin(lh_window_session(show->window)));
}

static void show_place(LhWindow *window) {
  const Show *show = show_of(window);
  gboolean on = show->projector != NULL;
  int place = on ? place_of(show) : -1, count = on ? lh_deck_count(show->deck) : 0;
  if (on)
    lh_slide_bar_show_place(lh_projector_bar(show->projector), place, count);
  lh_window_set_enabled(window, "previous-slide", place > 0);
  lh_window_set_enabled(window, "next-slide", place + 1 < count);
  lh_window_set_enabled(window, "present-examples", on);
  lh_window_set_enabled(window, "present-folder", on);
}

static void use_deck(Show *show, LhDeck *deck) {
  g_clear_pointer(&show->deck, lh_deck_free);
  show->deck = deck;
  show_place(show->window);
}

/* The slides are the neighbours of the open file, or else the examples. */
static void choose_deck(LhWindow *window) {
  Show *show = show_of(window);
  if (!show->projector)
    return;
  GFile *file = lh_session_origin(lh_window_session(window))->file;
  g_autoptr(GFile) folder = file ? g_file_get_parent(file) : NULL;
  LhDeck *deck = folder ? lh_deck_of_folder(folder, NULL) : NULL;
  if (deck && lh_deck_count(deck) == 0)
    g_clear_pointer(&deck, lh_deck_free);
  use_deck(show, deck ? deck : lh_deck_of_examples());
}

static void on_opened(LhWindow *window) {
  const Show *show = show_of(window);
  if (show->projector && place_of(show) < 0)
    choose_deck(window);
}

/* A comparison is ended first, so that its change of model is not taken for unsaved work. */
static void go_to(Show *show, int index, int by) {
  g_autoptr(GPtrArray) skipped = g_ptr_array_new_with_free_func(g_free);
  LhStep opened;
  if (lh_deck_load(show->deck, index, by, &opened, skipped)) {
    lh_mode_request(show->window, "compare", FALSE);
    lh_open_scenario(show->window, opened);
  }
  if (skipped->len == 0)
    return;
  /* Translators: %s is a sentence that says what is wrong with the (first) file. */
  g_autofree char *text = g_strdup_printf(
      ngettext("%u slide was skipped. %s", "%u slides were skipped. %s", skipped->len),
      skipped->len, (const char *)skipped->pdata[0]);
  lh_window_toast(show->window, text);
}

static void step(GSimpleAction *action, G_GNUC_UNUSED GVariant *parameter, gpointer window) {
  int by = g_str_equal(g_action_get_name(G_ACTION(action)), "next-slide") ? 1 : -1;
  go_to(show_of(window), place_of(show_of(window)) + by, by);
}

static void begin_deck(Show *show, LhDeck *deck) {
  use_deck(show, deck);
  if (place_of(show) < 0)
    go_to(show, 0, 1);
}

static void present_examples(G_GNUC_UNUSED GSimpleAction *action, G_GNUC_UNUSED GVariant *parameter,
                             gpointer window) {
  begin_deck(show_of(window), lh_deck_of_examples());
}

static void on_folder_chosen(GFile *folder, gpointer window) {
  if (!folder)
    return;
  g_autoptr(GError) error = NULL;
  g_autoptr(LhDeck) deck = lh_deck_of_folder(folder, &error);
  if (!deck)
    lh_window_alert(window, _("The Folder Cannot Be Read"), error->message);
  else if (lh_deck_count(deck) == 0)
    lh_window_alert(window, _("No Slides in This Folder"),
                    _("It has no scenario files. Their names end in “.lynxhare” or “.ode”."));
  else
    begin_deck(show_of(window), g_steal_pointer(&deck));
}

static void present_folder(G_GNUC_UNUSED GSimpleAction *action, G_GNUC_UNUSED GVariant *parameter,
                           gpointer window) {
  LhChoice choice = {GTK_FILE_CHOOSER_ACTION_SELECT_FOLDER, _("Choose a Folder of Scenarios"),
                     .folder = lh_deck_folder(show_of(window)->deck)};
  lh_choose_file(window, &choice, on_folder_chosen, window);
}

static void set_presenting(G_GNUC_UNUSED GSimpleAction *action, GVariant *state, gpointer window) {
  Show *show = show_of(window);
  gboolean on = g_variant_get_boolean(state);
  if (on == (show->projector != NULL) || !gtk_widget_get_realized(window))
    return;
  lh_mode_record(window, "present", on);
  if (on) {
    show->projector = lh_projector_begin(window);
    choose_deck(window);
  } else {
    LhProjector *projector = g_steal_pointer(&show->projector);
    lh_projector_end(projector);
    lh_projector_free(projector);
    show_place(window);
  }
}

/* The window manager has its own ways to leave full screen. */
static void on_full_screen(LhWindow *window) {
  if (!gtk_window_is_fullscreen(GTK_WINDOW(window)))
    lh_mode_request(window, "present", FALSE);
}

static gboolean is_presenting(LhWindow *window) {
  return show_of(window)->projector != NULL;
}

static void attach(LhWindow *window) {
  static const GActionEntry actions[] = {
      {"present", .state = "false", .change_state = set_presenting},
      {"previous-slide", .activate = step},
      {"next-slide", .activate = step},
      {"present-examples", .activate = present_examples},
      {"present-folder", .activate = present_folder},
  };
  Show *show = g_new0(Show, 1);
  show->window = window;
  g_object_set_data_full(G_OBJECT(window), "show", show, free_show);
  g_action_map_add_action_entries(G_ACTION_MAP(window), actions, G_N_ELEMENTS(actions), window);
  GtkWidget *button = g_object_new(GTK_TYPE_TOGGLE_BUTTON, "icon-name", "lh-present-symbolic",
                                   "action-name", "win.present", "has-frame", FALSE, NULL);
  lh_set_tooltip(button, _("Present (F11)"));
  lh_set_label(button, _("Present"));
  gtk_box_append(lh_window_part(window, "toolbar"), button);

  lh_capture_keys(window, "Page_Up|KP_Page_Up", "previous-slide", is_presenting);
  lh_capture_keys(window, "Page_Down|KP_Page_Down", "next-slide", is_presenting);
  lh_capture_keys(window, "Escape", "present", is_presenting);
  lh_connect(lh_window_session(window), "changed", show_place, window);
  lh_connect(lh_window_session(window), "opened", on_opened, window);
  g_signal_connect(window, "notify::fullscreened", G_CALLBACK(on_full_screen), NULL);
  show_place(window);
}

const LhFeature lh_feature_present = {34, attach};
