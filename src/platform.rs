//! The services that the app takes from outside. A browser has the real ones; tests and snapshots bring their own.

use std::rc::Rc;

pub use opendota::failure::Cause;
use slice_store::browser::{BrowserHistory, LocalStorage};
use slice_store::router::History;
use slice_store::storage::Storage;
use slice_store::{Clock, SystemClock};

pub use crate::api::http::{Http, Method, Reply, Request, SavedReplies};
use crate::browser::http::BrowserHttp;
use crate::browser::saved_replies::CachedReplies;

pub struct Platform {
    pub http: Rc<dyn Http>,
    pub saved_replies: Rc<dyn SavedReplies>,
    pub storage: Rc<dyn Storage>,
    pub clock: Rc<dyn Clock>,
    pub history: Rc<dyn History>,
}

impl Platform {
    /// `base` is the path that the app is served under.
    pub(crate) fn of_browser(base: &str) -> Self {
        Self {
            http: Rc::new(BrowserHttp),
            saved_replies: Rc::new(CachedReplies),
            storage: Rc::new(LocalStorage),
            clock: Rc::new(SystemClock),
            history: Rc::new(BrowserHistory::new(base)),
        }
    }
}
