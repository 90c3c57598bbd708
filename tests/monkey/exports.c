/* An export cannot be cancelled, and a map can take minutes unless it is of a classic example. The
 * linker sends exports here, so that the monkey can think better of those. */
#include "app/export/delivery.h"
#include "monkey/monkey.h"

/* Takes `order` if so. */
static gboolean is_too_slow(LhWindow *window, LhOrder *order) {
  LhSession *session = lh_window_session(window);
  if (!g_str_equal(order->options.view, "map") ||
      (lh_session_scenario(session)->model->classic && lh_session_origin(session)->example &&
       !lh_session_is_modified(session)))
    return FALSE;
  monkey_note("  too slow to export");
  lh_order_free(order);
  return TRUE;
}

__typeof__(lh_deliver_figure) __wrap_lh_deliver_figure, __real_lh_deliver_figure;
void __wrap_lh_deliver_figure(LhWindow *window, GtkWindow *dialog, LhOrder *order, GFile *file) {
  if (!is_too_slow(window, order))
    __real_lh_deliver_figure(window, dialog, order, file);
}

__typeof__(lh_deliver_to_clipboard) __wrap_lh_deliver_to_clipboard, __real_lh_deliver_to_clipboard;
void __wrap_lh_deliver_to_clipboard(LhWindow *window, GtkWindow *dialog, LhOrder *order) {
  if (!is_too_slow(window, order))
    __real_lh_deliver_to_clipboard(window, dialog, order);
}
