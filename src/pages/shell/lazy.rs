//! Showing a section once its code has arrived, and fetching all sections when the app is idle.

use std::time::Duration;

use futures_util::FutureExt;
use leptos::prelude::*;
use leptos::task::spawn_local;
use opendota::failure::{Cause, Failure};
use opendota::resource::Source;
use slice_store::use_memo;

use crate::api::status::LoadStatus;
use crate::browser::IN_BROWSER;
use crate::components::clock::now;
use crate::components::loading::{Loadable, Loading, Subject, subject};
use crate::language::say;
use crate::route::{CodeSection, NotLoaded, PAGES, Route, SectionCode};

/// By then the first view has had the network to itself.
const IDLE: Duration = Duration::from_secs(3);
/// A download that fails later than this has stalled, and `web/parts.ts` has given it up. The splitter gives no cause.
const STALLED_MS: u64 = 5000;

#[component]
pub fn Lazy(section: CodeSection, #[prop(optional)] route: Route, subject: Subject) -> impl IntoView {
    let outcome = RwSignal::new(None::<Result<SectionCode, NotLoaded>>);
    let started_at = StoredValue::new(0);
    let load = move || {
        started_at.set_value(now());
        let mut loading = section.code();
        let at_once = (&mut loading).now_or_never();
        if at_once.is_none() {
            spawn_local(async move { _ = outcome.try_set(Some(loading.await)) });
        }
        outcome.set(at_once);
    };
    load();
    let status = use_memo(move || {
        let has_stalled = now() > started_at.get_value() + STALLED_MS;
        let cause = if has_stalled { Cause::Timeout } else { Cause::Local(say!(you_may_be_offline).into()) };
        let has_failed = matches!(*outcome.read(), Some(Err(NotLoaded)));
        LoadStatus {
            failure: has_failed.then_some(Failure { source: Source::Bundled, cause }),
            ..LoadStatus::default()
        }
    });
    let request = Loadable { status, refresh: Callback::new(move |()| load()) };
    move || match outcome.get() {
        Some(Ok(code)) => (code.view)(route.clone()),
        _ => view! { <Loading subject request /> }.into_any(),
    }
}

/// A folded part, whose code is needed only once it is opened.
#[component]
pub fn LazyDetails(
    summary: &'static str,
    section: CodeSection,
    #[prop(optional)] is_in_snapshot: bool,
) -> impl IntoView {
    let is_wanted = RwSignal::new(is_in_snapshot && !IN_BROWSER);
    view! {
        <details on:toggle=move |_| is_wanted.set(true)>
            <summary>{summary}</summary>
            {move || is_wanted.get().then(|| view! { <Lazy section subject=subject!(load_this_page) /> })}
        </details>
    }
}

/// With all of its sections, a tab outlasts a deployment.
pub fn load_sections_when_idle() {
    let load_all = async {
        for section in PAGES.iter().flat_map(|page| [page.section].into_iter().chain(page.tab_section)) {
            let _ = section.code().await;
        }
    };
    if IN_BROWSER {
        set_timeout(|| spawn_local(load_all), IDLE);
    }
}
