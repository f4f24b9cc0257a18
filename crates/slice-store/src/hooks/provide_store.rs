use std::any::type_name;
use std::rc::Rc;
use std::sync::Arc;

use leptos::prelude::*;
use send_wrapper::SendWrapper;

use super::selections::Selections;
use crate::{Has, Root, Slice, SliceVisitor, Store};

/// The store, and one trigger for each slice, which selectors across slices track.
pub(super) struct Provided<R: Root> {
    pub store: SendWrapper<Store<R>>,
    pub triggers: Vec<ArcTrigger>,
    #[cfg(feature = "query")]
    pub cache: SendWrapper<super::query::CacheSlot>,
}

/// The slice `S` of a root whose type its selectors need not know.
pub(super) struct ProvidedSlice<S> {
    pub lend: Lender<S>,
    pub selections: Selections<S>,
}

/// For the message of a hook that finds a store, but not what it asks for.
#[derive(Clone)]
struct RootName(&'static str);

type Lender<S> = Box<dyn Fn(&mut dyn FnMut(&S))>;
type Collector<R> = Box<dyn Fn(&R, &mut Vec<ArcTrigger>)>;

/// Makes `store` available to the hooks of this component and all below it, and drives its effects.
///
/// The store lives as long as the component, whose context its effects can read, before an await and after. See the
/// [crate's example](crate), and [the server's](crate#a-server) for what the `hydration` feature adds.
pub fn provide_store<R: Root>(store: Store<R>) {
    #[cfg(feature = "hydration")]
    if let Some(page) = Owner::current_shared_context() {
        return super::hydration::provide_in(page, store, || ());
    }
    leptos::task::spawn_local(store.driver());
    provide_hooks(store);
}

pub(super) fn provide_hooks<R: Root>(store: Store<R>) -> Arc<Provided<R>> {
    store.core.home.move_to_current_owner();
    let mut slices = SliceProvider { store: &store, collectors: Vec::new() };
    R::visit_slices(&mut slices);
    let collectors = slices.collectors;
    let triggers: Vec<ArcTrigger> = collectors.iter().map(|_| ArcTrigger::new()).collect();
    let slice_triggers = triggers.clone();
    let notifier = store.subscribe(move |notice| {
        let mut outdated = Vec::new();
        for (index, collect) in collectors.iter().enumerate().filter(|(index, _)| notice.changed.contains(*index)) {
            notice.store.select(|state| collect(state, &mut outdated));
            outdated.push(slice_triggers[index].clone());
        }
        outdated.iter().for_each(Notify::notify);
    });
    let notifier = SendWrapper::new(notifier);
    on_cleanup(move || drop(notifier));
    let provided = Arc::new(Provided {
        store: SendWrapper::new(store),
        triggers,
        #[cfg(feature = "query")]
        cache: SendWrapper::new(super::query::CacheSlot::default()),
    });
    provide_context(Arc::clone(&provided));
    provide_context(RootName(type_name::<R>()));
    provided
}

struct SliceProvider<'a, R: Root> {
    store: &'a Store<R>,
    collectors: Vec<Collector<R>>,
}

impl<R: Root> SliceVisitor<R> for SliceProvider<'_, R> {
    fn visit<S: Slice>(&mut self)
    where
        R: Has<S>,
    {
        let store = self.store.clone();
        let lend: Lender<S> = Box::new(move |read| store.select(|state| read(state.slice())));
        let slice = Rc::new(ProvidedSlice { lend, selections: Selections::new() });
        // Not the slice itself: the store would then own a handle to itself, and never be dropped.
        let watched = Rc::downgrade(&slice);
        provide_context(SendWrapper::new(slice));
        self.collectors.push(Box::new(move |state, outdated| {
            watched.upgrade().inspect(|slice| slice.selections.collect_outdated(state.slice(), outdated));
        }));
    }
}

/// The context `C`, which `provide_store` sets for the state type `S`.
#[track_caller]
pub(super) fn expect_provided<C: Clone + 'static, S>() -> C {
    // Not in a closure, which would be the panic's place.
    let Some(provided) = use_context() else { missing(type_name::<S>()) };
    provided
}

#[track_caller]
fn missing(state: &str) -> ! {
    if let Some(RootName(root)) = use_context() {
        panic!("the provided store holds a `{root}`, which neither is `{state}` nor has a field of that type");
    }
    panic!(
        "no store with `{state}` was provided. Call `provide_store(store)` in a parent component, \
         and call hooks while the component is being built, not in a handler or a task"
    )
}
