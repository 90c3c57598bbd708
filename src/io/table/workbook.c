/* SpreadsheetML, as in ECMA-376. */
#include "io/table/workbook.h"

#include "io/table/cell.h"
#include "io/table/package.h"
#include "model/error.h"

#include <glib/gi18n-lib.h>
#include <math.h>
#include <string.h>

enum { MAX_SHEETS = 256, DAYS_FROM_1900_TO_1904 = 1462 };

typedef enum { STYLE_NUMBER, STYLE_DATE, STYLE_CLOCK } Style;

typedef struct {
  LhCellStore *store;
  GPtrArray *sheets;      /* LhGrid */
  GPtrArray *sheet_paths; /* beside `sheets` */
  GHashTable *worksheets; /* from a relationship's id to its path */
  char *strings_path, *styles_path;
  gboolean from_1904;

  GHashTable *formats; /* from the id of a workbook's own number format to its Style */
  GByteArray *styles;  /* the Style of each cell format */
  gboolean in_cell_formats;

  GPtrArray *strings;
  GString *value; /* of the shared string or the cell being read */
  gboolean in_phonetics;

  LhGrid *grid;
  guint line, column, next_column;
  char type[12];
  Style style;
  gboolean has_formula;
} Workbook;

static gboolean is(const char *a, const char *b) {
  return strcmp(a, b) == 0;
}

static guint whole_attribute(LhAttributes attributes, const char *name) {
  guint64 value = g_ascii_strtoull(lh_attribute(attributes, name), NULL, 10);
  return (guint)MIN(value, G_MAXINT);
}

static void open_relationship(gpointer data, const char *element, LhAttributes attributes,
                              GError **error G_GNUC_UNUSED) {
  Workbook *book = data;
  if (!is(element, "Relationship"))
    return;
  const char *type = lh_attribute(attributes, "Type");
  g_autofree char *absolute = g_canonicalize_filename(lh_attribute(attributes, "Target"), "/xl");
  const char *path = absolute + 1;
  if (g_str_has_suffix(type, "/worksheet"))
    g_hash_table_insert(book->worksheets, g_strdup(lh_attribute(attributes, "Id")), g_strdup(path));
  else if (g_str_has_suffix(type, "/sharedStrings") && !book->strings_path)
    book->strings_path = g_strdup(path);
  else if (g_str_has_suffix(type, "/styles") && !book->styles_path)
    book->styles_path = g_strdup(path);
}

static void open_contents(gpointer data, const char *element, LhAttributes attributes,
                          GError **error) {
  Workbook *book = data;
  const char *from_1904 = lh_attribute(attributes, "date1904");
  if (is(element, "workbookPr") && *from_1904)
    book->from_1904 = is(from_1904, "1") || is(from_1904, "true");
  const char *path = g_hash_table_lookup(book->worksheets, lh_attribute(attributes, "id"));
  if (!is(element, "sheet") || !path) /* a chart's sheet has no cells */
    return;
  if (book->sheets->len == MAX_SHEETS) {
    lh_fail(error, LH_ERROR_LIMIT, _("The workbook passes the limit of %d sheets."), MAX_SHEETS);
    return;
  }
  g_autofree char *name = g_utf8_make_valid(lh_attribute(attributes, "name"), -1);
  LhGrid *grid = lh_grid_new(book->store, name, 0);
  grid->is_hidden = strstr(lh_attribute(attributes, "state"), "idden") != NULL;
  g_ptr_array_add(book->sheets, grid);
  g_ptr_array_add(book->sheet_paths, (gpointer)path);
}

/* Letters count only outside quotes, escapes and brackets, but for the [h] of elapsed hours. */
static Style style_of_code(const char *code) {
  Style style = STYLE_NUMBER;
  gboolean has_month = FALSE;
  for (const char *c = code; *c; c++) {
    char letter = g_ascii_tolower(*c);
    if (letter == '"' || (letter == '[' && g_ascii_tolower(c[1]) != 'h'))
      c += 1 + strcspn(c + 1, letter == '"' ? "\"" : "]");
    else if (strchr("\\_*", letter))
      c++;
    else if (letter == 'y' || letter == 'd')
      return STYLE_DATE;
    else if (letter == 'h' || letter == 's')
      style = STYLE_CLOCK;
    has_month |= letter == 'm';
    if (!*c)
      break;
  }
  return style == STYLE_NUMBER && has_month ? STYLE_DATE : style;
}

