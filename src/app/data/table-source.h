/* A table that is parsed once and read any number of times, all off the main thread. Nothing waits
 * for a reading that is no longer wanted, however long the table. */
#pragma once

#include "io/table/table.h"

typedef struct LhTableSource LhTableSource;

LhTableSource *lh_table_source_for_file(GFile *file);
LhTableSource *lh_table_source_for_text(const char *text, const char *title);
void lh_table_source_unref(LhTableSource *source);

/* The file's name, or the text's title. */
const char *lh_table_source_title(const LhTableSource *source);
/* Once a reading has finished. */
const LhTable *lh_table_source_table(const LhTableSource *source);

void lh_table_source_read(LhTableSource *source, const LhTableOptions *options,
                          GCancellable *cancellable, GAsyncReadyCallback callback, gpointer data);
/* NULL if it was cancelled, or if the source is no table at all. */
LhTableReading *lh_table_source_finish(GAsyncResult *result, GError **error);
