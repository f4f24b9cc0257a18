//! The reader's time: a clock that ticks, and their zone.

use std::rc::Rc;
use std::time::Duration;

use az::Az;
use futures_util::FutureExt;
use futures_util::future::abortable;
use leptos::prelude::*;
use leptos::task::spawn_local;
use slice_store::{Clock, SystemClock};
use time::{Date, UtcDateTime};

use crate::browser::IN_BROWSER;
use crate::format;

#[derive(Clone, Copy)]
struct AppClock {
    clock: StoredValue<Rc<dyn Clock>, LocalStorage>,
    tick: Trigger,
}

pub fn provide_clock(clock: Rc<dyn Clock>) {
    let tick = Trigger::new();
    provide_context(AppClock { clock: StoredValue::new_local(clock), tick });
    every(Duration::from_secs(1), move || tick.notify());
}

/// Calls `action` after each `period`, for as long as the current component lives. A prerendered page has no clock.
fn every(period: Duration, action: impl Fn() + 'static) {
    let Some(AppClock { clock, .. }) = use_context() else { return };
    let clock = clock.get_value();
    let (ticking, handle) = abortable(async move {
        loop {
            clock.sleep(period).await;
            action();
        }
    });
    // Not a scoped task, which would keep its component alive.
    spawn_local(ticking.map(drop));
    on_cleanup(move || handle.abort());
}

/// Unix milliseconds.
pub fn now() -> u64 {
    use_context().map_or_else(|| SystemClock.now(), |AppClock { clock, .. }| clock.read_value().now())
}

/// Like [`now`], but the view that calls this reruns each second.
pub fn ticking_now() -> u64 {
    if let Some(AppClock { tick, .. }) = use_context() {
        tick.track();
    }
    now()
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
