//! `/compare`

use leptos::prelude::*;
use slice_store::{Shared, use_selector};

use super::hooks::{use_navigator, use_remote, use_roster, use_route};
use super::parts::{heading, hero_chip, hero_picker};
use crate::api::opendota::heroes as api;
use crate::components::controls::level_slider;
use crate::components::table::{Cell, Column, Rows, Sheet, Table};
use crate::components::{group, live, maybe, note, notice, stack};
use crate::dota::Choice;
use crate::dota::roster::{Entry, Roster};
use crate::dota::scope::Scope;
use crate::dota::stats::{self, Stat};
use crate::route::{Level, Route};
use crate::store::compare::{Compare, MOST_HEROES};
use crate::store::heroes::Heroes;

#[derive(Clone, Copy)]
enum Measure {
    Stat(Stat),
    WinRate(Scope),
    PickRate(Scope),
}

pub fn page() -> AnyView {
    let (navigator, roster, comparison) = (use_navigator(), use_roster(), use_selector(Compare::clone));
    let level = use_route(|route| if let Route::Compare { level, .. } = route { *level } else { Level::default() });
    let go = move |heroes: Vec<String>| {
        navigator.push(&|route| *route = Route::Compare { heroes: heroes.clone(), level: level.get() });
    };
    let toggle = Callback::new(move |key: String| {
        let roster = roster.get();
        roster.find(&key).inspect(|entry| go(comparison.get().toggled(&roster, entry)));
    });
    let set_level = Callback::new(move |level| {
        navigator.replace(&|route| *route = Route::Compare { heroes: comparison.get().keys, level });
    });

    let chosen = Memo::new(move |_| {
        comparison.read().entries(&roster.read()).iter().map(|entry| entry.hero.key.clone()).collect::<Vec<_>>()
    });
    let has_room = Memo::new(move |_| chosen.read().len() < MOST_HEROES);
    let picker = live(move || {
        if has_room.get() {
            hero_picker(move |hero| chosen.read().contains(&hero.key), toggle)
        } else {
            note("Five is the most. Remove one to add another.")
        }
    });
    let chips = live(move || {
        let chip =
            |key: String| hero_chip(&roster.read(), &key.clone(), Some(Box::new(move || toggle.run(key.clone()))));
        group("chips", chosen.get().into_iter().take(MOST_HEROES).map(chip).collect::<Vec<_>>())
    });
    let problem = use_selector(move |heroes: &Heroes| {
        (!heroes.may_gain_heroes()).then(|| left_out(&comparison.read(), &heroes.roster)).flatten()
    });
    let sheet = Memo::new(move |_| sheet(&roster.get(), &comparison.read(), level.get().0));
    let empty = "Add up to five heroes, here or from the heroes list, to see them side by side.";
    let table = view! { <Table label="Comparison" sheet empty /> };
    stack([
        heading("Compare heroes"),
        group("filters", [picker, level_slider(level.into(), set_level)]),
        chips,
        maybe(move || problem.get().map(|problem| notice(&problem))),
        use_remote(|heroes: &Heroes| &heroes.stats, api::stats)
            .around("the rates", group("compact", [table.into_any()])),
        live(move || {
            let basis = stats::basis(comparison.read().entries(&roster.read()).iter().map(|entry| &entry.hero));
            note(&format!("★ marks the best of a row. Rates cover the last 7 UTC days. {basis}"))
        }),
    ])
}

fn left_out(comparison: &Compare, roster: &Roster) -> Option<String> {
    let unknown =
        comparison.keys.iter().filter(|key| roster.find(key).is_none()).map(|key| format!("No hero goes by “{key}”."));
    let extra = comparison
        .entries(roster)
        .into_iter()
        .skip(MOST_HEROES)
        .map(|entry| format!("{} was left out, since five is the most.", entry.hero.name));
    Some(unknown.chain(extra).collect::<Vec<_>>().join(" ")).filter(|text| !text.is_empty())
}

fn sheet(roster: &Shared<Roster>, comparison: &Compare, level: u8) -> Shared<Sheet> {
    let entries: Vec<&Entry> = comparison.entries(roster).into_iter().take(MOST_HEROES).collect();
    let rates = [Scope::Public, Scope::Turbo, Scope::Pro]
        .into_iter()
        .flat_map(|scope| [Measure::WinRate(scope), Measure::PickRate(scope)]);
    let measures = if entries.is_empty() { Vec::new() } else { Stat::all().map(Measure::Stat).chain(rates).collect() };
    let mut rows = Rows::of(Shared::new(measures));
    rows.column(Column::text("", &format!("Level {level}"), 9), |measure| Cell::text(Some(measure.label())));
    for entry in &entries {
        let (roster, id, everyone): (_, _, Vec<_>) =
            (roster.clone(), entry.hero.id, entries.iter().map(|entry| entry.hero.id).collect());
        rows.column(Column::number("", &entry.hero.name, 5), move |measure| {
            let of = |id| roster.by_id(id).map(|entry| measure.of(entry, &roster, level)).unwrap_or_default();
            let (mut cell, merit) = of(id);
            let merits: Vec<f64> = everyone.iter().filter_map(|id| of(*id).1).collect();
            if merit
                .is_some_and(|own| merits.iter().all(|other| own >= *other) && merits.iter().any(|other| own > *other))
            {
                (cell.text, cell.tone) =
                    (["★ ", &cell.text].concat(), if cell.tone == "thin" { "thin" } else { "best" });
            }
            cell
        });
    }
    rows.sheet()
}

impl Measure {
    fn label(self) -> String {
        let games = |scope| match scope {
            Scope::Turbo => "Turbo",
            Scope::Pro => "Pro",
            _ => "Public",
        };
        match self {
            Self::Stat(stat) => stat.label().into(),
            Self::WinRate(scope) => [games(scope), " win rate"].concat(),
            Self::PickRate(scope) => [games(scope), " pick rate"].concat(),
        }
    }

    /// The cell, and a merit by which higher is better.
    fn of(self, entry: &Entry, roster: &Roster, level: u8) -> (Cell, Option<f64>) {
        let record = |scope| entry.tally(scope).map(|tally| tally.record);
        let cell = match self {
            Self::Stat(stat) => {
                return (Cell::text(Some(stat.text(&entry.hero, level))), stat.merit(&entry.hero, level));
            }
            Self::WinRate(scope) => Cell::win_rate(record(scope)).bar(None, None),
            Self::PickRate(scope) => {
                Cell::percent(record(scope).and_then(|record| roster.share(scope, record.games())))
            }
        };
        let merit = cell.number.map(|rate| (rate * 1000.0).round());
        (cell, merit)
    }
}
