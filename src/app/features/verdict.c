/* The headline: one sentence on the long run, and why the run stopped if it did. */
#include "analysis/verdict.h"
#include "app/headline.h"
#include "app/widgets.h"
#include "app/window.h"

#include <glib/gi18n.h>

#define SLOW 300 /* milliseconds of solving before the spinner shows */

static void show_verdict(LhWindow *window) {
  const LhFigure *figure = lh_stage_figure(lh_window_stage(window));
  GtkInscription *headline = lh_window_part(window, "verdict");
  if (!figure)
    return;
  gboolean withheld = lh_stage_withholds(lh_window_stage(window));
  g_autofree char *verdict =
      withheld ? g_strdup(_("What do you think will happen?")) : lh_verdict(figure->result);
  const char *aside = figure->hidden ? _("Sketch a guess on either plot.")
                      : withheld     ? NULL
                                     : lh_trajectory_stop_reason(figure->result->run);
  lh_headline_set(headline, verdict, aside);
}

static void show_spinner(LhWindow *window) {
  gtk_spinner_set_spinning(lh_window_part(window, "spinner"),
                           lh_session_is_solving(lh_window_session(window)));
}

static void remove_source(gpointer source) {
  g_source_destroy(source);
  g_source_unref(source);
}

static gboolean spin_if_slow(gpointer window) {
  show_spinner(window);
  return G_SOURCE_REMOVE;
}

static void on_changed(LhWindow *window) {
  GSource *timer = g_timeout_source_new(SLOW);
  g_source_set_callback(timer, spin_if_slow, window, NULL);
  g_source_attach(timer, NULL);
  g_object_set_data_full(G_OBJECT(window), "spinner-timer", timer, remove_source);
}

static void on_destroy(GObject *window) {
  g_object_set_data(window, "spinner-timer", NULL);
}

static void on_solved(LhWindow *window) {
  gtk_spinner_stop(lh_window_part(window, "spinner"));
  if (lh_session_is_solving(lh_window_session(window)))
    on_changed(window);
}

static void attach(LhWindow *window) {
  lh_connect(lh_window_stage(window), "changed", show_verdict, window);
  lh_connect(lh_window_session(window), "changed", on_changed, window);
  lh_connect(lh_window_session(window), "solved", on_solved, window);
  g_signal_connect(window, "destroy", G_CALLBACK(on_destroy), NULL);
  on_changed(window);
}

const LhFeature lh_feature_verdict = {0, attach};
