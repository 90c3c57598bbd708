/* A user who does anything at all to the real window. It finds the actions and widgets by itself,
 * so a new feature needs no edit here. */
#pragma once

#include "app/window.h"

typedef struct {
  LhWindow *window;
  GRand *random;
} Monkey;

/* From 0 to `count` − 1. */
guint monkey_roll(Monkey *monkey, guint count);
/* NULL if there are no `items`. */
gpointer monkey_pick(Monkey *monkey, const GPtrArray *items);
#define monkey_pick_from(monkey, array) ((array)[monkey_roll(monkey, G_N_ELEMENTS(array))])

/* Prints a line of the record of moves, which explains a failure. */
void monkey_note(const char *format, ...) G_GNUC_PRINTF(1, 2);
void monkey_note_widget(const char *verb, GtkWidget *widget);

/* screen.c */

/* Lets the program handle what is pending, or run for that long. */
void monkey_breathe(void);
void monkey_pause(guint milliseconds);
/* Waits until no thread is at work and the charts hold still. */
void monkey_await_frame(Monkey *monkey);
void monkey_settle(Monkey *monkey);
gboolean monkey_threads_are_working(void);
/* References to `root` and all inside it, or to only those that a user could touch. */
GPtrArray *monkey_widgets(gpointer root, gboolean usable);
/* The newest dialog, or NULL. */
GtkWindow *monkey_dialog(Monkey *monkey);
/* The pixels of all the charts on show. */
GBytes *monkey_picture(Monkey *monkey);

/* The moves. Each gives FALSE if there was nothing for it to do. */
gboolean monkey_activate_action(Monkey *monkey); /* actions.c */
gboolean monkey_use_widget(Monkey *monkey);      /* widgets.c */
gboolean monkey_use_devices(Monkey *monkey);     /* devices.c */
gboolean monkey_answer_chooser(Monkey *monkey);  /* files.c */
