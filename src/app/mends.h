/* Keeps every window, dialogs included, clear of faults in GTK 4.8. */
#pragma once

/* Call it once, before there is any window. */
void lh_mend_windows(void);
