//! One hero's damage by its source, and its deaths.

use az::Az;
use leptos::prelude::*;
use slice_store::{Shared, use_selector};

use crate::api::catalog::{Items, Skills};
use crate::components::fields::{Select, SelectOption};
use crate::components::headings::Section;
use crate::components::loading::Loading;
use crate::components::table::{Cell, Column, Rows, Sheet, Table};
use crate::dota::matches::Match;
use crate::dota::matches::combat::{Combat, Damage, Death, total};
use crate::dota::matches::event::Who;
use crate::format::{self, clock};
use crate::pages::hooks::{use_api, use_roster};
use crate::store::me::Me;
use crate::words::{self, Glossary, Tally, Teller};

/// It opens on the reader's hero, or else on the one that dealt the most.
#[component]
pub fn OneHero(game: Shared<Match>) -> impl IntoView {
    let (roster, items, skills) = (use_roster(), use_api(|| Items), use_api(|| Skills));
    let (me, everyone) = (use_selector(Me::id).get_untracked(), 0..game.players.len());
    let rank = |who: &Who| (me.is_some() && game.players[*who].account == me, total(&game.players[*who].combat.dealt));
    let first = everyone.clone().max_by_key(rank).unwrap_or(0);
    let name = |who: Who| roster.read_untracked().name_of(game.players[who].hero);
    let options: Vec<_> = everyone.map(|who| SelectOption::new(who.to_string(), name(who))).collect();

    let (chosen, game) = (RwSignal::new(first), StoredValue::new(game));
    let player = move || game.get_value().players[chosen.get()].clone();
    let by_source = move |label: &'static str, list: fn(&Combat) -> &[Damage]| {
        Memo::new(move |_| {
            let (game, roster) = (game.get_value(), roster.get());
            let (skills, items) = (skills.data().unwrap_or_default(), items.data().unwrap_or_default());
            damage_sheet(
                label,
                list(&player().combat),
                Teller::new(&game, &roster),
                Glossary { skills: &skills, items: &items },
            )
        })
    };
    let (dealt, taken) = (by_source("Dealt", |combat| &combat.dealt), by_source("Taken", |combat| &combat.taken));
    let deaths =
        Memo::new(move |_| death_sheet(&player().combat.deaths, Teller::new(&game.get_value(), &roster.get())));
    view! {
        <Section title="Damage by spell, item and attack">
            <div class="filters">
                <Select
                    label="Hero"
                    options
                    value=move || chosen.get().to_string()
                    on_change=move |who: String| chosen.set(who.parse().unwrap_or(first))
                />
            </div>
            <Loading subject="the item names" request=items />
            <Loading subject="the ability names" request=skills />
            <div class="columns even tight">
                <div>
                    <Table label="Damage dealt" sheet=dealt empty="No damage dealt is recorded." />
                    <p class="note">{move || player().dealt_mismatch().map(words::dealt_mismatch)}</p>
                </div>
                <Table label="Damage taken" sheet=taken empty="No damage taken is recorded." />
            </div>
            <h3 hidden=move || player().combat.deaths.is_empty()>"What each death cost"</h3>
            <div class="tight">
                <Table label="What each death cost" sheet=deaths />
            </div>
        </Section>
    }
}

fn damage_sheet(label: &str, damage: &[Damage], teller: Teller, glossary: Glossary) -> Shared<Sheet> {
    let sum = total(damage);
    let mut lines = teller.by_name(damage.iter().map(|part| (part.source.as_deref(), part.amount)), glossary);
    lines.sort_by_key(|line| std::cmp::Reverse(line.amount));
    Rows::of(Shared::new(lines))
        .column(Column::name(format!("{label}: {}", format::count(sum))), |Tally { name, picture, .. }| {
            Cell::named(name.clone(), picture.as_ref(), None)
        })
        .column(Column::number("Damage").width(4), |line| Cell::count(Some(line.amount)))
        .column(Column::number("Share").width(4), move |line| {
            Cell::share(Some(f64::from(line.amount) / sum.az::<f64>()), 1.0)
        })
        .sheet()
}

fn death_sheet(deaths: &[Death], teller: Teller) -> Shared<Sheet> {
    let line = |death: &Death| (*death, death.killer.map_or_else(|| "No hero".into(), |who| teller.hero(who)));
    Rows::of(Shared::new(deaths.iter().map(line).collect::<Vec<_>>()))
        .column(Column::text("Died at").width(3), |(death, _)| Cell::text(Some(clock(death.time))))
        .column(Column::text("Killed by"), |(_, killer)| Cell::text(Some(killer.clone())))
        .column(Column::number("Gold lost").width(3), |(death, _)| Cell::count(death.gold_lost))
        .column(Column::number("Gold given").width(3), |(death, _)| Cell::count(death.gold_fed))
        .column(Column::number("Dead for").width(3), |(death, _)| Cell::length(death.seconds_dead))
        .sheet()
}
