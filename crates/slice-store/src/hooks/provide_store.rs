use std::any::type_name;
use std::sync::Arc;

use leptos::prelude::*;
use send_wrapper::SendWrapper;

use crate::{Has, Root, Slice, SliceVisitor, Store};

/// The store and one trigger for each slice.
pub(super) struct Provided<R: Root> {
    pub store: SendWrapper<Store<R>>,
    pub triggers: Vec<ArcTrigger>,
}

/// Lends out the slice `S` of a root whose type the selector need not know.
pub(super) type SliceReader<S> = Arc<dyn Fn(&mut dyn FnMut(&S)) + Send + Sync>;

/// Makes `store` available to the hooks of this component and all below it, and drives its effects.
///
/// The store lives as long as the component. See the [crate's example](crate).
pub fn provide_store<R: Root>(store: Store<R>) {
    let mut triggers = Triggers(Vec::new());
    R::visit_slices(&mut triggers);
    let provided = Arc::new(Provided { store: SendWrapper::new(store), triggers: triggers.0.clone() });
    let notifier = provided.store.subscribe(move |notice| {
        for (index, trigger) in triggers.0.iter().enumerate() {
            if notice.changed.contains(index) {
                trigger.notify();
            }
        }
    });
    notifier.keep();
    leptos::task::spawn_local(provided.store.driver());
    R::visit_slices(&mut Readers(&provided));
    provide_context(provided);
}

struct Triggers(Vec<ArcTrigger>);

impl<R> SliceVisitor<R> for Triggers {
    fn visit<S: Slice>(&mut self) {
        self.0.push(ArcTrigger::new());
    }
}

struct Readers<'a, R: Root>(&'a Arc<Provided<R>>);

impl<R: Root> SliceVisitor<R> for Readers<'_, R> {
    fn visit<S: Slice>(&mut self)
    where
        R: Has<S>,
    {
        let provided = Arc::clone(self.0);
        provide_context::<SliceReader<S>>(Arc::new(move |read| {
            provided.triggers[R::INDEX].track();
            provided.store.select(|state| read(state.slice()));
        }));
    }
}

/// The context `C`, which `provide_store` sets for the state type `S`.
#[track_caller]
pub(super) fn expect_provided<C: Clone + 'static, S>() -> C {
    use_context().unwrap_or_else(|| missing(type_name::<S>()))
}

#[track_caller]
fn missing(state: &str) -> ! {
    panic!(
        "no store with `{state}` was provided. Call `provide_store(store)` in a parent component, \
         and call hooks while the component is being built, not in a handler or a task"
    )
}
