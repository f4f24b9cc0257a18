use std::future::poll_fn;
use std::rc::Rc;

use super::executor::Executor;
use super::mailbox::Mailbox;
use crate::{Root, Store, Subscription};

/// Buffers matching actions, so that a busy saga misses none. Made by [`Context::channel`](crate::Context::channel).
pub struct Channel<T> {
    matches: Rc<Mailbox<T>>,
    executor: Rc<Executor>,
    _subscription: Subscription,
}

impl<T: 'static> Channel<T> {
    pub(crate) fn open<R: Root>(store: &Store<R>, pattern: impl Fn(&R::Action) -> Option<T> + 'static) -> Self {
        let matches = Mailbox::new();
        let sender = Rc::clone(&matches);
        let subscription = store.subscribe(move |notice| {
            if let Some(found) = notice.action.and_then(&pattern) {
                sender.send(found);
            }
        });
        Self { matches, executor: Rc::clone(&store.core.executor), _subscription: subscription }
    }

    /// The oldest match not yet taken.
    pub async fn take(&mut self) -> T {
        poll_fn(|context| self.executor.idly(context, |context| self.matches.poll(context))).await
    }
}

/// Writes a pattern for [`take`](crate::Context::take) and the watchers like a `match` arm.
///
/// `matching!(Action::Add { amount } => *amount)` gives the amount of each `Add`. Without `=>` it gives `()`.
/// Local variables that it names are moved into it.
#[macro_export]
macro_rules! matching {
    ($pattern:pat $(if $guard:expr)?) => {
        $crate::matching!($pattern $(if $guard)? => ())
    };
    ($pattern:pat $(if $guard:expr)? => $value:expr) => {
        move |action: &_| match action {
            $pattern $(if $guard)? => Some($value),
            #[allow(unreachable_patterns)]
            _ => None,
        }
    };
}
