#include "fuzz/properties.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  g_autoptr(GBytes) bytes = g_bytes_new_static(data, size);
  G_GNUC_UNUSED g_autoptr(LhScenario) scenario = lh_fuzz_scenario(bytes, "fuzz.lynxhare");
  return 0;
}
