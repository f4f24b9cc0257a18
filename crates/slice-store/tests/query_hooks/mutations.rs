use std::cell::RefCell;
use std::rc::Rc;

use futures_util::FutureExt;
use leptos::prelude::*;
use serde::Serialize;
use slice_store::query::{Mutation, QueryAction};
use slice_store::{Context, Mutator, Rejection, use_mutator, use_pages, use_query};
use wasm_bindgen_test::wasm_bindgen_test;

use crate::fixture::{App, AppAction, Feed, SECOND, Screen, Shout};

fn name() -> Shout {
    Shout("axe".into())
}

/// Takes a second for each letter, and refuses a name with a digit.
#[derive(Clone, Serialize)]
struct Rename(&'static str);

impl Mutation for Rename {
    const NAME: &str = "rename";
    type Root = App;
    type Data = usize;
    type Error = &'static str;

    async fn run(self, cx: Context<App>) -> Result<usize, &'static str> {
        let Self(new) = self;
        let request = async {
            cx.delay(SECOND * new.len().try_into().unwrap()).await;
            if new.contains(char::is_numeric) { Err("refused") } else { Ok(new.len()) }
        };
        cx.edit_optimistically(&name(), move |name| new.clone_into(name), request).await
    }
}

async fn form_with(narrow: impl FnOnce(Mutator<Rename>) -> Mutator<Rename> + 'static) -> (Screen, Mutator<Rename>) {
    let (screen, rename) = Screen::of(|| {
        let name = use_query(name);
        let rename = narrow(use_mutator());
        let pending = move || rename.is_pending().then_some("…");
        (rename, (move || name.data(), " ", pending, move || rename.data(), move || rename.error()))
    });
    assert_eq!(screen.next().await, "AXE ");
    (screen, rename)
}

async fn form() -> (Screen, Mutator<Rename>) {
    form_with(|rename| rename).await
}

/// The errors that middleware would see.
fn failures(screen: &Screen) -> Rc<RefCell<Vec<&'static str>>> {
    let seen = Rc::new(RefCell::new(Vec::new()));
    let log = Rc::clone(&seen);
    let listener = screen.store.subscribe(move |notice| {
        if let Some(AppAction::Queries(action)) = notice.action {
            log.borrow_mut().extend(action.failure::<&str>());
        }
    });
    listener.keep();
    seen
}

#[wasm_bindgen_test]
async fn a_mutation_is_pending_and_then_has_its_error_or_its_result() {
    let (screen, rename) = form().await;
    rename.mutate(Rename("7"));
    assert_eq!([screen.text().await, screen.next().await], ["7 …", "AXE refused"]);
    rename.mutate(Rename("i"));
    assert_eq!([screen.text().await, screen.next().await], ["i …", "i 1"]);
    rename.reset();
    assert_eq!(screen.text().await, "i ");
}

#[wasm_bindgen_test]
async fn of_two_calls_whose_replies_cross_the_later_has_the_last_word_and_the_earlier_failure_is_an_action() {
    let (screen, rename) = form().await;
    let failures = failures(&screen);
    rename.mutate(Rename("77"));
    rename.mutate(Rename("i"));
    assert_eq!([screen.next().await, screen.next().await], ["i …1", "i 1"]);
    assert_eq!(*failures.borrow(), ["refused"]);
}

#[wasm_bindgen_test]
async fn a_narrowed_handle_tells_only_of_the_calls_that_it_is_about() {
    let open = RwSignal::new("7");
    let (screen, rename) = form_with(move |rename| rename.only(move |call| call.0 == open.get())).await;
    rename.mutate(Rename("7"));
    assert_eq!(screen.next().await, "AXE refused");
    open.set("io");
    assert_eq!(screen.text().await, "AXE ");
    rename.mutate(Rename("io"));
    assert_eq!(screen.text().await, "io …");
    open.set("7");
    assert_eq!([screen.next().await, screen.next().await], ["io refused"; 2]);
}

