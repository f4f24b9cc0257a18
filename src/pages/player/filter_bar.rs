use std::collections::BTreeSet;

use dota::Choice;
use dota::history::Game;
use dota::history::filter::Filter;
use dota::side::Side;
use leptos::prelude::*;
use slice_store::use_memo;

use super::date_field::DateField;
use super::selection::{Outcome, Selection, ignored};
use super::{PlayerFilter, PlayerQuery};
use crate::components::fields::{Select, SelectOption, Switch, by_label};
use crate::components::filters::MoreFilters;
use crate::format::paragraph;
use crate::language::say;
use crate::pages::hooks::use_roster;
use crate::words::modes::{lobby_name, mode_name};
use crate::words::{Labelled, Titled};

#[component]
pub fn FilterBar(selection: Selection) -> impl IntoView {
    let (roster, Selection { query, filter, history, .. }) = (use_roster(), selection);
    let in_use = move || PlayerFilter::all().filter(|filter| !query.read().get(*filter).is_empty()).count();
    let heroes =
        move || by_label(roster.read().heroes().map(|hero| SelectOption::new(hero.slug(), hero.title())).collect());
    // Those that the player has games of, and whichever the address names.
    let played = |of: fn(&Game) -> Option<u32>, chosen: fn(&Filter) -> Option<u32>, name: fn(u32) -> String| {
        let ids = use_memo(move || history.data().unwrap_or_default().iter().filter_map(of).collect::<BTreeSet<_>>());
        Signal::derive(move || {
            let mut ids = ids.get();
            ids.extend(chosen(&filter.read()));
            ids.into_iter().map(|id| SelectOption::new(id.to_string(), name(id))).collect()
        })
    };
    let modes = played(|game| game.mode, |filter| filter.mode, mode_name);
    let lobbies = played(|game| game.lobby, |filter| filter.lobby, lobby_name);
    let party_name = |size| if size == 1 { say!(solo).into() } else { say!(party_players, size) };
    let parties = played(|game| game.party, |filter| filter.party, party_name);
    let sides = SelectOption::members::<Side>();
    let results = SelectOption::members::<Outcome>();
    let chosen_hero = move || Some(roster.read().by_id(filter.read().hero?)?.hero.slug());
    let problems = move || {
        let are_reversed =
            filter.with(|filter| filter.from.zip(filter.until).is_some_and(|(from, until)| from >= until));
        let ignored = ignored(&query.read(), &roster.read());
        paragraph(ignored.iter().map(ToString::to_string).chain(are_reversed.then(|| say!(dates_reversed).into())))
    };
    view! {
        <div class="filters player-filters">
            <Switch
                label=say!(include_turbo)
                is_on=move || query.read().with_turbo
                on_change=move |is_on| selection.choose(|query| query.with_turbo(is_on))
            />
            <MoreFilters in_use>
                <Pick
                    selection
                    filter=PlayerFilter::Hero
                    options=Signal::derive(heroes)
                    value=Signal::derive(chosen_hero)
                />
                <div class="dates">
                    <DateField selection filter=PlayerFilter::From />
                    <DateField selection filter=PlayerFilter::To />
                </div>
                <Pick selection filter=PlayerFilter::Mode options=modes />
                <Pick selection filter=PlayerFilter::Lobby options=lobbies />
                <Pick selection filter=PlayerFilter::Side options=sides />
                <Pick selection filter=PlayerFilter::Result options=results />
                <Pick selection filter=PlayerFilter::Party options=parties />
                <button
                    type="button"
                    disabled=move || in_use() == 0
                    on:click=move |_| selection.choose(|query| PlayerQuery::default().with_turbo(query.with_turbo))
                >
                    {say!(clear)}
                </button>
            </MoreFilters>
        </div>
        <p class="notice">{problems}</p>
    }
}

#[component]
fn Pick(
    selection: Selection,
    filter: PlayerFilter,
    #[prop(into)] options: Signal<Vec<SelectOption>>,
    /// The chosen option, where the address may write it in another way.
    #[prop(optional)]
    value: Signal<Option<String>>,
) -> impl IntoView {
    let options = use_memo(move || [vec![SelectOption::none(say!(any))], options.get()].concat());
    let value = move || value.get().unwrap_or_else(|| selection.query.read().get(filter).to_ascii_lowercase());
    view! {
        <Select
            label=filter.label()
            options
            value
            on_change=move |value| selection.choose(|query| query.with(filter, value))
        />
    }
}
