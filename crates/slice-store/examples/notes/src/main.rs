//! A list, a detail and an optimistic edit. The server is a slow vector of sample notes.

use std::cell::RefCell;
use std::time::Duration;

use leptos::prelude::*;
use serde::Serialize;
use slice_store::prelude::*;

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
}

#[slice_store::slice]
impl Editor {
    fn open(&mut self, id: usize) {
        self.open = id;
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
async fn save(cx: Context<App>, (id, text): (usize, String)) -> Result<(), String> {
    let shown = text.clone();
    let upload = async {
        cx.delay(LATENCY).await;
        if text.trim().is_empty() {
            return Err("A note cannot be empty.".to_owned());
        }
        cx.services().notes.borrow_mut()[id] = text;
        Ok(())
    };
    cx.edit_optimistically(&Note(id), move |note| note.clone_from(&shown), upload).await?;
    cx.dispatch(QueryAction::invalidate(&AllNotes));
    Ok(())
}

#[component]
fn List() -> impl IntoView {
    let (dispatch, notes) = (use_dispatch::<App>(), use_query(|| AllNotes));
    let item = move |(id, text): (usize, String)| {
        view! {
            <li>
                <button on:click=dispatch.bind(move |_| EditorAction::open(id))>{text}</button>
            </li>
        }
    };
    view! {
        <p>{move || notes.status().is_fetching.then_some("Fetching the list…")}</p>
        <ul>{move || notes.items().into_iter().enumerate().map(item).collect_view()}</ul>
    }
}

#[component]
fn Detail() -> impl IntoView {
    let id = use_selector(|editor: &Editor| editor.open);
    let (note, save) = (use_query(move || Note(id.get())).suspending(), use_mutation(save));
    // An error is about the note that was open.
    Effect::watch(move || id.get(), move |_, _, _| save.reset(), false);
    let text = move || note.data().map(|text| text.to_string()).unwrap_or_default();
    let edit = move |event| save.mutate((id.get(), event_target_value(&event)));
    view! {
        <h2><Suspense fallback=|| "Loading…">{move || note.data()}</Suspense></h2>
        <label>"Edit, then press Enter " <input prop:value=text on:change=edit /></label>
        <p role="alert">{move || save.error().or_else(|| note.error())}</p>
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
