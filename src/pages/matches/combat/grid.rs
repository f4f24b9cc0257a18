use dota::Choice;
use dota::matches::Match;
use dota::matches::deaths::{DeathCause, Killer};
use dota::matches::event::PlayerIndex;
use dota::roster::Roster;
use dota::side::Side;
use leptos::prelude::*;
use slice_store::{Shared, use_memo};

use crate::components::headings::Section;
use crate::components::picture::{Image, Picture};
use crate::components::table::{Cell, Column, Rows, Sheet, Table};
use crate::pages::hooks::use_roster;
use crate::words::{self, HeroNames, death_cause};

/// What the first did to the second.
type AmountBetween = fn(&Match, Killer, PlayerIndex) -> Option<u32>;

pub fn kills(game: &Match, killer: Killer, victim: PlayerIndex) -> Option<u32> {
    match killer {
        Killer::Hero(who) => game.kills_between(who, victim),
        Killer::Other(cause) => Some(game.deaths_to(cause, victim)),
    }
}

pub fn damage(game: &Match, attacker: Killer, victim: PlayerIndex) -> Option<u32> {
    let Killer::Hero(who) = attacker else { return None };
    game.damage_between(who, victim)
}

/// A grid for each side: its heroes and any other killers down the left, and the enemy's across the top.
#[component]
pub fn Grids(
    title: &'static str,
    /// Of one side's grid, from the side's name.
    label: fn(&str) -> String,
    note: Option<String>,
    game: Shared<Match>,
    figure: AmountBetween,
) -> impl IntoView {
    let roster = use_roster();
    let grid = |side: Side| {
        let game = game.clone();
        let label = label(words::team(&game, side));
        let corner = label.clone();
        let sheet = use_memo(move || sheet(&game, side, Column::name(&corner), figure, roster.get()));
        view! {
            <div class="tight versus" data-tint=side.key()>
                <Table label sheet />
            </div>
        }
    };
    let grids = Side::all().map(grid).collect_view();
    view! {
        <Section title nostrip:note=note>
            <div class="columns even">{grids}</div>
        </Section>
    }
}

fn sheet(
    game: &Shared<Match>,
    side: Side,
    corner: Column,
    figure: AmountBetween,
    roster: Shared<Roster>,
) -> Shared<Sheet> {
    let pairs = Side::all().flat_map(|side| {
        game.places_of(side).flat_map(move |one| game.places_of(side.other()).map(move |other| (one, other)))
    });
    // Both sides' bars are on one scale.
    let most =
        f64::from(pairs.filter_map(|(one, other)| figure(game, Killer::Hero(one), other)).max().unwrap_or(0).max(1));
    let enemies = game.places_of(side.other()).map(|enemy| {
        let hero = game.players[enemy].hero;
        let name = roster.name_of(hero);
        let image = Image::icon_by_id(&roster, hero);
        let column = Column::number(&name).width(3);
        (
            enemy,
            column.headed(move || {
                view! { <Picture image=image.clone() /><span class="enemy">{name.clone()}</span> }.into_any()
            }),
        )
    });
    let enemies: Vec<_> = enemies.collect();
    let has_killed = |killer: &Killer| enemies.iter().any(|(enemy, _)| figure(game, *killer, *enemy) > Some(0));
    let others = DeathCause::all().map(Killer::Other).filter(has_killed);
    let mut rows = Rows::of(Shared::new(game.places_of(side).map(Killer::Hero).chain(others).collect()));
    let heroes = game.clone();
    rows.column(corner.width(4), move |killer: &Killer| match *killer {
        Killer::Hero(who) => Cell::hero_by_id(&roster, heroes.players[who].hero),
        Killer::Other(cause) => Cell::named(death_cause(cause), None, None),
    });
    for (enemy, column) in enemies {
        let game = game.clone();
        rows.column(column, move |who| {
            let amount = figure(&game, *who, enemy);
            let bar = amount.filter(|amount| *amount > 0).map(|amount| (0.0, f64::from(amount) / most));
            Cell::count(amount).with_bar(bar, None)
        });
    }
    rows.sheet()
}
