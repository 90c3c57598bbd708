/* Which sliders a presentation shows. Each gives their names in the model's order, to free. */
#pragma once

#include "model/scenario.h"

/* All that the teacher can pick from. */
GStrv lh_presentable_sliders(const LhScenario *scenario);

/* Those picked. Until some are, it is three that suit the scenario as it was `opened`: first the
 * ones that its “Try this” names, then those that it has changed. */
GStrv lh_presented_sliders(const LhScenario *scenario, const LhScenario *opened);
