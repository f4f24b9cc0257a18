//! Who probably plays where: the enemies, those of them in my lane, and what my team lacks.

use dota::draft::DraftPart;
use dota::ids::HeroId;
use dota::positions::{Guess, Position};
use leptos::prelude::*;

use super::board::Board;
use crate::components::sentence::{GAP, filled};
use crate::format::dotted;
use crate::language::say;
use crate::pages::hero_choice::HeroLink;
use crate::pages::hooks::use_positions;
use crate::words::{Labelled, guessed};

/// A label, and beside it what `children` say.
#[component]
pub fn Line(label: &'static str, children: Children) -> impl IntoView {
    view! {
        <div class="draft-line">
            <h3>{label}</h3>
            " "
            <div>{children()}</div>
        </div>
    }
}

#[component]
pub fn MyLane(board: Board, position: Memo<Option<Position>>) -> impl IntoView {
    let positions = use_positions();
    move || {
        let enemies = Some(board.enemies.get()).filter(|enemies| !enemies.is_empty())?;
        let line_up = positions.read().line_up(&enemies);
        let opponent = |position: &Position| {
            let guess = line_up.seat_at(*position, enemies.len()).map(|seat| enemies[seat]);
            let links = guess.named().map(|hero| view! { <HeroLink id=Some(hero) /> }.into_any()).collect();
            let is_open = line_up.is_open(*position, enemies.len());
            let words = if is_open { say!(not_picked_yet).into() } else { guessed(guess.map(|_| GAP)) };
            view! { <span><small>{position.broad().label()}</small>" "{filled(&words, links)}" "</span> }
        };
        let opponents = match position.get() {
            Some(mine) => mine.lane_opponents().iter().map(opponent).collect_view().into_any(),
            None => view! { <span class="note">{say!(lane_needs_position)}</span> }.into_any(),
        };
        Some(view! { <Line label=say!(lane_against)>{opponents}</Line> })
    }
}

#[component]
pub fn EnemyPositions(board: Board) -> impl IntoView {
    let positions = use_positions();
    move || {
        let enemies = Some(board.enemies.get()).filter(|enemies| !enemies.is_empty())?;
        let line_up = positions.read().line_up(&enemies);
        let enemy = |(seat, hero): (usize, HeroId)| {
            let position = match line_up.position_of(seat) {
                Guess::Unknown if positions.read().shares(hero).is_none() => say!(position_unknown).into(),
                guess => guessed(guess.map(Labelled::label)),
            };
            view! { <span><small>{position}</small>" "<HeroLink id=Some(hero) />" "</span> }
        };
        let enemies = enemies.iter().copied().enumerate().map(enemy).collect_view();
        Some(view! { <Line label=say!(enemies_probably_play)>{enemies}</Line> })
    }
}

#[component]
pub fn TeamLacks(board: Board, position: Memo<Option<Position>>) -> impl IntoView {
    let positions = use_positions();
    move || {
        let draft = board.draft.get();
        let allies = Some(draft.of(DraftPart::Allies)).filter(|allies| !allies.is_empty())?;
        let mine = draft.my_seat().zip(position.get());
        let line_up = positions.read().line_up(allies);
        let lacks = line_up.given(|seating| mine.is_none_or(|(seat, at)| seating[seat] == at)).lacks(allies.len());
        let lacks: Vec<_> = lacks.into_iter().map(|guess| guessed(guess.map(Labelled::label))).collect();
        let lacks = dotted(lacks.iter().map(|words| Some(words.as_str())))?;
        Some(view! { <Line label=say!(team_lacks)>{lacks}</Line> })
    }
}
