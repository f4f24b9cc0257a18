use leptos::prelude::*;

use super::selection::Selection;
use crate::api::opendota::peers::PeersOf;
use crate::components::headings::Section;
use crate::components::loading::Loading;
use crate::components::table::Table;
use crate::pages::hooks::use_api;
use crate::pages::peers::peer_sheet;

#[component]
pub fn Peers(selection: Selection) -> impl IntoView {
    let Selection { account, query, filter, .. } = selection;
    let peers = use_api(move || PeersOf::new(account, &filter.read()));
    let sheet = peers.sheet(move |peers| peer_sheet(peers, account, &query.read(), &filter.read()));
    let has_dates = move || filter.with(|filter| filter.from.or(filter.until).is_some());
    view! {
        <Section title="Peers" note="Those met five times or more. Follow a number to see those games.">
            <p class="notice">
                {move || has_dates().then_some("The dates do not apply here: OpenDota counts peers over all time.")}
            </p>
            <Loading subject="the peers" request=peers>
                <Table label="Peers" sheet empty="Nobody was met five times in these games." />
            </Loading>
        </Section>
    }
}
