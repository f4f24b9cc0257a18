//! The time, for ages and countdowns.

use std::time::Duration;

use leptos::prelude::*;
use slice_store::{Clock, SystemClock};

#[derive(Clone)]
struct Tick(ArcTrigger);

pub fn provide_now() {
    let tick = ArcTrigger::new();
    provide_context(Tick(tick.clone()));
    if let Ok(timer) = set_interval_with_handle(move || tick.notify(), Duration::from_secs(1)) {
        on_cleanup(move || timer.clear());
    }
}

/// Unix milliseconds. The view that calls this reruns each second.
pub fn ticking_now() -> u64 {
    use_context::<Tick>().inspect(|tick| tick.0.track());
    SystemClock.now()
}
