use leptos::prelude::*;

use crate::api::opendota::hero_stats::HeroStats;
use crate::api::opendota::heroes::LengthsOf;
use crate::components::chart::{Chart, Point};
use crate::components::fact::{Fact, WinRate};
use crate::components::headings::{Method, Section};
use crate::components::loading::Loading;
use crate::dota::Choice;
use crate::dota::ids::HeroId;
use crate::dota::meta::by_length;
use crate::dota::record::{FEW_GAMES, Record};
use crate::dota::roster::{Entry, Roster};
use crate::dota::scope::{DAYS, Scope};
use crate::format::{self, DAY, or_dash};
use crate::pages::hooks::{Api, use_api, use_roster};

#[component]
pub fn Rates(id: HeroId, stats: Api<HeroStats>) -> impl IntoView {
    let roster = use_roster();
    let fetched_at = Memo::new(move |_| stats.status().fetched_at);
    let figures = move || {
        let roster = roster.get();
        let entry = roster.by_id(id)?;
        let (rank_wins, rank_picks) = by_rank(entry, &roster).unzip();
        let (day_wins, day_picks) = by_day(entry, &roster, fetched_at.get()).unzip();
        Some(view! {
            {tiles(entry, &roster)}
            <Chart title="Win rate by rank" points=rank_wins marks_even=true />
            <Chart title="Pick rate by rank" points=rank_picks />
            <Chart title="Public win rate by UTC day" points=day_wins marks_even=true />
            <Chart title="Public pick rate by UTC day" points=day_picks />
        })
    };
    view! {
        <Section title="Rates" note="Over the last 7 UTC days.">
            <Loading subject="the rates" request=stats>
                {figures}
            </Loading>
            <Method>
                {format!(
                    "Under each rate is its number of games. A hollow dot is a partial day, or fewer than {FEW_GAMES} \
                     games. Divine+ includes Immortal.",
                )}
            </Method>
        </Section>
    }
}

#[component]
pub fn GameLengths(id: HeroId) -> impl IntoView {
    let lengths = use_api(move || LengthsOf(id));
    let points =
        move || by_length(&lengths.data().unwrap_or_default()).map(|(label, record)| Point::win_rate(label, record));
    view! {
        <Section title="Game length">
            <Loading subject="game lengths" request=lengths>
                {move || {
                    view! {
                        <Chart
                            title="Pro win rate by game length in minutes, all time"
                            points=points().into()
                            marks_even=true
                        />
                    }
                }}
            </Loading>
        </Section>
    }
}

fn tiles(entry: &Entry, roster: &Roster) -> impl IntoView + use<> {
    let share = |label: &'static str, scope, count: Option<u32>, (one, many)| {
        let value = format::percent(count.and_then(|count| roster.share(scope, count)));
        let note = count.map(|count| format::counted(count, one, many));
        view! { <Fact label value nostrip:note=note /> }
    };
    let [public, turbo, pro] = [Scope::Public, Scope::Turbo, Scope::Pro].map(|scope| entry.record(scope));
    view! {
        <dl class="tiles thirds">
            <WinRate label="Public win rate" record=public />
            {share("Public pick rate", Scope::Public, public.map(Record::games), ("pick", "picks"))}
            <WinRate label="Turbo win rate" record=turbo />
            <WinRate label="Pro win rate" record=pro />
            {share("Pro pick rate", Scope::Pro, pro.map(Record::games), ("pick", "picks"))}
            {share("Pro ban rate", Scope::Pro, entry.tally(Scope::Pro).and_then(|tally| tally.bans), ("ban", "bans"))}
        </dl>
    }
}

/// The point of a win rate and that of a pick rate.
fn points(label: &str, record: Option<Record>, pick_rate: Option<f64>, is_partial: bool) -> (Point, Point) {
    let mut wins = Point::win_rate(label, record.unwrap_or_default());
    if is_partial {
        (wins.note, wins.is_tentative) = (format!("{} partial", wins.note), true);
    }
    let picks = Point { rate: pick_rate, ..wins.clone() };
    (wins, picks)
}

fn by_rank(entry: &Entry, roster: &Roster) -> impl Iterator<Item = (Point, Point)> {
    Scope::BRACKETS.into_iter().map(|scope| {
        let record = entry.record(scope);
        points(scope.label(), record, record.and_then(|record| roster.share(scope, record.games())), false)
    })
}

/// The last of the seven days is the one on which the figures were fetched.
fn by_day(entry: &Entry, roster: &Roster, fetched_at: Option<u64>) -> impl Iterator<Item = (Point, Point)> {
    let days = entry.tally(Scope::Public).and_then(|tally| tally.days);
    (0..DAYS).zip((0..DAYS as u64).rev()).map(move |(day, days_ago)| {
        let time = fetched_at.map(|today| (today / 1000).saturating_sub(days_ago * u64::from(DAY)));
        let label = or_dash(time.map(|time| format::day_and_month(format::calendar(time).date())));
        let record = days.map(|days| days[day]);
        let pick_rate = record.and_then(|record| roster.share_on_day(Scope::Public, day, record.games()));
        points(&label, record, pick_rate, days_ago == 0)
    })
}
