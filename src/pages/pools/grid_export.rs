use leptos::prelude::*;
use slice_store::use_selector;

use super::dialogs::FormDialog;
use crate::api::opendota::hero_stats::HeroStats;
use crate::browser::dom;
use crate::components::fields::{Select, SelectOption};
use crate::components::loading::Loading;
use crate::dota::Choice;
use crate::dota::grid::Grid;
use crate::dota::scope::Scope;
use crate::files::{self, grids};
use crate::format::counted;
use crate::pages::hooks::{use_api_if, use_app_dispatch, use_roster};
use crate::store::me::Me;
use crate::store::pools::{Pools, PoolsPageAction};

#[component]
pub fn GridExport() -> impl IntoView {
    let (dispatch, roster, pools) = (use_app_dispatch(), use_roster(), use_selector(|pools: &Pools| pools.all.clone()));
    let (has_pools, me) = (!pools.read_untracked().is_empty(), use_selector(Me::id).get_untracked());
    let bracket = use_selector(Me::bracket).get_untracked();
    // None for the pools.
    let best_in = RwSignal::new((!has_pools).then(|| bracket.unwrap_or_default()));
    let rates = use_api_if(move || best_in.get().map(|_| HeroStats));
    let grid = Memo::new(move |_| {
        best_in
            .get()
            .map_or_else(|| Grid::of_pools(&pools.read(), &roster.read()), |scope| Grid::of_best(&roster.read(), scope))
    });
    let theirs = RwSignal::new_local(None::<web_sys::File>);

    let export = move || {
        let (grid, theirs) = (grid.get(), theirs.get());
        dispatch.thunk(async move |cx| {
            cx.dispatch(match text_of(&grid, theirs).await {
                Ok(text) => {
                    dom::download(grids::FILE_NAME, &text);
                    cx.dispatch(PoolsPageAction::close());
                    PoolsPageAction::succeeded(format!(
                        "Downloaded {}, with the grid “{}”.",
                        grids::FILE_NAME,
                        grid.name
                    ))
                }
                Err(reason) => PoolsPageAction::refused(reason),
            });
        });
    };
    let best = |scope: Scope| {
        SelectOption::new(
            scope.key(),
            format!("Best by role: {}{}", scope.label(), if bracket == Some(scope) { ", my rank" } else { "" }),
        )
    };
    let options: Vec<_> =
        has_pools.then(|| SelectOption::none("My pools")).into_iter().chain(Scope::all().map(best)).collect();
    let summary = move || {
        let basis =
            if best_in.get().is_some() { ", each with the ten surest win rates of the last 7 days" } else { "" };
        format!("“{}”: {}{basis}.", grid.read().name, counted(grid.read().categories.len(), "category", "categories"))
    };
    let folder =
        format!("Steam/userdata/{}/570/remote/cfg", me.map_or_else(|| "(your account id)".into(), |id| id.to_string()));
    let choose_file = move |event| theirs.set(dom::chosen_file(&event));
    view! {
        <FormDialog title="A hero grid for Dota 2" verb="Download" on_submit=export>
            <Select
                label="Grid"
                options
                value=move || best_in.get().map_or("", Choice::key).to_owned()
                on_change=move |key: String| best_in.set(Scope::from_key(&key))
            />
            <Show when=move || best_in.get().is_some()>
                <Loading subject="the rates" request=rates />
            </Show>
            <p class="note">{summary}</p>
            <div class="field">
                <label for="their-grids">"Your hero_grid_config.json, to keep the grids in it"</label>
                <input
                    id="their-grids"
                    type="file"
                    accept=".json,.txt"
                    on:change=choose_file
                />
            </div>
            <p class="notice">
                "The game keeps all your grids in that one file, in "<code>{folder}</code>
                ". Keep a copy of it, close the game, and put the download in its place. "
                {move || {
                    theirs
                        .read()
                        .is_none()
                        .then_some("Unless you choose your file above, the download has none of your other grids.")
                }}
            </p>
        </FormDialog>
    }
}

async fn text_of(grid: &Grid, theirs: Option<web_sys::File>) -> Result<String, String> {
    if grid.categories.is_empty() {
        return Err("The grid would be empty: the rates have not loaded, or no hero has enough games.".into());
    }
    let theirs = match theirs {
        Some(file) => Some(files::bytes_of(file.size(), dom::read_file(file)).await?),
        None => None,
    };
    grids::with_grid(theirs.as_deref(), grid)
}
