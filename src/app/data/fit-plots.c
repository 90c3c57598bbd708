#include "app/data/fit-plots.h"

#include "app/plots.h"
#include "app/widgets.h"

struct _LhFitPlots {
  AdwBin parent;
  LhFitting *fitting;
  LhSession *session;
  GtkStack *stack;
  GtkWidget *plots;
  LhStage *preview_stage; /* these two only during a search */
  GtkWidget *preview;
};

G_DEFINE_FINAL_TYPE(LhFitPlots, lh_fit_plots, ADW_TYPE_BIN)

static void show_preview(LhFitPlots *self) {
  gtk_stack_set_visible_child(self->stack, self->preview);
}

static void begin_preview(LhFitPlots *self, const LhScenario *best) {
  g_autoptr(LhSession) session = lh_session_new(lh_step_opened(lh_scenario_copy(best), NULL, NULL));
  self->preview_stage = lh_stage_new(session, GTK_WIDGET(self));
  self->preview = lh_plots_new(self->preview_stage);
  gtk_widget_set_can_target(self->preview, FALSE);
  gtk_widget_set_can_focus(self->preview, FALSE);
  gtk_stack_add_child(self->stack, self->preview);
  lh_connect(session, "solved", show_preview, self);
}

static void end_preview(LhFitPlots *self) {
  if (!self->preview)
    return;
  g_object_run_dispose(G_OBJECT(lh_stage_session(self->preview_stage)));
  g_object_run_dispose(G_OBJECT(self->preview_stage));
  gtk_stack_set_visible_child(self->stack, self->plots);
  gtk_stack_remove(self->stack, g_steal_pointer(&self->preview));
  g_clear_object(&self->preview_stage);
}

/* The preview stays until the fitted run is solved, so the old curve does not flash by. */
static void follow(LhFitPlots *self) {
  const LhFittingProgress *progress = lh_fitting_progress(self->fitting);
  if (progress->task == LH_FITTING_IDLE && !lh_session_is_solving(self->session))
    end_preview(self);
  if (!progress->best || !gtk_widget_get_mapped(GTK_WIDGET(self)))
    return;
  if (self->preview)
    lh_session_commit(lh_stage_session(self->preview_stage), lh_scenario_copy(progress->best));
  else
    begin_preview(self, progress->best);
}

static void on_solved(LhFitPlots *self) {
  if (lh_fitting_progress(self->fitting)->task == LH_FITTING_IDLE)
    end_preview(self);
}

GtkWidget *lh_fit_plots_new(LhStage *stage, LhFitting *fitting) {
  LhFitPlots *self = g_object_new(LH_TYPE_FIT_PLOTS, NULL);
  self->fitting = fitting;
  self->session = lh_stage_session(stage);
  self->plots = lh_plots_new(stage);
  gtk_stack_add_child(self->stack, self->plots);
  lh_connect(fitting, "progressed", follow, self);
  lh_connect(self->session, "solved", on_solved, self);
  return GTK_WIDGET(self);
}

static void lh_fit_plots_dispose(GObject *object) {
  end_preview(LH_FIT_PLOTS(object));
  G_OBJECT_CLASS(lh_fit_plots_parent_class)->dispose(object);
}

static void lh_fit_plots_class_init(LhFitPlotsClass *class) {
  G_OBJECT_CLASS(class)->dispose = lh_fit_plots_dispose;
}

static void lh_fit_plots_init(LhFitPlots *self) {
  self->stack = GTK_STACK(gtk_stack_new());
  adw_bin_set_child(ADW_BIN(self), GTK_WIDGET(self->stack));
}