static Style style_of_format(const Workbook *book, guint id) {
  gpointer own = NULL;
  if (g_hash_table_lookup_extended(book->formats, GUINT_TO_POINTER(id), NULL, &own))
    return GPOINTER_TO_UINT(own);
  if ((id >= 18 && id <= 21) || (id >= 45 && id <= 47) || id == 32 || id == 33)
    return STYLE_CLOCK;
  gboolean is_date = (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
  return is_date ? STYLE_DATE : STYLE_NUMBER;
}

static void open_style(gpointer data, const char *element, LhAttributes attributes,
                       GError **error G_GNUC_UNUSED) {
  Workbook *book = data;
  guint id = whole_attribute(attributes, "numFmtId");
  if (is(element, "numFmt")) {
    Style style = style_of_code(lh_attribute(attributes, "formatCode"));
    g_hash_table_insert(book->formats, GUINT_TO_POINTER(id), GUINT_TO_POINTER(style));
  } else if (g_str_has_suffix(element, "Xfs")) {
    book->in_cell_formats = is(element, "cellXfs");
  } else if (is(element, "xf") && book->in_cell_formats) {
    guint8 style = (guint8)style_of_format(book, id);
    g_byte_array_append(book->styles, &style, 1);
  }
}

/* Shared and inline strings alike are runs of <t>, beside hints on pronunciation in <rPh>. */
static void open_string(gpointer data, const char *element, LhAttributes attributes G_GNUC_UNUSED,
                        GError **error G_GNUC_UNUSED) {
  ((Workbook *)data)->in_phonetics |= is(element, "rPh");
}

static const char *take_value(Workbook *book) {
  g_string_replace(book->value, "_x000D_", "", 0);
  const char *text = lh_cell_store_add(book->store, book->value->str, book->value->len);
  g_string_truncate(book->value, 0);
  return text;
}

static void close_string(gpointer data, const char *element, const GString *text,
                         GError **error G_GNUC_UNUSED) {
  Workbook *book = data;
  if (is(element, "t") && !book->in_phonetics && book->value->len < 1024)
    g_string_append(book->value, text->str);
  else if (is(element, "rPh"))
    book->in_phonetics = FALSE;
  else if (is(element, "si"))
    g_ptr_array_add(book->strings, (gpointer)take_value(book));
}

static void open_cell(Workbook *book, LhAttributes attributes, GError **error) {
  guint number = 0, style = whole_attribute(attributes, "s");
  for (const char *c = lh_attribute(attributes, "r"); g_ascii_isalpha(*c) && number < 20000; c++)
    number = number * 26 + (guint)(g_ascii_toupper(*c) - 'A' + 1);
  book->column = number ? number - 1 : book->next_column;
  if (book->column < book->next_column)
    lh_package_refuse_damaged(error);
  book->next_column = book->column + 1;
  book->style = style < book->styles->len ? book->styles->data[style] : STYLE_NUMBER;
  book->has_formula = FALSE;
  g_strlcpy(book->type, lh_attribute(attributes, "t"), sizeof book->type);
  g_string_truncate(book->value, 0);
}

static void open_in_sheet(gpointer data, const char *element, LhAttributes attributes,
                          GError **error) {
  Workbook *book = data;
  if (is(element, "c")) {
    open_cell(book, attributes, error);
  } else if (is(element, "row")) {
    guint line = whole_attribute(attributes, "r");
    book->line = line ? line : book->line + 1;
    book->next_column = 0;
    lh_grid_begin_row(book->grid, book->line, FALSE);
  } else {
    open_string(data, element, attributes, error);
  }
}

static void append_clock(GString *text, double seconds) {
  int whole = (int)round(seconds);
  g_string_append_printf(text, "%02d:%02d:%02d", whole / 3600, whole / 60 % 60, whole % 60);
}

/* Rewrites a stored number as text that can be read in only one way. */
static void spell_number(Workbook *book) {
  GString *text = book->value;
  const char *point = strchr(text->str, '.');
  double days = book->style == STYLE_NUMBER ? NAN : g_ascii_strtod(text->str, NULL);
  LhCellDate date;
  if (book->style == STYLE_CLOCK && days >= 0 && days < 10000) {
    append_clock(g_string_truncate(text, 0), days * 86400);
  } else if (lh_cell_date_from_serial(days + book->from_1904 * DAYS_FROM_1900_TO_1904, &date)) {
    g_string_printf(text, "%04d-%02d-%02d", date.year, date.month, date.day);
    if (date.seconds > 0)
      append_clock(g_string_append_c(text, ' '), date.seconds);
  } else if (point && strlen(point) == 4 && !strpbrk(point, "eE")) {
    g_string_append_c(text, '0');
  }
}

static void close_cell(Workbook *book, GError **error) {
  GString *value = book->value;
  if (is(book->type, "s") && value->len > 0) {
    guint64 index = g_ascii_strtoull(value->str, NULL, 10);
    if (index < book->strings->len)
      lh_grid_put(book->grid, book->column, book->strings->pdata[index], error);
    else
      lh_package_refuse_damaged(error);
    return;
  }
  gboolean is_number = !*book->type || is(book->type, "n");
  if (is(book->type, "b"))
    g_string_assign(value, is(value->str, "1") ? "TRUE" : "FALSE");
  else if (is_number && value->len > 0)
    spell_number(book);
  else if (is_number && book->has_formula)
    g_string_assign(value, _("a formula that was never calculated"));
  lh_grid_put(book->grid, book->column, take_value(book), error);
}

static void close_in_sheet(gpointer data, const char *element, const GString *text,
                           GError **error) {
  Workbook *book = data;
  if (is(element, "v"))
    g_string_assign(book->value, text->str);
  else if (is(element, "c"))
    close_cell(book, error);
  else if (is(element, "row"))
    lh_grid_end_row(book->grid, error);
  else if (is(element, "f"))
    book->has_formula = TRUE;
  else
    close_string(data, element, text, error);
}

static gboolean read_parts(LhPackage *package, Workbook *book, GError **error) {
  static const LhPartReader relationships = {open_relationship, NULL};
  static const LhPartReader contents = {open_contents, NULL};
  static const LhPartReader styles = {open_style, NULL};
  static const LhPartReader strings = {open_string, close_string};
  static const LhPartReader cells = {open_in_sheet, close_in_sheet};
  if (!lh_package_read(package, "xl/_rels/workbook.xml.rels", &relationships, book, error) ||
      !lh_package_read(package, "xl/workbook.xml", &contents, book, error))
    return FALSE;
  if (book->styles_path && !lh_package_read(package, book->styles_path, &styles, book, error))
    return FALSE;
  /* Some writers list shared strings that they do not have. */
  if (book->strings_path && lh_package_has(package, book->strings_path) &&
      !lh_package_read(package, book->strings_path, &strings, book, error))
    return FALSE;
  for (guint i = 0; i < book->sheets->len; i++) {
    book->grid = book->sheets->pdata[i];
    book->line = 0;
    if (!lh_package_read(package, book->sheet_paths->pdata[i], &cells, book, error))
      return FALSE;
  }
  return book->sheets->len > 0 ||
         lh_fail(error, LH_ERROR_INVALID, _("The workbook has no sheets."));
}

static gboolean starts_with(GBytes *bytes, const char *mark) {
  return g_bytes_get_size(bytes) >= 4 && memcmp(g_bytes_get_data(bytes, NULL), mark, 4) == 0;
}

static const char ZIP_MARK[] = "PK\3\4", COMPOUND_FILE_MARK[] = "\xD0\xCF\x11\xE0";

gboolean lh_workbook_detect(GBytes *bytes) {
  return starts_with(bytes, ZIP_MARK) || starts_with(bytes, COMPOUND_FILE_MARK);
}

/* Why a file that is no .xlsx workbook cannot be read, or NULL if it is one. */
static const char *other_format(const LhPackage *package) {
  if (starts_with(package->bytes, COMPOUND_FILE_MARK))
    return _("This is an old Excel workbook (.xls), or one with a password. Save it as .xlsx "
             "without a password, or as CSV.");
  if (lh_package_has(package, "xl/workbook.xml"))
    return NULL;
  if (lh_package_has(package, "content.xml"))
    return _("This is an OpenDocument file (.ods). Save it as .xlsx or CSV.");
  if (lh_package_has(package, "xl/workbook.bin"))
    return _("This is a binary Excel workbook (.xlsb). Save it as .xlsx or CSV.");
  return _("This is a zip archive or a damaged workbook. Unpack it, or save the table again as "
           ".xlsx or CSV.");
}

gboolean lh_workbook_parse(GBytes *bytes, LhCellStore *store, GPtrArray *sheets, GError **error) {
  if (!lh_package_check_library(error))
    return FALSE;
  LhPackage package = lh_package(bytes);
  const char *refusal = other_format(&package);
  if (refusal)
    return lh_fail(error, LH_ERROR_INVALID, "%s", refusal);
  g_autoptr(GPtrArray) sheet_paths = g_ptr_array_new();
  g_autoptr(GHashTable) worksheets = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
  g_autoptr(GHashTable) formats = g_hash_table_new(NULL, NULL);
  g_autoptr(GByteArray) styles = g_byte_array_new();
  g_autoptr(GPtrArray) strings = g_ptr_array_new();
  g_autoptr(GString) value = g_string_new(NULL);
  Workbook book = {.store = store,
                   .sheets = sheets,
                   .sheet_paths = sheet_paths,
                   .worksheets = worksheets,
                   .formats = formats,
                   .styles = styles,
                   .strings = strings,
                   .value = value};
  gboolean done = read_parts(&package, &book, error);
  g_free(book.strings_path);
  g_free(book.styles_path);
  return done;
}
