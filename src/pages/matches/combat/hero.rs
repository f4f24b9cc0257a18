//! One hero's damage by its source, and its deaths.

use az::Az;
use dota::matches::Match;
use dota::matches::combat::{Combat, Damage, Death, total};
use dota::matches::event::PlayerIndex;
use leptos::prelude::*;
use opendota::files::catalog::{Items, Skills};
use slice_store::{Shared, use_memo, use_selector};

use crate::components::fields::{Select, SelectOption};
use crate::components::headings::Section;
use crate::components::loading::{Loading, subject};
use crate::components::table::{Cell, Column, Rows, Sheet, Table};
use crate::format::clock;
use crate::language::say;
use crate::pages::hooks::{use_api, use_roster};
use crate::route::Route;
use crate::store::me::Me;
use crate::words::{self, HeroNames, LogNames, MatchWords, NamedAmount};

/// It opens on the reader's hero, or else on the one that dealt the most.
#[component]
pub fn OneHero(game: Shared<Match>) -> impl IntoView {
    let roster = use_roster();
    let items = use_api(|| Items);
    let skills = use_api(|| Skills);
    let me = use_selector(Me::id).get_untracked();
    let everyone = 0..game.players.len();
    let rank =
        |who: &PlayerIndex| (me.is_some() && game.players[*who].account == me, total(&game.players[*who].combat.dealt));
    let first = everyone.clone().max_by_key(rank).unwrap_or(0);
    let name = |who: PlayerIndex| roster.read_untracked().name_of(game.players[who].hero);
    let options: Vec<_> = everyone.map(|who| SelectOption::new(who.to_string(), name(who))).collect();

    let chosen = RwSignal::new(first);
    let game = StoredValue::new(game);
    let player = move || game.get_value().players[chosen.get()].clone();
    let by_source = move |label: fn(u64) -> String, list: fn(&Combat) -> &[Damage]| {
        use_memo(move || {
            let skills = skills.data().unwrap_or_default();
            let items = items.data().unwrap_or_default();
            damage_sheet(label, list(&player().combat), LogNames { skills: &skills, items: &items })
        })
    };
    let dealt = by_source(|sum| say!(damage_dealt_sum, sum), |combat| &combat.dealt);
    let taken = by_source(|sum| say!(damage_taken_sum, sum), |combat| &combat.taken);
    let deaths =
        use_memo(move || death_sheet(&player().combat.deaths, MatchWords::new(&game.get_value(), &roster.get())));
    view! {
        <Section title=say!(damage_by_source)>
            <div class="filters">
                <Select
                    label=say!(hero)
                    options
                    value=move || chosen.get().to_string()
                    on_change=move |who: String| chosen.set(who.parse().unwrap_or(first))
                />
            </div>
            <Loading subject=subject!(load_item_names) request=items />
            <Loading subject=subject!(load_ability_names) request=skills />
            <div class="columns even tight">
                <div>
                    <Table label=say!(damage_dealt) sheet=dealt empty=say!(no_damage_dealt_is_recorded) />
                    <p class="note">{move || player().dealt_mismatch().map(words::dealt_mismatch)}</p>
                </div>
                <Table label=say!(damage_taken) sheet=taken empty=say!(no_damage_taken_is_recorded) />
            </div>
            <h3 hidden=move || player().combat.deaths.is_empty()>{say!(what_each_death_cost)}</h3>
            <div class="tight">
                <Table label=say!(what_each_death_cost) sheet=deaths />
            </div>
        </Section>
    }
}

fn damage_sheet(label: fn(u64) -> String, damage: &[Damage], log_names: LogNames) -> Shared<Sheet> {
    let sum = total(damage);
    let mut lines = log_names.by_name(damage.iter().map(|part| (part.source.as_deref(), part.amount)));
    lines.sort_by_key(|line| std::cmp::Reverse(line.amount));
    Rows::of(Shared::new(lines))
        .column(Column::name(label(sum)), |NamedAmount { name, picture, item, .. }| {
            Cell::named(name.clone(), picture.as_ref(), item.clone().map(Route::item_by_slug))
        })
        .column(Column::number(say!(damage)).width(4), |line| Cell::count(Some(line.amount)))
        .column(Column::number(say!(share)).width(4), move |line| {
            Cell::share(Some(f64::from(line.amount) / sum.az::<f64>()), 1.0)
        })
        .sheet()
}

fn death_sheet(deaths: &[Death], wording: MatchWords) -> Shared<Sheet> {
    let line = |death: &Death| (*death, wording.killer(death.killer));
    Rows::of(Shared::new(deaths.iter().map(line).collect::<Vec<_>>()))
        .column(Column::text(say!(died_at)).width(3), |(death, _)| Cell::text(Some(clock(death.time))))
        .column(Column::text(say!(killed_by)), |(_, killer)| Cell::text(Some(killer.clone())))
        .column(Column::number(say!(gold_lost)).width(3), |(death, _)| Cell::count(death.gold_lost))
        .column(Column::number(say!(gold_given)).width(3), |(death, _)| Cell::count(death.gold_fed))
        .column(Column::number(say!(dead_for)).width(3), |(death, _)| Cell::length(death.seconds_dead))
        .sheet()
}
