/* The XML parts inside a workbook's zip archive, streamed within a limit on their size. */
#pragma once

#include <glib.h>

typedef struct {
  GBytes *bytes;
  gint64 allowance; /* how many more bytes may be inflated */
} LhPackage;

/* An element's attributes. */
typedef struct {
  const char **names, **values;
} LhAttributes;

/* Names come without their namespace prefix. `close` may be NULL, and gets the element's text. */
typedef struct {
  void (*open)(gpointer data, const char *element, LhAttributes attributes, GError **error);
  void (*close)(gpointer data, const char *element, const GString *text, GError **error);
} LhPartReader;

/* Must succeed before anything else here is used. */
gboolean lh_package_check_library(GError **error);

LhPackage lh_package(GBytes *bytes);
gboolean lh_package_has(const LhPackage *package, const char *path);
gboolean lh_package_read(LhPackage *package, const char *path, const LhPartReader *reader,
                         gpointer data, GError **error);

/* "" if the attribute is absent. */
const char *lh_attribute(LhAttributes attributes, const char *name);

gboolean lh_package_refuse_damaged(GError **error);
