//! Each visitor's notes, streamed by axum and hydrated in the browser: a query, a paged list and three mutations.
#![allow(unexpected_cfgs, reason = "`#[server]` names a target that older compilers do not know")]

mod api;
#[cfg(feature = "ssr")]
mod database;
mod store;

use leptos::html::Input;
use leptos::prelude::*;
use leptos_router::components::{FlatRoutes, Route, Router};
use leptos_router::{SsrMode, path};
use slice_store::prelude::*;

use crate::api::Note;
pub use crate::store::Census;
use crate::store::{Add, Me, Notes, Remove, SignIn, State};

#[component]
#[allow(clippy::must_use_candidate, reason = "the macro does not pass the attribute on")]
pub fn App() -> impl IntoView {
    Store::builder(State::default(), Census::join()).provide();
    view! {
        <Router>
            <FlatRoutes fallback=|| "There is no such page.">
                <Route path=path!("/") view=Page />
                <Route path=path!("/in-order") view=Page ssr=SsrMode::InOrder />
                <Route path=path!("/async") view=Page ssr=SsrMode::Async />
            </FlatRoutes>
        </Router>
    }
}

#[component]
fn Page() -> impl IntoView {
    let me = use_query(|| Me);
    let name = move || Suspend::new(async move { me.await.ok() });
    view! {
        <h1>"Notes of " <Suspense fallback=|| "…">{name}</Suspense></h1>
        <Form label="Your name" verb="Switch" with_text=SignIn />
        <Form label="A new note" verb="Add" with_text=Add />
        <List />
    }
}

#[component]
fn Form<M>(label: &'static str, verb: &'static str, with_text: fn(String) -> M) -> impl IntoView
where
    M: Mutation<Data = (), Error = ServerFnError>,
{
    let mutation = use_mutator::<M>();
    let field = NodeRef::<Input>::new();
    let submit = move |event: leptos::ev::SubmitEvent| {
        event.prevent_default();
        if let Some(field) = field.get() {
            mutation.mutate(with_text(field.value()));
        }
    };
    Effect::new(move || {
        if let (Some(()), Some(field)) = (mutation.data(), field.get()) {
            field.set_value("");
        }
    });
    view! {
        <form on:submit=submit>
            <label>{label} <input node_ref=field /></label>
            <button disabled=move || mutation.is_pending()>{verb}</button>
        </form>
        <p role="alert">{move || mutation.error().map(reason)}</p>
    }
}

#[component]
fn List() -> impl IntoView {
    let notes = use_pages(|| Notes::NEWEST).suspending();
    let remove = use_mutator::<Remove>();
    let items = move || notes.items_in(|page| &page.notes);
    let row = move |Note { id, text }| {
        view! { <li><span>{text}</span> <button on:click=move |_| remove.mutate(Remove(id))>"Remove"</button></li> }
    };
    view! {
        <Transition fallback=|| "Loading the notes…">
            <ul><For each=items key=|note| note.id children=row /></ul>
            <p role="alert">{move || remove.error().or(notes.query.error()).map(reason)}</p>
            <button hidden=move || !notes.has_more() on:click=move |_| notes.load_more()>
                {move || if notes.is_loading_more() { "Loading…" } else { "Older notes" }}
            </button>
        </Transition>
        // No boundary waits for this read, so it is the browser that fills it in.
        <footer>{move || if notes.query.is_loading() { "…".into() } else { format!("{} shown", items().len()) }}</footer>
    }
}

fn reason(error: ServerFnError) -> String {
    match error {
        ServerFnError::ServerError(reason) => reason,
        _ => "The server could not be reached.".into(),
    }
}

#[cfg(feature = "hydrate")]
#[wasm_bindgen::prelude::wasm_bindgen]
pub fn hydrate() {
    hydrate_body(App);
}
