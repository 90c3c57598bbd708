/* What the files behind stationary.h share. */
#pragma once

#include "analysis/stationary.h"

/* A number that a relative change of this size could turn to 0 counts as 0. */
#define LH_HAIR 1e-10

/* Adds a stationary state to `points`, unless it is there already or has a negative population.
 * `scale` is as for lh_stationary_refine(), or NULL if the state is exact. */
void lh_stationary_add(GArray *points, const LhModel *model, const double *parameters,
                       const double *state, const double *scale);

void lh_stationary_search(GArray *points, const LhModel *model, const double *parameters,
                          const LhRange *box);

/* The eigenvalues of an n × n matrix, which is overwritten. */
gboolean lh_eigenvalues(double *matrix, guint n, LhComplex *values);

/* For qsort(): the greatest real part first. */
int lh_complex_compare(const void *a, const void *b);

/* The rightmost roots of a delayed model's characteristic equation, one per variable. */
gboolean lh_characteristic_roots(const LhModel *model, const double *parameters,
                                 const double *state, LhComplex *roots);
