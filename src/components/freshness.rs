//! The age of a page's data, stated once however many requests it took.

use leptos::prelude::*;
use slice_store::use_memo;

use super::clock::ticking_now;
use super::loading::Loadable;
use crate::browser::IN_BROWSER;
use crate::format;
use crate::language::say;

#[derive(Clone, Copy)]
struct PageRequests(RwSignal<Vec<Loadable>>);

/// Starts a page's list of requests.
pub fn provide_freshness() {
    provide_context(PageRequests(RwSignal::default()));
}

/// Counts `request` toward the page's age for as long as the calling component lives.
pub fn count_toward_age(request: Loadable) {
    if let Some(PageRequests(requests)) = use_context() {
        requests.write().push(request);
        on_cleanup(move || _ = requests.try_update(|requests| requests.retain(|other| other.status != request.status)));
    }
}

/// The age of the page's oldest data, and a button that refreshes all of it.
#[component]
pub fn Freshness() -> impl IntoView {
    let requests = use_context::<PageRequests>();
    let requests = move || requests.map(|PageRequests(requests)| requests.get()).unwrap_or_default();
    let statuses = move || requests().into_iter().filter_map(|request| request.status.try_get());
    let text = use_memo(move || {
        let fetched = statuses().filter_map(|status| status.fetched_at).min().map(|time| time / 1000);
        let is_refreshing = statuses().any(|status| status.is_fetching && status.has_data && status.failure.is_none());
        match fetched {
            None => String::new(),
            Some(time) if !IN_BROWSER => say!(time_in_utc, time = format::date_and_time(format::calendar(time))),
            Some(time) if is_refreshing => say!(saved_ago, ago = format::ago(time, ticking_now() / 1000)),
            Some(time) => say!(updated_ago, ago = format::ago(time, ticking_now() / 1000)),
        }
    });
    let refresh = move |_| {
        for request in requests() {
            request.refresh.run(());
        }
    };
    view! {
        <div class="freshness">
            <span>{Signal::<String>::from(text)}</span>
            <button
                type="button"
                aria-label=say!(refresh)
                title=say!(refresh)
                hidden=move || text.read().is_empty()
                on:click=refresh
            />
        </div>
    }
}
