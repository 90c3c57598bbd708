cmake_minimum_required(VERSION 3.22)
project(LynxHare VERSION 1.0.0 LANGUAGES C
        DESCRIPTION "Explore predator-prey dynamics with the snowshoe hare and the Canada lynx")
set(LH_APP_ID io.github.lynxhare.LynxHare)

option(LH_STRICT "Treat compiler warnings as errors" OFF)
option(BUILD_TESTING "Build the tests, which need Check" OFF)
set(LH_SANITIZE "" CACHE STRING "Check at run time: address (with undefined), thread or fuzz")

if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE RelWithDebInfo CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_C_STANDARD 11)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
include(GNUInstallDirs)

find_package(PkgConfig REQUIRED)
pkg_check_modules(GLIB REQUIRED IMPORTED_TARGET glib-2.0>=2.74)
pkg_check_modules(GIO REQUIRED IMPORTED_TARGET gio-2.0)
pkg_check_modules(GSL REQUIRED IMPORTED_TARGET gsl>=2.7)
pkg_check_modules(FORMATS REQUIRED IMPORTED_TARGET json-glib-1.0 uchardet libarchive zlib)
pkg_check_modules(DRAWING REQUIRED IMPORTED_TARGET pangocairo cairo-pdf cairo-svg)
pkg_check_modules(WIDGETS REQUIRED IMPORTED_TARGET gtk4>=4.8 libadwaita-1>=1.2 epoxy)
find_library(CSV_LIBRARY csv REQUIRED)

add_compile_options(-Wall -Wextra -Wshadow -Wstrict-prototypes -Wmissing-prototypes -Wformat=2
                    -Wundef -Wvla -Wwrite-strings -Wpointer-arith -Wfloat-conversion
                    $<$<BOOL:${LH_STRICT}>:-Werror>)
add_link_options(LINKER:--as-needed)
add_compile_definitions(
  GETTEXT_PACKAGE="lynxhare" G_LOG_DOMAIN="LynxHare"
  LH_APP_ID="${LH_APP_ID}" LH_VERSION="${PROJECT_VERSION}"
  GLIB_VERSION_MIN_REQUIRED=GLIB_VERSION_2_74 GLIB_VERSION_MAX_ALLOWED=GLIB_VERSION_2_74)

if(LH_SANITIZE)
  include(tests/sanitizers/flags.cmake)
endif()
include(src/targets.cmake)
add_subdirectory(src)
add_subdirectory(po)
add_subdirectory(data) # last, as it ends an install by refreshing the desktop's caches
if(BUILD_TESTING)
  enable_testing()
  add_subdirectory(tests)
endif()
