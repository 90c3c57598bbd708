#include "fuzz/properties.h"

#include <string.h>
#include <zlib.h>

/* A changed byte would otherwise only fail its chunk's checksum. */
static void mend_checksums(uint8_t *png, size_t size) {
  for (size_t at = 8; at + 12 <= size;) {
    guint32 word;
    memcpy(&word, png + at, 4);
    size_t length = GUINT32_FROM_BE(word);
    if (length > size - at - 12)
      return;
    word = GUINT32_TO_BE(crc32(0, png + at + 4, length + 4));
    memcpy(png + at + 8 + length, &word, 4);
    at += length + 12;
  }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  uint8_t *png = g_memdup2(data, size);
  mend_checksums(png, size);
  g_autoptr(GBytes) bytes = g_bytes_new_take(png, size);
  G_GNUC_UNUSED g_autoptr(LhScenario) scenario = lh_fuzz_scenario(bytes, "fuzz.png");
  return 0;
}
