#include "fuzz/properties.h"
#include "model/typed.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  g_autoptr(GBytes) bytes = g_bytes_new_static(data, size);
  g_autoptr(LhScenario) scenario = lh_fuzz_scenario(bytes, "fuzz.ode");
  if (!scenario)
    return 0;

  /* The editor accepts the text that it is first given. */
  g_autofree char *text = lh_scenario_equations(scenario);
  g_autoptr(GError) error = NULL;
  if (!lh_scenario_apply_equations(scenario, text, NULL, NULL, &error))
    g_error("%s\n%s", error->message, text);
  return 0;
}
