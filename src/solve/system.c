#include "solve/system.h"

#include <float.h>
#include <string.h>

void lh_system_init(LhSystem *system, const LhModel *model) {
  *system = (LhSystem){.model = model, .n = model->n_variables};
  system->moment.state = system->state;
  system->moment.parameters = system->parameters;
  for (guint i = 0; i < system->n; i++)
    system->in_logs[i] = model->variables[i].proportional;
}

/* Such a scale cannot make exp(level) overflow before the variable itself is too large. */
static gboolean suits_as_scale(double value) {
  return fabs(value) > 1e-50 && fabs(value) < 1e50;
}

/* Counting from the value itself keeps it exact for as long as it does not change. */
double lh_system_place(LhSystem *system, guint variable, double value) {
  if (!system->in_logs[variable]) {
    system->scale[variable] = fmax(fabs(value), 1); /* what its error is measured against */
    return value;
  }
  if (value == 0 || suits_as_scale(value)) {
    system->scale[variable] = value;
    return 0;
  }
  system->scale[variable] = copysign(1, value);
  return log(fabs(value));
}

double lh_system_multiply(LhSystem *system, guint variable, double level, double factor,
                          double value) {
  if (!system->in_logs[variable] || factor == 0 || system->scale[variable] == 0 || isnormal(value))
    return lh_system_place(system, variable, value);
  system->scale[variable] *= copysign(1, factor);
  return level + log(fabs(factor));
}

gboolean lh_system_rates(LhSystem *system, double time, const double *levels, double *rates) {
  lh_system_move_to(system, time, levels);
  system->model->growth(system->model, &system->moment, rates);
  double sum = 0;
  for (guint i = 0; i < system->n; i++) {
    if (system->scale[i] == 0)
      rates[i] = 0;
    sum += rates[i];
  }
  return isfinite(sum);
}

void lh_system_jacobian(LhSystem *system, double time, const double *levels, double *jacobian) {
  guint n = system->n;
  lh_system_move_to(system, time, levels);
  system->model->growth_jacobian(system->model, &system->moment, jacobian);
  for (guint i = 0; i < n; i++) {
    for (guint j = 0; j < n; j++) {
      double entry = jacobian[i * n + j] * (system->in_logs[j] ? system->state[j] : 1);
      jacobian[i * n + j] = system->scale[i] != 0 && isfinite(entry) ? entry : 0;
    }
  }
}

/* The power method's mean growth, which also serves for a complex pair. */
static double mean_stretch(const double *matrix, guint n) {
  enum { SETTLING = 4, COUNTED = 8 };
  double vector[LH_MAX_VARIABLES], image[LH_MAX_VARIABLES], logs = 0;
  for (guint i = 0; i < n; i++)
    vector[i] = 1 / (1 + G_SQRT2 * i);
  for (guint pass = 0; pass < SETTLING + COUNTED; pass++) {
    double size = 0;
    for (guint i = 0; i < n; i++) {
      image[i] = 0;
      for (guint j = 0; j < n; j++)
        image[i] += matrix[i * n + j] * vector[j];
      size += fabs(image[i]);
    }
    if (!isnormal(size))
      return 0;
    for (guint i = 0; i < n; i++)
      vector[i] = image[i] / size;
    logs += pass < SETTLING ? 0 : log(size);
  }
  return exp(logs / COUNTED);
}

double lh_system_fastest_rate(const LhSystem *system, const double *jacobian) {
  if (system->n != 2)
    return mean_stretch(jacobian, system->n);
  double mean = (jacobian[0] + jacobian[3]) / 2;
  double determinant = jacobian[0] * jacobian[3] - jacobian[1] * jacobian[2];
  double spread = mean * mean - determinant;
  double rate = spread < 0 ? sqrt(determinant) : fabs(mean) + sqrt(spread);
  return isfinite(rate) ? rate : fabs(jacobian[0]) + fabs(jacobian[3]);
}

gboolean lh_system_rests(const LhSystem *system, const double *levels, const double *rates,
                         const double *jacobian) {
  guint n = system->n;
  for (guint i = 0; i < n; i++) {
    double rounding = 0;
    for (guint j = 0; j < n; j++)
      rounding += fabs(jacobian[i * n + j] * (system->in_logs[j] ? 1 : levels[j]));
    if (fabs(rates[i]) > 16 * DBL_EPSILON * rounding)
      return FALSE;
  }
  return TRUE;
}

LhStop lh_check_numbers(const double *numbers, guint count, double limit) {
  LhStop stop = LH_STOP_NONE;
  for (guint i = 0; i < count; i++) {
    if (fabs(numbers[i]) > limit)
      return LH_STOP_BLOW_UP;
    if (isnan(numbers[i]))
      stop = LH_STOP_UNDEFINED;
  }
  return stop;
}
