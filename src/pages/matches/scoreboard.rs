use dota::Choice;
use dota::ids::{AccountId, ItemId};
use dota::item::Item;
use dota::matches::Match;
use dota::matches::participant::Participant;
use dota::matches::positions::PlayedPosition;
use dota::matches::score::{Score, ScoreField};
use dota::positions::{Guess, PositionTable};
use dota::roster::Roster;
use dota::side::Side;
use leptos::prelude::*;
use opendota::files::catalog::Items;
use slice_store::{Shared, use_memo, use_selector};

use super::scoreboard_cells::{HeldItem, figure_cell, item_cell};
use crate::components::headings::Method;
use crate::components::links::name_link;
use crate::components::loading::{Loading, subject};
use crate::components::picture::{Image, Picture};
use crate::components::sentence::{GAP, Sentence, filled};
use crate::components::table::{Cell, Column, Rows, Sheet, Table, Tone};
use crate::format::{self, dotted, or_dash};
use crate::language::say;
use crate::pages::hooks::{Api, use_api, use_positions, use_roster};
use crate::route::Route;
use crate::store::me::Me;
use crate::words;
use crate::words::{Labelled, Titled, guessed, medal_name, positions_basis};

/// A player's line, or the side's total.
struct ScoreLine {
    player: Option<Participant>,
    position: Option<PlayedPosition>,
    score: Score,
}

#[component]
pub fn Scoreboards(game: Shared<Match>) -> impl IntoView {
    let items = use_api(|| Items);
    let positions = use_positions();
    let played = Side::all().filter_map(|side| game.positions(side, &positions.read_untracked()));
    let has_estimates = played.flatten().any(|position| matches!(position, PlayedPosition::Estimated(_)));
    let method = move || {
        let basis = if has_estimates { positions_basis(&positions.read()) } else { say!(positions_by_rule).into() };
        format::paragraph([say!(scoreboard_method).into(), basis])
    };
    view! {
        <Loading subject=subject!(load_item_names) request=items />
        {Side::all().map(|side| view! { <Scoreboard game=game.clone() side items /> }).collect_view()}
        <p class="note">
            <Sentence text=say!(scoreboard_legend, marked = GAP)>
                <span class="best">{say!(marked_figures)}</span>
            </Sentence>
            {has_estimates.then_some([say!(sentence_gap), say!(positions_are_estimates)])}
        </p>
        <Method>{method}</Method>
    }
}

#[component]
fn Scoreboard(game: Shared<Match>, side: Side, items: Api<Items>) -> impl IntoView {
    let roster = use_roster();
    let positions = use_positions();
    let me = use_selector(Me::id);
    let summary = game.side(side);
    let name = words::team(&game, side).to_owned();
    let about =
        dotted([summary.name.as_ref().map(|_| side.label()), (game.winner == Some(side)).then_some(say!(winner))]);
    let logo = summary.name.as_ref().map(|name| view! { <Picture image=Image::new(name, summary.logo.as_ref()) /> });
    let bear: Vec<ItemId> = game.players_of(side).flat_map(|player| player.bear.clone()).collect();
    let bear = move || {
        let items = items.data().filter(|_| !bear.is_empty())?;
        let links = HeldItem::all(&bear, &items).into_iter().map(|held| name_link(held.name, held.page)).collect();
        Some(filled(&say!(bear_holds, items = format::listed(&vec![GAP.into(); bear.len()])), links))
    };
    let sheet = use_memo(move || sheet(&game, side, roster.get(), &positions.read(), items.data(), me.get()));
    view! {
        <section class="scoreboard">
            <h2 data-tint=side.key()>{logo}<span dir="auto">{name}</span>" "<small>{about}</small></h2>
            <Table label=side.label() sheet empty=say!(no_players_are_recorded) />
            <p class="note">{bear}</p>
        </section>
    }
}

