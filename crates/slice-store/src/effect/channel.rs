use std::future::poll_fn;
use std::rc::Rc;

use super::Causes;
use super::executor::Executor;
use super::mailbox::Mailbox;
use crate::{Context, Root, Subscription};

/// Buffers matching actions, so that a busy saga misses none. Made by [`Context::channel`].
pub struct Channel<T> {
    matches: Rc<Mailbox<(T, Causes)>>,
    executor: Rc<Executor>,
    /// Tells the task that opened the channel what its next work comes from.
    on_take: Box<dyn Fn(Causes)>,
    _subscription: Subscription,
}

impl<T: 'static> Channel<T> {
    pub(crate) fn open<R: Root>(cx: &Context<R>, pattern: impl Fn(&R::Action) -> Option<T> + 'static) -> Self {
        let matches = Mailbox::new();
        let sender = Rc::clone(&matches);
        let subscription = cx.store.subscribe(move |notice| {
            if let Some(found) = notice.action.and_then(&pattern) {
                sender.send((found, notice.store.causes()));
            }
        });
        let taker = cx.clone();
        let on_take = Box::new(move |causes| {
            taker.scope.causes.replace(causes);
            taker.take_up_new_work();
        });
        Self { matches, executor: Rc::clone(&cx.store.core.executor), on_take, _subscription: subscription }
    }

    /// The oldest match not yet taken.
    pub async fn take(&mut self) -> T {
        let (found, causes) =
            poll_fn(|context| self.executor.idly(context, |context| self.matches.poll(context))).await;
        (self.on_take)(causes);
        found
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