#[wasm_bindgen_test]
async fn a_call_can_be_awaited() {
    let (screen, rename) = form().await;
    let calls = ["i", "7", "io"].map(|new| rename.mutate_async(Rename(new)));
    screen.next().await;
    screen.store.dispatch(QueryAction::Clear);
    let expected = [Ok(1), Err(Rejection::Failed("refused")), Err(Rejection::Aborted("cancelled".into()))];
    assert_eq!(calls.map(|call| call.now_or_never().unwrap()), expected);
}

#[wasm_bindgen_test]
async fn a_reset_cancels_the_calls_under_way_and_forgets_those_that_have_ended() {
    let (screen, rename) = form().await;
    rename.mutate(Rename("io"));
    rename.mutate(Rename("7"));
    assert_eq!(screen.next().await, "io …refused");
    screen.store.dispatch(QueryAction::Reset);
    assert_eq!([screen.text().await, screen.next().await, screen.next().await], [" ", "AXE ", "AXE "]);
}

#[wasm_bindgen_test]
async fn a_mutation_that_signs_out_keeps_its_result() {
    #[derive(Clone, Serialize)]
    struct SignOut;

    impl Mutation for SignOut {
        const NAME: &str = "sign_out";
        type Root = App;
        type Data = &'static str;
        type Error = ();

        async fn run(self, cx: Context<App>) -> Result<&'static str, ()> {
            cx.dispatch(QueryAction::Clear);
            Ok("Goodbye")
        }
    }
    let (screen, sign_out) = Screen::of(|| {
        let sign_out = use_mutator::<SignOut>();
        (sign_out, move || sign_out.data())
    });
    sign_out.mutate(SignOut);
    assert_eq!(screen.text().await, "Goodbye");
}

#[wasm_bindgen_test]
async fn a_call_outlives_its_component_and_its_failure_is_still_an_action() {
    let (screen, (owner, rename)) = Screen::of(|| {
        let name = use_query(name);
        let owner = Owner::new();
        let rename = owner.with(use_mutator::<Rename>);
        ((owner, rename), move || name.data())
    });
    let failures = failures(&screen);
    screen.next().await;
    rename.mutate(Rename("i"));
    rename.mutate(Rename("7"));
    owner.cleanup();
    rename.mutate(Rename("o"));
    assert_eq!(screen.next().await, "i");
    assert_eq!(*failures.borrow(), ["refused"]);
}

#[wasm_bindgen_test]
#[expect(deprecated, reason = "released programs get the same")]
async fn the_failure_of_a_bare_function_is_an_action_too() {
    let (screen, (owner, rename)) = Screen::of(|| {
        let owner = Owner::new();
        let rename = owner.with(|| slice_store::use_mutation(async |cx, new| Rename(new).run(cx).await));
        ((owner, rename), ())
    });
    let failures = failures(&screen);
    rename.mutate("7");
    owner.cleanup();
    screen.next().await;
    assert!(!rename.is_pending() && rename.data().is_none() && rename.error().is_none());
    assert_eq!(*failures.borrow(), ["refused"]);
}

#[wasm_bindgen_test]
async fn a_hook_whose_component_has_left_reads_as_empty() {
    let (screen, (owner, (name, feed, rename))) = Screen::of(|| {
        let owner = Owner::new();
        let hooks = owner.with(|| (use_query(name), use_pages(|| Feed(None)), use_mutator()));
        ((owner, hooks), ())
    });
    rename.mutate(Rename("i"));
    screen.next().await;
    owner.cleanup();
    assert!(!rename.is_pending() && rename.data().is_none() && rename.error().is_none());
    assert!(name.data().is_none() && name.error().is_none() && name.age(0).is_none());
    assert!(!name.is_loading() && !name.is_previous() && !name.status().is_fetching);
    assert!(feed.items().is_empty() && !feed.has_more() && !feed.is_loading_more());
    screen.next().await;
}
