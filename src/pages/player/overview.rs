//! It never waits for the history, unless a filter is set.

use dota::history::heroes::{by_hero, records};
use dota::history::{Game, GameStat, record_of};
use leptos::prelude::*;
use opendota::hero_stats::HeroStats;
use opendota::history::RecentMatchesOf;
use opendota::players::HeroesPlayedBy;
use slice_store::{Shared, use_memo};

use super::heroes::with_bracket_rate;
use super::matches::game_sheet;
use super::medal::Medal;
use super::selection::Selection;
use crate::components::fact::{Fact, WinRate};
use crate::components::headings::Section;
use crate::components::loading::{Loading, subject};
use crate::components::table::{Cell, Column, Rows, Table};
use crate::components::tint::Tint;
use crate::format::{self, or_dash};
use crate::language::say;
use crate::pages::hooks::{use_api, use_api_if, use_roster};
use crate::route::Route;

const RECENT: usize = 20;

#[component]
pub fn Overview(selection: Selection) -> impl IntoView {
    let Selection { account, filter, games, .. } = selection;
    let roster = use_roster();
    let is_narrowed = use_memo(move || filter.read().is_narrowed());
    let latest = use_api_if(move || (!is_narrowed.get()).then_some(RecentMatchesOf(account)));
    let recent = use_memo(move || {
        let filter = filter.get();
        let newest =
            |games: &[Game]| games.iter().filter(|game| filter.accepts(game)).take(RECENT).copied().collect::<Vec<_>>();
        let latest = latest.data().filter(|_| !is_narrowed.get()).map(|games| newest(&games));
        // The server's own latest come sooner and are fresher, but the switch may leave too few of them.
        let lists = [games.get().map(|games| newest(&games)), latest];
        lists.into_iter().flatten().max_by_key(Vec::len).map(Shared::new)
    });
    let sheet = use_memo(move || recent.get().map(|games| game_sheet(games, roster.get())).unwrap_or_default());
    let matches = move || {
        view! {
            {move || view! { <RecentForm games=recent.get().unwrap_or_default() has_rate=selection.has_both_results() /> }}
            <Table label=say!(recent_matches) sheet empty=say!(no_recent_matches) />
        }
    };
    view! {
        <Section title=say!(recent_matches)>
            <Show when=move || !is_narrowed.get() fallback=matches>
                <Loading subject=subject!(load_matches) request=latest>
                    {matches()}
                </Loading>
            </Show>
        </Section>
        <div class="columns even">
            <MostPlayed selection />
            <Medal selection />
        </div>
    }
}

#[component]
fn RecentForm(games: Shared<Vec<Game>>, has_rate: bool) -> impl IntoView {
    let result = |game: &Game| {
        let (letter, tint) = match game.won {
            Some(true) => (say!(win_letter), Some(Tint::Won)),
            Some(false) => (say!(loss_letter), Some(Tint::Lost)),
            None => ("?", None),
        };
        view! {
            <li>
                <a href=Route::of_match(game.id).href() data-tint=tint.map(Tint::key)>
                    {letter}
                </a>
            </li>
        }
    };
    let average = |figure: GameStat| {
        or_dash(figure.average(games.iter()).map(|average| format::fixed(average, figure.decimals())))
    };
    let record = Some(record_of(games.iter())).filter(|_| !games.is_empty());
    let score = [GameStat::Kills, GameStat::Deaths, GameStat::Assists].map(average).join("/");
    let farm = [GameStat::GoldPerMinute, GameStat::ExperiencePerMinute].map(average).join("/");
    view! {
        <ol class="form" aria-label=say!(results_newest_first)>
            {games.iter().map(result).collect_view()}
        </ol>
        <dl class="tiles three small">
            {has_rate.then(|| view! { <WinRate label=say!(recent_form) record /> })}
            <Fact label=say!(kda) value=score note=say!(average) />
            <Fact label=say!(gpm_xpm) value=farm note=say!(average) />
        </dl>
    }
}

#[component]
fn MostPlayed(selection: Selection) -> impl IntoView {
    let Selection { account, filter, games, .. } = selection;
    let roster = use_roster();
    let rates = use_api(|| HeroStats);
    let shortcut = use_api_if(move || {
        selection.wants_shortcut().then(|| HeroesPlayedBy { account, with_turbo: filter.read().with_turbo })
    });
    let sheet = use_memo(move || {
        let heroes = games.get().map(|games| Shared::new(records(&by_hero(&games)))).or_else(|| shortcut.data());
        let Some(heroes) = heroes else { return Shared::default() };
        let mut rows = Rows::of(heroes);
        let names = roster.get();
        rows.column(Column::name(say!(hero)).sortable("name"), move |row| Cell::hero_by_id(&names, Some(row.hero)));
        if selection.has_both_results() {
            rows.record(|row| row.record);
        } else {
            rows.games(|row| row.record);
        }
        with_bracket_rate(&mut rows, |row| row.hero, roster.get(), selection.bracket()).sheet()
    });
    view! {
        <Section title=say!(most_played) note=say!(most_played_note)>
            <Loading subject=subject!(load_everyones_rates) request=rates />
            <Table label=say!(heroes_played) sheet at_first=10 empty=say!(no_heroes_played) />
        </Section>
    }
}
