use dota::ids::MatchId;
use dota::matches::Match;
use leptos::prelude::*;
use slice_store::{Shared, use_selector};

use crate::components::clock::now;
use crate::components::outcome::Outcome;
use crate::language::say;
use crate::pages::hooks::use_app_dispatch;
use crate::store::parsing::{self, Parsing, Stage};
use crate::words::failure_message;

/// Says what an unparsed or hollow match lacks, and offers to ask for a parse.
#[component]
pub fn ParseOffer(id: MatchId, game: Memo<Option<Shared<Match>>>) -> impl IntoView {
    let dispatch = use_app_dispatch();
    Effect::new(move || dispatch.thunk(move |cx| parsing::resume(cx, id)));
    let stage = use_selector(move |parsing: &Parsing| parsing.stage(id).cloned());
    let is = move |test: fn(&Match) -> bool| game.get().is_some_and(|game| test(&game));
    let has_expired = move || is(|game| game.has_replay_likely_expired(now() / 1000));
    let is_under_way = move || stage.read().as_ref().is_some_and(Stage::is_under_way);
    view! {
        <Show when=move || is(|game| !game.is_parsed)>
            <div class="notice spread offer">
                <p>
                    {say!(not_parsed)}
                    {say!(sentence_gap)}
                    {move || has_expired().then_some(say!(replay_expired))}
                </p>
                <button
                    type="button"
                    aria-disabled=move || is_under_way().to_string()
                    on:click=move |_| dispatch.thunk(|cx| parsing::request(cx, id))
                >
                    {say!(request_parse)}
                </button>
            </div>
        </Show>
        <p class="notice">
            {move || {
                is(Match::is_hollow)
                    .then_some(
                        say!(hollow_parse),
                    )
            }}
        </p>
        <Outcome result=move || stage.get().map(|stage| progress(&stage, has_expired())) />
    }
}

fn progress(stage: &Stage, has_expired: bool) -> Result<String, String> {
    match stage {
        Stage::Asking => Ok(say!(parse_asking).into()),
        Stage::Delayed(failure) => Ok(say!(parse_waiting, reason = failure_message(failure))),
        Stage::Queued { checks: 0 } => Ok(say!(parse_queued).into()),
        Stage::Queued { checks } => Ok(say!(parse_checked, checks = *checks)),
        Stage::Fetching => Ok(say!(parse_fetching).into()),
        Stage::Parsed => Ok(say!(match_is_parsed).into()),
        Stage::NotParsed if has_expired => Err(say!(parse_expired).into()),
        Stage::NotParsed => Err(say!(parse_too_early).into()),
        Stage::StillQueued => Err(say!(parse_still_queued).into()),
        Stage::Failed(failure) => Err(say!(parse_refused, reason = failure_message(failure))),
    }
}
