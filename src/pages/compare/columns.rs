use dota::Choice;
use dota::ids::HeroId;
use dota::roster::{Roster, RosterEntry};
use dota::scope::Scope;
use dota::stats::Stat;
use slice_store::Shared;

use crate::components::table::{Cell, Column, Rows, Sheet, Tone};
use crate::language::say;
use crate::store::compare::Compare;
use crate::words::{HeroNames, Labelled, stat_text};

#[derive(Clone, Copy)]
enum ComparedRow {
    Stat(Stat),
    WinRate(Scope),
    PickRate(Scope),
}

#[derive(Default)]
struct Measured {
    cell: Cell,
    /// Higher is better.
    merit: Option<f64>,
}

pub fn sheet(roster: &Shared<Roster>, comparison: &Compare, level: u8) -> Shared<Sheet> {
    let heroes: Vec<HeroId> = comparison.entries(roster).iter().map(|entry| entry.hero.id).collect();
    let rates = [Scope::Public, Scope::Turbo, Scope::Pro]
        .map(|scope| [ComparedRow::WinRate(scope), ComparedRow::PickRate(scope)]);
    let measures = Stat::all().map(ComparedRow::Stat).chain(rates.into_iter().flatten());
    let mut rows = Rows::of(Shared::new(measures.filter(|_| !heroes.is_empty()).collect()));
    rows.column(Column::text(say!(level_number, level)).width(9), |measure| Cell::text(Some(measure.label())));
    for &id in &heroes {
        let roster = roster.clone();
        let heroes = heroes.clone();
        rows.column(Column::number(roster.name_of(Some(id))).fitting_heading(), move |measure| {
            let of = |id| roster.by_id(id).map(|entry| measure.of(entry, &roster, level)).unwrap_or_default();
            let Measured { cell, merit } = of(id);
            let merits: Vec<f64> = heroes.iter().filter_map(|id| of(*id).merit).collect();
            let is_best = |own| merits.iter().all(|other| own >= *other) && merits.iter().any(|other| own > *other);
            if merit.is_some_and(is_best) { starred(cell) } else { cell }
        });
    }
    rows.sheet()
}

fn starred(mut cell: Cell) -> Cell {
    cell.text = format!("★ {}", cell.text);
    cell.toned(Tone::Best)
}

impl ComparedRow {
    fn label(self) -> String {
        let label = match self {
            Self::Stat(stat) => stat.label(),
            Self::WinRate(Scope::Turbo) => say!(turbo_win_rate),
            Self::WinRate(Scope::Pro) => say!(pro_win_rate),
            Self::WinRate(_) => say!(public_win_rate),
            Self::PickRate(Scope::Turbo) => say!(turbo_pick_rate),
            Self::PickRate(Scope::Pro) => say!(pro_pick_rate),
            Self::PickRate(_) => say!(public_pick_rate),
        };
        label.into()
    }

    fn of(self, entry: &RosterEntry, roster: &Roster, level: u8) -> Measured {
        let rate = |cell: Cell| {
            // A rate from few games is mostly chance, so it is never the best.
            let trusted = cell.number.filter(|_| cell.tone != Some(Tone::Thin));
            Measured { merit: trusted.map(|rate| (rate * 1000.0).round()), cell }
        };
        match self {
            Self::Stat(stat) => Measured {
                cell: Cell::text(Some(stat_text(stat, &entry.hero, level))),
                merit: stat.merit(&entry.hero, level),
            },
            Self::WinRate(scope) => rate(Cell::win_rate(entry.record(scope)).with_bar(None, None)),
            Self::PickRate(scope) => {
                rate(Cell::percent(entry.record(scope).and_then(|record| roster.share(scope, record.games()))))
            }
        }
    }
}
