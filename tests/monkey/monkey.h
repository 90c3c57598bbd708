/* A user who does anything at all to the real window. It finds the actions and widgets by itself,
 * so a new feature needs no edit here. */
#pragma once

#include "app/window.h"

typedef struct {
  LhWindow *window; /* NULL once it has been freed */
  GRand *random;
  gboolean devices; /* whether it sends pointer and key events, or else signals */
} Monkey;

/* record.c */

void monkey_note(const char *format, ...) G_GNUC_PRINTF(1, 2);
void monkey_note_widget(const char *verb, GtkWidget *widget);
/* Notes where a new window's focus goes, and which of its widgets a warning is about. */
void monkey_watch(Monkey *monkey);

/* screen.c */

typedef cairo_surface_t MonkeyPicture;
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MonkeyPicture, cairo_surface_destroy)

/* Lets the program handle what is pending, or run for that long. */
void monkey_breathe(void);
void monkey_pause(guint milliseconds);
void monkey_await_frame(Monkey *monkey);
/* Waits until no thread is at work and the charts hold still. It cancels slow exports. */
void monkey_settle(Monkey *monkey);
gboolean monkey_threads_are_working(void);
/* References to `root` and all inside it, or to only those that a user could touch. */
GPtrArray *monkey_widgets(gpointer root, gboolean usable);
/* The dialog that takes the input, or NULL. */
GtkWindow *monkey_dialog(Monkey *monkey);
/* All the charts on show, one below another. */
MonkeyPicture *monkey_picture(Monkey *monkey);
gboolean monkey_same_picture(MonkeyPicture *a, MonkeyPicture *b);

/* moves.c */

/* From 0 to `count` − 1. */
guint monkey_roll(Monkey *monkey, guint count);
/* NULL if there are no `items`. */
gpointer monkey_pick(Monkey *monkey, const GPtrArray *items);
#define monkey_pick_from(monkey, array) ((array)[monkey_roll(monkey, G_N_ELEMENTS(array))])
void monkey_open_example(Monkey *monkey, const char *id);
void monkey_clear_dialogs(Monkey *monkey);
/* Makes random moves, and returns straight after the last. */
void monkey_move(Monkey *monkey, guint count);

/* The moves. Each gives FALSE if there was nothing for it to do. */
gboolean monkey_close_dialog(Monkey *monkey);                   /* moves.c */
gboolean monkey_activate(Monkey *monkey, const char *detailed); /* actions.c; as "page::data" */
gboolean monkey_activate_any(Monkey *monkey);                   /* actions.c */
gboolean monkey_use_widget(Monkey *monkey);                     /* widgets.c */
gboolean monkey_use_devices(Monkey *monkey);                    /* devices.c */
gboolean monkey_answer_chooser(Monkey *monkey);                 /* files.c */

/* actions.c: each action once, which builds all that is built when first asked for. */
void monkey_activate_all(Monkey *monkey);

/* files.c: puts something on the clipboard that is worth pasting. */
void monkey_copy_table(void);

/* checks.c */

/* Ends the program unless the charts are as a fresh drawing of the scenario would have them. */
void monkey_check_picture(Monkey *monkey);
/* Bytes allocated, once the window is back in a standard state. */
size_t monkey_memory_at_rest(Monkey *monkey);
