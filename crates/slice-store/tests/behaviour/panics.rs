//! A panic names its cause, and points at the caller.

use std::cell::RefCell;
use std::panic::{AssertUnwindSafe, catch_unwind, set_hook, take_hook};
use std::sync::Once;

use leptos::prelude::*;
use slice_store::{Store, provide_store, use_dispatch, use_selector};

use crate::fixture::Doc;
use crate::queries::{Shop, builder};

thread_local! {
    static LAST_PANIC: RefCell<String> = const { RefCell::new(String::new()) };
}

/// The place and the message.
fn panic_of(misuse: impl FnOnce()) -> String {
    static HOOK: Once = Once::new();
    HOOK.call_once(|| {
        let usual = take_hook();
        set_hook(Box::new(move |panic| {
            LAST_PANIC.set(panic.to_string());
            usual(panic);
        }));
    });
    assert!(catch_unwind(AssertUnwindSafe(misuse)).is_err());
    LAST_PANIC.take()
}

#[test]
fn a_hook_with_no_store_says_so_at_its_caller() {
    let panic = panic_of(|| Owner::new().with(|| _ = use_dispatch::<Shop>()));
    assert!(panic.contains(file!()) && panic.contains("Call `provide_store(store)`"), "{panic}");
}

#[tokio::test]
async fn selecting_a_slice_that_the_root_lacks_says_so_at_its_caller() {
    _ = any_spawner::Executor::init_tokio();
    let select = |store: Store<Shop>| {
        provide_store(store);
        use_selector(|doc: &Doc| doc.loaded);
    };
    let run = async { panic_of(|| Owner::new().with(|| select(builder().build()))) };
    let panic = tokio::task::LocalSet::new().run_until(run).await;
    assert!(panic.contains(file!()) && panic.contains("nor has a field of that type"), "{panic}");
}
