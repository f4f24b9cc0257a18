//! Many watched queries, each with its own key and one reader. A fetch takes a microtask and always brings new data.

use std::cell::Cell;
use std::sync::Arc;
use std::sync::atomic::{AtomicU32, Ordering::Relaxed};

use leptos::prelude::*;
use slice_store::prelude::*;
use slice_store::query::Target;
use wasm_bindgen::prelude::*;

#[derive(Default, Root)]
#[root(services = Cell<u32>)]
struct App {
    queries: Queries,
}

#[derive(Clone, serde::Serialize)]
struct Item(u32);

impl Query for Item {
    const NAME: &str = "item";
    type Root = App;
    type Data = u32;
    type Error = ();

    async fn fetch(self, cx: Fetch<Self>) -> Result<u32, ()> {
        leptos::task::tick().await;
        Ok(cx.services().replace(cx.services().get() + 1))
    }
}

#[wasm_bindgen]
pub struct Watched {
    store: Store<App>,
    arrivals: Arc<AtomicU32>,
    _readers: Vec<ImmediateEffect>,
    _owner: Owner,
}

#[wasm_bindgen]
impl Watched {
    #[wasm_bindgen(constructor)]
    pub fn new(count: u32) -> Self {
        crate::start_executor();
        let store = Store::builder(App::default(), Cell::new(0)).build();
        let arrivals = Arc::new(AtomicU32::new(0));
        let reader = |id| {
            let item = use_query(move || Item(id));
            let arrivals = Arc::clone(&arrivals);
            ImmediateEffect::new(move || _ = arrivals.fetch_add(item.data().is_some().into(), Relaxed))
        };
        let owner = Owner::new();
        let readers = owner.with(|| {
            provide_store(store.clone());
            (0..count).map(reader).collect()
        });
        Self { store, arrivals, _readers: readers, _owner: owner }
    }

    pub fn invalidate(&self) {
        self.store.dispatch(QueryAction::Invalidate(Target::Everything));
    }

    pub fn arrivals(&self) -> u32 {
        self.arrivals.load(Relaxed)
    }
}
