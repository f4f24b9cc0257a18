//! Entering a draft: choose where the next hero goes, then tap it, or type a few letters and Enter.

use dota::Choice;
use dota::draft::{Draft, DraftPart};
use dota::ids::HeroId;
use leptos::ev::MouseEvent;
use leptos::html::Div;
use leptos::prelude::*;
use slice_store::{use_memo, use_selector};

use super::board::Board;
use super::typed::Typed;
use crate::browser::dom;
use crate::components::fields::{Form, SelectOption, TextField, by_label, focus_field};
use crate::components::picture::{Image, Picture};
use crate::language::say;
use crate::pages::hero_choice::HeroChips;
use crate::pages::hooks::{use_app_dispatch, use_roster};
use crate::store::draft::{LastDraft, LastDraftAction};
use crate::words::{HeroNames, Labelled, Titled};

#[component]
pub fn Entry(board: Board) -> impl IntoView {
    let roster = use_roster();
    let target = use_selector(|last: &LastDraft| last.target);
    let text = RwSignal::new(String::new());
    let everyone = use_memo(move || {
        let heroes = roster.read().heroes().map(|hero| SelectOption::new(hero.id.to_string(), hero.title())).collect();
        by_label(heroes).iter().filter_map(|hero| hero.value.parse().ok()).collect::<Vec<HeroId>>()
    });
    let found = use_memo(move || {
        let roster = roster.get();
        let text = text.get();
        if text.trim().is_empty() {
            return everyone.get();
        }
        roster.search(&text).into_iter().map(|(row, _)| roster.entries[row].hero.id).collect()
    });
    let is_full = use_memo(move || board.draft.read().is_full(target.get()));
    let add = move |hero| {
        if !is_full.get() {
            board.add(target.get(), hero);
            text.set(String::new());
        }
    };
    let typed = use_memo(move || Typed::read(&text.read(), &roster.read(), &board.draft.read()));
    // While a name is being typed, several heroes are bound to fit.
    let was_entered = RwSignal::new(false);
    let enter = move || match typed.get() {
        Typed::Free(hero) => add(hero),
        _ => was_entered.set(true),
    };
    let retype = move |typed| {
        text.set(typed);
        was_entered.set(false);
    };
    let objection = move || match typed.get() {
        Typed::Nothing => None,
        _ if is_full.get() => Some(say!(part_is_full).into()),
        Typed::Free(_) => None,
        Typed::Taken(hero, part) => {
            Some(say!(hero_is_taken, hero = roster.read().name_of(Some(hero)), part = part.key()))
        }
        Typed::Unclear => was_entered.get().then(|| say!(hero_is_unclear).into()),
        Typed::Unknown => Some(say!(no_hero_matches).into()),
    };
    // On a phone the heroes make way for the game plan, until they are wanted again.
    let plan_when_used = RwSignal::new(None);
    let open_grid = move || plan_when_used.set(board.mine.get());
    let is_folded = move || board.mine.get().is_some_and(|mine| plan_when_used.get() != Some(mine));
    view! {
        <div class="parts" role="radiogroup" aria-label=say!(next_hero_goes_to) on:click=move |_| open_grid()>
            {DraftPart::all().map(|part| view! { <PartRow board part target /> }).collect_view()}
        </div>
        <Form class="filters" on_submit=enter>
            <TextField label=say!(type_a_hero) kind="search" value=text on_input=retype on:focusin=move |_| open_grid() />
            <button type="button" aria-disabled=move || (!board.can_undo()).to_string() on:click=move |_| board.undo()>
                {say!(undo)}
            </button>
            <button type="button" on:click=move |_| board.change(|draft| *draft = Draft::default())>
                {say!(clear)}
            </button>
        </Form>
        <p class="note" role="status">
            {objection}
        </p>
        <HeroGrid board found typed on_pick=add class:folded=is_folded />
        // Below the heroes, since the last tap brings it and they must not move.
        <p class="note" role="status">
            {move || (is_full.get() && typed.get() == Typed::Nothing).then_some(say!(part_is_full))}
        </p>
    }
}

#[component]
fn PartRow(board: Board, part: DraftPart, target: Memo<DraftPart>) -> impl IntoView {
    let choose = use_app_dispatch().bind(move |_| LastDraftAction::targeted(part));
    let roster = use_roster();
    let keys = use_memo(move || {
        let key = |id: &HeroId| Some(roster.read().by_id(*id)?.hero.key.clone());
        board.draft.read().of(part).iter().filter_map(key).collect::<Vec<_>>()
    });
    let remove = move |key: String| {
        let hero = roster.read().find(&key).map(|entry| entry.hero.id);
        board.change(|draft| hero.into_iter().for_each(|hero| draft.remove(hero)));
    };
    // Typing goes on at once. On a phone that would bring the keyboard up over the heroes.
    let has_mouse = dom::matches_media("(pointer: fine)");
    let to_field = move |event: MouseEvent| {
        if has_mouse.get() && event.detail() > 0 {
            focus_field(say!(type_a_hero));
        }
    };
    view! {
        <div class="part" data-part=part.key()>
            <label class="button" on:click=to_field>
                <input type="radio" name="part" prop:checked=move || target.get() == part on:change=choose />
                {part.label()}
            </label>
            <HeroChips keys on_remove=remove />
        </div>
    }
}

/// A hero that is taken keeps its place, so that the others do not move under the finger.
#[component]
fn HeroGrid(
    board: Board,
    found: Memo<Vec<HeroId>>,
    typed: Memo<Typed>,
    on_pick: impl Fn(HeroId) + 'static,
) -> impl IntoView {
    let roster = use_roster();
    let button = move |id: HeroId| {
        view! {
            <button type="button" value=id.to_string() tabindex="-1" disabled=move || board.draft.read().has(id)>
                <Picture image=Image::icon_by_id(&roster.read(), Some(id)) />
                <span>{roster.read().name_of(Some(id))}</span>
            </button>
        }
    };
    let pick = move |event: MouseEvent| {
        dom::closest(&event, "button").and_then(|button| button.get_attribute("value")?.parse().ok()).map(&on_pick);
    };
    // The best matches are at the top.
    let grid = NodeRef::<Div>::new();
    Effect::new(move || {
        found.track();
        if let Some(grid) = grid.get() {
            grid.set_scroll_top(0);
        }
    });
    // One stop for Tab: the keyboard's way in is the field.
    view! {
        <div
            class="hero-grid"
            class:first-is-meant=move || matches!(typed.get(), Typed::Free(_))
            node_ref=grid
            role="group"
            tabindex="0"
            aria-label=say!(all_heroes)
            on:click=pick
        >
            {move || found.get().into_iter().map(button).collect_view()}
        </div>
    }
}
