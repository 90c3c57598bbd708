# Which tests a sanitized build runs, and how.

# A report exits with 99, since 1 is what a command gives for bad input.
set(here ${CMAKE_CURRENT_LIST_DIR})
list(APPEND environment LH_SANITIZE=${LH_SANITIZE} G_SLICE=always-malloc CK_TIMEOUT_MULTIPLIER=4
     ASAN_OPTIONS=exitcode=99
     LSAN_OPTIONS=exitcode=99:print_suppressions=0:suppressions=${here}/leaks.supp
     UBSAN_OPTIONS=exitcode=99:print_stacktrace=1
     TSAN_OPTIONS=exitcode=99:halt_on_error=1)

if(LH_SANITIZE STREQUAL address)
  # One search for leaks in each suite, rather than one in each of its hundreds of cases.
  list(APPEND environment CK_FORK=no)
  set(wanted "^(model|solve|analysis|fit|io|plot|app|cli|fuzz|monkey|sanitizers)-")
elseif(LH_SANITIZE STREQUAL thread)
  set(wanted "^(app-(worker|session)|fit-(search|report)|analysis-(result|sweep-map)")
  string(APPEND wanted "|solve-(noise|typed-runs)|cli-(fit|sweep)|sanitizers-.*)$")

  # The widgets run on one thread, and take long to compile.
  set_property(TARGET lh-app PROPERTY SOURCES ${PROJECT_SOURCE_DIR}/src/app/history.c
               ${PROJECT_SOURCE_DIR}/src/app/session.c ${PROJECT_SOURCE_DIR}/src/app/worker.c)
  set_property(TARGET lynxhare PROPERTY EXCLUDE_FROM_ALL TRUE)

  # Sends our calls of each __wrap_NAME in glib-order.c there.
  add_library(lh-glib-order STATIC ${here}/glib-order.c)
  target_link_libraries(lh-glib-order PRIVATE PkgConfig::GLIB)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${here}/glib-order.c)
  file(READ ${here}/glib-order.c source)
  string(REGEX MATCHALL "WRAP\\(g_[a-z_]+" wrapped "${source}")
  list(TRANSFORM wrapped REPLACE "WRAP\\(" "LINKER:--wrap=")
  target_link_options(lh-glib-order INTERFACE ${wrapped})
  target_link_libraries(lh-model PUBLIC lh-glib-order)
else()
  set(wanted "^fuzz-")
endif()

add_executable(planted-faults ${here}/planted-faults.c)
target_link_libraries(planted-faults PRIVATE lh-app)
