//! The hooks, in a browser.
#![cfg(all(target_arch = "wasm32", feature = "leptos"))]

mod page;

use std::sync::Arc;
use std::sync::atomic::{AtomicU32, Ordering::Relaxed};
use std::time::Duration;

use leptos::prelude::*;
use leptos::wasm_bindgen::JsCast;
use leptos::web_sys::HtmlElement;
use slice_store::{
    Clock, Root, Slices, Store, SystemClock, provide_store, slice, use_dispatch, use_memo, use_selector,
    use_selector_across,
};
use wasm_bindgen_test::{wasm_bindgen_test, wasm_bindgen_test_configure};

wasm_bindgen_test_configure!(run_in_browser);

#[derive(Default)]
struct Gold(i32);

#[slice]
impl Gold {
    fn earn(&mut self, amount: i32) {
        self.0 += amount;
    }
}

#[derive(Default)]
struct Price(i32);

#[slice]
impl Price {
    fn set(&mut self, price: i32) {
        self.0 = price;
    }
}

#[derive(Default, Root)]
struct Shop {
    gold: Gold,
    price: Price,
}

#[derive(Clone, Default)]
struct Runs(Arc<AtomicU32>);

impl Runs {
    fn count<T>(&self, value: T) -> T {
        self.0.fetch_add(1, Relaxed);
        value
    }

    fn get(&self) -> u32 {
        self.0.load(Relaxed)
    }
}

fn mount<V: IntoView + 'static>(component: impl FnOnce() -> V + 'static) -> (Store<Shop>, HtmlElement, impl Sized) {
    page::mount(Store::new(Shop::default()), component)
}

async fn settle() {
    SystemClock.sleep(Duration::ZERO).await;
}

#[wasm_bindgen_test]
async fn a_view_reruns_only_when_its_value_changes_and_a_selector_only_for_its_slice() {
    let selections = Runs::default();
    let renders = Runs::default();
    let selector_runs = selections.clone();
    let view_runs = renders.clone();
    let (store, host, _mounted) = mount(move || {
        let hundreds = use_selector(move |gold: &Gold| selector_runs.count(gold.0 / 100));
        move || view_runs.count(hundreds.get())
    });
    for (action, expected) in [
        (ShopAction::from(PriceAction::set(5)), (1, 1, "0")),
        (GoldAction::earn(50).into(), (2, 1, "0")),
        // Once to notice the change, and once more in the memo.
        (GoldAction::earn(50).into(), (4, 2, "1")),
    ] {
        store.dispatch(action);
        settle().await;
        assert_eq!((selections.get(), renders.get(), host.text_content().unwrap().as_str()), expected);
    }
}

#[wasm_bindgen_test]
async fn a_selector_across_slices_follows_just_those_that_it_read() {
    let selections = Runs::default();
    let runs = selections.clone();
    let (store, host, _mounted) = mount(move || {
        use_selector_across(move |shop: Slices<Shop>| {
            let price = runs.count(shop.get::<Price>().0);
            price == 0 || shop.get::<Gold>().0 >= price
        })
    });
    for (action, expected) in [
        (ShopAction::from(GoldAction::earn(1)), (1, "true")),
        (PriceAction::set(5).into(), (2, "false")),
        (GoldAction::earn(4).into(), (3, "true")),
    ] {
        store.dispatch(action);
        settle().await;
        assert_eq!((selections.get(), host.text_content().unwrap().as_str()), expected);
    }
    store.replace_state(Shop { gold: Gold(0), price: Price(1) });
    settle().await;
    assert_eq!(host.text_content().unwrap(), "false");
}

#[wasm_bindgen_test]
async fn a_selector_follows_a_signal_that_it_begins_to_read_even_if_its_value_is_the_same() {
    let bonus = ArcRwSignal::new(0);
    let read = bonus.clone();
    let (store, host, _mounted) =
        mount(move || use_selector(move |gold: &Gold| if gold.0 > 0 { read.get() } else { 0 }));
    store.dispatch(GoldAction::earn(1));
    settle().await;
    bonus.set(7);
    settle().await;
    assert_eq!(host.text_content().unwrap(), "7");
}

