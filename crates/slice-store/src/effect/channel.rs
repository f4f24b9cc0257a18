use std::cell::RefCell;
use std::collections::VecDeque;
use std::future::poll_fn;
use std::rc::Rc;
use std::task::{Context, Poll, Waker};

use crate::{Root, Store, Subscription};

/// A queue on one thread, with one reader.
pub(crate) struct Mailbox<T>(RefCell<(VecDeque<T>, Option<Waker>)>);

impl<T> Mailbox<T> {
    pub fn new() -> Rc<Self> {
        Rc::new(Self(RefCell::new((VecDeque::new(), None))))
    }

    pub fn send(&self, value: T) {
        self.0.borrow_mut().0.push_back(value);
        let reader = self.0.borrow_mut().1.take();
        if let Some(reader) = reader {
            reader.wake();
        }
    }

    pub fn poll(&self, context: &Context) -> Poll<T> {
        let (queue, reader) = &mut *self.0.borrow_mut();
        if queue.is_empty() {
            *reader = Some(context.waker().clone());
        }
        queue.pop_front().map_or(Poll::Pending, Poll::Ready)
    }

    pub async fn receive(&self) -> T {
        poll_fn(|context| self.poll(context)).await
    }
}

/// Buffers matching actions, so that a busy saga misses none. Made by [`Context::channel`](crate::Context::channel).
pub struct Channel<T> {
    matches: Rc<Mailbox<T>>,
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
        Self { matches, _subscription: subscription }
    }

    /// The oldest match not yet taken.
    pub async fn take(&mut self) -> T {
        self.matches.receive().await
    }
}

/// Writes a pattern for [`take`](crate::Context::take) and the watchers like a `match` arm.
///
/// `matching!(Action::Add { amount } => *amount)` gives the amount of each `Add`. Without `=>` it gives `()`.
#[macro_export]
macro_rules! matching {
    ($pattern:pat $(if $guard:expr)?) => {
        $crate::matching!($pattern $(if $guard)? => ())
    };
    ($pattern:pat $(if $guard:expr)? => $value:expr) => {
        |action: &_| match action {
            $pattern $(if $guard)? => Some($value),
            #[allow(unreachable_patterns)]
            _ => None,
        }
    };
}
