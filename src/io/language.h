/* The user's language. */
#pragma once

/* Takes up the user's locale and our message catalogues. Call it first in main(). */
void lh_language_init(void);

/* The folder `name` beside the running program, as in a build folder, or else ../share/`name`
 * from there, as under any prefix. NULL if there is neither. */
char *lh_program_data_folder(const char *name);
