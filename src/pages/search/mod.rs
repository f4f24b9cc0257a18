//! `/search`, and the suggestions under the box in the header. Both list the same hits.

mod hits;
mod route;
mod suggestions;

use hits::{Hit, HitGroup, HitLink, Results, advice, use_results};
use leptos::prelude::*;
use opendota::search::PlayersNamed;
pub use route::SearchRoute;
pub use suggestions::SUGGESTIONS;

use crate::components::headings::{PageHead, Section};
use crate::components::loading::{Loading, subject};
use crate::language::say;
use crate::store::search::is_name;

const MOST_OF_EACH: usize = 50;

#[component]
fn SearchPage(text: String) -> impl IntoView {
    let text = text.trim().to_owned();
    let results = use_results(text.clone().into(), true.into(), MOST_OF_EACH);
    let hits = results.hits;
    let can_find_players = PlayersNamed::new(&text).is_some();
    let is_id = hits.read_untracked().iter().any(|hit| hit.group == HitGroup::Id);
    let title = if text.is_empty() { say!(search).into() } else { say!(search_text, text) };
    let help = say!(search_help);
    view! {
        <PageHead title />
        <p>{text.is_empty().then_some(help)}</p>
        <p class="notice">{advice(&text)}</p>
        {is_id
            .then(|| {
                view! {
                    <Section title=say!(by_id)>
                        <Hits hits group=HitGroup::Id />
                    </Section>
                }
            })}
        {is_name(&text).then(|| view! { <ByName results can_find_players /> })}
    }
}

#[component]
fn ByName(results: Results, can_find_players: bool) -> impl IntoView {
    let Results { hits, items, hero_glossary, item_glossary, teams, players } = results;
    let too_short = || view! { <p class="note">{say!(search_too_short)}</p> };
    view! {
        <Section title=say!(heroes)>
            <Loading subject=subject!(load_nicknames) request=hero_glossary />
            <Hits hits group=HitGroup::Hero none=say!(no_hero_matches) />
        </Section>
        <Section title=say!(items)>
            <Loading subject=subject!(load_nicknames) request=item_glossary />
            <Loading subject=subject!(load_items) request=items>
                <Show when=move || items.data().is_some()>
                    <Hits hits group=HitGroup::Item none=say!(no_item_matches) />
                </Show>
            </Loading>
        </Section>
        <Section title=say!(teams)>
            <Loading subject=subject!(load_teams) request=teams>
                <Show when=move || teams.data().is_some()>
                    <Hits hits group=HitGroup::Team none=say!(no_team_found) />
                </Show>
            </Loading>
        </Section>
        <Section
            title=say!(players)
            note=say!(player_search_note)
        >
            <Show when=move || can_find_players fallback=too_short>
                <Loading subject=subject!(load_players) request=players>
                    <Show when=move || players.data().is_some()>
                        <Hits hits group=HitGroup::Player none=say!(no_steam_name_matches) />
                    </Show>
                </Loading>
            </Show>
        </Section>
    }
}

#[component]
fn Hits(hits: Memo<Vec<Hit>>, group: HitGroup, #[prop(optional)] none: Option<&'static str>) -> impl IntoView {
    let found = move || hits.get().into_iter().filter(move |hit| hit.group == group);
    view! {
        <div class="hits">{move || found().map(|hit| view! { <HitLink hit /> }).collect_view()}</div>
        <p class="note">{move || none.filter(|_| found().next().is_none())}</p>
    }
}
