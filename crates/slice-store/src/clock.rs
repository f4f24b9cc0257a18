use std::time::Duration;

use futures_util::future::LocalBoxFuture;

/// The time that effects see. Tests use [`FakeClock`](crate::testing::FakeClock).
pub trait Clock {
    /// Milliseconds since the Unix epoch.
    fn now(&self) -> u64;

    /// Ends after `duration`.
    fn sleep(&self, duration: Duration) -> LocalBoxFuture<'static, ()>;
}

/// The real time: the browser's timers in wasm, and elsewhere a thread for each sleep that is still awaited.
#[derive(Clone, Copy, Debug)]
pub struct SystemClock;

pub(crate) fn milliseconds(duration: Duration) -> u64 {
    duration.as_millis().try_into().unwrap_or(u64::MAX)
}

#[cfg(all(feature = "browser", target_arch = "wasm32"))]
impl Clock for SystemClock {
    #[expect(clippy::cast_possible_truncation, clippy::cast_sign_loss, reason = "a whole, positive number")]
    fn now(&self) -> u64 {
        js_sys::Date::now() as u64
    }

    fn sleep(&self, duration: Duration) -> LocalBoxFuture<'static, ()> {
        // A longer delay would overflow `setTimeout` and fire at once.
        let delay = i32::try_from(milliseconds(duration)).unwrap_or(i32::MAX);
        Box::pin(gloo_timers::future::TimeoutFuture::new(delay.unsigned_abs()))
    }
}

#[cfg(not(all(feature = "browser", target_arch = "wasm32")))]
impl Clock for SystemClock {
    fn now(&self) -> u64 {
        std::time::UNIX_EPOCH.elapsed().map_or(0, milliseconds)
    }

    fn sleep(&self, duration: Duration) -> LocalBoxFuture<'static, ()> {
        let (ring, alarm) = futures_channel::oneshot::channel();
        let (sleeper, dropped) = std::sync::mpsc::channel::<()>();
        // Dropping the future drops `sleeper`, which ends the wait and the thread.
        let timer = std::thread::Builder::new().name("slice-store".into()).spawn(move || {
            let _ = dropped.recv_timeout(duration);
            ring.send(())
        });
        timer.expect("SystemClock needs threads here; in a browser, turn on the `browser` feature");
        Box::pin(async move {
            let _sleeper = sleeper;
            alarm.await.unwrap_or_default();
        })
    }
}
