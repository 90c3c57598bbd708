/* A header has too few letters for statistics to find its code page, but its words are known. */
#pragma once

#include <glib.h>

/* lh_text_decode(), preferring a code page in which more words of the header make sense. */
char *lh_table_decode(GBytes *bytes, char **guessed, GError **error);
