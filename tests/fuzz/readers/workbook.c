/* A changed byte in a zip file only fails its checksum. So the input is a workbook's parts,
 * "PATH\fXML\fPATH\fXML…", which are zipped here. Damaged zip files go to the table reader. */
#include "fuzz/properties.h"

#include <archive.h>
#include <archive_entry.h>
#include <string.h>

static la_ssize_t append(G_GNUC_UNUSED struct archive *zip, void *out, const void *data,
                         size_t size) {
  g_byte_array_append(out, data, size);
  return (la_ssize_t)size;
}

static void add_part(struct archive *zip, const char *path, const char *xml) {
  struct archive_entry *entry = archive_entry_new();
  archive_entry_set_pathname(entry, path);
  archive_entry_set_filetype(entry, AE_IFREG);
  archive_entry_set_size(entry, (la_int64_t)strlen(xml));
  if (archive_write_header(zip, entry) == ARCHIVE_OK)
    archive_write_data(zip, xml, strlen(xml));
  archive_entry_free(entry);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  g_autofree char *text = g_strndup(size ? (const char *)data : "", size);
  g_auto(GStrv) parts = g_strsplit(text, "\f", -1);
  GByteArray *out = g_byte_array_new();
  struct archive *zip = archive_write_new();
  archive_write_set_format_zip(zip);
  archive_write_zip_set_compression_store(zip);
  archive_write_set_bytes_per_block(zip, 0);
  archive_write_open(zip, out, NULL, append, NULL);
  for (char **part = parts; part[0] && part[1]; part += 2)
    if (*part[0])
      add_part(zip, part[0], part[1]);
  archive_write_free(zip);

  g_autoptr(GBytes) bytes = g_byte_array_free_to_bytes(out);
  lh_fuzz_table(bytes);
  return 0;
}
