#include "io/text.h"

#include "io/library.h"
#include "model/error.h"

#include <glib/gi18n-lib.h>
#include <string.h>
#include <uchardet.h>

enum { SAMPLE_BYTES = 1 << 16, MAX_STRAY_BYTES = 100 };

static const char UTF8_MARK[] = "\xEF\xBB\xBF";

/* UTF-32 comes first, because its little-endian mark begins with that of UTF-16. */
static const char *marked_encoding(const char *data, gsize size) {
  static const struct {
    const char *mark, *encoding;
    gsize size;
  } marks[] = {{"\xFF\xFE\0\0", "UTF-32LE", 4},
               {"\0\0\xFE\xFF", "UTF-32BE", 4},
               {"\xFF\xFE", "UTF-16LE", 2},
               {"\xFE\xFF", "UTF-16BE", 2}};
  for (guint i = 0; i < G_N_ELEMENTS(marks); i++)
    if (size >= marks[i].size && memcmp(data, marks[i].mark, marks[i].size) == 0)
      return marks[i].encoding;
  return NULL;
}

/* Digits and punctuation in UTF-16 have a zero byte, always on the same side. */
static const char *unmarked_utf16(const char *data, gsize size) {
  gsize sample = MIN(size, SAMPLE_BYTES), zeros[2] = {0, 0};
  for (gsize i = 0; i < sample; i++)
    zeros[i % 2] += data[i] == 0;
  for (guint side = 0; side < 2; side++)
    if (zeros[side] > sample / 8 && zeros[side] > 8 * zeros[1 - side])
      return side ? "UTF-16LE" : "UTF-16BE";
  return NULL;
}

/* Whether bytes past ASCII come alone, or in twos within a Latin word. Other scripts make runs. */
static gboolean has_sparse_accents(const char *data, gsize size) {
  for (gsize i = 0; i < size; i++) {
    gsize start = i;
    while (i < size && (data[i] & 0x80))
      i++;
    gboolean in_word =
        (start > 0 && g_ascii_isalpha(data[start - 1])) || (i < size && g_ascii_isalpha(data[i]));
    if (i - start > (in_word ? 2U : 1U))
      return FALSE;
  }
  return TRUE;
}

/* The encoding's name, or "". */
static char *ask_uchardet(const GString *words) {
  void *library = lh_library_open("libuchardet.so.0");
  if (!library)
    return g_strdup("");
  uchardet_t detector = LH_LOADED(library, uchardet_new)();
  LH_LOADED(library, uchardet_handle_data)(detector, words->str, words->len);
  LH_LOADED(library, uchardet_data_end)(detector);
  char *name = g_strdup(LH_LOADED(library, uchardet_get_charset)(detector));
  LH_LOADED(library, uchardet_delete)(detector);
  return name;
}

static char *detect_code_page(const char *data, gsize size) {
  /* Digits say nothing of the language, so the detector gets the words with such bytes alone. */
  g_autoptr(GString) words = g_string_new(NULL);
  for (gsize i = 0; i < size && words->len < SAMPLE_BYTES; i++) {
    gsize start = i;
    int bits = 0;
    while (i < size && i - start < SAMPLE_BYTES && (guchar)data[i] >= '0' && data[i] != ';')
      bits |= data[i++];
    if (bits & 0x80)
      g_string_append_c(g_string_append_len(words, data + start, (gssize)(i - start)), ' ');
  }
  char *name = ask_uchardet(words);

  /* An accent or two is too little for statistics; Western Windows is then by far the likeliest. */
  gboolean thin_evidence = words->len < 64 && has_sparse_accents(data, size);
  if (*name && !thin_evidence && strcmp(name, "ISO-8859-1") != 0 && strcmp(name, "UTF-8") != 0)
    return name;
  g_free(name);
  return g_strdup("WINDOWS-1252");
}

static char *from_code_page(const char *data, gsize size, gsize *length, char **guessed) {
  g_autofree char *detected = detect_code_page(data, size);
  const char *candidates[] = {detected, "WINDOWS-1252", "MACINTOSH", "ISO-8859-1"};
  for (guint i = 0; i < G_N_ELEMENTS(candidates); i++) {
    char *text = g_convert(data, (gssize)size, "UTF-8", candidates[i], NULL, length, NULL);
    if (text) {
      *guessed = g_strdup(candidates[i]);
      return text;
    }
  }
  return NULL;
}

