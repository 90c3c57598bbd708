/* The one place where bytes become text. */
#pragma once

#include <gio/gio.h>

/* Decodes a file as people save it (byte-order mark, UTF-16, a legacy code page, any line ends) to
 * UTF-8 with "\n". `guessed`, if not NULL, gets the name of an encoding that had to be guessed, or
 * NULL. Fails on what is not text. */
char *lh_text_decode(GBytes *bytes, char **guessed, GError **error);

/* A file's bytes, refusing more than `limit` of them without reading on. */
GBytes *lh_file_read(GFile *file, gsize limit, GError **error);
