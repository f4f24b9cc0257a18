//! Telling which link the reader is about to follow.

use std::cell::RefCell;
use std::rc::Rc;
use std::time::Duration;

use leptos::task::spawn_local;
use slice_store::{Dispatch, Task};
use wasm_bindgen::JsCast;
use web_sys::{Event, MouseEvent};

use crate::browser::dom;
use crate::pages::hooks::use_app_dispatch;
use crate::route::Route;
use crate::store::App;
use crate::store::prefetch::prefetch_page;

/// For how long the pointer, a finger or the focus must stay on a link.
const REST: Duration = Duration::from_millis(40);
/// In a table, a reader passes many links on the way to one.
const REST_IN_TABLE: Duration = Duration::from_millis(150);
/// In pixels. A hand at rest still moves the pointer a little.
const TREMOR: u32 = 1;

struct Intent {
    dispatch: Dispatch<App>,
    /// Where the pointer last came to rest.
    pointer: (i32, i32),
    /// The link's address, and the wait that ends in its prefetch.
    waiting: Option<(String, Task<()>)>,
}

/// It hears movement, not `pointerover`, so a page that scrolls or appears under a still pointer starts nothing.
pub fn prefetch_on_intent() {
    let intent = Rc::new(RefCell::new(Intent { dispatch: use_app_dispatch(), pointer: (0, 0), waiting: None }));
    for name in ["pointermove", "pointerdown", "focusin"] {
        let intent = Rc::clone(&intent);
        dom::listen(name, move |event| intent.borrow_mut().follow(&event));
    }
    // A touch that turns into scrolling ends in `pointercancel`.
    for name in ["pointercancel", "click"] {
        let intent = Rc::clone(&intent);
        dom::listen(name, move |_| intent.borrow_mut().stop_waiting());
    }
}

impl Intent {
    fn follow(&mut self, event: &Event) {
        let href = dom::closest(event, "a[href]").and_then(|link| link.get_attribute("href"));
        let has_moved = self.has_moved(event);
        if !has_moved && href.as_ref() == self.waiting.as_ref().map(|(href, _)| href) {
            return;
        }
        self.stop_waiting();
        let rest = if dom::closest(event, "tbody").is_some() { REST_IN_TABLE } else { REST };
        self.waiting = href.and_then(|href| Some((href.clone(), self.prefetch_after(rest, href)?)));
    }

    fn has_moved(&mut self, event: &Event) -> bool {
        let Some(event) = event.dyn_ref::<MouseEvent>() else { return false };
        let x = event.client_x();
        let y = event.client_y();
        let has_moved = x.abs_diff(self.pointer.0).max(y.abs_diff(self.pointer.1)) > TREMOR;
        if has_moved {
            self.pointer = (x, y);
        }
        has_moved
    }

    fn prefetch_after(&self, rest: Duration, href: String) -> Option<Task<()>> {
        let dispatch = self.dispatch;
        Some(dispatch.store()?.thunk(async move |cx| {
            cx.idle(cx.delay(rest)).await;
            if let Some((store, route)) = dispatch.store().zip(Route::of_href(&href)).filter(|_| !dom::is_saving_data())
            {
                // Apart from this task, since a download that has begun should end.
                spawn_local(prefetch_page(store, route));
            }
        }))
    }

    fn stop_waiting(&mut self) {
        if let Some((_, wait)) = self.waiting.take() {
            wait.cancel();
        }
    }
}