/* UTF-8 to which another editor added a few Western letters, or NULL if it is not mostly UTF-8. */
static char *mend_utf8(const char *data, gsize size, gsize *length) {
  g_autoptr(GString) text = g_string_sized_new(size);
  gsize n_good = 0, n_stray = 0;
  for (const char *from = data, *end = data + size, *stray = NULL; from < end; from = stray + 1) {
    gboolean valid = g_utf8_validate_len(from, (gsize)(end - from), &stray);
    g_string_append_len(text, from, stray - from);
    for (; from < stray; from++)
      n_good += (guchar)*from >= 0xC0;
    if (valid)
      break;
    if (++n_stray > MAX_STRAY_BYTES)
      return NULL;
    g_autofree char *letter = g_convert(stray, 1, "UTF-8", "WINDOWS-1252", NULL, NULL, NULL);
    g_string_append(text, letter ? letter : "\uFFFD");
  }
  *length = text->len;
  return n_good > 2 * n_stray ? g_string_free(g_steal_pointer(&text), FALSE) : NULL;
}

static char *to_utf8(const char *data, gsize size, gsize *length, char **guessed) {
  const char *encoding = marked_encoding(data, size);
  if (!encoding) {
    encoding = unmarked_utf16(data, size);
    *guessed = g_strdup(encoding);
  }
  if (encoding)
    return g_convert(data, (gssize)size, "UTF-8", encoding, NULL, length, NULL);
  if (memchr(data, 0, size))
    return NULL;
  if (g_utf8_validate_len(data, size, NULL)) {
    *length = size;
    return g_strndup(data, size);
  }
  char *mended = mend_utf8(data, size, length);
  if (mended) {
    *guessed = g_strdup("UTF-8 + WINDOWS-1252");
    return mended;
  }
  gsize mark = size >= 3 && memcmp(data, UTF8_MARK, 3) == 0 ? 3 : 0;
  return from_code_page(data + mark, size - mark, length, guessed);
}

static gboolean looks_binary(const char *text, gsize length) {
  gsize controls = 0;
  for (gsize i = 0; i < length; i++)
    controls += (guchar)text[i] < ' ' && !g_ascii_isspace(text[i]);
  return strlen(text) < length || controls > 2 + length / 50;
}

/* Drops leading byte-order marks and the end-of-file character of DOS, and makes each line end a
 * "\n". Programs that add a "\r" to a "\r\n" leave "\r\r\n", which is one line end. */
static void tidy(char *text) {
  const char *from = text;
  char *to = text;
  while (strncmp(from, UTF8_MARK, 3) == 0)
    from += 3;
  for (; *from && !(from[0] == '\x1A' && !from[1]); from++) {
    if (*from != '\r')
      *to++ = *from;
    else if (from[1] != '\n' && !(from[1] == '\r' && from[2] == '\n'))
      *to++ = '\n';
  }
  *to = '\0';
}

char *lh_text_decode(GBytes *bytes, char **guessed, GError **error) {
  gsize size = 0, length = 0;
  const char *data = g_bytes_get_data(bytes, &size);
  g_autofree char *encoding = NULL;
  g_autofree char *text = size ? to_utf8(data, size, &length, &encoding) : g_strdup("");
  if (guessed)
    *guessed = NULL;
  if (!text || looks_binary(text, length)) {
    lh_fail(error, LH_ERROR_INVALID, _("This is not a text file, or it is damaged."));
    return NULL;
  }
  tidy(text);
  if (guessed)
    *guessed = g_steal_pointer(&encoding);
  return g_steal_pointer(&text);
}

static GBytes *refuse_size(GFile *file, gsize limit, GError **error) {
  g_autofree char *path = g_file_get_parse_name(file);
  g_autofree char *size = g_format_size(limit);
  lh_fail(error, LH_ERROR_LIMIT, _("“%s” is larger than the limit of %s."), path, size);
  return NULL;
}

GBytes *lh_file_read(GFile *file, gsize limit, GError **error) {
  g_autoptr(GFileInputStream) stream = g_file_read(file, NULL, error);
  if (!stream)
    return NULL;
  g_autoptr(GFileInfo) info =
      g_file_input_stream_query_info(stream, G_FILE_ATTRIBUTE_STANDARD_SIZE, NULL, NULL);
  if (info && (guint64)g_file_info_get_size(info) > limit)
    return refuse_size(file, limit, error);

  /* A pipe or a device has no size, so the limit is checked while reading too. */
  g_autoptr(GString) contents = g_string_new(NULL);
  char block[SAMPLE_BYTES];
  gssize size = 0;
  while ((size = g_input_stream_read(G_INPUT_STREAM(stream), block, sizeof block, NULL, error))) {
    if (size < 0)
      return NULL;
    if (contents->len + (gsize)size > limit)
      return refuse_size(file, limit, error);
    g_string_append_len(contents, block, size);
  }
  return g_string_free_to_bytes(g_steal_pointer(&contents));
}
