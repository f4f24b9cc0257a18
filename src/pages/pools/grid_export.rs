use dota::Choice;
use dota::grid::Grid;
use dota::scope::Scope;
use leptos::prelude::*;
use opendota::hero_stats::HeroStats;
use slice_store::{use_memo, use_selector};

use super::dialogs::FormDialog;
use crate::browser::dom;
use crate::components::fields::{Select, SelectOption, Switch};
use crate::components::loading::{Loading, subject};
use crate::components::sentence::{GAP, Sentence};
use crate::files::{self, grids};
use crate::language::say;
use crate::pages::hooks::{use_api_if, use_app_dispatch, use_positions, use_roster};
use crate::store::me::Me;
use crate::store::pools::{Pools, PoolsPageAction};
use crate::words::Labelled;

#[component]
pub fn GridExport() -> impl IntoView {
    let dispatch = use_app_dispatch();
    let roster = use_roster();
    let pools = use_selector(|pools: &Pools| pools.all.clone());
    let has_pools = !pools.read_untracked().is_empty();
    let me = use_selector(Me::id).get_untracked();
    let bracket = use_selector(Me::bracket).get_untracked();
    // None for the pools.
    let best_in = RwSignal::new((!has_pools).then(|| bracket.unwrap_or_default()));
    let rates = use_api_if(move || best_in.get().map(|_| HeroStats));
    let positions = use_positions();
    let is_by_position = RwSignal::new(use_selector(|me: &Me| me.position.is_some()).get_untracked());
    let grid = use_memo(move || {
        let positions = is_by_position.get().then(|| positions.get());
        best_in.get().map_or_else(
            || grids::of_pools(&pools.read(), &roster.read(), positions.as_deref()),
            |scope| grids::of_best(&roster.read(), scope, positions.as_deref()),
        )
    });
    let theirs = RwSignal::new_local(None::<web_sys::File>);

    let export = move || {
        let grid = grid.get();
        let theirs = theirs.get();
        dispatch.thunk(async move |cx| {
            cx.dispatch(match text_of(&grid, theirs).await {
                Ok(text) => {
                    dom::download(grids::FILE_NAME, &text);
                    cx.dispatch(PoolsPageAction::close());
                    PoolsPageAction::succeeded(say!(grid_downloaded, file = grids::FILE_NAME, grid = grid.name))
                }
                Err(reason) => PoolsPageAction::refused(reason),
            });
        });
    };
    let best = |scope: Scope| {
        let is_mine = bracket == Some(scope);
        let key = scope.key();
        let scope = scope.label();
        SelectOption::new(key, if is_mine { say!(best_grid_at_my_rank, scope) } else { say!(best_grid, scope) })
    };
    let options: Vec<_> =
        has_pools.then(|| SelectOption::none(say!(my_pools))).into_iter().chain(Scope::all().map(best)).collect();
    let summary = move || {
        let (name, count) = grid.with(|grid| (grid.name.clone(), grid.categories.len()));
        if best_in.get().is_some() { say!(grid_of_best, name, count) } else { say!(grid_of_pools, name, count) }
    };
    let folder = format!(
        "Steam/userdata/{}/570/remote/cfg",
        me.map_or_else(|| say!(your_account_id).into(), |id| id.to_string())
    );
    let choose_file = move |event| theirs.set(dom::chosen_file(&event));
    view! {
        <FormDialog title=say!(grid_title) verb=say!(download) on_submit=export>
            <Select
                label=say!(grid)
                options
                value=move || best_in.get().map_or("", Choice::key).to_owned()
                on_change=move |key: String| best_in.set(Scope::from_key(&key))
            />
            <Switch label=say!(row_for_each_position) is_on=is_by_position on_change=move |is_on| is_by_position.set(is_on) />
            <Show when=move || best_in.get().is_some()>
                <Loading subject=subject!(load_rates) request=rates />
            </Show>
            <p class="note">{summary}</p>
            <div class="field">
                <label for="their-grids">{say!(their_grid_file)}</label>
                <input
                    id="their-grids"
                    type="file"
                    accept=".json,.txt"
                    on:change=choose_file
                />
            </div>
            <p class="notice">
                <Sentence text=say!(grid_folder, folder = GAP)>
                    <code>{folder}</code>
                </Sentence>
                {say!(sentence_gap)}
                {move || {
                    theirs
                        .read()
                        .is_none()
                        .then_some(say!(other_grids_lost))
                }}
            </p>
        </FormDialog>
    }
}

async fn text_of(grid: &Grid, theirs: Option<web_sys::File>) -> Result<String, String> {
    if grid.categories.is_empty() {
        return Err(say!(grid_empty).into());
    }
    let theirs = match theirs {
        Some(file) => Some(files::bytes_of(file.size(), dom::read_file(file)).await?),
        None => None,
    };
    grids::with_grid(theirs.as_deref(), grid)
}
