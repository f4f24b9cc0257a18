use std::cell::Cell;
use std::rc::Rc;

use crate::clock::SystemClock;
use crate::store::{Flow, Settings};
use crate::{Changed, Clock, Context, Has, Next, Outcome, RequestId, Root, Slice, SliceVisitor, Store};

type Setup<R> = Box<dyn FnOnce(&Store<R>)>;

/// Configures a [`Store`]. Made by [`Store::builder`].
#[must_use = "call `build` to get the store"]
pub struct Builder<R: Root> {
    pub(crate) state: R,
    pub(crate) settings: Settings<R>,
    /// Each with the index of its slice. They run first, so that every setup sees what was stored.
    pub(crate) loads: Vec<(usize, Setup<R>)>,
    pub(crate) setups: Vec<Setup<R>>,
    pub(crate) handles_errors: bool,
}

impl<R: Root> Builder<R> {
    pub(crate) fn new(state: R, services: R::Services) -> Self {
        let settings = Settings {
            services,
            middleware: Vec::new(),
            clock: Rc::new(SystemClock),
            on_error: Rc::new(print_error),
            request_ids: None,
            last_request: Cell::new(0),
        };
        let mut builder = Self { state, settings, loads: Vec::new(), setups: Vec::new(), handles_errors: false };
        R::visit_slices(&mut Installer(&mut builder));
        builder
    }

    /// Adds middleware inside all that was added before.
    pub fn middleware(mut self, middleware: impl Fn(&Store<R>, R::Action, Next<R>) + 'static) -> Self {
        self.settings.middleware.push(Box::new(middleware));
        self
    }

    /// Runs `setup` once with the new store. What it dispatches waits until all setups have run.
    pub fn on_build(mut self, setup: impl FnOnce(&Store<R>) + 'static) -> Self {
        self.setups.push(Box::new(setup));
        self
    }

    /// Adds a root saga, which starts with the store and misses no action.
    pub fn saga<F: Future<Output: Outcome> + 'static>(self, saga: impl FnOnce(Context<R>) -> F + 'static) -> Self {
        self.on_build(|store| drop(Context::spawn(store, None, true, |cx| cx.reporting(saga))))
    }

    /// Replaces the real clock.
    pub fn clock(mut self, clock: Rc<dyn Clock>) -> Self {
        self.settings.clock = clock;
        self
    }

    /// Receives the errors that sagas, their workers and unawaited tasks return. By default they go to the console.
    pub fn on_error(mut self, report: impl Fn(&str) + 'static) -> Self {
        self.settings.on_error = Rc::new(report);
        self.handles_errors = true;
        self
    }

    /// Replaces the counter behind request ids.
    pub fn request_ids(mut self, next: impl Fn() -> RequestId + 'static) -> Self {
        self.settings.request_ids = Some(Box::new(next));
        self
    }

    /// Makes the store and starts its sagas.
    pub fn build(self) -> Store<R> {
        let store = Store::assemble(self.state, self.settings);
        let handle = store.unowned();
        store
            .batch(|| self.loads.into_iter().map(|(_, load)| load).chain(self.setups).for_each(|setup| setup(&handle)));
        store
    }

    /// Makes the store, and a function that starts it. Until then the state stays as it was given: storage and the
    /// URL are not read, no saga runs and no query is fetched. A page can so hydrate from the server's own state.
    #[deprecated = "write `Builder::provide`, with the `hydration` feature: see docs/server.md"]
    pub fn build_paused(self) -> (Store<R>, impl FnOnce()) {
        self.build_unstarted()
    }

    pub(crate) fn build_unstarted(self) -> (Store<R>, impl FnOnce()) {
        let store = Store::assemble(self.state, self.settings);
        store.core.flow.set(Flow::Unstarted);
        let loads = self.loads;
        let setups = self.setups;
        let handle = store.unowned();
        let start = move || {
            handle.after_queued(|store| {
                let mut loaded = Changed::NONE;
                for (index, load) in loads {
                    load(store);
                    loaded.insert(index);
                }
                for setup in setups {
                    setup(store);
                }
                store.resume(|| store.announce(loaded));
            });
        };
        (store, start)
    }
}

struct Installer<'a, R: Root>(&'a mut Builder<R>);

impl<R: Root> SliceVisitor<R> for Installer<'_, R> {
    fn visit<S: Slice>(&mut self)
    where
        R: Has<S>,
    {
        S::__install(self.0);
    }
}

fn print_error(message: &str) {
    #[cfg(all(feature = "browser", target_arch = "wasm32"))]
    web_sys::console::error_1(&message.into());
    #[cfg(not(all(feature = "browser", target_arch = "wasm32")))]
    eprintln!("{message}");
}
