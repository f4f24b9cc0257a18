//! From a store on a server to one in a browser.

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use crate::{Builder, JsonError, Root, Store};

/// State that one store hands to another, with what keeps their request ids apart.
///
/// ```
/// # use slice_store::{Handover, Root, Store, slice};
/// # #[derive(Default, serde::Serialize, serde::Deserialize)] struct Counter(i32);
/// # #[slice] impl Counter { fn add(&mut self, amount: i32) { self.0 += amount; } }
/// # #[derive(Default, Root)] struct App { counter: Counter }
/// let server = Store::new(App { counter: Counter(7) });
/// let json = server.hand_over(|app| &app.counter)?;
///
/// let builder = Store::builder(App::default(), ()).resume(Handover::parse(&json)?, |app| &mut app.counter);
/// let (browser, start) = builder.build_paused();
/// assert_eq!(browser.select(|app| app.counter.0), 7); // Hydrate here.
/// start();
/// # Ok::<(), slice_store::JsonError>(())
/// ```
#[derive(Debug, Serialize, Deserialize)]
pub struct Handover<T> {
    state: T,
    last_request: u32,
}

impl<T: DeserializeOwned> Handover<T> {
    /// Reads what [`Store::hand_over`] wrote.
    ///
    /// # Errors
    /// If `json` has another shape.
    pub fn parse(json: &str) -> Result<Self, JsonError> {
        serde_json::from_str(json)
    }

    /// What was handed over, for slices that are worked out from it.
    pub fn state(&self) -> &T {
        &self.state
    }
}

impl<R: Root> Store<R> {
    /// A [`Handover`] of the whole state or a part of it, as JSON that is safe inside a `<script>` element.
    ///
    /// # Errors
    /// If the state has no JSON form.
    pub fn hand_over<T: Serialize>(&self, part: impl FnOnce(&R) -> &T) -> Result<String, JsonError> {
        let last_request = self.core.settings.last_request.get();
        let json = self.select(|root| serde_json::to_string(&Handover { state: part(root), last_request }))?;
        Ok(json.replace('<', "\\u003c"))
    }
}

impl<R: Root> Builder<R> {
    /// Starts from what another store handed over. Queries whose data is still fresh are not fetched again.
    pub fn resume<T>(mut self, handover: Handover<T>, part: impl FnOnce(&mut R) -> &mut T) -> Self {
        *part(&mut self.state) = handover.state;
        self.settings.last_request.set(handover.last_request);
        self
    }
}