#[wasm_bindgen_test]
async fn bound_dispatch_handles_events_and_a_thunk_is_driven_to_its_end() {
    let (_store, host, _mounted) = mount(|| {
        let dispatch = use_dispatch::<Shop>();
        dispatch.thunk(async |cx| {
            cx.delay(Duration::from_millis(1)).await;
            cx.dispatch(GoldAction::earn(10));
        });
        view! { <button on:click=dispatch.bind(|_| GoldAction::earn(1))>{use_selector(|gold: &Gold| gold.0)}</button> }
    });
    host.first_element_child().unwrap().unchecked_into::<HtmlElement>().click();
    SystemClock.sleep(Duration::from_millis(20)).await;
    assert_eq!(host.text_content().unwrap(), "11");
}

#[wasm_bindgen_test]
fn a_dispatch_handle_that_outlives_its_component_does_nothing() {
    let store = Store::new(Shop::default());
    let (_, _, _executor_started) = mount(|| ());
    let owner = Owner::new();
    let dispatch = owner.with(|| {
        provide_store(store.clone());
        use_dispatch::<Shop>()
    });
    owner.cleanup();
    dispatch.send(GoldAction::earn(1));
    assert_eq!(store.select(|shop| shop.gold.0), 0);
}

#[wasm_bindgen_test]
#[should_panic(expected = "Call `provide_store(store)` in a parent component")]
fn a_missing_provider_says_what_to_do() {
    Owner::new_root(None).with(|| use_selector(|gold: &Gold| gold.0));
}

/// What a view shows at 2 gold, if it reads whether there is any before it reads the amount.
async fn shown_after_derived(derive: fn(Memo<i32>) -> Memo<bool>) -> String {
    let (store, host, _mounted) = mount(move || {
        let gold = use_selector(|gold: &Gold| gold.0);
        let has_any = derive(gold);
        move || format!("{} {}", has_any.get(), gold.get())
    });
    for _ in 0..2 {
        store.dispatch(GoldAction::earn(1));
        settle().await;
    }
    host.text_content().unwrap()
}

#[wasm_bindgen_test]
async fn a_view_that_reads_a_derived_value_before_its_source_misses_no_update() {
    let derivations: [fn(Memo<i32>) -> Memo<bool>; 4] = [
        |gold| use_memo(move || gold.get() > 0),
        |gold| {
            let doubled = use_memo(move || gold.get() * 2);
            use_memo(move || doubled.get() > 0)
        },
        |gold| use_selector(move |price: &Price| gold.get() > price.0),
        |gold| use_selector_across(move |shop: Slices<Shop>| gold.get() > shop.get::<Price>().0),
    ];
    for derive in derivations {
        assert_eq!(shown_after_derived(derive).await, "true 2");
    }
}

/// Once this fails, Leptos is mended, and `use_memo` can be a plain memo.
#[wasm_bindgen_test]
#[expect(clippy::disallowed_methods)]
async fn with_a_plain_memo_it_misses_one() {
    assert_eq!(shown_after_derived(|gold| Memo::new(move |_| gold.get() > 0)).await, "true 1");
}

#[wasm_bindgen_test]
async fn a_derived_value_is_worked_out_only_when_an_input_has_changed() {
    let runs = Runs::default();
    let counted = runs.clone();
    let (store, host, _mounted) = mount(move || {
        let gold = use_selector(|gold: &Gold| gold.0);
        let hundreds = use_memo(move || gold.get() / 100);
        let text = use_memo(move || counted.count(format!("{} hundred", hundreds.get())));
        move || text.get()
    });
    for (amount, text, times) in [(50, "0 hundred", 1), (50, "1 hundred", 2), (1, "1 hundred", 2), (99, "2 hundred", 3)]
    {
        store.dispatch(GoldAction::earn(amount));
        settle().await;
        assert_eq!((host.text_content().unwrap().as_str(), runs.get()), (text, times));
    }
}

#[wasm_bindgen_test]
fn an_immediate_effect_over_a_chain_of_memos_runs_once_for_each_change() {
    let owner = Owner::new();
    let (seen, runs) = std::sync::mpsc::channel();
    owner.with(|| {
        let gold = RwSignal::new(1);
        let double = use_memo(move || gold.get() * 2);
        let text = use_memo(move || double.get().to_string());
        let _effect = ImmediateEffect::new(move || seen.send(text.get()).unwrap());
        gold.set(2);
    });
    assert_eq!(runs.try_iter().collect::<Vec<_>>(), ["2", "4"]);
}
