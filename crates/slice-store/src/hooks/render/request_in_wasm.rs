//! One pass over a view, in one go. Streaming would bring Leptos's server half into every browser's build.

use leptos::prelude::*;

pub(super) struct Request {
    pub owner: Owner,
}

impl Request {
    pub fn new() -> Self {
        Self { owner: Owner::new() }
    }

    pub fn run<F: Future>(passes: F) -> F {
        passes
    }

    #[expect(clippy::unused_async, reason = "it stands in for one that waits")]
    pub async fn render<V: IntoView>(&mut self, owner: &Owner, view: impl Fn() -> V, _: impl Future) -> String {
        owner.with(|| view().to_html())
    }
}
