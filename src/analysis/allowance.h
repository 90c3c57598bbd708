/* Work that is worth only so much CPU time. */
#pragma once

#include "model/cancel.h"

typedef struct LhAllowance LhAllowance;

/* Watches the calling thread, which must also free it. `cancel` may be NULL. */
LhAllowance *lh_allowance_new(double seconds, const LhCancel *cancel);
void lh_allowance_free(LhAllowance *allowance);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LhAllowance, lh_allowance_free)

/* Raised soon after the thread has used its seconds, or after `cancel` is raised. */
const LhCancel *lh_allowance_cancel(const LhAllowance *allowance);
