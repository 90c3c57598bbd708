#include "io/table/package.h"

#include "io/library.h"
#include "model/error.h"

#include <archive.h>
#include <archive_entry.h>
#include <glib/gi18n-lib.h>
#include <string.h>

/* Real sheets inflate 5 to 30 times, and a million rows of three columns to about 150 MB. */
enum {
  MAX_INFLATED = 400000000,
  MAX_RATIO = 100,
  ALWAYS_ALLOWED = 16000000,
  MAX_DEPTH = 64,
  MAX_ENTRIES = 10000,
  MAX_QUIET_BYTES = 1 << 20, /* with no element opening */
};

#define LIBRARY "libarchive.so.13"

typedef struct {
  __typeof__(&archive_read_new) create;
  __typeof__(&archive_read_free) free;
  __typeof__(&archive_read_support_format_zip_seekable) support_zip;
  __typeof__(&archive_read_open_memory) open;
  __typeof__(&archive_read_next_header) next_header;
  __typeof__(&archive_read_data) read;
  __typeof__(&archive_entry_pathname) entry_name;
  __typeof__(&archive_entry_size) entry_size;
} Library;

static gpointer load(G_GNUC_UNUSED gpointer unused) {
  static Library functions;
  void *handle = lh_library_open(LIBRARY);
  if (!handle)
    return NULL;
  functions = (Library){
      .create = LH_LOADED(handle, archive_read_new),
      .free = LH_LOADED(handle, archive_read_free),
      .support_zip = LH_LOADED(handle, archive_read_support_format_zip_seekable),
      .open = LH_LOADED(handle, archive_read_open_memory),
      .next_header = LH_LOADED(handle, archive_read_next_header),
      .read = LH_LOADED(handle, archive_read_data),
      .entry_name = LH_LOADED(handle, archive_entry_pathname),
      .entry_size = LH_LOADED(handle, archive_entry_size),
  };
  return &functions;
}

/* NULL if it is not installed. */
static const Library *library(void) {
  static GOnce once = G_ONCE_INIT;
  return g_once(&once, load, NULL);
}

typedef struct archive Archive;
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Archive, library()->free)

typedef struct {
  const LhPartReader *reader;
  gpointer data;
  GString *text;
  guint depth;
  gsize quiet_bytes;
} Stream;

gboolean lh_package_check_library(GError **error) {
  return library() ||
         lh_fail(error, LH_ERROR_INVALID,
                 _("Workbooks cannot be read, because %s is not installed. Save the table as CSV."),
                 LIBRARY);
}

LhPackage lh_package(GBytes *bytes) {
  gint64 size = (gint64)g_bytes_get_size(bytes);
  return (LhPackage){bytes, MIN(MAX_INFLATED, ALWAYS_ALLOWED + MAX_RATIO * size)};
}

gboolean lh_package_refuse_damaged(GError **error) {
  return lh_fail(error, LH_ERROR_INVALID,
                 _("The workbook is damaged or incomplete. Save it again, or save it as CSV."));
}

static gboolean refuse_inflation(const char *path, GError **error) {
  return lh_fail(error, LH_ERROR_LIMIT,
                 _("“%s” in the workbook inflates past the limit of %d times the file’s size, or "
                   "%d MB. Save the table as CSV."),
                 path, MAX_RATIO, MAX_INFLATED / 1000000);
}

/* An archive that is about to give the part's bytes, or NULL. */
static Archive *open_part(const LhPackage *package, const char *path, gint64 *declared_size) {
  g_autoptr(Archive) archive = library()->create();
  gsize size = 0;
  const void *bytes = g_bytes_get_data(package->bytes, &size);
  library()->support_zip(archive);
  if (library()->open(archive, bytes, size) != ARCHIVE_OK)
    return NULL;
  struct archive_entry *entry = NULL;
  for (guint i = 0; i < MAX_ENTRIES; i++) {
    int status = library()->next_header(archive, &entry);
    if (status != ARCHIVE_OK && status != ARCHIVE_WARN)
      break;
    const char *name = library()->entry_name(entry);
    if (name && g_ascii_strcasecmp(name, path) == 0) {
      *declared_size = library()->entry_size(entry);
      return g_steal_pointer(&archive);
    }
  }
  return NULL;
}

