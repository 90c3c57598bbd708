/* The arithmetic of typed models, shared by constant folding and by running programs. */
#pragma once

#include <glib.h>
#include <math.h>

/* In order of how many operands they take. */
typedef enum {
  LH_OP_CONSTANT,
  LH_OP_STATE,
  LH_OP_PARAMETER,
  LH_OP_TIME,
  LH_OP_NOISE,
  LH_OP_NO_PAST, /* 1 when the past is taken to equal the present */

  LH_OP_DELAY, /* its operand is the lag */
  LH_OP_NEGATE,
  LH_OP_NOT,
  LH_OP_SIN,
  LH_OP_COS,
  LH_OP_TAN,
  LH_OP_ASIN,
  LH_OP_ACOS,
  LH_OP_ATAN,
  LH_OP_SINH,
  LH_OP_COSH,
  LH_OP_TANH,
  LH_OP_EXP,
  LH_OP_LN,
  LH_OP_LOG10,
  LH_OP_SQRT,
  LH_OP_ABS,
  LH_OP_HEAV,
  LH_OP_SIGN,
  LH_OP_FLOOR,
  LH_OP_CEIL,
  LH_OP_ERF,
  LH_OP_ERFC,
  LH_OP_LGAMMA,
  LH_OP_DIGAMMA,
  LH_OP_EXPREL, /* (eˣ − 1)/x */
  LH_OP_EXPREL_SLOPE,

  LH_OP_ADD,
  LH_OP_SUBTRACT,
  LH_OP_MULTIPLY,
  LH_OP_DIVIDE,
  LH_OP_POWER,
  LH_OP_CHAIN, /* a product in which 0 wins over infinity, for the chain rule */
  LH_OP_LESS,
  LH_OP_AT_MOST,
  LH_OP_GREATER,
  LH_OP_AT_LEAST,
  LH_OP_EQUAL,
  LH_OP_UNEQUAL,
  LH_OP_AND,
  LH_OP_OR,
  LH_OP_MIN,
  LH_OP_MAX,
  LH_OP_MOD,
  LH_OP_ATAN2,
  LH_OP_BESSEL_J,
  LH_OP_BESSEL_Y,

  LH_OP_IF,
} LhOp;

static inline guint lh_op_arity(LhOp op) {
  return (op >= LH_OP_DELAY) + (op >= LH_OP_ADD) + (op >= LH_OP_IF);
}

static inline gboolean lh_op_compares(LhOp op) {
  return op >= LH_OP_LESS && op <= LH_OP_UNEQUAL;
}

/* 0/0 is 0, as in XPPAUT: a ratio such as xy/(x + y) then has its limit at the origin. */
static inline double lh_op_divide(double a, double b) {
  return G_UNLIKELY(b == 0 && a == 0) ? 0 : a / b;
}

/* For any operation that depends on its operands alone. */
double lh_op_apply(LhOp op, double a, double b, double c);

/* Finds a built-in function by its name in any case; and the reverse, or NULL. */
gboolean lh_op_find(const char *name, LhOp *op);
const char *lh_op_name(LhOp op);
