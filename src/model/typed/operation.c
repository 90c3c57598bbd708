#include "model/typed/operation.h"

#define HIGHEST_BESSEL_ORDER 1000 /* the C library's time grows with the order */

static const struct {
  const char *name;
  LhOp op;
} functions[] = {
    {"sin", LH_OP_SIN},
    {"cos", LH_OP_COS},
    {"tan", LH_OP_TAN},
    {"asin", LH_OP_ASIN},
    {"acos", LH_OP_ACOS},
    {"atan", LH_OP_ATAN},
    {"sinh", LH_OP_SINH},
    {"cosh", LH_OP_COSH},
    {"tanh", LH_OP_TANH},
    {"exp", LH_OP_EXP},
    {"ln", LH_OP_LN},
    {"log", LH_OP_LN},
    {"log10", LH_OP_LOG10},
    {"sqrt", LH_OP_SQRT},
    {"abs", LH_OP_ABS},
    {"heav", LH_OP_HEAV},
    {"sign", LH_OP_SIGN},
    {"flr", LH_OP_FLOOR},
    {"ceil", LH_OP_CEIL},
    {"erf", LH_OP_ERF},
    {"erfc", LH_OP_ERFC},
    {"lgamma", LH_OP_LGAMMA},
    {"min", LH_OP_MIN},
    {"max", LH_OP_MAX},
    {"mod", LH_OP_MOD},
    {"atan2", LH_OP_ATAN2},
    {"besselj", LH_OP_BESSEL_J},
    {"bessely", LH_OP_BESSEL_Y},
    {"delay", LH_OP_DELAY},
    {"not", LH_OP_NOT},
    {"if", LH_OP_IF},
};

gboolean lh_op_find(const char *name, LhOp *op) {
  for (guint i = 0; i < G_N_ELEMENTS(functions); i++) {
    if (g_ascii_strcasecmp(functions[i].name, name) == 0) {
      *op = functions[i].op;
      return TRUE;
    }
  }
  return FALSE;
}

const char *lh_op_name(LhOp op) {
  for (guint i = 0; i < G_N_ELEMENTS(functions); i++)
    if (functions[i].op == op)
      return functions[i].name;
  return NULL;
}

/* Reflection, then recurrence up to where the asymptotic series is exact to rounding. */
static double digamma(double x) {
  if (x < 0)
    return digamma(1 - x) - G_PI / tan(G_PI * x);
  double sum = 0;
  while (x < 20) {
    sum -= 1 / x;
    x += 1;
  }
  double y = 1 / (x * x);
  return sum + log(x) - 0.5 / x -
         y * (1.0 / 12 - y * (1.0 / 120 - y * (1.0 / 252 - y * (1.0 / 240 - y / 132))));
}

static double exprel_slope(double x) {
  if (fabs(x) < 0.01)
    return 0.5 + x * (1.0 / 3 + x * (1.0 / 8 + x * (1.0 / 30 + x * (1.0 / 144 + x / 840))));
  return (x * exp(x) - expm1(x)) / (x * x);
}

static double apply_unary(LhOp op, double a) {
  int sign; /* plain lgamma() writes it to a global */
  switch (op) {
  case LH_OP_NEGATE:
    return -a;
  case LH_OP_NOT:
    return a == 0;
  case LH_OP_SIN:
    return sin(a);
  case LH_OP_COS:
    return cos(a);
  case LH_OP_TAN:
    return tan(a);
  case LH_OP_ASIN:
    return asin(a);
  case LH_OP_ACOS:
    return acos(a);
  case LH_OP_ATAN:
    return atan(a);
  case LH_OP_SINH:
    return sinh(a);
  case LH_OP_COSH:
    return cosh(a);
  case LH_OP_TANH:
    return tanh(a);
  case LH_OP_EXP:
    return exp(a);
  case LH_OP_LN:
    return log(a);
  case LH_OP_LOG10:
    return log10(a);
  case LH_OP_SQRT:
    return sqrt(a);
  case LH_OP_ABS:
    return fabs(a);
  case LH_OP_HEAV:
    return a >= 0;
  case LH_OP_SIGN:
    return (a > 0) - (a < 0);
  case LH_OP_FLOOR:
    return floor(a);
  case LH_OP_CEIL:
    return ceil(a);
  case LH_OP_ERF:
    return erf(a);
  case LH_OP_ERFC:
    return erfc(a);
  case LH_OP_LGAMMA:
    return lgamma_r(a, &sign);
  case LH_OP_DIGAMMA:
    return digamma(a);
  case LH_OP_EXPREL:
    return a == 0 ? 1 : expm1(a) / a;
  case LH_OP_EXPREL_SLOPE:
    return exprel_slope(a);
  default:
    g_return_val_if_reached(NAN);
  }
}

static double modulo(double a, double b) {
  double rest = fmod(a, b);
  return rest < 0 ? rest + b : rest;
}

double lh_op_apply(LhOp op, double a, double b, double c) {
  switch (op) {
  case LH_OP_ADD:
    return a + b;
  case LH_OP_SUBTRACT:
    return a - b;
  case LH_OP_MULTIPLY:
    return a * b;
  case LH_OP_DIVIDE:
    return lh_op_divide(a, b);
  case LH_OP_POWER:
    return pow(a, b);
  case LH_OP_CHAIN:
    return a == 0 || b == 0 ? 0 : a * b;
  case LH_OP_LESS:
    return a < b;
  case LH_OP_AT_MOST:
    return a <= b;
  case LH_OP_GREATER:
    return a > b;
  case LH_OP_AT_LEAST:
    return a >= b;
  case LH_OP_EQUAL:
    return a == b;
  case LH_OP_UNEQUAL:
    return a != b;
  case LH_OP_AND:
    return a != 0 && b != 0;
  case LH_OP_OR:
    return a != 0 || b != 0;
  case LH_OP_MIN:
    return a < b || isnan(a) ? a : b;
  case LH_OP_MAX:
    return a > b || isnan(a) ? a : b;
  case LH_OP_MOD:
    return modulo(a, b);
  case LH_OP_ATAN2:
    return atan2(a, b);
  case LH_OP_BESSEL_J:
    return fabs(a) <= HIGHEST_BESSEL_ORDER ? jn((int)a, b) : NAN;
  case LH_OP_BESSEL_Y:
    return fabs(a) <= HIGHEST_BESSEL_ORDER ? yn((int)a, b) : NAN;
  case LH_OP_IF:
    return a != 0 ? b : c;
  default:
    return apply_unary(op, a);
  }
}
