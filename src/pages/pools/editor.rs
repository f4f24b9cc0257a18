use leptos::prelude::*;

use crate::components::controls::{field, form, text_field};
use crate::components::{group, live};
use crate::dota::pool::{Pool, listed_names};
use crate::pages::hooks::{use_app_dispatch, use_roster};
use crate::pages::parts::{hero_chip, hero_picker};
use crate::store::pools::file::unknown_names;
use crate::store::pools::{self, PoolsAction};

/// The form that creates and edits a pool. The draft is its own, so a refused save loses nothing.
pub fn editor(pool: Pool, ending: AnyView) -> AnyView {
    let (dispatch, roster, original) = (use_app_dispatch(), use_roster(), pool.name.clone());
    let (draft, pasted) = (RwSignal::new(pool), RwSignal::new(String::new()));
    let save = move || {
        // Names that were understood become chips; the rest stay in the box to be corrected.
        let unknown = draft.write().add(&roster.read(), listed_names(&pasted.get()));
        pasted.set(unknown.join("\n"));
        if unknown.is_empty() {
            dispatch.thunk(|cx| pools::save(cx, original.clone(), draft.get()));
        } else {
            dispatch.send(PoolsAction::refused(unknown_names(&unknown) + " Correct or remove these, then save again."));
        }
    };
    let chips = live(move || {
        let chip = |key: String| {
            hero_chip(
                &roster.read(),
                &key.clone(),
                Some(Box::new(move || draft.write().heroes.retain(|other| *other != key))),
            )
        };
        group("chips", draft.get().heroes.into_iter().map(chip).collect::<Vec<_>>())
    });
    let typed: Signal<String> = pasted.into();
    let paste_box = field("field", "Or paste names, separated by commas or lines", &|id| {
        let on_input = move |event| pasted.set(event_target_value(&event));
        view! { <textarea id=id rows="3" prop:value=typed on:input=on_input /> }.into_any()
    });
    let name = Signal::derive(move || draft.read().name.clone());
    form(
        "",
        Box::new(save),
        vec![
            text_field(
                "Name",
                "text",
                name,
                Signal::stored(String::new()),
                Callback::new(move |name| draft.write().name = name),
            ),
            hero_picker(
                move |hero| draft.read().heroes.contains(&hero.key),
                Callback::new(move |key: String| drop(draft.write().add(&roster.read(), [key.as_str()].into_iter()))),
            ),
            chips,
            paste_box,
            ending,
        ],
    )
}
