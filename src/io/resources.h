/* The files compiled into this library: the examples and the pelt records. */
#pragma once

#include <gio/gio.h>

#define LH_RESOURCE_ROOT "/io/github/lynxhare/LynxHare/"

/* Both give NULL for a path that is not there, and are safe from any thread. */
GBytes *lh_io_resource(const char *path);
GStrv lh_io_resource_names(const char *folder);
