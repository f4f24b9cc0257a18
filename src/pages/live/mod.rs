//! `/live`

mod card;

use card::LiveCard;
use dota::ids::MatchId;
use dota::live::{FollowedGame, Following};
use dota::roster::Roster;
use leptos::ev::FocusEvent;
use leptos::html::Ul;
use leptos::prelude::*;
use opendota::live::LiveGames;
use serde::{Deserialize, Serialize};
use slice_store::use_memo;

use super::hooks::{Api, use_api};
use super::series::add_style;
use crate::browser::{dom, place};
use crate::components::clock::ticking_now;
use crate::components::headings::PageHead;
use crate::components::loading::{LoadMore, Loading, subject};
use crate::language::{messages, say};
use crate::route::{CodeSection, Menu, Page, Requests, Url, section};

const GAMES_AT_A_TIME: usize = 12;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct LiveRoute;

impl Page for LiveRoute {
    const PATH: &str = "/live";
    const MENU: Menu = Menu::More(messages::live);
    const SECTION: CodeSection = section!(series, LiveRoute);

    fn parse(_: &Url) -> Option<Self> {
        Some(Self)
    }

    fn requests(&self, _: &Roster, requests: &mut impl Requests) {
        requests.add(LiveGames);
    }

    fn view(self) -> AnyView {
        view! { <LivePage /> }.into_any()
    }
}

#[component]
fn LivePage() -> impl IntoView {
    add_style();
    let list = use_api(|| LiveGames);
    let games = use_followed_games(list);
    let shown = RwSignal::new(GAMES_AT_A_TIME);
    let focused = StoredValue::new(None::<MatchId>);
    let note_focus = move |event: FocusEvent| {
        focused.set_value(
            dom::closest(&event, "[data-match]").and_then(|card| card.get_attribute("data-match")?.parse().ok()),
        );
    };
    let card = move |first: FollowedGame| {
        let followed =
            use_memo(move || games.read().iter().find(|own| own.game.id == first.game.id).unwrap_or(&first).clone());
        view! { <LiveCard followed /> }
    };
    let cards = NodeRef::<Ul>::new();
    let each = move || {
        cards.get_untracked().inspect(|cards| place::hold(cards));
        // The card with the focus stays, even if it falls behind the last that is shown.
        let is_shown =
            |(place, own): &(usize, FollowedGame)| *place < shown.get() || focused.get_value() == Some(own.game.id);
        games.get().into_iter().enumerate().filter(is_shown).map(|(_, own)| own).collect::<Vec<_>>()
    };
    let is_none_live = move || games.read().iter().all(|own| own.over_since.is_some());
    let is_current = move || list.status().has_data && list.status().failure.is_none() && !list.status().is_fetching;
    view! {
        <PageHead title=say!(live_games) />
        <p class="note">{say!(live_note)}</p>
        <Loading subject=subject!(load_matches) request=list>
            <ul class="cards series" node_ref=cards on:focusin=note_focus>
                <For each key=|own| own.game.id children=card />
            </ul>
            <p class="empty">{move || (is_current() && is_none_live()).then_some(say!(nothing_is_live))}</p>
            <LoadMore
                label=say!(show_more_games)
                request=list
                has_more=move || { shown.get() < games.read().len() }
                on_load=move || *shown.write() += GAMES_AT_A_TIME
            />
        </Loading>
    }
}

fn use_followed_games(list: Api<LiveGames>) -> Memo<Vec<FollowedGame>> {
    let following = StoredValue::new(Following::default());
    let heard = use_memo(move || {
        if let Some((reply, fetched_at)) = list.data().zip(list.status().fetched_at) {
            following.write_value().hear(&reply, fetched_at / 1000);
        }
        following.get_value()
    });
    // By the clock too, so that the games go when no reply has come for long.
    use_memo(move || heard.read().games(ticking_now() / 1000).cloned().collect())
}
