#include "app/launch.h"
#include "io/language.h"

int main(int argc, char **argv) {
  lh_language_init();
  return lh_launch(argc, argv);
}
