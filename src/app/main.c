#include "app/launch.h"
#include "io/language.h"

#include <signal.h>

int main(int argc, char **argv) {
  signal(SIGXFSZ, SIG_IGN); /* A file beyond the user's limit is then a write that fails. */
  lh_language_init();
  return lh_launch(argc, argv);
}
