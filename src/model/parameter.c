#include "model/parameter.h"

#include "model/error.h"
#include "model/number.h"

#include <glib/gi18n.h>
#include <math.h>

const char *lh_translate(const char *text) {
  return text && *text ? _(text) : "";
}

double lh_parameter_scale(const LhParameter *parameter) {
  return parameter->shown_per > 0 ? parameter->shown_per : 1;
}

static double largest(const LhParameter *parameter) {
  return parameter->most > 0 ? parameter->most : LH_LARGEST_VALUE;
}

gboolean lh_parameter_check(const LhParameter *parameter, double value, GError **error) {
  const char *name = parameter->name;
  if (isnan(value))
    return lh_fail(error, LH_ERROR_INVALID, _("%s must be a number."), name);
  if (value < 0 && !(parameter->flags & LH_PARAMETER_SIGNED))
    return lh_fail(error, LH_ERROR_INVALID, _("%s cannot be negative."), name);
  if (value == 0 && (parameter->flags & LH_PARAMETER_POSITIVE))
    return lh_fail(error, LH_ERROR_INVALID, _("%s must be greater than 0."), name);
  if (fabs(value) > largest(parameter))
    return lh_fail(error, LH_ERROR_LIMIT, _("%s cannot be beyond the limit of %s."), name,
                   lh_number_editable(largest(parameter), 10).text);
  if (value != floor(value) && (parameter->flags & LH_PARAMETER_WHOLE))
    return lh_fail(error, LH_ERROR_INVALID, _("%s must be a whole number."), name);
  return TRUE;
}

LhRange lh_parameter_range(const LhParameter *parameter, double value) {
  LhRange range = {parameter->low, parameter->high};
  gboolean in_ratios = (parameter->flags & LH_PARAMETER_LOG) != 0;
  if (value > range.high) {
    if (!in_ratios && range.low > 0 && value > 10 * range.high)
      range.low = lh_number_round(value / 4, 1);
    range.high = fmin(lh_number_round((in_ratios ? 5 : 2) * value, 1), largest(parameter));
  } else if (value < range.low && in_ratios) {
    /* 0 has no place in ratios: it rests at the slider's left end. */
    range.low = value > 1e-300 ? lh_number_round(value / 5, 1) : range.low;
  } else if (value < range.low) {
    range.low = value < 0 ? fmax(lh_number_round(2 * value, 1), -largest(parameter))
                          : lh_number_round(value / 2, 1);
  }
  return range;
}

double lh_parameter_to_travel(const LhParameter *parameter, LhRange range, double value) {
  value = CLAMP(value, range.low, range.high);
  if ((parameter->flags & LH_PARAMETER_LOG) && range.low > 0)
    return (log(value) - log(range.low)) / (log(range.high) - log(range.low));
  return (value - range.low) / (range.high - range.low);
}

double lh_parameter_from_travel(const LhParameter *parameter, LhRange range, double travel) {
  if ((parameter->flags & LH_PARAMETER_LOG) && range.low > 0)
    return exp(log(range.low) + travel * (log(range.high) - log(range.low)));
  return range.low + travel * (range.high - range.low);
}
