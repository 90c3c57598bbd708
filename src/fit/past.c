#include "fit/past.h"

void lh_past_begin(LhPast *history, guint n_variables, guint width) {
  if (!history->knots)
    history->knots = g_array_new(FALSE, FALSE, sizeof(double));
  g_array_set_size(history->knots, 0);
  history->count = history->recent = 0;
  history->width = width;
  history->size = n_variables * width;
}

void lh_past_clear(LhPast *history) {
  g_clear_pointer(&history->knots, g_array_unref);
}

void lh_past_add(LhPast *history, double time, const double *state, const double *rates) {
  history->count++;
  g_array_append_val(history->knots, time);
  g_array_append_vals(history->knots, state, history->size);
  g_array_append_vals(history->knots, rates, history->size);
}

/* The last knot at or before `time`. */
static gsize knot_at(LhPast *history, gsize stride, double time) {
  const double *knots = &g_array_index(history->knots, double, 0);
  gsize low = history->recent, high = low + 1;
  if (knots[low * stride] > time)
    low = 0;
  else if (high < history->count && knots[high * stride] <= time)
    high = history->count;
  while (high - low > 1) {
    gsize middle = (low + high) / 2;
    *(knots[middle * stride] <= time ? &low : &high) = middle;
  }
  return history->recent = low;
}

double lh_past_value(const LhMoment *moment, guint variable, double lag) {
  const LhLanePast *own = moment->history;
  LhPast *history = own->history;
  gsize stride = 1 + 2 * (gsize)history->size, count = history->count;
  if (count == 0 || !(lag > 0))
    return moment->state[variable];
  const double *knots = &g_array_index(history->knots, double, 0);
  gsize value = 1 + variable * history->width + own->lane, rate = value + history->size;
  double time = moment->time - lag;
  if (time <= knots[0])
    return knots[value];

  gsize low = knot_at(history, stride, time);
  const double *from = knots + low * stride, *to = from + stride;
  double elapsed = time - from[0];
  if (low + 1 == count) {
    /* Within the step being taken: the parabola from the last knot to the present. */
    double h = moment->time - from[0], x = h > 0 ? elapsed / h : 0;
    return from[value] + elapsed * from[rate] +
           x * x * (moment->state[variable] - from[value] - h * from[rate]);
  }
  /* Hermite's cubic. */
  double h = to[0] - from[0], x = elapsed / h, rise = to[value] - from[value];
  return from[value] + x * rise +
         x * (1 - x) * ((1 - x) * (h * from[rate] - rise) - x * (h * to[rate] - rise));
}