fn sheet(
    game: &Match,
    side: Side,
    roster: Shared<Roster>,
    positions: &PositionTable,
    items: Option<Shared<Vec<Item>>>,
    me: Option<AccountId>,
) -> Shared<Sheet> {
    let mut positions = game.positions(side, positions).into_iter().flatten();
    let line = |player: &Participant| ScoreLine {
        score: player.score,
        position: positions.next(),
        player: Some(player.clone()),
    };
    let mut lines: Vec<_> = game.players_of(side).map(line).collect();
    let scores: Vec<_> = lines.iter().map(|line| line.score).collect();
    lines.extend((scores.len() > 1).then(|| ScoreLine { player: None, position: None, score: Score::total(&scores) }));
    let best = Score::best(&game.players.iter().map(|player| player.score).collect::<Vec<_>>());
    let cell = move |text: fn(u32) -> String, figures: &'static [ScoreField]| {
        move |ScoreLine { player, score, .. }: &ScoreLine| {
            let is_best =
                |figure: ScoreField| player.is_some() && figure(&best).is_some() && figure(score) == figure(&best);
            figure_cell(figures.iter().map(|figure| (or_dash(figure(score).map(text)), is_best(*figure))).collect())
        }
    };
    let plain = |figure: u32| figure.to_string();
    Rows::of(Shared::new(lines))
        .column(Column::name(say!(hero)).width(11), move |line| {
            line.player.as_ref().map_or_else(
                || Cell::text(Some(say!(total).into())).toned(Tone::Total),
                |player| hero(player, line.position, &roster, me),
            )
        })
        .column(Column::text(say!(player)).width(8), move |line| {
            line.player.as_ref().map_or_else(Cell::default, person)
        })
        .column(
            Column::number(say!(kda)).width(6),
            cell(plain, &[|own| own.kills, |own| own.deaths, |own| own.assists]),
        )
        .column(Column::number(say!(last_hits_and_denies)), cell(plain, &[|own| own.last_hits, |own| own.denies]))
        .column(Column::number(say!(net_worth)), cell(format::count, &[|own| own.net_worth]))
        .column(
            Column::number(say!(gpm_xpm)).width(6),
            cell(plain, &[|own| own.gold_per_minute, |own| own.experience_per_minute]),
        )
        .column(
            Column::number(say!(hero_and_building_damage)),
            cell(format::count, &[|own| own.hero_damage, |own| own.tower_damage]),
        )
        .column(Column::number(say!(heal)).width(4), cell(format::count, &[|own| own.healing]))
        .column(Column::text(say!(items)).width(20), move |line| {
            let groups = line.player.as_ref().zip(items.as_ref()).map(|(Participant { inventory, .. }, items)| {
                let held =
                    [&inventory.main, &inventory.neutral, &inventory.backpack].map(|ids| HeldItem::all(ids, items));
                let consumed = HeldItem::all(&inventory.consumed, items).into_iter();
                held.into_iter()
                    .chain([consumed
                        .map(|held| HeldItem { name: say!(name_consumed, name = held.name), ..held })
                        .collect()])
                    .collect()
            });
            item_cell(groups.unwrap_or_default())
        })
        .sheet()
}

fn hero(player: &Participant, position: Option<PlayedPosition>, roster: &Roster, me: Option<AccountId>) -> Cell {
    let is_me = me.is_some() && player.account == me;
    let level = player.score.level.map(|level| say!(level_number, level));
    let position = position.and_then(position_name);
    let note = dotted([
        is_me.then_some(say!(you)),
        player.has_abandoned.then_some(say!(abandoned)),
        position.as_deref(),
        level.as_deref(),
    ]);
    Cell::hero_by_id(roster, player.hero).with_note(note).toned(is_me.then_some(Tone::Me))
}

fn position_name(played: PlayedPosition) -> Option<String> {
    match played {
        PlayedPosition::Ruled(position) => Some(position.label().into()),
        PlayedPosition::Estimated(Guess::Unknown) => None,
        PlayedPosition::Estimated(guess) => Some(format!("≈{}", guessed(guess.map(Labelled::label)))),
    }
}

fn person(player: &Participant) -> Cell {
    let party = player.party.map(|party| say!(party_number, party));
    let note = dotted([player.rank.map(medal_name).as_deref(), party.as_deref()]);
    Cell::text(Some(player.title())).with_note(note).linked(player.account.map(Route::player))
}
