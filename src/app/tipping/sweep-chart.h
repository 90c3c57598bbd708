/* A sweep on screen. It recomputes in the background while it is showing, and its cursor sets the
 * swept parameters.
 *
 *   void progress(LhSweepChart *chart, gpointer data)   see lh_sweep_chart_state()
 */
#pragma once

#include "app/chart.h"
#include "app/stage.h"
#include "app/worker.h"
#include "plot/sweep/common.h"

/* `sweep` is what `run` gives, and `plot` is `plot_size` bytes in which `draw` keeps its layout. */
typedef struct {
  const char *label, *keys; /* untranslated: its name, and a sentence on its keys */
  guint n_axes;
  gsize plot_size;
  gpointer (*run)(gpointer scenario, LhJob *job);
  GDestroyNotify free;
  const LhModel *(*model)(gconstpointer sweep);
  /* With `hold`, a drag is under way and the layout must not move. Gives where the pointer acts. */
  const LhFrame *(*draw)(gpointer plot, LhCanvas *canvas, gconstpointer sweep,
                         const LhScenario *scenario, LhRect bounds, gboolean hold);
  /* The cursor, and a readout unless `pointer` is NULL. */
  void (*overlay)(gconstpointer plot, LhCanvas *canvas, gconstpointer sweep,
                  const LhScenario *scenario, const LhPoint *pointer);
  char *(*summary)(gconstpointer sweep, const LhScenario *scenario);
  char *(*tooltip)(gconstpointer plot, gconstpointer sweep, LhPoint at); /* optional */
} LhSweepKind;

extern const LhSweepKind lh_sweep_diagram, lh_sweep_map;

#define LH_TYPE_SWEEP_CHART (lh_sweep_chart_get_type())
G_DECLARE_FINAL_TYPE(LhSweepChart, lh_sweep_chart, LH, SWEEP_CHART, LhChart)

GtkWidget *lh_sweep_chart_new(LhStage *stage, const LhSweepKind *kind);

typedef enum {
  LH_SWEEP_DONE,
  LH_SWEEP_SLOW, /* it has been working for long enough to say so */
  LH_SWEEP_STOPPED,
} LhSweepState;

LhSweepState lh_sweep_chart_state(LhSweepChart *self);

/* Stopping leaves the picture as it is, until the sweep changes or is resumed. */
void lh_sweep_chart_stop(LhSweepChart *self);
void lh_sweep_chart_resume(LhSweepChart *self);

/* Where the pointer acts, or NULL if no sweep is drawn. */
const LhFrame *lh_sweep_chart_frame(LhSweepChart *self);

/* The pointer and keys (sweep-input.c). */
void lh_sweep_input_attach(LhSweepChart *chart, LhSession *session, guint n_axes);
