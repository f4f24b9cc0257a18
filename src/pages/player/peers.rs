use leptos::prelude::*;
use opendota::peers::PeersOf;

use super::selection::Selection;
use crate::components::headings::Section;
use crate::components::loading::{Loading, subject};
use crate::components::table::Table;
use crate::language::say;
use crate::pages::hooks::use_api;
use crate::pages::peers::peer_sheet;

#[component]
pub fn Peers(selection: Selection) -> impl IntoView {
    let Selection { account, query, filter, .. } = selection;
    let peers = use_api(move || PeersOf::new(account, &filter.read()));
    let sheet = peers.sheet(move |peers| peer_sheet(peers, account, &query.read(), &filter.read()));
    let has_dates = move || filter.with(|filter| filter.from.or(filter.until).is_some());
    view! {
        <Section title=say!(peers) note=say!(peers_note)>
            <p class="notice">
                {move || has_dates().then_some(say!(peers_ignore_dates))}
            </p>
            <Loading subject=subject!(load_peers) request=peers>
                <Table label=say!(peers) sheet empty=say!(no_peers) />
            </Loading>
        </Section>
    }
}
