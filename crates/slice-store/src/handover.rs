//! From a store on a server to one in a browser.
#![expect(deprecated, reason = "it is defined here")]

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use crate::{Builder, JsonError, Root, Store};

/// State that one store hands to another, with what keeps their request ids apart.
#[deprecated = "write `Builder::provide`, with the `hydration` feature: see docs/server.md"]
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
    #[deprecated = "write `Builder::provide`, with the `hydration` feature: see docs/server.md"]
    pub fn hand_over<T: Serialize>(&self, part: impl FnOnce(&R) -> &T) -> Result<String, JsonError> {
        let last_request = self.core.settings.last_request.get();
        let json = self.select(|root| serde_json::to_string(&Handover { state: part(root), last_request }))?;
        Ok(json.replace('<', "\\u003c"))
    }
}

impl<R: Root> Builder<R> {
    /// Starts from what another store handed over. Queries whose data is still fresh are not fetched again.
    #[deprecated = "write `Builder::provide`, with the `hydration` feature: see docs/server.md"]
    pub fn resume<T>(mut self, handover: Handover<T>, part: impl FnOnce(&mut R) -> &mut T) -> Self {
        *part(&mut self.state) = handover.state;
        self.settings.last_request.set(handover.last_request);
        self
    }
}
