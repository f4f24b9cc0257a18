//! What stands in for a build: the same rows of items, from OpenDota's counts.

use dota::builds::{RoughBuild, Span};
use dota::ids::HeroId;
use dota::item::Item;
use dota::scenarios::timings;
use leptos::prelude::*;
use opendota::files::catalog::Items;
use opendota::heroes::PurchasesOf;
use opendota::scenarios::TimingsOf;

use super::item_rows::{NamedItem, TimedItem, core_items, starting_items};
use crate::components::headings::Method;
use crate::components::loading::{Loading, subject};
use crate::format;
use crate::language::say;
use crate::pages::hooks::{Api, use_api};

#[component]
pub fn RoughItems(
    hero: HeroId,
    items: Api<Items>,
    /// Why there is no build, unless a failure says so already.
    reason: Option<&'static str>,
) -> impl IntoView {
    let purchases = use_api(move || PurchasesOf(hero));
    let timed = use_api(move || TimingsOf::Hero(hero));
    let content = move || {
        let items = items.data()?;
        let spans = timed.data().unwrap_or_default();
        let timings = timings(spans.iter().filter(|span| span.hero == hero));
        let RoughBuild { start, core } = RoughBuild::new(&*purchases.data()?, &timings, &items);
        let start: Vec<_> = start.into_iter().map(NamedItem::from).collect();
        let empty = (start.is_empty() && core.is_empty()).then_some(say!(no_purchases_are_recorded));
        Some(view! {
            <div class="build-rows">
                {starting_items(&start, None)} {core_items(core.into_iter().map(timed_item).collect(), None)}
            </div>
            <p class="empty">{empty}</p>
            <p class="note">{say!(purchases_note)}</p>
            <Method>{format::paragraph([say!(rough_build_method), say!(scenario_games)].map(String::from))}</Method>
        })
    };
    view! {
        <p class="notice">{format::paragraph(reason.into_iter().chain([say!(rough_build)]).map(String::from))}</p>
        <Loading subject=subject!(load_timings) request=timed />
        <Loading subject=subject!(load_purchases) request=purchases>
            {content}
        </Loading>
    }
}

fn timed_item((item, Span { from, until }): (&Item, Span)) -> TimedItem {
    let from = format::minutes(from);
    let time = until.map_or_else(|| format!("{from}+"), |until| format!("{from}–{}", format::minutes(until)));
    TimedItem { item: item.into(), time, note: say!(minutes_short).into() }
}
