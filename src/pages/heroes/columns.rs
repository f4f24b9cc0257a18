use dota::Choice;
use dota::hero::{Attack, Attribute};
use dota::positions::PositionTable;
use dota::record::Record;
use dota::roster::{Roster, RosterEntry};
use dota::scope::Scope;
use dota::stats::Stat;
use slice_store::Shared;

use super::{HeroesRoute, HeroesView};
use crate::components::picture::Image;
use crate::components::table::{Cell, Column, Rows, Sheet, Tone};
use crate::language::say;
use crate::pages::hero::{HeroQuery, HeroRoute, HeroTab};
use crate::route::Route;
use crate::store::compare::Compare;
use crate::words::{Labelled, Titled, played_as, role_list, stat_text};

#[derive(Clone, Copy, PartialEq)]
pub enum Purpose {
    Screen,
    /// It also has the roles, since scripts rely on a file's columns.
    Export,
}

pub fn sheet(
    purpose: Purpose,
    roster: &Shared<Roster>,
    positions: Shared<PositionTable>,
    shown: &HeroesRoute,
    comparison: &Compare,
) -> Shared<Sheet> {
    let mut rows = Rows::within(roster.clone(), |roster| &roster.entries);
    let query = HeroQuery { level: shown.shown_level(), ..HeroQuery::default() };
    let name = move |RosterEntry { hero, .. }: &RosterEntry| {
        Cell::subject(
            hero.title(),
            Image::icon(hero),
            Some(Route::Hero(HeroRoute { key: hero.slug(), tab: HeroTab::Overview, query })),
        )
    };
    // The stats leave the names no spare room.
    let name_width = if shown.view == HeroesView::Stats { 12 } else { 10 };
    rows.column(Column::name(say!(hero)).width(name_width).sortable("name"), name).presorted(false);
    if shown.view == HeroesView::Stats {
        let level = shown.level.0;
        for stat in Stat::all() {
            rows.column(
                Column::number(stat.label()).width(if stat.attribute().is_some() { 7 } else { 6 }).sortable(stat.key()),
                move |entry| Cell::number(stat.at(&entry.hero, level), stat_text(stat, &entry.hero, level)),
            );
        }
    } else {
        rates(&mut rows, shown.scope);
        rows.column(Column::text(say!(attribute)).fitting(&[Attribute::Universal.label()]).sortable("attr"), |entry| {
            let attribute = entry.hero.attribute;
            Cell::text(attribute.map(|attribute| attribute.label().into())).toned(attribute.map(Tone::Attribute))
        });
        rows.column(
            Column::text(say!(attack))
                .width(5)
                .fitting(&[Attack::Melee.label(), Attack::Ranged.label()])
                .sortable("attack"),
            |entry| Cell::text(entry.hero.attack.map(|attack| attack.label().into())),
        );
        if purpose == Purpose::Export {
            rows.column(Column::text(say!(roles)), |entry| Cell::text(Some(role_list(&entry.hero))));
        }
        rows.column(Column::text(say!(played_as)).width(13).sortable("roles"), move |entry| {
            Cell::text(Some(played_as(positions.shares(entry.hero.id)))).toned(Tone::Small)
        });
    }
    let chosen: Vec<_> = comparison.entries(roster).iter().map(|entry| entry.hero.id).collect();
    let toggle = move |entry: &RosterEntry| {
        Cell::toggle(say!(compare_hero, hero = entry.hero.title()), chosen.contains(&entry.hero.id))
    };
    rows.column(Column::figure(say!(compare)), toggle).sheet()
}

fn rates(rows: &mut Rows<Roster, RosterEntry>, scope: Scope) {
    let record = move |entry: &RosterEntry| entry.record(scope);
    let picks = move |entry: &RosterEntry| record(entry).map(Record::games);
    // Few heroes are picked or banned more often than this.
    let full_bar = if scope == Scope::Pro { 0.6 } else { 0.4 };
    let share = move |roster: &Roster, count: Option<u32>| {
        Cell::share(count.and_then(|count| roster.share(scope, count)), full_bar)
    };
    rows.column(Column::number(say!(win_rate)).sortable("win"), move |entry| Cell::win_rate(record(entry)));
    rows.column_in(Column::number(say!(pick_rate)).sortable("pick"), move |roster, _, entry| {
        share(roster, picks(entry))
    });
    if scope == Scope::Pro {
        let bans = move |entry: &RosterEntry| entry.tally(scope)?.bans;
        rows.column_in(Column::number(say!(ban_rate)).sortable("ban"), move |roster, _, entry| {
            share(roster, bans(entry))
        });
        rows.column(Column::number(say!(picks)).width(4).sortable("games"), move |entry| Cell::count(picks(entry)));
        rows.column(Column::number(say!(bans)).width(4).sortable("bans"), move |entry| Cell::count(bans(entry)));
        rows.column(Column::number(say!(wins)).width(4).sortable("wins"), move |entry| {
            Cell::count(record(entry).map(Record::wins))
        });
    } else {
        rows.column(Column::number(say!(games)).width(6).sortable("games"), move |entry| Cell::count(picks(entry)));
    }
    if scope.has_days() {
        rows.column(Column::figure(say!(week_trend)).width(8).sortable("trend"), move |entry| {
            trend(entry, scope).unwrap_or_else(|| Cell::text(None))
        });
    }
}

fn trend(entry: &RosterEntry, scope: Scope) -> Option<Cell> {
    let tally = entry.tally(scope)?;
    let (start, end) = tally.start_and_end()?;
    Some(Cell::sparkline(&tally.days?.map(Record::rate), start.rate()?, end.rate()?))
}
