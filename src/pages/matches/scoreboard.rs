use leptos::prelude::*;
use slice_store::{Shared, use_selector};

use super::scoreboard_cells::{figure_cell, item_cell};
use crate::api::catalog::Items;
use crate::components::headings::Method;
use crate::components::loading::Loading;
use crate::components::picture::{Image, Picture};
use crate::components::table::{Cell, Column, Rows, Sheet, Table, Tone};
use crate::dota::Choice;
use crate::dota::ids::{AccountId, ItemId};
use crate::dota::item::Item;
use crate::dota::matches::Match;
use crate::dota::matches::participant::Participant;
use crate::dota::matches::score::{Figure, Score};
use crate::dota::player::Rank;
use crate::dota::roster::Roster;
use crate::dota::side::Side;
use crate::format::{self, dotted, or_dash};
use crate::pages::hooks::{Api, use_api, use_roster};
use crate::route::Route;
use crate::store::me::Me;
use crate::words;

/// A player's line, or the side's total.
struct Line {
    player: Option<Participant>,
    score: Score,
}

#[component]
pub fn Scoreboards(game: Shared<Match>) -> impl IntoView {
    let items = use_api(|| Items);
    view! {
        <Loading subject="the item names" request=items />
        {Side::all().map(|side| view! { <Scoreboard game=game.clone() side items /> }).collect_view()}
        <p class="note"><span class="best">"Marked figures"</span>" are the best of the match. Ringed items were consumed."</p>
        <Method>
            "Names and ranks are today’s, not those of the match day. The score also counts kills by creeps and "
            "towers, so it can exceed the players’ total. Items are the inventory, the neutral item, the backpack, "
            "then upgrades that were consumed."
        </Method>
    }
}

#[component]
fn Scoreboard(game: Shared<Match>, side: Side, items: Api<Items>) -> impl IntoView {
    let (roster, me) = (use_roster(), use_selector(Me::id));
    let (camp, name) = (game.camp(side), words::team(&game, side).to_owned());
    let about = dotted([camp.name.as_ref().map(|_| side.label()), (game.winner == Some(side)).then_some("Winner")]);
    let logo = camp.name.as_ref().map(|name| view! { <Picture image=Image::new(name, camp.logo.as_ref()) /> });
    let bear: Vec<ItemId> = game.players_of(side).flat_map(|player| player.bear.clone()).collect();
    let bear = move || {
        let items = items.data().filter(|_| !bear.is_empty())?;
        let names: Vec<_> = named(&bear, &items).into_iter().map(|(_, name)| name).collect();
        Some(format!("Lone Druid’s bear holds {}.", format::listed(&names)))
    };
    let sheet = Memo::new(move |_| sheet(&game, side, roster.get(), items.data(), me.get()));
    view! {
        <section class="scoreboard">
            <h2 data-tint=side.key()>{logo}<span dir="auto">{name}</span>" "<small>{about}</small></h2>
            <Table label=side.label() sheet empty="No players are recorded." />
            <p class="note">{bear}</p>
        </section>
    }
}

fn named(ids: &[ItemId], items: &[Item]) -> Vec<(Image, String)> {
    let named = |id: &ItemId| match items.iter().find(|item| item.id == *id) {
        Some(item) => (Image::item(&item.name, item.picture.as_ref()), item.name.clone()),
        None => (Image::item("?", None), format!("Item {id}")),
    };
    ids.iter().map(named).collect()
}

fn sheet(
    game: &Match,
    side: Side,
    roster: Shared<Roster>,
    items: Option<Shared<Vec<Item>>>,
    me: Option<AccountId>,
) -> Shared<Sheet> {
    let mut lines: Vec<_> =
        game.players_of(side).map(|player| Line { score: player.score, player: Some(player.clone()) }).collect();
    let scores: Vec<_> = lines.iter().map(|line| line.score).collect();
    lines.extend((scores.len() > 1).then(|| Line { player: None, score: Score::total(&scores) }));
    let best = Score::best(&game.players.iter().map(|player| player.score).collect::<Vec<_>>());
    let cell = move |text: fn(u32) -> String, figures: &'static [Figure]| {
        move |Line { player, score }: &Line| {
            let is_best =
                |figure: Figure| player.is_some() && figure(&best).is_some() && figure(score) == figure(&best);
            figure_cell(figures.iter().map(|figure| (or_dash(figure(score).map(text)), is_best(*figure))).collect())
        }
    };
    let plain = |figure: u32| figure.to_string();
    Rows::of(Shared::new(lines))
        .column(Column::name("Hero").width(9), move |line| {
            line.player
                .as_ref()
                .map_or_else(|| Cell::text(Some("Total".into())).toned(Tone::Total), |player| hero(player, &roster, me))
        })
        .column(Column::text("Player").width(8), move |line| line.player.as_ref().map_or_else(Cell::default, person))
        .column(Column::number("K/D/A").width(6), cell(plain, &[|own| own.kills, |own| own.deaths, |own| own.assists]))
        .column(Column::number("LH/DN"), cell(plain, &[|own| own.last_hits, |own| own.denies]))
        .column(Column::number("Net worth"), cell(format::count, &[|own| own.net_worth]))
        .column(
            Column::number("GPM/XPM").width(6),
            cell(plain, &[|own| own.gold_per_minute, |own| own.experience_per_minute]),
        )
        .column(
            Column::number("Hero/bldg damage"),
            cell(format::count, &[|own| own.hero_damage, |own| own.tower_damage]),
        )
        .column(Column::number("Heal").width(4), cell(format::count, &[|own| own.healing]))
        .column(Column::text("Items").width(20), move |line| {
            let groups = line.player.as_ref().zip(items.as_ref()).map(|(Participant { inventory, .. }, items)| {
                let held = [&inventory.main, &inventory.neutral, &inventory.backpack].map(|ids| named(ids, items));
                let consumed = named(&inventory.consumed, items).into_iter();
                held.into_iter()
                    .chain([consumed.map(|(image, name)| (image, format!("{name}, consumed"))).collect()])
                    .collect()
            });
            item_cell(groups.unwrap_or_default())
        })
        .sheet()
}

fn hero(player: &Participant, roster: &Roster, me: Option<AccountId>) -> Cell {
    let is_me = me.is_some() && player.account == me;
    let level = player.score.level.map(|level| format!("Level {level}"));
    let note = dotted([is_me.then_some("You"), player.has_abandoned.then_some("Abandoned"), level.as_deref()]);
    Cell::hero_by_id(roster, player.hero).with_note(note).toned(is_me.then_some(Tone::Me))
}

fn person(player: &Participant) -> Cell {
    let party = player.party.map(|party| format!("Party {party}"));
    let note = dotted([player.rank.map(Rank::label).as_deref(), party.as_deref()]);
    Cell::text(Some(player.title())).with_note(note).linked(player.account.map(Route::player))
}
