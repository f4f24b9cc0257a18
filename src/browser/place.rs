//! Holds the reader's place while a list is redrawn.

use std::iter::successors;

use leptos::prelude::*;
use web_sys::Element;

use super::dom;

/// Call it just before the children of `list` change. The first one in sight then stays where it is, and focus too.
///
/// A browser does not do that by itself: when several items arrive at its top, `<For>` puts all the others in anew.
pub fn hold(list: &Element) {
    let top = |element: &Element| element.get_bounding_client_rect().top();
    // A reader at the start of the list wants to see what is new.
    let anchor = successors(list.first_element_child(), Element::next_element_sibling)
        .find(|item| top(item) >= 0.0)
        .filter(|_| top(list) < 0.0)
        .map(|item| (top(&item), item));
    let focused = document().active_element().filter(|focused| list.contains(Some(focused)));
    queue_microtask(move || {
        if let Some((before, item)) = anchor.filter(|(_, item)| item.is_connected()) {
            window().scroll_by_with_x_and_y(0.0, top(&item) - before);
        }
        focused.inspect(dom::focus_element);
    });
}
