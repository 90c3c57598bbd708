#include "app/data/table-source.h"

#include <string.h>

struct LhTableSource {
  GFile *file; /* or else text */
  GBytes *text;
  char *title;
  GMutex parsing;
  LhTable *table;
};

typedef struct {
  LhTableSource *source;
  char *sheet, *columns;
  LhTableOptions options;
} Request;

static LhTableSource *source_new(GFile *file, GBytes *text, char *title) {
  LhTableSource *source = g_atomic_rc_box_new0(LhTableSource);
  source->file = file;
  source->text = text;
  source->title = title;
  g_mutex_init(&source->parsing);
  return source;
}

LhTableSource *lh_table_source_for_file(GFile *file) {
  g_autofree char *name = g_file_get_basename(file);
  return source_new(g_object_ref(file), NULL, g_filename_display_name(name ? name : ""));
}

LhTableSource *lh_table_source_for_text(const char *text, const char *title) {
  return source_new(NULL, g_bytes_new(text, strlen(text)), g_strdup(title));
}

static void clear_source(gpointer data) {
  LhTableSource *source = data;
  g_clear_object(&source->file);
  g_clear_pointer(&source->text, g_bytes_unref);
  g_clear_pointer(&source->table, lh_table_free);
  g_free(source->title);
  g_mutex_clear(&source->parsing);
}

void lh_table_source_unref(LhTableSource *source) {
  g_atomic_rc_box_release_full(source, clear_source);
}

const char *lh_table_source_title(const LhTableSource *source) {
  return source->title;
}

const LhTable *lh_table_source_table(const LhTableSource *source) {
  return source->table;
}

static void free_request(gpointer data) {
  Request *request = data;
  lh_table_source_unref(request->source);
  g_free(request->sheet);
  g_free(request->columns);
  g_free(request);
}

static const LhTable *parse_once(LhTableSource *source, GError **error) {
  g_mutex_lock(&source->parsing);
  if (!source->table)
    source->table = source->file ? lh_table_open(source->file, error)
                                 : lh_table_parse(source->text, source->title, error);
  const LhTable *table = source->table;
  g_mutex_unlock(&source->parsing);
  return table;
}

static void read_table(GTask *task, G_GNUC_UNUSED gpointer object, gpointer data,
                       G_GNUC_UNUSED GCancellable *cancellable) {
  Request *request = data;
  GError *error = NULL;
  const LhTable *table = parse_once(request->source, &error);
  if (!table)
    g_task_return_error(task, error);
  else if (!g_task_return_error_if_cancelled(task))
    g_task_return_pointer(task, lh_table_read(table, &request->options),
                          (GDestroyNotify)lh_table_reading_free);
}

void lh_table_source_read(LhTableSource *source, const LhTableOptions *options,
                          GCancellable *cancellable, GAsyncReadyCallback callback, gpointer data) {
  Request *request = g_new(Request, 1);
  *request = (Request){g_atomic_rc_box_acquire(source), g_strdup(options->sheet),
                       g_strdup(options->columns), *options};
  request->options.sheet = request->sheet;
  request->options.columns = request->columns;
  g_autoptr(GTask) task = g_task_new(NULL, cancellable, callback, data);
  g_task_set_task_data(task, request, free_request);
  g_task_run_in_thread(task, read_table);
}

LhTableReading *lh_table_source_finish(GAsyncResult *result, GError **error) {
  return g_task_propagate_pointer(G_TASK(result), error);
}
