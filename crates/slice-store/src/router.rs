//! The location as a slice.
//!
//! The history owns the URL. [`RouterAction::Navigate`] only asks, and only
//! [`RouterAction::LocationChanged`] edits the slice, so the two cannot chase each other.

use std::borrow::Cow;
use std::cell::{Cell, RefCell};
use std::fmt::Debug;
use std::rc::Rc;

use serde::{Deserialize, Serialize};
use serde_json::{from_value, to_value};

use crate::{Action, Builder, Has, JsonError, Root, Slice, SliceAction, Standard, StandardAction, Subscription};

/// An app's own route type. URLs are path and query from the app's base, as in `/heroes?q=axe`.
pub trait Location: Clone + Debug + PartialEq + 'static {
    /// Reads any URL. One that means nothing gives a not-found value.
    fn parse(url: &str) -> Self;
    /// The URL that [`parse`](Self::parse) reads back as `self`.
    fn url(&self) -> String;
}

/// The router's slice.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Router<L> {
    /// Where the user is.
    pub location: L,
    /// How they got there.
    pub arrival: Arrival,
}

/// How a location is reached.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Arrival {
    /// By page load, Back or Forward.
    #[default]
    Pop,
    /// As a new history entry.
    Push,
    /// In place of the current entry.
    Replace,
}

/// The actions of [`Router`].
#[derive(Clone, Debug, PartialEq)]
pub enum RouterAction<L> {
    /// Asks the history to go to a location. Going where one already is does nothing.
    Navigate(L, Arrival),
    /// The history is at this location.
    LocationChanged(L, Arrival),
}

impl<L> RouterAction<L> {
    /// Asks for a new history entry.
    pub fn push(to: L) -> Self {
        Self::Navigate(to, Arrival::Push)
    }

    /// Asks to rewrite the current entry.
    pub fn replace(to: L) -> Self {
        Self::Navigate(to, Arrival::Replace)
    }
}

const NAVIGATE: &str = "router/navigate";
const LOCATION_CHANGED: &str = "router/location_changed";

impl<L: Location> Action for RouterAction<L> {
    fn type_name(&self) -> Cow<'static, str> {
        match self {
            Self::Navigate(..) => NAVIGATE.into(),
            Self::LocationChanged(..) => LOCATION_CHANGED.into(),
        }
    }
}

impl<L: Location> Standard for RouterAction<L> {
    fn to_standard(&self) -> Result<StandardAction, JsonError> {
        let (Self::Navigate(location, arrival) | Self::LocationChanged(location, arrival)) = self;
        Ok(StandardAction { payload: location.url().into(), meta: to_value(arrival)?, ..StandardAction::of(self) })
    }

    fn from_standard(standard: &StandardAction) -> Result<Option<Self>, JsonError> {
        let create = match standard.type_name.as_str() {
            NAVIGATE => Self::Navigate,
            LOCATION_CHANGED => Self::LocationChanged,
            _ => return Ok(None),
        };
        let url: String = from_value(standard.payload.clone())?;
        let arrival: Option<Arrival> = from_value(standard.meta.clone())?;
        Ok(Some(create(L::parse(&url), arrival.unwrap_or(Arrival::Push))))
    }
}

impl<L: Location, R: Has<Router<L>>> SliceAction<R> for RouterAction<L> {
    fn into_root(self) -> R::Action {
        R::wrap(self)
    }
}

impl<L: Location> Slice for Router<L> {
    type Action = RouterAction<L>;

    fn reduce(&mut self, action: &RouterAction<L>) {
        match action {
            RouterAction::Navigate(..) => {}
            RouterAction::LocationChanged(location, arrival) => {
                *self = Self { location: location.clone(), arrival: *arrival }
            }
        }
    }
}

/// Told the URL and how the user means to reach it: `Pop` has happened, `Push` is a link to follow.
pub type HistoryListener = Rc<dyn Fn(&str, Arrival)>;

/// A session history, such as the browser's.
pub trait History {
    /// The current URL.
    fn url(&self) -> String;
    /// Adds an entry, without telling the listener.
    fn push(&self, url: &str);
    /// Rewrites the current entry, without telling the listener.
    fn replace(&self, url: &str);
    /// Reports the user's own moves.
    fn listen(&self, listener: HistoryListener) -> Subscription;
}

impl<R: Root> Builder<R> {
    /// Keeps the [`Router`] slice and `history` in step, and announces the first location as an action.
    pub fn router<L: Location>(self, history: Rc<dyn History>) -> Self
    where
        R: Has<Router<L>>,
    {
        self.on_build(move |store| {
            let handle = store.clone();
            let report: HistoryListener = Rc::new(move |url, arrival| {
                let create =
                    if arrival == Arrival::Pop { RouterAction::LocationChanged } else { RouterAction::Navigate };
                handle.dispatch(R::wrap(create(L::parse(url), arrival)));
            });
            report(&history.url(), Arrival::Pop);
            let listening = history.listen(report);

            let follower = store.subscribe(move |notice| {
                let _owned_by_the_store = &listening;
                match notice.action.map(R::peek) {
                    Some(Some(RouterAction::Navigate(to, arrival))) if *to != L::parse(&history.url()) => {
                        match arrival {
                            Arrival::Replace => history.replace(&to.url()),
                            Arrival::Push | Arrival::Pop => history.push(&to.url()),
                        }
                        notice.store.dispatch(R::wrap(RouterAction::LocationChanged(to.clone(), *arrival)));
                    }
                    // Time travel: the address follows, and no action tells the sagas.
                    None if notice.is_time_travel() => {
                        history.replace(&notice.store.select(|state| state.slice().location.url()));
                    }
                    _ => {}
                }
            });
            follower.keep();
        })
    }
}

/// A history in memory, for tests and for programs outside a browser.
pub struct MemoryHistory {
    entries: RefCell<Vec<String>>,
    position: Cell<usize>,
    listener: Rc<RefCell<Option<HistoryListener>>>,
}

impl MemoryHistory {
    /// A history with one entry.
    #[must_use]
    pub fn new(url: &str) -> Self {
        Self { entries: RefCell::new(vec![url.to_owned()]), position: Cell::new(0), listener: Rc::default() }
    }

    /// Every entry, oldest first.
    pub fn entries(&self) -> Vec<String> {
        self.entries.borrow().clone()
    }

    /// Presses Back (`-1`) or Forward (`1`). A move past either end does nothing.
    pub fn go(&self, steps: isize) {
        let target = self.position.get().checked_add_signed(steps);
        let Some(target) = target.filter(|target| *target < self.entries.borrow().len()) else { return };
        self.position.set(target);
        self.report(&self.url(), Arrival::Pop);
    }

    /// Clicks a link to `url`.
    pub fn follow(&self, url: &str) {
        self.report(url, Arrival::Push);
    }

    fn report(&self, url: &str, arrival: Arrival) {
        let listener = self.listener.borrow().clone();
        if let Some(listener) = listener {
            listener(url, arrival);
        }
    }
}

impl History for MemoryHistory {
    fn url(&self) -> String {
        self.entries.borrow()[self.position.get()].clone()
    }

    fn push(&self, url: &str) {
        self.position.set(self.position.get() + 1);
        self.entries.borrow_mut().splice(self.position.get().., [url.to_owned()]);
    }

    fn replace(&self, url: &str) {
        url.clone_into(&mut self.entries.borrow_mut()[self.position.get()]);
    }

    fn listen(&self, listener: HistoryListener) -> Subscription {
        self.listener.replace(Some(listener));
        let slot = Rc::clone(&self.listener);
        Subscription::new(move || drop(slot.take()))
    }
}
