use dota::Choice;
use dota::history::records::{Streak, highest, longest_streak, streaks};
use dota::history::{Game, GameStat};
use leptos::prelude::*;
use slice_store::Shared;

use super::selection::Selection;
use crate::components::clock::local_date;
use crate::components::fact::Fact;
use crate::components::headings::Section;
use crate::components::table::{Cell, Column, Rows, Table};
use crate::format::{self, DASH};
use crate::language::say;
use crate::pages::hooks::use_roster;
use crate::route::Route;
use crate::words::HeroNames;

struct Best {
    label: String,
    value: Option<String>,
    game: Option<Game>,
}

#[component]
pub fn Records(selection: Selection) -> impl IntoView {
    let roster = use_roster();
    let sheet = selection.sheet(move |games| {
        let roster = roster.get();
        let hero =
            move |game: Game| Cell::text(Some(roster.name_of(game.hero))).with_note(Some(Cell::result(game.won).text));
        Rows::of(Shared::new(bests(&games)))
            .column(Column::text(say!(record)), |best| Cell::text(Some(best.label.clone())))
            .column(Column::number(say!(figure)).width(4), |best| {
                Cell::text(best.value.clone()).linked(best.game.map(|game| Route::of_match(game.id)))
            })
            .column(Column::text(say!(hero)).width(10), move |best| best.game.map_or_else(|| Cell::text(None), &hero))
            .column(Column::date(say!(when)), |best| Cell::date(best.game.and_then(|game| game.started)))
            .column(Column::number(say!(match_noun)).width(7), |best| {
                best.game.map_or_else(|| Cell::text(None), |game| Cell::match_link(game.id))
            })
            .sheet()
    });
    let facts = move || {
        let games = selection.games.get().unwrap_or_default();
        [
            (
                if selection.filter.read().until.is_some() { say!(last_streak) } else { say!(current_streak) },
                streaks(&games).next(),
            ),
            (say!(longest_winning), longest_streak(&games, true)),
            (say!(longest_losing), longest_streak(&games, false)),
        ]
        .map(|(label, streak)| fact(label, streak))
    };
    view! {
        <Show when=move || selection.has_both_results()>
            <Section title=say!(streaks) note=say!(among_selected_games)>
                <dl class="tiles three small">{facts}</dl>
            </Section>
        </Show>
        <Section title=say!(best_games)>
            <Table label=say!(best_games) sheet empty=say!(no_games) />
        </Section>
    }
}

fn fact(label: &'static str, streak: Option<Streak>) -> impl IntoView + use<> {
    let (value, note) = streak.map_or((DASH.into(), None), |streak @ Streak(games)| {
        let length = games.len();
        let value =
            if streak.is_of_wins() { say!(wins_count, games = length) } else { say!(losses_count, games = length) };
        (value, games[0].started.map(|time| say!(streak_until, date = local_date(time))))
    });
    view! { <Fact label value nostrip:note=note /> }
}

fn bests(games: &[Game]) -> Vec<Best> {
    let best = |label, found: Option<(&Game, u32)>, text: fn(u32) -> String| Best {
        label,
        value: found.map(|(_, value)| text(value)),
        game: found.map(|(game, _)| *game),
    };
    let most = GameStat::all().map(|figure| {
        best(say!(most_of, figure = figure.key()), highest(games, |game| figure.of(game)), format::count)
    });
    let longest = best(say!(longest_game).into(), highest(games, |game| game.seconds), format::clock);
    most.chain([longest]).filter(|_| !games.is_empty()).collect()
}
