use dota::draft::{DraftPart, Suggestion};
use dota::ids::HeroId;
use dota::pairs::{Effect, Relation};
use dota::positions::{BroadPosition, Position, Shares, TEAM};
use leptos::prelude::*;
use opendota::files::pairs::PairTable;
use slice_store::use_memo;

use super::board::Board;
use super::line_ups::MyLane;
use super::plan::MyHero;
use crate::components::picture::{Image, Picture};
use crate::format::{commas, or_dash, whole_percent};
use crate::language::say;
use crate::pages::hooks::{Api, use_positions, use_roster};
use crate::pages::pair_table::{TableState, points};
use crate::route::Route;
use crate::words::{HeroNames, Labelled};

const SHOWN: usize = 8;

/// `suggestions` are best first, and `None` until there is something to rank by.
#[component]
pub fn NextPick(
    board: Board,
    suggestions: Memo<Option<Vec<Suggestion>>>,
    position: Memo<Option<Position>>,
    table: Api<PairTable>,
    is_table_late: Memo<bool>,
) -> impl IntoView {
    let has_pairs = Signal::derive(move || table.data().is_some());
    let allies = use_memo(move || board.draft.read().of(DraftPart::Allies).len());
    let my_hero = move || view! { <div class="filters"><MyHero board /></div> };
    view! {
        <div class="suggestions">
            <Advice board suggestions position has_pairs />
            <Show when=move || allies.get() == TEAM>{my_hero}</Show>
            <TableState table without=say!(ranked_by_strength) is_late=is_table_late />
        </div>
        <Show when=move || (1..TEAM).contains(&allies.get())>{my_hero}</Show>
        <MyLane board position />
    }
}

#[component]
fn Advice(
    board: Board,
    suggestions: Memo<Option<Vec<Suggestion>>>,
    position: Memo<Option<Position>>,
    has_pairs: Signal<bool>,
) -> impl IntoView {
    let roster = use_roster();
    let positions = use_positions();
    let best = move |clashes: bool| -> Vec<_> {
        let all = suggestions.read();
        // Only a clash that would have been among the best is worth a word.
        let among = all.iter().flatten().take(if clashes { SHOWN } else { usize::MAX });
        // A position says more than the guard can guess.
        let is_guarded = position.get().is_none();
        among.filter(|suggestion| (is_guarded && suggestion.clashes) == clashes).take(SHOWN).cloned().collect()
    };
    let note = move || {
        let set_aside: Vec<_> = best(true).iter().map(|one| roster.read().name_of(Some(one.hero))).collect();
        match suggestions.read().as_deref()? {
            _ if board.draft.read().is_full(DraftPart::Allies) => Some(say!(team_is_complete).into()),
            [] if position.get().is_some() => Some(say!(nothing_for_position).into()),
            [] => Some(say!(nothing_to_suggest).into()),
            _ => (!set_aside.is_empty()).then(|| say!(set_aside_for_roles, heroes = commas(&set_aside))),
        }
    };
    // With a position the advice is for me. Without one it may be for anybody in my team.
    let pick = move |hero| match position.get() {
        Some(_) => board.change(|draft| _ = draft.claim(hero)),
        None => board.add(DraftPart::Allies, hero),
    };
    let row = move |Suggestion { hero, strength, fit, reasons, .. }| {
        let roster = roster.get();
        let name = roster.name_of(Some(hero));
        let reason = |(relation, other, Effect { size, .. }): (Relation, HeroId, Effect)| {
            let hero = roster.name_of(Some(other));
            let points = points(size);
            let text = match relation {
                Relation::Against => say!(points_against, points, hero),
                Relation::With => say!(points_with, points, hero),
            };
            view! { <span class:worse={size < 0.0}>{text}" "</span> }
        };
        let doubt = position.get().and_then(|position| doubt_about(positions.read().shares(hero), position.broad()));
        view! {
            <li>
                <Picture image=Image::icon_by_id(&roster, Some(hero)) />
                <a href=roster.by_id(hero).map(|entry| Route::hero(&entry.hero).href())>{name.clone()}</a>
                <b>
                    <span class="visually-hidden">{say!(own_strength)}" "</span>
                    {or_dash(strength.map(points))}
                </b>
                <b>
                    <span class="visually-hidden">{say!(fit)}" "</span>
                    {or_dash(has_pairs.get().then(|| points(fit)))}
                </b>
                <button type="button" aria-label=say!(pick_hero, hero = name) on:click=move |_| pick(hero)>
                    "+"
                </button>
                <small>
                    {doubt.map(|doubt| view! { <span class="doubt">{doubt}" "</span> })}
                    {reasons.into_iter().map(reason).collect_view()}
                </small>
            </li>
        }
    };
    view! {
        <div class="advice-head" aria-hidden="true" hidden=move || best(false).is_empty()>
            <span>{say!(points_of_win_rate)}</span>
            <span>{say!(own_strength)}</span>
            <span>{say!(fit)}</span>
        </div>
        <ol class="advice" aria-label=say!(next_pick)>
            {move || best(false).into_iter().map(row).collect_view()}
        </ol>
        <p class="note">{note}</p>
    }
}

/// For a hero that mostly plays elsewhere, and whose win rate is thus mostly of other positions.
fn doubt_about(shares: Option<Shares>, position: BroadPosition) -> Option<String> {
    let Some(share) = shares.map(|shares| shares.at(position)) else { return Some(say!(position_unknown).into()) };
    (share < 0.5).then(|| say!(seldom_in_position, position = position.label(), share = whole_percent(share)))
}
