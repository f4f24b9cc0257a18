//! The Rust stores, on one workload.
//!
//! The state has a hot and a cold part, each with two counters and a list of items. An action bumps the hot
//! part's first counter, which one reader shows. All the other readers select a second counter, which never
//! changes, from the hot part or the cold. Leptos readers are immediate effects, so that no scheduler is timed.

mod queries;

use std::any::Any;
use std::cell::Cell;
use std::rc::Rc;
use std::sync::atomic::{AtomicU32, Ordering::Relaxed};

use leptos::prelude::*;
use slice_store::{Root, provide_store, slice, use_selector};
use wasm_bindgen::prelude::*;

static UPDATES: AtomicU32 = AtomicU32::new(0);

#[derive(Clone, Default, PartialEq, reactive_stores::Store)]
struct Part {
    bumped: u32,
    still: u32,
    items: Vec<(u32, String)>,
}

#[derive(Clone, Default, PartialEq, reactive_stores::Store)]
struct State {
    hot: Part,
    cold: Part,
}

struct Hot(Part);
struct Cold(Part);

#[slice]
impl Hot {
    fn bump(&mut self) {
        self.0.bumped += 1;
    }
}

#[slice]
impl Cold {
    fn rest(&mut self) {}
}

#[derive(Root)]
struct Slices {
    hot: Hot,
    cold: Cold,
}

/// yewdux has a store for each type, so the parts are two stores.
#[derive(Clone, Default, PartialEq)]
struct Yewdux<const IS_HOT: bool>(Part);

impl<const IS_HOT: bool> yewdux::Store for Yewdux<IS_HOT> {
    fn new(_: &yewdux::Context) -> Self {
        Self::default()
    }

    fn should_notify(&self, old: &Self) -> bool {
        self != old
    }
}

#[derive(Clone, Copy)]
enum Reads {
    Bumped,
    HotStill,
    ColdStill,
}

type Bump = Box<dyn Fn()>;
type AddReader = Box<dyn Fn(Reads) -> Box<dyn Any>>;

fn reader(read: impl Fn() -> u32 + Send + Sync + 'static) -> Box<dyn Any> {
    Box::new(ImmediateEffect::new(move || {
        read();
        UPDATES.fetch_add(1, Relaxed);
    }))
}

fn with_slice_store(State { hot, cold }: State) -> (Bump, AddReader) {
    let store = slice_store::Store::new(Slices { hot: Hot(hot), cold: Cold(cold) });
    provide_store(store.clone());
    let add = |reads| {
        let value = match reads {
            Reads::Bumped => use_selector(|hot: &Hot| hot.0.bumped),
            Reads::HotStill => use_selector(|hot: &Hot| hot.0.still),
            Reads::ColdStill => use_selector(|cold: &Cold| cold.0.still),
        };
        reader(move || value.get())
    };
    (Box::new(move || store.dispatch(HotAction::bump())), Box::new(add))
}

#[expect(clippy::disallowed_methods, reason = "plain Leptos is what the store is compared with")]
fn with_signal(state: State) -> (Bump, AddReader) {
    let state = RwSignal::new(state);
    let add = move |reads| {
        let value = match reads {
            Reads::Bumped => Memo::new(move |_| state.read().hot.bumped),
            Reads::HotStill => Memo::new(move |_| state.read().hot.still),
            Reads::ColdStill => Memo::new(move |_| state.read().cold.still),
        };
        reader(move || value.get())
    };
    (Box::new(move || state.update(|state| state.hot.bumped += 1)), Box::new(add))
}

fn with_reactive_stores(state: State) -> (Bump, AddReader) {
    let store = reactive_stores::Store::new(state);
    let add = move |reads| match reads {
        Reads::Bumped => reader(move || store.hot().bumped().get()),
        Reads::HotStill => reader(move || store.hot().still().get()),
        Reads::ColdStill => reader(move || store.cold().still().get()),
    };
    (Box::new(move || store.hot().bumped().update(|count| *count += 1)), Box::new(add))
}

/// Each subscriber does what yewdux's `use_selector` does before it would render.
fn with_yewdux(State { hot, cold }: State) -> (Bump, AddReader) {
    fn subscribe<const IS_HOT: bool>(
        context: &yewdux::Context,
        select: impl Fn(&Part) -> u32 + 'static,
    ) -> Box<dyn Any> {
        let last = Cell::new(0);
        Box::new(yewdux::Dispatch::new(context).subscribe(move |part: Rc<Yewdux<IS_HOT>>| {
            let value = select(&part.0);
            if last.replace(value) != value {
                UPDATES.fetch_add(1, Relaxed);
            }
        }))
    }
    let context = yewdux::Context::new();
    context.set(Yewdux::<true>(hot));
    context.set(Yewdux::<false>(cold));
    let dispatch = yewdux::Dispatch::<Yewdux<true>>::new(&context);
    let add = move |reads| match reads {
        Reads::Bumped => subscribe::<true>(&context, |part| part.bumped),
        Reads::HotStill => subscribe::<true>(&context, |part| part.still),
        Reads::ColdStill => subscribe::<false>(&context, |part| part.still),
    };
    (Box::new(move || dispatch.reduce_mut(|hot| hot.0.bumped += 1)), Box::new(add))
}

/// `provide_store` needs it, and mounting starts it.
fn start_executor() {
    drop(mount_to(document().body().unwrap_throw(), || ()));
}

#[wasm_bindgen]
pub struct Contender {
    bump: Bump,
    _readers: Vec<Box<dyn Any>>,
    _owner: Owner,
}

#[wasm_bindgen]
#[must_use]
pub fn create(name: &str, selectors: usize, items: u32, on_changed: bool) -> Contender {
    start_executor();
    let part = Part { items: (0..items).map(|id| (id, format!("item {id}"))).collect(), ..Part::default() };
    let state = State { hot: part.clone(), cold: part };
    let owner = Owner::new();
    owner.clone().with(|| {
        let (bump, add) = match name {
            "slice-store" => with_slice_store(state),
            "yewdux" => with_yewdux(state),
            "reactive_stores" => with_reactive_stores(state),
            _ => with_signal(state),
        };
        let others = std::iter::repeat_n(if on_changed { Reads::HotStill } else { Reads::ColdStill }, selectors);
        Contender { bump, _readers: [Reads::Bumped].into_iter().chain(others).map(add).collect(), _owner: owner }
    })
}

#[wasm_bindgen]
impl Contender {
    pub fn dispatch(&self, times: u32) {
        (0..times).for_each(|_| (self.bump)());
    }

    #[must_use]
    pub fn updates(&self) -> u32 {
        UPDATES.load(Relaxed)
    }
}
