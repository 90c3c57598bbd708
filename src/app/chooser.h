/* The system's file chooser. */
#pragma once

#include <adwaita.h>

typedef struct {
  GtkFileChooserAction action;
  const char *title;
  const char *name;            /* suggested when saving, or NULL */
  GFile *folder;               /* to begin in, or NULL */
  const char *filter;          /* the name of the kind of file, or NULL for any */
  const char *const *suffixes; /* its extensions without their dots, NULL-terminated */
} LhChoice;

/* `file` is NULL if the user chose nothing. */
typedef void (*LhChosenFunc)(GFile *file, gpointer data);

/* `chosen` is called once, unless `parent` closes first. When saving, a name with none of the
 * suffixes gets the first, and the user is asked before that replaces a file. */
void lh_choose_file(GtkWindow *parent, const LhChoice *choice, LhChosenFunc chosen, gpointer data);
