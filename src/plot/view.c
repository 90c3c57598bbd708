#include "plot/view.h"

#include "analysis/result.h"
#include "model/error.h"

#include <glib/gi18n.h>
#include <stdlib.h>

#define LH_ENTRY(id) extern const LhView lh_view_##id;
#include "views.inc"
#undef LH_ENTRY

static int by_order(const void *a, const void *b) {
  return (*(const LhView *const *)a)->order - (*(const LhView *const *)b)->order;
}

const LhView *const *lh_views(void) {
  static const LhView *views[] = {
#define LH_ENTRY(id) &lh_view_##id,
#include "views.inc" // NOLINT(readability-duplicate-include): once to declare, once to list
      NULL};
  static gsize sorted;
  if (g_once_init_enter(&sorted)) {
    qsort(views, G_N_ELEMENTS(views) - 1, sizeof views[0], by_order);
    g_once_init_leave(&sorted, TRUE);
  }
  return views;
}

const LhView *lh_view_find(const char *id, GError **error) {
  g_autoptr(GString) known = g_string_new(NULL);
  for (const LhView *const *view = lh_views(); *view; view++) {
    if (g_str_equal((*view)->id, id))
      return *view;
    g_string_append_printf(known, "%s%s", known->len ? ", " : "", (*view)->id);
  }
  lh_fail(error, LH_ERROR_USAGE, _("There is no view “%s”. The views are: %s."), id, known->str);
  return NULL;
}

gpointer lh_view_solve(const LhScenario *scenario, const LhCancel *cancel, GError **error) {
  LhResult *result = lh_result_new(scenario, NULL, cancel);
  return result ? result : lh_fail_cancelled(error);
}
