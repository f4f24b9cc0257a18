use dota::dates::DAY;
use dota::ids::HeroId;
use dota::meta::by_length;
use dota::record::{FEW_GAMES, Record};
use dota::roster::{Roster, RosterEntry};
use dota::scope::{DAYS, Scope};
use leptos::prelude::*;
use opendota::hero_stats::HeroStats;
use opendota::heroes::LengthsOf;
use slice_store::use_memo;

use crate::components::chart::{Chart, Point};
use crate::components::fact::{Fact, WinRate};
use crate::components::headings::{Method, Section};
use crate::components::loading::{Loading, subject};
use crate::format::{self, or_dash};
use crate::language::say;
use crate::pages::hooks::{Api, use_api, use_roster};
use crate::words::Labelled;

#[component]
pub fn Rates(id: HeroId, stats: Api<HeroStats>) -> impl IntoView {
    let roster = use_roster();
    let fetched_at = use_memo(move || stats.status().fetched_at);
    let figures = move || {
        let roster = roster.get();
        let entry = roster.by_id(id)?;
        let (rank_wins, rank_picks) = by_rank(entry, &roster).unzip();
        let (day_wins, day_picks) = by_day(entry, &roster, fetched_at.get()).unzip();
        Some(view! {
            {tiles(entry, &roster)}
            <Chart title=say!(win_rate_by_rank) points=rank_wins marks_even=true />
            <Chart title=say!(pick_rate_by_rank) points=rank_picks />
            <Chart title=say!(win_rate_by_day) points=day_wins marks_even=true />
            <Chart title=say!(pick_rate_by_day) points=day_picks />
        })
    };
    view! {
        <Section title=say!(rates) note=say!(rates_note)>
            <Loading subject=subject!(load_rates) request=stats>
                {figures}
            </Loading>
            <Method>
                {say!(rates_method, few_games = FEW_GAMES)}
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
        <Section title=say!(game_length)>
            <Loading subject=subject!(load_game_lengths) request=lengths>
                {move || {
                    view! {
                        <Chart
                            title=say!(win_rate_by_length)
                            points=points().into()
                            marks_even=true
                        />
                    }
                }}
            </Loading>
        </Section>
    }
}

fn tiles(entry: &RosterEntry, roster: &Roster) -> impl IntoView + use<> {
    let share = |label: &'static str, scope, count: Option<u32>, counted: fn(u32) -> String| {
        let value = format::percent(count.and_then(|count| roster.share(scope, count)));
        let note = count.map(counted);
        view! { <Fact label value nostrip:note=note /> }
    };
    let [public, turbo, pro] = [Scope::Public, Scope::Turbo, Scope::Pro].map(|scope| entry.record(scope));
    view! {
        <dl class="tiles thirds">
            <WinRate label=say!(public_win_rate) record=public />
            {share(say!(public_pick_rate), Scope::Public, public.map(Record::games), |count| say!(picks_count, count))}
            <WinRate label=say!(turbo_win_rate) record=turbo />
            <WinRate label=say!(pro_win_rate) record=pro />
            {share(say!(pro_pick_rate), Scope::Pro, pro.map(Record::games), |count| say!(picks_count, count))}
            {share(say!(pro_ban_rate), Scope::Pro, entry.tally(Scope::Pro).and_then(|tally| tally.bans), |count| say!(bans_count, count))}
        </dl>
    }
}

/// The point of a win rate and that of a pick rate.
fn points(label: &str, record: Option<Record>, pick_rate: Option<f64>, is_partial: bool) -> (Point, Point) {
    let mut wins = Point::win_rate(label, record.unwrap_or_default());
    if is_partial {
        (wins.note, wins.is_tentative) = (say!(partial_day, games = wins.note), true);
    }
    let picks = Point { rate: pick_rate, ..wins.clone() };
    (wins, picks)
}

fn by_rank(entry: &RosterEntry, roster: &Roster) -> impl Iterator<Item = (Point, Point)> {
    Scope::BRACKETS.into_iter().map(|scope| {
        let record = entry.record(scope);
        points(scope.label(), record, record.and_then(|record| roster.share(scope, record.games())), false)
    })
}

/// The last of the seven days is the one on which the figures were fetched.
fn by_day(entry: &RosterEntry, roster: &Roster, fetched_at: Option<u64>) -> impl Iterator<Item = (Point, Point)> {
    let days = entry.tally(Scope::Public).and_then(|tally| tally.days);
    (0..DAYS).zip((0..DAYS as u64).rev()).map(move |(day, days_ago)| {
        let time = fetched_at.map(|today| (today / 1000).saturating_sub(days_ago * u64::from(DAY)));
        let label = or_dash(time.map(|time| format::day_and_month(format::calendar(time).date())));
        let record = days.map(|days| days[day]);
        let pick_rate = record.and_then(|record| roster.share_on_day(Scope::Public, day, record.games()));
        points(&label, record, pick_rate, days_ago == 0)
    })
}
