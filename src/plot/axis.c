#include "plot/axis.h"

#define FARTHEST 1e305 /* leaves room to subtract and to round up */

double lh_axis_value(const LhAxis *axis, double position) {
  double share = (position - axis->from) / (axis->to - axis->from);
  LhRange range = axis->range;
  if (axis->log)
    return exp(log(range.low) + share * (log(range.high) - log(range.low)));
  return range.low + share * (range.high - range.low);
}

double lh_round_step(double size) {
  static const double multiples[] = {1, 2, 2.5, 5};
  double power = pow(10, floor(log10(size)));
  for (guint i = 0; i < G_N_ELEMENTS(multiples); i++)
    if (multiples[i] * power >= size * (1 - 1e-9))
      return multiples[i] * power;
  return 10 * power;
}

void lh_range_include(LhRange *range, double value) {
  if (!isfinite(value))
    return;
  value = CLAMP(value, -FARTHEST, FARTHEST);
  range->low = fmin(range->low, value);
  range->high = fmax(range->high, value);
}

LhRange lh_range_round(LhRange range, guint intervals) {
  if (!(range.low <= range.high))
    range = (LhRange){0, 1};
  double size = fmax(fabs(range.low), fabs(range.high));
  if (size < 1e-300)
    range = (LhRange){0, 1};
  else if (range.high - range.low < 1e-9 * size)
    range = (LhRange){range.low - size / 10, range.high + size / 10};

  double step = lh_round_step((range.high - range.low) / intervals);
  for (;;) {
    double low = floor(range.low / step + 1e-9) * step;
    if (low + (MAX(intervals, 2) + 1e-9) * step >= range.high)
      return (LhRange){low, low + MAX(intervals, 2) * step};
    step = lh_round_step(1.01 * step);
  }
}

LhTicks lh_ticks_every(LhRange range, double step) {
  LhTicks ticks = {0};
  double size = fmax(fabs(range.low), fabs(range.high));
  if (!(step > 0 && size / step < 1e15))
    return ticks;
  ticks.digits = CLAMP((int)ceil(log10(size / step + 1)) + 2, 3, 15);
  double first = ceil(range.low / step - 1e-6);
  while (ticks.count < LH_MAX_TICKS && (first + ticks.count) <= range.high / step + 1e-6) {
    ticks.values[ticks.count] = (first + ticks.count) * step;
    ticks.count++;
  }
  return ticks;
}

/* Powers of ten, thinned or filled in with 2 and 5 to suit the room. */
static LhTicks log_ticks(LhRange range, double wanted) {
  static const double multiples[] = {1, 2, 5};
  LhRange decades = {log10(range.low), log10(range.high)};
  double each = (decades.high - decades.low) / wanted;
  int stride = each <= 1 ? 1 : (int)ceil(lh_round_step(each));
  guint n_multiples = each <= 0.4 ? 3 : 1;

  LhTicks ticks = {.digits = 3};
  for (int power = stride * (int)floor(decades.low / stride); power <= decades.high + 1e-9;
       power += stride) {
    for (guint i = 0; i < n_multiples && ticks.count < LH_MAX_TICKS; i++) {
      double value = multiples[i] * pow(10, power);
      if (value >= range.low * (1 - 1e-9) && value <= range.high * (1 + 1e-9))
        ticks.values[ticks.count++] = value;
    }
  }
  return ticks;
}

LhTicks lh_ticks(LhRange range, gboolean log, double wanted) {
  wanted = CLAMP(wanted, 2, LH_MAX_TICKS / 2.0);
  if (log && range.high > 8 * range.low)
    return log_ticks(range, wanted);
  double step = lh_round_step((range.high - range.low) / wanted);
  /* Counting years in 2.5s reads badly. */
  return lh_ticks_every(range, step == 2.5 ? 5 : step);
}

LhNumber lh_tick_label(const LhTicks *ticks, guint index) {
  return lh_number(ticks->values[index], ticks->digits);
}
