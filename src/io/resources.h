/* The examples and pelt records that are compiled in. */
#pragma once

#include <gio/gio.h>

#define LH_RESOURCE_ROOT "/io/github/lynxhare/LynxHare/"

/* Safe to call from any thread. */
GResource *lh_io_resources(void);
