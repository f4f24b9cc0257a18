use leptos::ev::SubmitEvent;
use leptos::html::Input;
use leptos::prelude::*;
use leptos::task::spawn_local;
use leptos_router::components::{A, Route, Router, Routes};
use leptos_router::hooks::{use_navigate, use_params_map};
use leptos_router::{NavigateOptions, path};
use slice_store::prelude::*;

use crate::App;
use crate::notes::{AllNotes, Delete, NoteById, Save};
use crate::server::{ApiError, Note};
use crate::session::{Session, SessionAction, SignIn, token};
use crate::toast::Toast;

#[component]
pub fn Site() -> impl IntoView {
    let dispatch = use_dispatch::<App>();
    let name = use_selector(|session: &Session| Some(session.user.as_ref()?.name.clone()));
    let toast = use_selector(|toast: &Toast| toast.error.as_ref().map(ApiError::to_string));
    let is_signed_in = move || name.read().is_some();
    let expire = move |_| dispatch.thunk(async |cx| cx.services().expire(token(&cx)));
    view! {
        <Router>
            <header>
                <strong>"Notes"</strong>
                <Show when=is_signed_in>
                    <span>{name}</span>
                    <button on:click=dispatch.bind(|_| SessionAction::signed_out())>"Sign out"</button>
                </Show>
            </header>
            <main>
                <Routes fallback=|| view! { <h1>"There is no such page"</h1> }>
                    <Route path=path!("/") view=|| view! { <Private><ListPage /></Private> } />
                    <Route path=path!("/notes/:id") view=|| view! { <Private><NotePage /></Private> } />
                </Routes>
            </main>
            <footer>
                <p>"The notes are samples, and each tab plays its own server."</p>
                <button hidden=move || !is_signed_in() on:click=expire>"Have the next request get a 401"</button>
            </footer>
            <p class="toast" role="alert">{toast}</p>
        </Router>
    }
}

/// Its children are built anew for each user, so that what one has typed does not stay for the next.
#[component]
fn Private(children: ChildrenFn) -> impl IntoView {
    let user = use_selector(|session: &Session| Some(session.user.as_ref()?.name.clone()));
    move || if user.read().is_some() { children() } else { view! { <SignInPage /> }.into_any() }
}

#[component]
fn SignInPage() -> impl IntoView {
    let sign_in = use_mutator::<SignIn>();
    let name = RwSignal::new(String::new());
    let submit = move |event: SubmitEvent| {
        event.prevent_default();
        sign_in.mutate(SignIn { name: name.read().trim().into() });
    };
    view! {
        <h1>"Sign in"</h1>
        <form on:submit=submit>
            <label>"Any name" <input bind:value=name /></label>
            <button disabled=move || sign_in.is_pending()>"Sign in"</button>
        </form>
    }
}

#[component]
fn ListPage() -> impl IntoView {
    let notes = use_query(|| AllNotes);
    let row = |Note { id, text }| view! { <li><A href=format!("/notes/{id}")>{text}</A></li> };
    view! {
        <h1>"Your notes"</h1>
        <ul>{move || notes.items().into_iter().map(row).collect_view()}</ul>
        <p>{move || notes.data().is_some_and(|notes| notes.is_empty()).then_some("You have no notes.")}</p>
        <Progress is_busy=move || notes.status().is_fetching error=move || notes.error() />
    }
}

#[component]
fn NotePage() -> impl IntoView {
    let parameters = use_params_map();
    let id = use_memo(move || parameters.read().get("id").and_then(|id| id.parse().ok()).unwrap_or(0));
    let note = use_query(move || NoteById(id.get()));
    let save = use_mutator::<Save>().only(move |save| save.id == id.get());
    let delete = use_mutator::<Delete>().only(move |delete| delete.0 == id.get());
    let field = NodeRef::<Input>::new();
    let submit = move |event: SubmitEvent| {
        event.prevent_default();
        if let Some(field) = field.get() {
            save.mutate(Save { id: id.get(), text: field.value() });
        }
    };
    let navigate = use_navigate();
    let leave = Callback::new(move |()| navigate("/", NavigateOptions { replace: true, ..NavigateOptions::default() }));
    let delete_and_leave = move |_| {
        let deleted = delete.mutate_async(Delete(id.get()));
        spawn_local(async move {
            if deleted.await.is_ok() {
                // The callback goes with this page, so a reader who has gone elsewhere stays there.
                leave.try_run(());
            }
        });
    };
    let text = move || note.data().map(|note| note.text.clone());
    view! {
        <p><A href="/">"All notes"</A></p>
        <Show when=move || note.data().is_some()>
            <h1>{text}</h1>
            <form on:submit=submit>
                <label>"Text" <input node_ref=field value=text /></label>
                <button>"Save"</button>
                <button type="button" disabled=move || delete.is_pending() on:click=delete_and_leave>
                    "Delete"
                </button>
            </form>
        </Show>
        <Progress
            is_busy=move || note.is_loading() || save.is_pending() || delete.is_pending()
            error=move || save.error().or_else(|| note.error())
        />
    }
}

#[component]
fn Progress(
    is_busy: impl Fn() -> bool + Send + 'static,
    error: impl Fn() -> Option<ApiError> + Send + 'static,
) -> impl IntoView {
    view! {
        <p role="status">{move || is_busy().then_some("Waiting for the server…")}</p>
        <p class="error">{move || error().map(|error| error.to_string())}</p>
    }
}
