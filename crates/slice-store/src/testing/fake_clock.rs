use std::cell::{Cell, RefCell};
use std::rc::Rc;
use std::time::Duration;

use futures_channel::oneshot;
use futures_util::future::LocalBoxFuture;

use crate::Clock;
use crate::clock::milliseconds;

/// A clock that moves only when [`TestStore::advance`](super::TestStore::advance) or [`skip`](Self::skip) says so.
#[derive(Debug, Default)]
pub struct FakeClock {
    now: Cell<u64>,
    alarms: RefCell<Vec<(u64, oneshot::Sender<()>)>>,
}

impl FakeClock {
    /// A clock that stands at `now`, in milliseconds since the Unix epoch.
    #[must_use]
    pub fn at(now: u64) -> Rc<Self> {
        Rc::new(Self { now: Cell::new(now), ..Self::default() })
    }

    /// Moves on at once, and wakes all who sleep until then. For a store that another executor drives, as in a browser.
    pub fn skip(&self, duration: Duration) {
        self.advance(duration, || ());
    }

    /// Rings each alarm at its own time, and calls `settle` after each so that new ones are set in time.
    pub(super) fn advance(&self, duration: Duration, settle: impl Fn()) {
        let end = self.now.get().saturating_add(milliseconds(duration));
        while let Some((time, alarm)) = self.next_alarm(end) {
            self.now.set(time);
            // The sleeper may have been cancelled.
            let _ = alarm.send(());
            settle();
        }
        self.now.set(end);
    }

    fn next_alarm(&self, end: u64) -> Option<(u64, oneshot::Sender<()>)> {
        let mut alarms = self.alarms.borrow_mut();
        let (position, _) =
            alarms.iter().enumerate().filter(|(_, alarm)| alarm.0 <= end).min_by_key(|(_, alarm)| alarm.0)?;
        Some(alarms.remove(position))
    }
}

impl Clock for FakeClock {
    fn now(&self) -> u64 {
        self.now.get()
    }

    fn sleep(&self, duration: Duration) -> LocalBoxFuture<'static, ()> {
        let (alarm, ringing) = oneshot::channel();
        self.alarms.borrow_mut().push((self.now.get().saturating_add(milliseconds(duration)), alarm));
        Box::pin(async { ringing.await.unwrap_or_default() })
    }
}
