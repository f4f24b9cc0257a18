use leptos::prelude::*;

use super::Subject;
use crate::api::opendota::heroes as api;
use crate::components::chart::{Point, chart, sample};
use crate::components::controls::level_slider;
use crate::components::facts::{Fact, facts};
use crate::components::{group, live, note, section, stack};
use crate::dota::Choice;
use crate::dota::hero::{Attribute, Hero};
use crate::dota::meta::by_length;
use crate::dota::record::{FEW_GAMES, Record};
use crate::dota::roster::{Entry, Roster};
use crate::dota::scope::{DAYS, Scope};
use crate::dota::stats::{Standing, Stat, basis};
use crate::format::{self, DASH, DAY};
use crate::pages::hooks::{use_navigator, use_remote};
use crate::route::{Level, Route};
use crate::store::heroes::Heroes;

pub fn tab(subject: Subject, level: Memo<Level>) -> AnyView {
    let navigator = use_navigator();
    let set_level = Callback::new(move |to| {
        navigator.replace(&|route| {
            if let Route::Hero { level, .. } = route {
                *level = to;
            }
        });
    });
    let live_stats = use_remote(|heroes: &Heroes| &heroes.stats, api::stats);
    let rates = subject.view(move |entry, roster| {
        let fetched = live_stats.status.read().receipt.map(|receipt| receipt.fetched_at / 1000);
        stack([facts("tiles thirds", rates(entry, roster)), rate_charts(entry, roster, fetched)])
    });
    let lengths = use_remote(|heroes: &Heroes| &heroes.lengths, move || api::lengths(subject.id));
    let length_chart = live(move || {
        let bins = lengths.data.get().unwrap_or_default();
        chart(
            "Pro win rate by game length in minutes, all time",
            by_length(&bins).map(|(label, record)| Point::win_rate(label, record)).into(),
            true,
        )
    });
    let legend = format!(
        "Under each rate is its number of games. A hollow dot is a partial day, or fewer than {FEW_GAMES} games."
    );
    group(
        "columns",
        [
            section(
                "Stats",
                [
                    level_slider(level.into(), set_level),
                    subject.view(move |entry, roster| stats(&entry.hero, roster, level.get().0)),
                ],
            ),
            group(
                "",
                [
                    section("Rates", [live_stats.around("the rates", rates)]),
                    section("Game length", [lengths.around("game lengths", length_chart), note(&legend)]),
                ],
            ),
        ],
    )
}

fn stats(hero: &Hero, roster: &Roster, level: u8) -> AnyView {
    let (mut attributes, mut others) = (Vec::new(), Vec::new());
    for stat in Stat::all() {
        let place = match stat.standing(hero, level, roster.entries.iter().map(|entry| &entry.hero)) {
            None if hero.lacks_mana && matches!(stat, Stat::Mana | Stat::ManaRegen) => "Has no mana".into(),
            standing => standing.map(standing_text).unwrap_or_default(),
        };
        let mut fact = Fact::new(stat.label(), stat.text(hero, level), place);
        if let Some((attribute, _, gain)) = stat.growth() {
            fact.tint = attribute.key();
            fact.note =
                hero.base(gain).map(|gain| format!("+{} a level\n", format::fixed(gain, 1))).unwrap_or_default()
                    + &fact.note;
            fact.label += if hero.attribute == Some(attribute) { " (primary)" } else { "" };
            attributes.push(fact);
        } else {
            others.push(fact);
        }
    }
    let in_captains_mode = hero.in_captains_mode.map_or(DASH, |is_in| if is_in { "Yes" } else { "No" });
    others.push(Fact::new("Captains Mode", in_captains_mode.into(), String::new()));
    let universal = if hero.attribute == Some(Attribute::Universal) {
        "Universal (primary): each point of any attribute adds 0.45 damage."
    } else {
        ""
    };
    stack([facts("tiles three", attributes), note(universal), facts("lines", others), note(&basis([hero]))])
}

fn standing_text(Standing { place, among, ties }: Standing) -> String {
    let place = format!("{} of {among}", format::ordinal(place));
    if ties == 0 { place } else { format!("{place}, with {}", format::counted(ties, "other", "others")) }
}

fn rates(entry: &Entry, roster: &Roster) -> Vec<Fact> {
    let record = |scope| entry.tally(scope).map(|tally| tally.record);
    let share = |label, scope, count: Option<u32>, (one, many)| {
        let note = count.map(|count| format::counted(count, one, many)).unwrap_or_default();
        Fact::new(label, format::percent(count.and_then(|count| roster.share(scope, count))), note)
    };
    vec![
        Fact::win_rate("Public win rate", record(Scope::Public)),
        share("Public pick rate", Scope::Public, record(Scope::Public).map(Record::games), ("pick", "picks")),
        Fact::win_rate("Turbo win rate", record(Scope::Turbo)),
        Fact::win_rate("Pro win rate", record(Scope::Pro)),
        share("Pro pick rate", Scope::Pro, record(Scope::Pro).map(Record::games), ("pick", "picks")),
        share("Pro ban rate", Scope::Pro, entry.tally(Scope::Pro).and_then(|tally| tally.bans), ("ban", "bans")),
    ]
}

/// `fetched` is in Unix seconds: the last of the seven days is the one on which the figures were fetched.
fn rate_charts(entry: &Entry, roster: &Roster, fetched: Option<u64>) -> AnyView {
    let mut charts: [Vec<Point>; 4] = Default::default();
    let mut add = |pair: usize, label: &str, record: Record, pick_rate, is_partial: bool| {
        let note = sample(record.games()) + if is_partial { " partial" } else { "" };
        let point = |rate| Point {
            label: label.into(),
            rate,
            note: note.clone(),
            is_tentative: is_partial || record.is_thin(),
        };
        charts[pair].push(point(record.rate()));
        charts[pair + 1].push(point(pick_rate));
    };
    for scope in Scope::BRACKETS {
        let record = entry.tally(scope).map(|tally| tally.record);

        add(
            0,
            scope.label(),
            record.unwrap_or_default(),
            record.and_then(|record| roster.share(scope, record.games())),
            false,
        );
    }
    let days = entry.tally(Scope::Public).and_then(|tally| tally.days);
    for (day, days_ago) in (0..DAYS).zip((0..DAYS as u64).rev()) {
        let record = days.map(|days| days[day]);
        let label =
            fetched.map_or_else(|| DASH.into(), |today| format::day_and_month(today.saturating_sub(days_ago * DAY)));
        add(
            2,
            &label,
            record.unwrap_or_default(),
            record.and_then(|record| roster.share_on_day(Scope::Public, day, record.games())),
            days_ago == 0,
        );
    }
    let titles = ["Win rate by rank", "Pick rate by rank", "Public win rate by UTC day", "Public pick rate by UTC day"];
    let charts = titles
        .into_iter()
        .zip(charts)
        .enumerate()
        .map(|(position, (title, points))| chart(title, points, position % 2 == 0));
    stack(
        std::iter::once(note("All over the last 7 UTC days. Divine+ includes Immortal."))
            .chain(charts)
            .collect::<Vec<_>>(),
    )
}
