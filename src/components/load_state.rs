//! The one view of a request: its age, its skipped rows, its failure and Retry.

use leptos::prelude::*;

use super::controls::named_button;
use super::now::ticking_now;
use super::{live, maybe};
use crate::api::failure::Cause;
use crate::browser::dom::local_time;
use crate::format;
use crate::store::fetch::Status;

/// A line about `subject`, then `content`, which is busy while there is a request under way.
pub fn load_state(
    subject: &'static str,
    status: Memo<Status>,
    on_retry: Callback<String>,
    content: AnyView,
) -> AnyView {
    let skipped = move || status.read().receipt.is_some_and(|receipt| receipt.skipped_rows > 0);
    let class = move || match status.read().failure {
        Some(_) => "load-state notice error",
        None if skipped() => "load-state notice",
        None => "load-state",
    };
    let is_quiet = move || !skipped() && status.with(|status| status.failure.is_none() && status.receipt.is_some());
    let retry = maybe(move || {
        let path = status.with(|status| can_retry(status).then(|| status.path.clone()))?;
        Some(named_button("", "Retry", None, Box::new(move || on_retry.run(path.clone()))))
    });
    view! {
        <div class=class>
            // What ticks stays outside the live region, or it would be read out every second.
            <span role="status" class=move || if is_quiet() { "visually-hidden" } else { "" }>
                {live(move || message(subject, &status.read()))}
            </span>
            <span>{live(move || timing(&status.read()))}</span>
            {retry}
        </div>
        <div class="loaded" aria-busy=move || Some(if status.read().is_loading() { "true" } else { "false" })>
            {content}
        </div>
    }
    .into_any()
}

fn message(subject: &str, status: &Status) -> String {
    let skipped = status.receipt.map_or(0, |receipt| receipt.skipped_rows);
    let mut sentences = vec![match (&status.failure, status.receipt) {
        (Some(failure), Some(_)) => format!("Could not refresh {subject}. {}", failure.message()),
        (Some(failure), None) => format!("Could not load {subject}. {}", failure.message()),
        (None, None) => format!("Loading {subject}…"),
        (None, Some(_)) => format!("Loaded {subject}."),
    }];
    sentences.extend(daily_limit_end(status));
    sentences.extend((skipped > 0).then(|| format::counted(skipped, "bad row was", "bad rows were") + " skipped."));
    sentences.join(" ")
}

fn timing(status: &Status) -> String {
    let now = ticking_now();
    let countdown = status.next_try.map(|time| match time.saturating_sub(now).div_ceil(1000) {
        0 => "Trying again…".into(),
        seconds => format!("Trying again in {seconds} s."),
    });
    let age = status.receipt.filter(|receipt| receipt.fetched_at > 0).map(|receipt| {
        let age = format::ago(receipt.fetched_at / 1000, now / 1000);
        match (&status.failure, status.request) {
            (Some(_), _) => format!("Showing data saved {age}."),
            (None, Some(_)) => format!("Saved {age}. Refreshing…"),
            (None, None) => format!("Updated {age}."),
        }
    });
    [countdown, age].into_iter().flatten().collect::<Vec<String>>().join(" ")
}

fn daily_limit_end(status: &Status) -> Option<String> {
    let Cause::DailyLimit { ends, .. } = status.cause()? else { return None };
    Some(
        ends.map_or("It should end within minutes.".into(), |end| format!("It ends at {} your time.", local_time(end))),
    )
}

/// Not while a limit holds: the request would not be sent.
fn can_retry(status: &Status) -> bool {
    match status.cause() {
        None => false,
        Some(Cause::Pacing | Cause::MinuteLimit) => status.request.is_none(),
        Some(Cause::DailyLimit { next_try, .. }) => ticking_now() >= *next_try,
        Some(_) => true,
    }
}
