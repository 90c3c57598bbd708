/* Opens the fonts of the first screen on another core, while the window is being built. Each size
 * of each face takes a millisecond or two to match, open and render. */
#pragma once

/* Once GTK's font has been chosen. */
void lh_first_fonts_open(void);

/* Waits for them, and makes them this thread's. Later calls do nothing. */
void lh_first_fonts_adopt(void);
