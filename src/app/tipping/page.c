#include "app/tipping/page.h"

#include "analysis/sweep/branches.h"
#include "analysis/verdict.h"
#include "app/headline.h"
#include "app/tipping/axis-chooser.h"
#include "app/tipping/choice.h"
#include "app/tipping/sweep-chart.h"
#include "app/widgets.h"
#include "plot/phase-plot.h"
#include "plot/sweep/map-plot.h"
#include "plot/time-plot.h"

#include <glib/gi18n.h>

/* The size of the run's text and lines, and the width in em that it needs at full size. */
#define SMALLEST 0.78
#define SMALL 0.88
#define FULL_WIDTH 22

struct _LhTippingPage {
  GtkBox parent;
  GtkBox *axes;
  GtkDropDown *shading;
  GtkInscription *verdict;
  GtkLabel *note;
  GtkWidget *working, *resume;
  GtkStack *charts;
  LhChart *run;

  LhStage *stage;
  GtkWidget *up, *diagram, *map;
  gboolean updating;
};

G_DEFINE_FINAL_TYPE(LhTippingPage, lh_tipping_page, GTK_TYPE_BOX)

static LhSweepChart *shown_chart(LhTippingPage *self) {
  return LH_SWEEP_CHART(gtk_stack_get_visible_child(self->charts));
}

static void draw_run(LhTippingPage *self, LhCanvas *canvas) {
  if (!lh_stage_figure(self->stage))
    return;
  LhStyle style = *canvas->style;
  double room = lh_chart_bounds(self->run).width / (FULL_WIDTH * style.em);
  lh_style_enlarge(&style, CLAMP(room, SMALLEST, SMALL));
  LhCanvas small = {canvas->cr, &style, canvas->layout, canvas->texts};
  LhFigure figure = *lh_stage_figure(self->stage);
  LhRect time = lh_chart_bounds(self->run), phase = time;
  figure.no_legend = TRUE;
  time.height = round(time.height / 2);
  phase.y = time.height + style.em / 2;
  phase.height -= phase.y;
  lh_time_plot_draw(&small, &figure, time);
  if (lh_phase_plot_applies(figure.result->scenario))
    lh_phase_plot_draw(&small, &figure, phase);
}

static void show_run(LhTippingPage *self) {
  const LhFigure *figure = lh_stage_figure(self->stage);
  if (!figure || !gtk_widget_get_mapped(GTK_WIDGET(self)))
    return;
  g_autofree char *verdict =
      figure->hidden ? g_strdup(_("What do you think will happen?")) : lh_verdict(figure->result);
  lh_headline_set(self->verdict, verdict, NULL);
  lh_chart_set_summary(self->run, verdict);
  lh_chart_invalidate(self->run);
}

static void show_choices(LhTippingPage *self) {
  LhSession *session = lh_stage_session(self->stage);
  const LhScenario *scenario = lh_session_scenario(session);
  if (!gtk_widget_get_mapped(GTK_WIDGET(self)) || lh_session_in_gesture(session))
    return;
  char *titles[LH_MAP_LOWEST_LYNX + 2] = {NULL};
  for (LhMapShading shading = 0; shading <= LH_MAP_LOWEST_LYNX; shading++)
    titles[shading] = lh_map_shading_title(scenario, shading);
  self->updating = TRUE;
  lh_choice_set(self->shading, (const char *const *)titles, scenario->sweep.shading);
  self->updating = FALSE;
  for (char **title = titles; *title; title++)
    g_free(*title);

  const char *note = scenario->n_events ? _("This describes the model without its events.") : NULL;
  if (!note && GTK_WIDGET(shown_chart(self)) == self->diagram)
    note = lh_branches_obstacle(scenario->model);
  gtk_widget_set_visible(GTK_WIDGET(self->note), note != NULL);
  lh_set_text(self->note, note ? note : "");
}

static void on_shading(LhTippingPage *self) {
  if (self->updating)
    return;
  LhScenario *draft = lh_session_draft(lh_stage_session(self->stage));
  draft->sweep.shading = gtk_drop_down_get_selected(self->shading);
  lh_session_commit(lh_stage_session(self->stage), draft);
}

