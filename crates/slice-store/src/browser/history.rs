use std::cell::{Cell, RefCell};
use std::rc::Rc;

use gloo_timers::callback::Timeout;
use wasm_bindgen::prelude::*;
use web_sys::{Element, Event, HtmlAnchorElement, MouseEvent, Window};

use crate::Subscription;
use crate::router::{Arrival, History, HistoryListener};

const RETRY_MS: u32 = 500;

/// The browser's history. It also follows clicks on plain `<a href>` links under the app's base path.
#[derive(Clone, Debug)]
pub struct BrowserHistory {
    window: Window,
    base: Rc<str>,
    /// Safari refuses more than 100 writes in 30 seconds. The latest waits here.
    refused: Rc<RefCell<Option<(String, Arrival)>>>,
    is_waiting: Rc<Cell<bool>>,
}

impl BrowserHistory {
    /// The history of an app served at `base`, such as `/` or `/dota/`.
    ///
    /// # Panics
    /// Outside a browser window.
    #[must_use]
    pub fn new(base: &str) -> Self {
        let window = web_sys::window().expect_throw("BrowserHistory needs a window; use MemoryHistory elsewhere");
        Self { window, base: base.trim_end_matches('/').into(), refused: Rc::default(), is_waiting: Rc::default() }
    }

    fn within_app(&self, path: &str, query: &str) -> Option<String> {
        let rest = path.strip_prefix(&*self.base).filter(|rest| rest.is_empty() || rest.starts_with('/'))?;
        Some([if rest.is_empty() { "/" } else { rest }, query].concat())
    }

    /// Where a click leads, unless it is one for the browser: a new tab, a download, a fragment, another site.
    fn link_target(&self, event: &Event) -> Option<String> {
        let click: &MouseEvent = event.dyn_ref()?;
        let is_modified =
            click.button() != 0 || click.ctrl_key() || click.meta_key() || click.shift_key() || click.alt_key();
        let link: HtmlAnchorElement =
            event.target()?.dyn_into::<Element>().ok()?.closest("a[href]").ok()??.dyn_into().ok()?;
        let is_ours = link.origin() == self.window.location().origin().ok()?
            && link.target().is_empty()
            && link.hash().is_empty()
            && !link.has_attribute("download");
        if is_modified || !is_ours || event.default_prevented() {
            return None;
        }
        self.within_app(&link.pathname(), &link.search())
    }

    fn write(&self, url: &str, arrival: Arrival) {
        // An entry that has yet to be added must still be added.
        let arrival = if matches!(self.refused.take(), Some((_, Arrival::Push))) { Arrival::Push } else { arrival };
        let address = format!("{}{url}", self.base);
        let written = self.window.history().and_then(|history| match arrival {
            Arrival::Push => history.push_state_with_url(&JsValue::NULL, "", Some(&address)),
            _ => history.replace_state_with_url(&JsValue::NULL, "", Some(&address)),
        });
        if written.is_err() {
            self.refused.replace(Some((url.into(), arrival)));
            self.try_again_soon();
        }
    }

    fn try_again_soon(&self) {
        if self.is_waiting.replace(true) {
            return;
        }
        let history = self.clone();
        let try_again = move || {
            history.is_waiting.set(false);
            if let Some((url, arrival)) = history.refused.take() {
                history.write(&url, arrival);
            }
        };
        Timeout::new(RETRY_MS, try_again).forget();
    }
}

impl History for BrowserHistory {
    fn url(&self) -> String {
        if let Some((url, _)) = &*self.refused.borrow() {
            return url.clone();
        }
        let location = self.window.location();
        let (path, query) = (location.pathname().unwrap_or_default(), location.search().unwrap_or_default());
        self.within_app(&path, &query).unwrap_or(path)
    }

    fn push(&self, url: &str) {
        self.write(url, Arrival::Push);
    }

    fn replace(&self, url: &str) {
        self.write(url, Arrival::Replace);
    }

    fn listen(&self, listener: HistoryListener) -> Subscription {
        let history = self.clone();
        let handler = move |event: Event| {
            if event.type_() == "popstate" {
                history.refused.take();
                listener(&history.url(), Arrival::Pop);
            } else if let Some(url) = history.link_target(&event) {
                event.prevent_default();
                listener(&url, Arrival::Push);
            }
        };
        super::listen(&["popstate", "click"], Box::new(handler))
    }
}
