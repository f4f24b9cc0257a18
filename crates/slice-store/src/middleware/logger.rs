use crate::{Action, Next, Root, Store};

/// Middleware that writes a line for each action: its type name, its error flag and how long it took.
///
/// ```
/// # use slice_store::{Root, Store, logger, slice};
/// # #[derive(Default)] struct Counter(i32);
/// # #[slice] impl Counter { fn add(&mut self, amount: i32) { self.0 += amount; } }
/// # #[derive(Default, Root)] struct App { counter: Counter }
/// let store = Store::builder(App::default(), ()).middleware(logger(|line| println!("{line}"))).build();
/// store.dispatch(CounterAction::add(1)); // counter/add (0 ms)
/// ```
pub fn logger<R: Root>(write: impl Fn(&str)) -> impl Fn(&Store<R>, R::Action, Next<R>) {
    move |store, action, next| {
        let clock = &store.core.settings.clock;
        let name = action.type_name();
        let started = clock.now();
        let flag = if action.is_error() { " [error]" } else { "" };
        next.run(action);
        write(&format!("{name}{flag} ({} ms)", clock.now().saturating_sub(started)));
    }
}
