/* Libraries that few files need are loaded on demand, which spares every other start their time
 * and memory. Each is named in data/package.cmake, since the linker does not list it. */
#pragma once

#include <dlfcn.h>

/* NULL if it is not installed. It stays loaded. */
static inline void *lh_library_open(const char *name) {
  return dlopen(name, RTLD_LAZY | RTLD_NODELETE);
}

#define LH_LOADED(library, function) ((__typeof__(&(function)))dlsym(library, #function))
