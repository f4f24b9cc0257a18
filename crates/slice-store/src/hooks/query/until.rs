//! Awaits a condition on signals. An effect could do that too, but a server runs none.

use std::future::poll_fn;
use std::sync::{Arc, Weak};
use std::task::Poll;

use futures_util::task::AtomicWaker;
use leptos::prelude::*;
use leptos::reactive::graph::{AnySource, AnySubscriber, ReactiveNode, Source, Subscriber, WithObserver};

use crate::guard::OnDrop;

/// Ends once `condition` holds, which is checked again whenever something that it read may have changed.
pub(super) async fn until(mut condition: impl FnMut() -> bool) {
    let alarm = Arc::new(Alarm::default());
    let observer = AnySubscriber(Arc::as_ptr(&alarm).addr(), Arc::downgrade(&alarm) as Weak<Alarm>);
    let _unsubscribe = OnDrop::new(|| alarm.clear_sources(&observer));
    poll_fn(|context| {
        alarm.waker.register(context.waker());
        alarm.clear_sources(&observer);
        if observer.with_observer(&mut condition) { Poll::Ready(()) } else { Poll::Pending }
    })
    .await;
}

#[derive(Default)]
struct Alarm {
    waker: AtomicWaker,
    sources: ArcStoredValue<Vec<AnySource>>,
}

impl Subscriber for Alarm {
    fn add_source(&self, source: AnySource) {
        self.sources.write_value().push(source);
    }

    fn clear_sources(&self, own: &AnySubscriber) {
        let sources = std::mem::take(&mut *self.sources.write_value());
        for source in sources {
            source.remove_subscriber(own);
        }
    }
}

impl ReactiveNode for Alarm {
    fn mark_dirty(&self) {
        self.waker.wake();
    }

    fn mark_check(&self) {
        self.waker.wake();
    }

    fn mark_subscribers_check(&self) {}

    fn update_if_necessary(&self) -> bool {
        false
    }
}
