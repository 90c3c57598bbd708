/* What files and scenarios are called on screen. All of it is plain text, to be freed. */
#pragma once

#include "app/history.h"

/* Without its folder, and valid UTF-8 whatever the name's bytes. */
char *lh_file_name(GFile *file);

/* `suffixes` are in lower case without their dots, and NULL-terminated. */
gboolean lh_file_has_suffix(GFile *file, const char *const *suffixes);

/* One short line: the scenario's title, or else its model's title. */
char *lh_step_title(const LhStep *step);

/* The name to suggest for a new .lynxhare file. */
char *lh_step_file_name(const LhStep *step);
