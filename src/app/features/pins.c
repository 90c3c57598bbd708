/* Pin: keeps the present run as a ghost. Its menu removes pins, and has the orbits' commands. */
#include "analysis/verdict.h"
#include "app/menus.h"
#include "app/widgets.h"
#include "app/window.h"

#include <glib/gi18n.h>

static void pin(G_GNUC_UNUSED GSimpleAction *action, G_GNUC_UNUSED GVariant *parameter,
                gpointer window) {
  LhSession *session = lh_window_session(window);
  const LhScenario *scenario = lh_session_scenario(session);
  for (guint i = 0; i < scenario->n_pins; i++) {
    if (lh_scenario_same_run(scenario, scenario->pins[i])) {
      lh_window_toast(window, _("This run is pinned already. Move a slider to see its ghost."));
      return;
    }
  }
  if (scenario->n_pins == LH_MAX_PINS) {
    g_autofree char *oldest = lh_pin_label(scenario->pins[0], scenario);
    g_autofree char *text =
        g_strdup_printf(_("The oldest pin, “%s”, was removed to make room"), oldest);
    lh_window_toast(window, text);
  }
  LhScenario *draft = lh_session_draft(session);
  lh_scenario_pin(draft);
  lh_session_commit(session, draft);
}

static void unpin(G_GNUC_UNUSED GSimpleAction *action, GVariant *index, gpointer window) {
  LhScenario *draft = lh_session_draft(lh_window_session(window));
  if (g_variant_get_uint32(index) < draft->n_pins)
    lh_scenario_unpin(draft, g_variant_get_uint32(index));
  lh_session_commit(lh_window_session(window), draft);
}

static void clear_pins(G_GNUC_UNUSED GSimpleAction *action, G_GNUC_UNUSED GVariant *parameter,
                       gpointer window) {
  LhScenario *draft = lh_session_draft(lh_window_session(window));
  while (draft->n_pins)
    lh_scenario_unpin(draft, 0);
  lh_session_commit(lh_window_session(window), draft);
}

/* The labels follow the sliders, so they are written as the menu opens. */
static void list_pins(gpointer window) {
  const LhScenario *scenario = lh_session_scenario(lh_window_session(window));
  GMenu *menu = g_object_get_data(G_OBJECT(window), "pins");
  g_menu_remove_all(menu);
  for (guint i = 0; i < scenario->n_pins; i++) {
    g_autofree char *label = lh_pin_label(scenario->pins[i], scenario);
    g_autoptr(GString) text = g_string_new(NULL);
    g_string_printf(text, _("Remove “%s”"), label);
    g_string_replace(text, "_", "__", 0);
    g_autoptr(GMenuItem) item = g_menu_item_new(text->str, NULL);
    g_menu_item_set_action_and_target(item, "win.unpin", "u", i);
    g_menu_append_item(menu, item);
  }
  g_menu_append(menu, _("Remove _All Pins"), "win.clear-pins");
}

static void on_changed(LhWindow *window) {
  lh_window_set_enabled(window, "clear-pins",
                        lh_session_scenario(lh_window_session(window))->n_pins > 0);
}

static GtkWidget *make_button(LhWindow *window) {
  g_autoptr(GMenu) menu = g_menu_new();
  g_autoptr(GMenu) orbits = g_menu_new();
  GMenu *pins = g_menu_new();
  g_object_set_data_full(G_OBJECT(window), "pins", pins, g_object_unref);
  g_menu_append(orbits, _("_Fill the Plane With Orbits"), "win.fill-orbits");
  g_menu_append(orbits, _("Remove Added _Orbits"), "win.clear-orbits");
  g_menu_append_section(menu, NULL, G_MENU_MODEL(pins));
  g_menu_append_section(menu, NULL, G_MENU_MODEL(orbits));
  GtkWidget *button =
      g_object_new(ADW_TYPE_SPLIT_BUTTON, "label", _("Pin"), "action-name", "win.pin", "direction",
                   GTK_ARROW_UP, "dropdown-tooltip", _("Pins and Orbits"), NULL);
  lh_set_tooltip(button, _("Keep This Run as a Ghost (Ctrl+P)"));
  gtk_widget_add_css_class(button, "flat");
  lh_set_label(lh_menu_attach_full(button, menu, list_pins, window), _("Pins and Orbits"));
  return button;
}

static void attach(LhWindow *window) {
  static const GActionEntry actions[] = {
      {"pin", .activate = pin},
      {"unpin", unpin, .parameter_type = "u"},
      {"clear-pins", .activate = clear_pins},
  };
  g_action_map_add_action_entries(G_ACTION_MAP(window), actions, G_N_ELEMENTS(actions), window);
  gtk_box_append(lh_window_part(window, "toolbar"), make_button(window));
  lh_connect(lh_window_session(window), "changed", on_changed, window);
  on_changed(window);
}

const LhFeature lh_feature_pins = {32, attach};
