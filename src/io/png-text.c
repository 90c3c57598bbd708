/* A PNG is a signature and then chunks, each a length, a type, data, and a CRC of the last two.
 * The scenario is a compressed iTXt chunk. */
#define ZLIB_CONST

#include "io/png-text.h"

#include "io/scenario-file.h"
#include "model/error.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>
#include <zlib.h>

#define SIGNATURE "\x89PNG\r\n\x1a\n"
#define KEYWORD "LynxHare scenario"
#define METRES_PER_INCH 0.0254

enum { SIGNATURE_SIZE = 8, WORD = 4, HEAD = 2 * WORD, FRAME = 3 * WORD };

typedef struct {
  const guint8 *start; /* of its length */
  guint32 size;        /* of its data */
} Chunk;

gboolean lh_is_png(GBytes *bytes) {
  gsize size = 0;
  const guint8 *data = g_bytes_get_data(bytes, &size);
  return size >= SIGNATURE_SIZE && memcmp(data, SIGNATURE, SIGNATURE_SIZE) == 0;
}

static guint32 read_word(const guint8 *at) {
  guint32 word;
  memcpy(&word, at, WORD);
  return GUINT32_FROM_BE(word);
}

static void append_word(GByteArray *out, guint32 value) {
  guint32 word = GUINT32_TO_BE(value);
  g_byte_array_append(out, (const guint8 *)&word, WORD);
}

/* FALSE when no whole chunk is left at `*offset`. */
static gboolean next_chunk(GBytes *png, gsize *offset, Chunk *chunk) {
  gsize size = 0;
  const guint8 *data = g_bytes_get_data(png, &size);
  if (size < *offset + FRAME || read_word(data + *offset) > size - *offset - FRAME)
    return FALSE;
  *chunk = (Chunk){data + *offset, read_word(data + *offset)};
  *offset += FRAME + (gsize)chunk->size;
  return TRUE;
}

static gboolean has_type(Chunk chunk, const char *type) {
  return memcmp(chunk.start + WORD, type, WORD) == 0;
}

static gboolean holds_scenario(Chunk chunk) {
  return (has_type(chunk, "iTXt") || has_type(chunk, "zTXt") || has_type(chunk, "tEXt")) &&
         chunk.size >= sizeof KEYWORD && memcmp(chunk.start + HEAD, KEYWORD, sizeof KEYWORD) == 0;
}

static void append_chunk(GByteArray *out, const char *type, const GByteArray *data) {
  append_word(out, data->len);
  g_byte_array_append(out, (const guint8 *)type, WORD);
  g_byte_array_append(out, data->data, data->len);
  append_word(out, crc32(0, out->data + out->len - data->len - WORD, data->len + WORD));
}

static void append_resolution(GByteArray *out, double dpi) {
  static const guint8 in_metres = 1;
  guint32 per_metre = (guint32)fmin(fmax(round(dpi / METRES_PER_INCH), 1), G_MAXINT32);
  g_autoptr(GByteArray) data = g_byte_array_new();
  append_word(data, per_metre);
  append_word(data, per_metre);
  append_chunk(out, "pHYs", g_byte_array_append(data, &in_metres, 1));
}

static void append_scenario(GByteArray *out, const LhScenario *scenario) {
  /* After the keyword: compressed, by zlib, in no language, with no translated keyword. */
  static const guint8 head[] = KEYWORD "\0\1\0\0";
  g_autofree char *text = lh_scenario_to_text(scenario);
  uLongf size = compressBound(strlen(text));
  g_autoptr(GByteArray) data = g_byte_array_append(g_byte_array_new(), head, sizeof head);
  g_byte_array_set_size(data, sizeof head + size);
  if (compress(data->data + sizeof head, &size, (const Bytef *)text, strlen(text)) == Z_OK)
    append_chunk(out, "iTXt", g_byte_array_set_size(data, sizeof head + size));
}

GBytes *lh_png_annotate(GBytes *png, double dpi, const LhScenario *scenario) {
  GByteArray *out = g_byte_array_sized_new(g_bytes_get_size(png));
  g_byte_array_append(out, (const guint8 *)SIGNATURE, SIGNATURE_SIZE);
  Chunk chunk;
  for (gsize offset = SIGNATURE_SIZE; next_chunk(png, &offset, &chunk);) {
    if (!has_type(chunk, "pHYs") && !holds_scenario(chunk))
      g_byte_array_append(out, chunk.start, FRAME + chunk.size);
    if (has_type(chunk, "IHDR")) {
      append_resolution(out, dpi);
      append_scenario(out, scenario);
    }
  }
  return g_byte_array_free_to_bytes(out);
}

/* Gives up once `text` is past the limit, since a small chunk can unpack to gigabytes. */
static gboolean unpack(const guint8 *data, gsize size, GString *text) {
  z_stream stream = {.next_in = data, .avail_in = size};
  int status = inflateInit(&stream);
  while (status == Z_OK && text->len <= LH_LARGEST_SCENARIO) {
    guint8 buffer[16384];
    stream.next_out = buffer;
    stream.avail_out = sizeof buffer;
    status = inflate(&stream, Z_NO_FLUSH);
    g_string_append_len(text, (const char *)buffer, (gssize)(sizeof buffer - stream.avail_out));
  }
  inflateEnd(&stream);
  return status == Z_STREAM_END;
}

/* Image tools that keep the text may move it to any of the three kinds of text chunk. */
static gboolean read_text(Chunk chunk, GString *text) {
  const guint8 *at = chunk.start + HEAD + sizeof KEYWORD, *end = chunk.start + HEAD + chunk.size;
  if (read_word(end) != crc32(0, chunk.start + WORD, chunk.size + WORD) || end - at < 2)
    return FALSE;
  gboolean packed = has_type(chunk, "zTXt");
  if (packed) {
    at++;
  } else if (has_type(chunk, "iTXt")) {
    packed = *at;
    at += 2;
    for (guint labels = 0; labels < 2 && at < end; at++)
      labels += *at == '\0';
  }
  if (packed)
    return unpack(at, (gsize)(end - at), text);
  g_string_append_len(text, (const char *)at, end - at);
  return TRUE;
}

static char *chunk_text(Chunk chunk, GError **error) {
  g_autoptr(GString) text = g_string_new(NULL);
  gboolean whole = read_text(chunk, text);
  if (text->len > LH_LARGEST_SCENARIO)
    lh_fail(error, LH_ERROR_LIMIT, _("The scenario in this image is too large."));
  else if (!whole || strlen(text->str) != text->len)
    lh_fail(error, LH_ERROR_INVALID, _("The scenario in this image is damaged."));
  else if (g_utf8_validate(text->str, -1, NULL))
    return g_string_free(g_steal_pointer(&text), FALSE);
  else /* the older kinds of chunk are in Latin-1 */
    return g_convert(text->str, -1, "UTF-8", "ISO-8859-1", NULL, NULL, error);
  return NULL;
}

char *lh_png_scenario_text(GBytes *png, GError **error) {
  Chunk chunk;
  for (gsize offset = SIGNATURE_SIZE; next_chunk(png, &offset, &chunk);) {
    if (holds_scenario(chunk))
      return chunk_text(chunk, error);
    if (has_type(chunk, "IEND")) {
      lh_fail(error, LH_ERROR_INVALID,
              _("This image holds no scenario. A figure exported by LynxHare does, unless another "
                "program has saved it since."));
      return NULL;
    }
  }
  lh_fail(error, LH_ERROR_INVALID, _("This image is damaged or cut short."));
  return NULL;
}
