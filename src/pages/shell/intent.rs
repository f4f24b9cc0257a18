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
/// The same in a table, and for a reader who is passing link after link.
const REST_AMONG_MANY: Duration = Duration::from_millis(200);
/// People press Tab more slowly than they move a pointer.
const REST_WHILE_TABBING: Duration = Duration::from_millis(700);
/// For so long after leaving a link unfollowed, the reader counts as passing links.
const PASSING_MS: f64 = 1500.0;
/// In pixels. A hand at rest still moves the pointer a little.
const TREMOR: u32 = 1;

struct Intent {
    dispatch: Dispatch<App>,
    /// Where the pointer last came to rest.
    pointer: (i32, i32),
    /// When a link was last left unfollowed, on the clock of events.
    passed_at: Option<f64>,
    /// The link's address, and the wait that ends in its prefetch.
    waiting: Option<(String, Task<()>)>,
}

/// It hears movement, not `pointerover`, so a page that scrolls or appears under a still pointer starts nothing.
pub fn prefetch_on_intent() {
    let intent =
        Rc::new(RefCell::new(Intent { dispatch: use_app_dispatch(), pointer: (0, 0), passed_at: None, waiting: None }));
    for name in ["pointermove", "pointerdown", "focusin"] {
        let intent = Rc::clone(&intent);
        dom::listen(name, move |event| intent.borrow_mut().follow(&event));
    }
    // A touch that turns into scrolling ends in `pointercancel`.
    let scrolling = Rc::clone(&intent);
    dom::listen("pointercancel", move |event| scrolling.borrow_mut().pass(&event));
    dom::listen("click", move |_| {
        let mut intent = intent.borrow_mut();
        intent.stop_waiting();
        intent.passed_at = None;
    });
}

impl Intent {
    fn follow(&mut self, event: &Event) {
        let href = dom::closest(event, "a[href]").and_then(|link| link.get_attribute("href"));
        let has_moved = self.has_moved(event);
        match &self.waiting {
            Some((awaited, _)) if href.as_ref() != Some(awaited) => self.pass(event),
            Some(_) if has_moved => self.stop_waiting(),
            Some(_) => return,
            None => {}
        }
        let rest = self.rest_for(event);
        self.waiting = href.and_then(|href| Some((href.clone(), self.prefetch_after(rest, href)?)));
    }

    fn pass(&mut self, event: &Event) {
        self.stop_waiting();
        self.passed_at = Some(event.time_stamp());
    }

    fn rest_for(&self, event: &Event) -> Duration {
        let is_passing = self.passed_at.is_some_and(|passed_at| event.time_stamp() - passed_at < PASSING_MS);
        if is_passing && event.type_() == "focusin" {
            REST_WHILE_TABBING
        } else if is_passing || dom::closest(event, "tbody").is_some() {
            REST_AMONG_MANY
        } else {
            REST
        }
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
