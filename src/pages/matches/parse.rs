use leptos::prelude::*;
use slice_store::{Clock, Shared, SystemClock, use_selector};

use crate::components::outcome::Outcome;
use crate::dota::ids::MatchId;
use crate::dota::matches::Match;
use crate::format::counted;
use crate::pages::hooks::use_app_dispatch;
use crate::store::parsing::{self, Parsing, Stage};

const EXPIRED: &str = "Valve keeps public replays for about two weeks, so this one has probably expired.";

/// Says what an unparsed or hollow match lacks, and offers to ask for a parse.
#[component]
pub fn ParseOffer(id: MatchId, game: Memo<Option<Shared<Match>>>) -> impl IntoView {
    let dispatch = use_app_dispatch();
    Effect::new(move || dispatch.thunk(move |cx| parsing::resume(cx, id)));
    let stage = use_selector(move |parsing: &Parsing| parsing.stage(id).cloned());
    let is = move |test: fn(&Match) -> bool| game.get().is_some_and(|game| test(&game));
    let has_expired = move || is(|game| game.has_replay_likely_expired(SystemClock.now() / 1000));
    let is_under_way = move || stage.read().as_ref().is_some_and(Stage::is_under_way);
    view! {
        <Show when=move || is(|game| !game.is_parsed)>
            <div class="notice spread offer">
                <p>
                    "Not parsed, so it has no graphs or logs. "
                    {move || has_expired().then_some("Its replay has probably expired.")}
                </p>
                <button
                    type="button"
                    aria-disabled=move || is_under_way().to_string()
                    on:click=move |_| dispatch.thunk(|cx| parsing::request(cx, id))
                >
                    "Request a parse"
                </button>
            </div>
        </Show>
        <p class="notice">
            {move || {
                is(Match::is_hollow)
                    .then_some(
                        "OpenDota’s parse of this match came back nearly empty, so it has no graphs and few logs.",
                    )
            }}
        </p>
        <Outcome result=move || stage.get().map(|stage| progress(&stage, has_expired())) />
    }
}

fn progress(stage: &Stage, has_expired: bool) -> Result<String, String> {
    match stage {
        Stage::Asking => Ok("Asking OpenDota, which counts this as 10 of the minute’s requests…".into()),
        Stage::Delayed(failure) => Ok(format!("Waiting. {}", failure.message())),
        Stage::Queued { checks: 0 } => Ok("In OpenDota’s queue…".into()),
        Stage::Queued { checks } => Ok(format!("In OpenDota’s queue, checked {}…", counted(*checks, "time", "times"))),
        Stage::Fetching => Ok("Fetching the match again…".into()),
        Stage::Parsed => Ok("The match is parsed.".into()),
        Stage::NotParsed if has_expired => Err(format!("The parse failed. {EXPIRED}")),
        Stage::NotParsed => Err("The parse failed. The replay may not be ready yet: try again in some minutes.".into()),
        Stage::StillQueued => Err("It is still in OpenDota’s queue after ten minutes. Refresh the page later.".into()),
        Stage::Failed(failure) => Err(format!("The request failed. {}", failure.message())),
    }
}