static void show_progress(LhTippingPage *self) {
  if (!gtk_widget_get_mapped(GTK_WIDGET(self)))
    return;
  LhSweepState state = lh_sweep_chart_state(shown_chart(self));
  gtk_widget_set_visible(self->working, state == LH_SWEEP_SLOW);
  gtk_widget_set_visible(self->resume, state == LH_SWEEP_STOPPED);
}

static void on_stop(LhTippingPage *self) {
  lh_sweep_chart_stop(shown_chart(self));
  gtk_widget_grab_focus(self->resume);
}

static void on_resume(LhTippingPage *self) {
  gtk_widget_grab_focus(GTK_WIDGET(shown_chart(self)));
  lh_sweep_chart_resume(shown_chart(self));
}

static void on_map(LhTippingPage *self) {
  show_choices(self);
  show_run(self);
  show_progress(self);
}

static GtkWidget *add_chart(LhTippingPage *self, const LhSweepKind *kind) {
  GtkWidget *chart = lh_sweep_chart_new(self->stage, kind);
  gtk_stack_add_child(self->charts, chart);
  lh_connect(chart, "progress", show_progress, self);
  return chart;
}

GtkWidget *lh_tipping_page_new(LhStage *stage) {
  LhTippingPage *self = g_object_new(LH_TYPE_TIPPING_PAGE, NULL);
  LhSession *session = lh_stage_session(stage);
  self->stage = stage;
  self->up = lh_axis_chooser_new(session, 1);
  gtk_box_append(self->axes, lh_axis_chooser_new(session, 0));
  gtk_box_append(self->axes, self->up);
  self->diagram = add_chart(self, &lh_sweep_diagram);
  self->map = add_chart(self, &lh_sweep_map);
  lh_connect(stage, "changed", show_run, self);
  lh_connect(session, "changed", show_choices, self);
  lh_connect(session, "released", show_choices, self);
  return GTK_WIDGET(self);
}

void lh_tipping_page_show_map(LhTippingPage *self, gboolean map) {
  gtk_stack_set_visible_child(self->charts, map ? self->map : self->diagram);
  gtk_widget_set_visible(self->up, map);
  gtk_widget_set_visible(GTK_WIDGET(self->shading), map);
  show_choices(self);
  show_progress(self);
}

static void lh_tipping_page_dispose(GObject *object) {
  gtk_widget_dispose_template(GTK_WIDGET(object), LH_TYPE_TIPPING_PAGE);
  G_OBJECT_CLASS(lh_tipping_page_parent_class)->dispose(object);
}

static void lh_tipping_page_class_init(LhTippingPageClass *class) {
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  G_OBJECT_CLASS(class)->dispose = lh_tipping_page_dispose;
  g_type_ensure(LH_TYPE_CHART);
  gtk_widget_class_set_template_from_resource(widget_class, LH_RESOURCES "/ui/tipping-page.ui");
  gtk_widget_class_bind_template_child(widget_class, LhTippingPage, axes);
  gtk_widget_class_bind_template_child(widget_class, LhTippingPage, shading);
  gtk_widget_class_bind_template_child(widget_class, LhTippingPage, verdict);
  gtk_widget_class_bind_template_child(widget_class, LhTippingPage, note);
  gtk_widget_class_bind_template_child(widget_class, LhTippingPage, working);
  gtk_widget_class_bind_template_child(widget_class, LhTippingPage, resume);
  gtk_widget_class_bind_template_child(widget_class, LhTippingPage, charts);
  gtk_widget_class_bind_template_child(widget_class, LhTippingPage, run);
}

static void lh_tipping_page_init(LhTippingPage *self) {
  gtk_widget_init_template(GTK_WIDGET(self));
  lh_choice_prepare(self->shading);
  lh_connect(self, "map", on_map, self);
  lh_connect(self->run, "draw", draw_run, self);
  lh_connect(self->shading, "notify::selected", on_shading, self);
  lh_connect(self->working, "clicked", on_stop, self);
  lh_connect(self->resume, "clicked", on_resume, self);
}
