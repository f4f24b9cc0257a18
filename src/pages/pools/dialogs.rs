use dota::pool::{Pool, listed_names};
use leptos::prelude::*;
use slice_store::use_selector;

use super::grid_export::GridExport;
use super::grid_import::CategoryChoice;
use crate::components::dialog::Dialog;
use crate::components::fields::{Form, TextField};
use crate::components::outcome::Outcome;
use crate::format::paragraph;
use crate::language::say;
use crate::pages::hero_choice::{HeroChips, HeroPicker};
use crate::pages::hooks::{use_app_dispatch, use_roster};
use crate::store::pools::file::unknown_names;
use crate::store::pools::{self, PoolsAction, PoolsPage, PoolsPageAction};

#[component]
pub fn Dialogs() -> impl IntoView {
    let open = use_selector(|page: &PoolsPage| page.dialog.clone());
    move || {
        open.get().map(|open| match open {
            pools::Dialog::Edit(pool) => view! { <Editor pool /> }.into_any(),
            pools::Dialog::Remove(name) => view! { <Removal name /> }.into_any(),
            pools::Dialog::ChooseCategories(grids) => view! { <CategoryChoice grids /> }.into_any(),
            pools::Dialog::ExportGrid => view! { <GridExport /> }.into_any(),
        })
    }
}

/// A form in a dialog, with the reason for a refusal above its buttons.
#[component]
pub fn FormDialog(
    title: &'static str,
    /// The label of the button that submits it.
    verb: &'static str,
    #[prop(default = "primary")] tone: &'static str,
    on_submit: impl Fn() + Send + 'static,
    children: Children,
) -> impl IntoView {
    let dispatch = use_app_dispatch();
    let result = use_selector(|page: &PoolsPage| page.dialog_error.clone().map(Err::<String, _>));
    view! {
        <Dialog title on_close=move |()| dispatch.send(PoolsPageAction::close())>
            <Form on_submit>
                {children()}
                <Outcome result />
                <div class="actions">
                    <button type="button" on:click=dispatch.bind(|_| PoolsPageAction::close())>
                        {say!(cancel)}
                    </button>
                    <button type="submit" class=tone>
                        {verb}
                    </button>
                </div>
            </Form>
        </Dialog>
    }
}

/// The draft is its own, so a refused save loses nothing.
#[component]
fn Editor(pool: Pool) -> impl IntoView {
    let dispatch = use_app_dispatch();
    let roster = use_roster();
    let title = if pool.name.is_empty() { say!(new_pool) } else { say!(edit_pool) };
    let draft = RwSignal::new(pool.clone());
    let pasted = RwSignal::new(String::new());
    let keys = Signal::derive(move || draft.read().heroes.clone());
    let save = move || {
        // Names that were understood become chips; the rest stay in the box to be corrected.
        let unknown = draft.write().add(&roster.read(), listed_names(&pasted.get()));
        pasted.set(unknown.join("\n"));
        if unknown.is_empty() {
            dispatch.thunk(|cx| pools::save(cx, pool.clone(), draft.get()));
        } else {
            dispatch.send(PoolsPageAction::refused(paragraph([
                unknown_names(&unknown, &roster.read()),
                say!(correct_names).into(),
            ])));
        }
    };
    view! {
        <FormDialog title verb=say!(save) on_submit=save>
            <TextField
                label=say!(pool_name)
                value=move || draft.read().name.clone()
                on_input=move |name| draft.write().name = name
            />
            <HeroPicker
                taken=keys
                on_pick=move |key: String| draft.write().heroes.extend(Some(key).filter(|key| !key.is_empty()))
            />
            <HeroChips keys on_remove=move |key: String| draft.write().heroes.retain(|other| *other != key) />
            <div class="field">
                <label for="pasted-names">{say!(paste_names)}</label>
                <textarea
                    id="pasted-names"
                    rows="3"
                    prop:value=pasted
                    on:input=move |event| pasted.set(event_target_value(&event))
                />
            </div>
        </FormDialog>
    }
}

#[component]
fn Removal(name: String) -> impl IntoView {
    let dispatch = use_app_dispatch();
    let warning = say!(removal_warning, name);
    let remove = move || {
        dispatch.send(PoolsAction::remove(name.clone()));
        dispatch.send(PoolsPageAction::close());
    };
    view! {
        <FormDialog title=say!(remove_this_pool) verb=say!(remove) tone="danger" on_submit=remove>
            <p>{warning}</p>
        </FormDialog>
    }
}
