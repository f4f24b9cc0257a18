//! The one view of a request: its progress, its skipped rows, its failure and Retry.

use leptos::prelude::*;
use opendota::failure::Cause;
use opendota::resource::Source;

use super::clock::{local, ticking_now};
use crate::api::status::LoadStatus;
use crate::browser::reload;
use crate::format;
use crate::language::say;
use crate::words::failure_message;

/// Gives the sentence for a state of one kind of request.
pub type Subject = fn(&str) -> String;

/// The [`Subject`] that a message of `loading.ftl` words.
macro_rules! subject {
    ($key:ident) => {
        |state| $crate::language::say!($key, state)
    };
}
pub(crate) use subject;

/// A request as views see it.
#[derive(Clone, Copy)]
pub struct Loadable {
    pub status: Memo<LoadStatus>,
    pub refresh: Callback<()>,
}

/// A line about `subject`, then the children, which stay in place while they wait for their data.
#[component]
pub fn Loading(
    subject: Subject,
    #[prop(into)] request: Loadable,
    #[prop(optional)] children: Option<Children>,
) -> impl IntoView {
    let Loadable { status, refresh } = request;
    let class = move || match &*status.read() {
        LoadStatus { failure: Some(_), .. } => "load-state notice error",
        LoadStatus { skipped_rows: 1.., .. } => "load-state notice",
        LoadStatus { has_data: false, .. } => "load-state pending",
        LoadStatus { .. } => "load-state visually-hidden",
    };
    view! {
        <div class="loaded" aria-busy=move || status.read().is_busy().to_string()>
            <div class=class>
                <span role="status">{move || message(subject, &status.read())}</span>
                // What ticks stays outside the live region, or it would be read out every second.
                <span>{move || progress(&status.read())}</span>
                <Show when=move || can_retry(&status.read())>
                    <button type="button" on:click=move |_| refresh.run(())>
                        {say!(retry)}
                    </button>
                    {may_be_outdated(&status.read_untracked()).then(reload_button)}
                </Show>
            </div>
            {children.map(|children| children())}
        </div>
    }
}

/// Ends a list that comes a page at a time. It repeats a failure, since the list's own notice is far above.
#[component]
pub fn LoadMore(
    label: &'static str,
    #[prop(into)] request: Loadable,
    #[prop(into)] has_more: Signal<bool>,
    on_load: impl Fn() + 'static,
) -> impl IntoView {
    let status = request.status;
    let failure =
        move || status.with(|status| status.failure.as_ref().filter(|_| status.has_data).map(failure_message));
    view! {
        <p class="note more">{move || failure().filter(|_| has_more.get())}</p>
        <button type="button" class="more" hidden=move || !has_more.get() on:click=move |_| on_load()>
            {move || if status.read().is_fetching { say!(loading) } else { label }}
        </button>
    }
}

fn message(subject: Subject, status: &LoadStatus) -> String {
    let mut sentences = vec![subject(match (&status.failure, status.has_data) {
        (Some(_), true) => "outdated",
        (Some(_), false) => "failed",
        (None, false) => "pending",
        (None, true) => "done",
    })];
    sentences.extend(status.failure.as_ref().map(failure_message));
    if let Some(Cause::DailyLimit { ends, .. }) = status.cause() {
        sentences.push(match ends {
            Some(end) => say!(limit_ends_at, time = format::time_of_day(local(end / 1000))),
            None => say!(limit_ends_soon).into(),
        });
    }
    if may_be_outdated(status) {
        sentences.push(say!(may_be_updated).into());
    }
    if status.skipped_rows > 0 {
        sentences.push(say!(rows_skipped, rows = status.skipped_rows));
    }
    format::paragraph(sentences)
}

fn progress(status: &LoadStatus) -> String {
    match (status.retry_at.map(|time| time.saturating_sub(ticking_now()).div_ceil(1000)), status.received_bytes) {
        (_, Some(bytes)) => say!(received_so_far, size = format::megabytes(bytes)),
        (Some(0), _) => say!(trying_again).into(),
        (Some(seconds), _) => say!(trying_again_in, seconds),
        (None, None) if status.is_fetching && status.failure.is_some() => say!(trying_again).into(),
        (None, None) => String::new(),
    }
}

/// A new deployment may have deleted this one's files, and no Retry brings them back.
fn may_be_outdated(status: &LoadStatus) -> bool {
    status.failure.as_ref().is_some_and(|failure| failure.source == Source::Bundled)
}

fn reload_button() -> impl IntoView {
    view! {
        <button type="button" on:click=|_| reload::if_allowed()>
            {say!(reload_the_page)}
        </button>
    }
}

/// Not while a limit holds: the request would not be sent.
fn can_retry(status: &LoadStatus) -> bool {
    match status.cause() {
        None => false,
        Some(Cause::Pacing | Cause::MinuteLimit) => !status.is_fetching,
        Some(Cause::DailyLimit { next_try, .. }) => ticking_now() >= *next_try,
        Some(_) => true,
    }
}
