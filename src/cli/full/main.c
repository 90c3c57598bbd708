#include "cli/command.h"

int main(G_GNUC_UNUSED int argc, char **argv) {
  return lh_cli_run(argv);
}
