/* What every command shares. Each commands/NAME.c defines `const LhCommand lh_command_NAME`. */
#pragma once

#include "io/scenario-options.h"

#include <gio/gio.h>

typedef struct LhCall LhCall;

typedef struct {
  const char *name;
  const char *usage;   /* what follows the name: "[SCENARIO] -o FILE" */
  const char *summary; /* one untranslated sentence */
  /* On FALSE, `error` is printed, and the exit status is 2 for LH_ERROR_USAGE and otherwise 1. */
  gboolean (*run)(LhCall *call, GError **error);
} LhCommand;

struct LhCall {
  const LhCommand *command;
  GStrv arguments;   /* the command's name, then all that follows it */
  const char *file;  /* after parsing: the argument that is no option, or NULL */
  gboolean has_data; /* after lh_call_scenario_with_data(): whether --data was given */
};

/* Runs a command line and gives its exit status. */
int lh_cli_run(char **argv);
/* The same, when it is known to be for `command`. One with no name sees all the arguments. */
int lh_cli_run_command(const LhCommand *command, char **argv);

/* Reads the command's `options` (with untranslated texts; may be NULL), and a file name if it
 * `takes_file`. --help and --version are answered here, and give FALSE with LH_ERROR_CANCELLED,
 * which the command passes on like any error and which exits with 0. */
gboolean lh_call_parse(LhCall *call, const GOptionEntry *options, gboolean takes_file,
                       GError **error);

/* The same, with a further `group` of options, which it takes over. */
gboolean lh_call_parse_with(LhCall *call, const GOptionEntry *options, GOptionGroup *group,
                            gboolean takes_file, GError **error);

/* The same for a command that takes a SCENARIO, which it returns. */
LhScenario *lh_call_scenario(LhCall *call, const GOptionEntry *options, GError **error);

/* The same, with --data FILE and the options for reading that table. */
LhScenario *lh_call_scenario_with_data(LhCall *call, const GOptionEntry *options, GError **error);

/* The scenario that the parsed options and file describe. Its warnings are printed. */
LhScenario *lh_call_resolve(const LhCall *call, const LhScenarioOptions *chosen, GError **error);

/* The file that -o named. It is wrong usage if `name` is NULL or empty. */
GFile *lh_output_file(const char *name, GError **error);

/* Results, to standard output. A failed write is reported here or when the command returns. */
gboolean lh_print(const char *text, GError **error);
gboolean lh_print_flush(GError **error);

/* A translated sentence, to standard error. */
void lh_warn(const char *format, ...) G_GNUC_PRINTF(1, 2);
void lh_warn_all(const GPtrArray *warnings);
