//! The reader's time: a clock that ticks, and their zone.

use std::time::Duration;

use az::Az;
use leptos::prelude::*;
use slice_store::{Clock, SystemClock};
use time::{Date, UtcDateTime};

use crate::browser::IN_BROWSER;
use crate::format;

#[derive(Clone)]
struct Tick(ArcTrigger);

pub fn provide_clock() {
    let tick = ArcTrigger::new();
    provide_context(Tick(tick.clone()));
    if IN_BROWSER && let Ok(timer) = set_interval_with_handle(move || tick.notify(), Duration::from_secs(1)) {
        on_cleanup(move || timer.clear());
    }
}

/// Unix milliseconds. The view that calls this reruns each second.
pub fn ticking_now() -> u64 {
    if let Some(Tick(tick)) = use_context() {
        tick.track();
    }
    SystemClock.now()
}

/// The seconds by which the reader's zone was ahead of UTC at a Unix time. A prerendered page has no reader yet.
pub fn zone_offset(seconds: i64) -> i64 {
    let minutes_behind = || js_sys::Date::new(&(seconds.az::<f64>() * 1000.0).into()).get_timezone_offset();
    if IN_BROWSER { az::saturating_cast(minutes_behind().max(-1440.0) * -60.0) } else { 0 }
}

/// What the reader's calendar and clock showed at a Unix time.
pub fn local(seconds: impl TryInto<i64>) -> UtcDateTime {
    let seconds = seconds.try_into().unwrap_or_default();
    format::calendar(seconds.saturating_add(zone_offset(seconds)))
}

/// The Unix time at which `date` begins for the reader.
pub fn local_midnight(date: Date) -> i64 {
    let in_utc = date.midnight().as_utc().unix_timestamp();
    in_utc - zone_offset(in_utc - zone_offset(in_utc))
}

pub fn local_date(seconds: u32) -> String {
    format::date(local(seconds).date())
}
