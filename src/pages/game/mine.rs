//! What the match means to the player marked "This is me".

use leptos::prelude::*;
use slice_store::{Shared, use_selector};

use crate::api::opendota::peers::PeersOf;
use crate::components::headings::Section;
use crate::components::loading::Loading;
use crate::components::table::Table;
use crate::dota::matches::Match;
use crate::dota::steam::AccountId;
use crate::pages::hooks::use_api;
use crate::pages::peers::peer_sheet;
use crate::store::me::Me;

#[component]
pub fn Acquaintances(game: Shared<Match>) -> impl IntoView {
    let me = use_selector(Me::id);
    move || me.get().map(|me| view! { <Met me game=game.clone() /> })
}

#[component]
fn Met(me: AccountId, game: Shared<Match>) -> impl IntoView {
    let peers = use_api(move || PeersOf::in_all_modes(me));
    let sheet = peers.sheet(move |peers| {
        let here =
            peers.iter().filter(|peer| game.players.iter().any(|player| player.account == Some(peer.player.account)));
        peer_sheet(Shared::new(here.cloned().collect()))
    });
    view! {
        <Section title="Players you have met" note="Your record to date. OpenDota lists those met five times or more.">
            <Loading subject="your peers" request=peers>
                <Table label="Players you have met" sheet empty="Nobody here is among your peers." />
            </Loading>
        </Section>
    }
}
