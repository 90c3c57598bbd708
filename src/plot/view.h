/* A view is a kind of figure that can be exported. Each file views/ID.c defines one, as
 * `const LhView lh_view_ID`, and is found by the build. */
#pragma once

#include "model/cancel.h"
#include "model/scenario.h"
#include "plot/canvas.h"

typedef struct {
  const char *id;
  const char *title; /* untranslated */
  int order;         /* among the views */
  /* The least room in which it reads well, as an area in square em. */
  double least_area;
  /* Does all the computing. It fails, saying why, if the view does not apply to the scenario. */
  gpointer (*prepare)(const LhScenario *scenario, const LhCancel *cancel, GError **error);
  void (*draw)(LhCanvas *canvas, gconstpointer prepared, LhRect bounds);
  GDestroyNotify free;
} LhView;

/* In order, NULL-terminated. */
const LhView *const *lh_views(void);
const LhView *lh_view_find(const char *id, GError **error);

/* The `prepare` of a view that needs only the LhResult. */
gpointer lh_view_solve(const LhScenario *scenario, const LhCancel *cancel, GError **error);
