/* How the session's result is being shown, which is no part of the scenario: the axes' limits as
 * they hold and ease, how much of the run is revealed, and the moment under the pointer.
 *
 * Signals, none with arguments:
 *   changed  the figure is different
 *   pointed  only the moment is
 */
#pragma once

#include "app/session.h"
#include "plot/figure.h"

#include <adwaita.h>

#define LH_TYPE_STAGE (lh_stage_get_type())
G_DECLARE_FINAL_TYPE(LhStage, lh_stage, LH, STAGE, GObject)

/* Animations run on the frame clock of `widget`. */
LhStage *lh_stage_new(LhSession *session, GtkWidget *widget);

LhSession *lh_stage_session(LhStage *self);

/* NULL until there is a result. */
const LhFigure *lh_stage_figure(LhStage *self);

/* Draws the run only up to `time`; infinity draws it all. */
void lh_stage_set_until(LhStage *self, double time);
void lh_stage_set_hidden(LhStage *self, gboolean hidden);

/* Keeps the words and numbers that tell the ending back until a part-drawn run is whole. */
void lh_stage_set_suspense(LhStage *self, gboolean suspense);
/* Whether they are kept back, for that reason or because the run is hidden. */
gboolean lh_stage_withholds(LhStage *self);

typedef enum {
  LH_AXES_FIT,   /* they hold in a drag, and ease to a fit after it */
  LH_AXES_GROW,  /* they move only to hold a run that has left them */
  LH_AXES_STILL, /* they move only for the user's zoom or duration */
} LhAxesRule;

void lh_stage_set_axes_rule(LhStage *self, LhAxesRule rule);

/* Keeps the phase plane exactly as it is until the gesture ends, for a drag inside it. */
void lh_stage_freeze_plane(LhStage *self);

/* The time pointed at, or NaN. */
double lh_stage_pointed(LhStage *self);
void lh_stage_point_at(LhStage *self, double time);

/* The time to mark in both plots: the one pointed at, else the head of a part-drawn run, or NaN. */
double lh_stage_moment(LhStage *self);
