//! `/search`, and the suggestions under the box in the header. Both list the same hits.

mod hits;
mod suggestions;

use hits::{Group, Hit, HitLink, Results, advice, use_results};
use leptos::prelude::*;
pub use suggestions::Suggestions;

use crate::api::opendota::search::PlayersNamed;
use crate::components::headings::{PageHead, Section};
use crate::components::loading::Loading;
use crate::store::search::is_name;

const MOST_OF_EACH: usize = 50;

#[component]
pub fn SearchPage(text: String) -> impl IntoView {
    let text = text.trim().to_owned();
    let results = use_results(text.clone().into(), true.into(), MOST_OF_EACH);
    let (hits, can_find_players) = (results.hits, PlayersNamed::new(&text).is_some());
    let is_id = hits.read_untracked().iter().any(|hit| hit.group == Group::Id);
    let title = if text.is_empty() { "Search".into() } else { format!("Search: {text}") };
    let help = "Type a hero, team or player into the box above, or paste an id or a link.";
    view! {
        <PageHead title />
        <p>{text.is_empty().then_some(help)}</p>
        <p class="notice">{advice(&text)}</p>
        {is_id
            .then(|| {
                view! {
                    <Section title="By id">
                        <Hits hits group=Group::Id />
                    </Section>
                }
            })}
        {is_name(&text).then(|| view! { <ByName results can_find_players /> })}
    }
}

#[component]
fn ByName(results: Results, can_find_players: bool) -> impl IntoView {
    let Results { hits, teams, players } = results;
    let too_short =
        || view! { <p class="note">"Players are searched by three or more letters of their Steam name."</p> };
    view! {
        <Section title="Heroes">
            <Hits hits group=Group::Hero none="No hero matches." />
        </Section>
        <Section title="Teams">
            <Loading subject="the teams" request=teams>
                <Show when=move || teams.data().is_some()>
                    <Hits hits group=Group::Team none="None of the top 1,000 teams matches." />
                </Show>
            </Loading>
        </Section>
        <Section
            title="Players"
            note="By Steam name. Professional handles are not searched: look in the player’s team."
        >
            <Show when=move || can_find_players fallback=too_short>
                <Loading subject="the players" request=players>
                    <Show when=move || players.data().is_some()>
                        <Hits hits group=Group::Player none="No Steam name matches." />
                    </Show>
                </Loading>
            </Show>
        </Section>
    }
}

#[component]
fn Hits(hits: Memo<Vec<Hit>>, group: Group, #[prop(optional)] none: Option<&'static str>) -> impl IntoView {
    let found = move || hits.get().into_iter().filter(move |hit| hit.group == group);
    view! {
        <div class="hits">{move || found().map(|hit| view! { <HitLink hit /> }).collect_view()}</div>
        <p class="note">{move || none.filter(|_| found().next().is_none())}</p>
    }
}
