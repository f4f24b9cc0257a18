//! A list, a detail and an optimistic edit. The server is a slow vector of sample notes.

use std::cell::RefCell;
use std::time::Duration;

use leptos::prelude::*;
use serde::Serialize;
use slice_store::query::{Fetch, Queries, Query, QueryAction};
use slice_store::{Context, Root, Store, provide_store, slice, use_dispatch, use_query, use_selector};

const LATENCY: Duration = Duration::from_millis(600);

struct Server {
    notes: RefCell<Vec<String>>,
}

#[derive(Default, Root)]
#[root(services = Server)]
struct App {
    queries: Queries,
    editor: Editor,
}

#[derive(Default)]
struct Editor {
    open: usize,
    error: Option<String>,
}

#[slice]
impl Editor {
    fn open(&mut self, id: usize) {
        (self.open, self.error) = (id, None);
    }

    fn save_ended(&mut self, error: Option<String>) {
        self.error = error;
    }
}

#[derive(Clone, Serialize)]
struct AllNotes;

impl Query for AllNotes {
    const NAME: &str = "notes";
    type Root = App;
    type Data = Vec<String>;
    type Error = String;

    async fn fetch(self, cx: Fetch<Self>) -> Result<Vec<String>, String> {
        cx.delay(LATENCY).await;
        Ok(cx.services().notes.borrow().clone())
    }
}

#[derive(Clone, Serialize)]
struct Note(usize);

impl Query for Note {
    const NAME: &str = "note";
    type Root = App;
    type Data = String;
    type Error = String;

    async fn fetch(self, cx: Fetch<Self>) -> Result<String, String> {
        cx.delay(LATENCY).await;
        cx.services().notes.borrow().get(self.0).cloned().ok_or_else(|| "There is no such note.".into())
    }
}

/// The detail changes at once, and goes back if the server refuses. The list is then fetched again.
async fn save(cx: Context<App>, id: usize, text: String) {
    let shown = text.clone();
    let upload = async {
        cx.delay(LATENCY).await;
        if text.trim().is_empty() {
            return Err("A note cannot be empty.".to_owned());
        }
        cx.services().notes.borrow_mut()[id] = text;
        Ok(())
    };
    let result = cx.optimistically(&Note(id), move |_| shown.clone(), upload).await;
    cx.dispatch(EditorAction::save_ended(result.err()));
    cx.dispatch(QueryAction::invalidate(&AllNotes));
}

#[component]
fn List() -> impl IntoView {
    let (dispatch, notes) = (use_dispatch::<App>(), use_query(|| AllNotes));
    let item = move |(id, text): (usize, &String)| {
        view! {
            <li>
                <button on:click=dispatch.bind(move |_| EditorAction::open(id))>{text.clone()}</button>
            </li>
        }
    };
    view! {
        <p>{move || notes.status().is_fetching.then_some("Fetching the list…")}</p>
        <ul>{move || notes.data().map(|notes| notes.iter().enumerate().map(item).collect_view())}</ul>
    }
}

#[component]
fn Detail() -> impl IntoView {
    let (dispatch, id) = (use_dispatch::<App>(), use_selector(|editor: &Editor| editor.open));
    let save_error = use_selector(|editor: &Editor| editor.error.clone());
    let note = use_query(move || Note(id.get()));
    let text = move || note.data().map(|text| text.to_string()).unwrap_or_default();
    let edit = move |event| dispatch.thunk(|cx| save(cx, id.get(), event_target_value(&event)));
    view! {
        <h2>{move || if note.is_loading() { "Loading…".into() } else { text() }}</h2>
        <label>"Edit, then press Enter " <input prop:value=text on:change=edit /></label>
        <p role="alert">{move || save_error.get().or_else(|| note.error())}</p>
    }
}

fn main() {
    mount_to_body(|| {
        let notes = RefCell::new(vec!["Sample: buy wards".into(), "Sample: stack the ancients".into()]);
        provide_store(Store::builder(App::default(), Server { notes }).build());
        view! {
            <List />
            <Detail />
        }
    });
}