gboolean lh_package_has(const LhPackage *package, const char *path) {
  gint64 size = 0;
  g_autoptr(Archive) archive = open_part(package, path, &size);
  return archive != NULL;
}

static const char *local_name(const char *name) {
  const char *colon = strchr(name, ':');
  return colon ? colon + 1 : name;
}

const char *lh_attribute(LhAttributes attributes, const char *name) {
  for (guint i = 0; attributes.names[i]; i++)
    if (strcmp(local_name(attributes.names[i]), name) == 0)
      return attributes.values[i];
  return "";
}

static void on_open(GMarkupParseContext *context G_GNUC_UNUSED, const char *element,
                    const char **names, const char **values, gpointer data, GError **error) {
  Stream *stream = data;
  g_string_truncate(stream->text, 0);
  stream->quiet_bytes = 0;
  if (++stream->depth > MAX_DEPTH)
    lh_package_refuse_damaged(error);
  else
    stream->reader->open(stream->data, local_name(element), (LhAttributes){names, values}, error);
}

static void on_close(GMarkupParseContext *context G_GNUC_UNUSED, const char *element, gpointer data,
                     GError **error) {
  Stream *stream = data;
  stream->depth--;
  if (stream->reader->close)
    stream->reader->close(stream->data, local_name(element), stream->text, error);
}

static void on_text(GMarkupParseContext *context G_GNUC_UNUSED, const char *text, gsize length,
                    gpointer data, GError **error) {
  if (g_utf8_validate_len(text, length, NULL))
    g_string_append_len(((Stream *)data)->text, text, (gssize)length);
  else
    lh_package_refuse_damaged(error);
}

static gboolean stream_part(LhPackage *package, const char *path, Archive *archive, Stream *stream,
                            GError **error) {
  static const GMarkupParser parser = {on_open, on_close, on_text, NULL, NULL};
  g_autoptr(GMarkupParseContext) context =
      g_markup_parse_context_new(&parser, G_MARKUP_TREAT_CDATA_AS_TEXT, stream, NULL);
  char block[1 << 16];
  for (gboolean first = TRUE;; first = FALSE) {
    gssize size = library()->read(archive, block, sizeof block);
    if (size <= 0)
      return size == 0 ? g_markup_parse_context_end_parse(context, error)
                       : lh_package_refuse_damaged(error);
    package->allowance -= size;
    stream->quiet_bytes += (gsize)size;
    if (package->allowance < 0)
      return refuse_inflation(path, error);
    if (stream->quiet_bytes > MAX_QUIET_BYTES)
      return lh_package_refuse_damaged(error);
    gssize mark = first && size >= 3 && memcmp(block, "\xEF\xBB\xBF", 3) == 0 ? 3 : 0;
    if (!g_markup_parse_context_parse(context, block + mark, size - mark, error))
      return FALSE;
  }
}

gboolean lh_package_read(LhPackage *package, const char *path, const LhPartReader *reader,
                         gpointer data, GError **error) {
  gint64 size = 0;
  g_autoptr(Archive) archive = open_part(package, path, &size);
  if (!archive)
    return lh_package_refuse_damaged(error);
  if (size > package->allowance)
    return refuse_inflation(path, error);
  g_autoptr(GString) text = g_string_new(NULL);
  g_autoptr(GError) failure = NULL;
  Stream stream = {.reader = reader, .data = data, .text = text};
  if (stream_part(package, path, archive, &stream, &failure))
    return TRUE;
  if (failure->domain != LH_ERROR)
    return lh_package_refuse_damaged(error);
  g_propagate_error(error, g_steal_pointer(&failure));
  return FALSE;
}
