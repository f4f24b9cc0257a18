//! Keeps within OpenDota's limits. Browsers may not read its rate-limit headers, so we count for ourselves.

use std::cell::{RefCell, RefMut};
use std::rc::Rc;

use opendota::failure::Cause;
use serde::{Deserialize, Serialize};
use slice_store::storage::Storage;

use crate::config::Config;

const MINUTE: u64 = 60_000;
const DAY: u64 = 86_400_000;
/// The day ends by the server's clock and is counted by IP address, so only asking can tell that it is over.
const PROBE: u64 = 5 * MINUTE;
/// A day's requests cannot be used up in less.
const SHORTEST_DAY: u64 = 50 * MINUTE;
/// Allows for a clock that runs a little ahead of the server's.
const GRACE: u64 = 1000;

/// Shared with other tabs and later visits through storage, and kept in memory where that fails.
pub struct Quota {
    storage: Rc<dyn Storage>,
    key: String,
    per_minute: usize,
    ledger: RefCell<Ledger>,
}

/// Leave to send, or why not and until when.
type Admission = Result<(), (Cause, u64)>;

/// All in Unix milliseconds. The boot script reads it too.
#[derive(Default, Serialize, Deserialize)]
struct Ledger {
    version: u32,
    sent: Vec<u64>,
    #[serde(rename = "minute")]
    minute_block_ends: u64,
    #[serde(rename = "day")]
    day_block_ends: u64,
    #[serde(skip)]
    is_unsaved: bool,
}

impl Quota {
    pub fn new(storage: Rc<dyn Storage>, config: &Config) -> Self {
        let key = format!("herodex.quota.{}", config.api_url);
        Self { storage, key, per_minute: config.requests_per_minute.clamp(1, 1_000_000), ledger: RefCell::default() }
    }

    /// Counts a request as so many calls, if it may be sent.
    pub fn spend(&self, calls: usize, now: u64) -> Admission {
        let calls = calls.min(self.per_minute);
        // A time too far ahead was written by a clock that has since been put back.
        let is_within = |end: u64, span: u64| now < end && end <= now + span + GRACE;
        self.update(&mut |ledger| {
            ledger.sent.retain(|sent| is_within(sent.saturating_add(MINUTE), MINUTE));
            if is_within(ledger.day_block_ends, PROBE) {
                Err((daily_limit(ledger.day_block_ends, now), ledger.day_block_ends))
            } else if is_within(ledger.minute_block_ends, MINUTE) {
                Err((Cause::MinuteLimit, ledger.minute_block_ends))
            } else if let Some(blocking) = (ledger.sent.len() + calls).checked_sub(self.per_minute + 1) {
                Err((Cause::Pacing, ledger.sent[blocking] + MINUTE))
            } else {
                ledger.sent.extend(std::iter::repeat_n(now, calls));
                Ok(())
            }
        })
    }

    /// Whether the server is not refusing, and less than half of this minute's requests are spent.
    pub fn is_under_half(&self, now: u64) -> bool {
        let ledger = self.current();
        let recent = ledger.sent.iter().filter(|sent| now.abs_diff(**sent) < MINUTE).count();
        recent < self.per_minute / 2 && ledger.minute_block_ends.max(ledger.day_block_ends) <= now
    }

    /// Notes a 429. The server's limits clear at the next clock minute and at UTC midnight.
    pub fn refused(&self, is_daily: bool, now: u64) -> Cause {
        let next = |span: u64| (now / span + 1) * span;
        let next_try = if is_overdue(now) { now + MINUTE } else { next(DAY).min(now + PROBE) };
        let _ = self.update(&mut |ledger| {
            if is_daily {
                ledger.day_block_ends = next_try;
            } else {
                ledger.minute_block_ends = next(MINUTE) + GRACE;
            }
            Ok(())
        });
        if is_daily { daily_limit(next_try, now) } else { Cause::MinuteLimit }
    }

    /// With what other tabs have stored.
    fn current(&self) -> RefMut<'_, Ledger> {
        let mut ledger = self.ledger.borrow_mut();
        if !ledger.is_unsaved
            && let Ok(Some(text)) = self.storage.get(&self.key)
            && let Ok(stored) = serde_json::from_str(&text)
        {
            *ledger = stored;
        }
        ledger
    }

    fn update(&self, change: &mut dyn FnMut(&mut Ledger) -> Admission) -> Admission {
        let mut ledger = self.current();
        ledger.version = 1;
        let result = change(&mut ledger);
        let text = serde_json::to_string(&*ledger).unwrap_or_default();
        ledger.is_unsaved = self.storage.set(&self.key, &text).is_err();
        result
    }
}

/// A refusal so soon after our midnight means that the server's is yet to come.
fn is_overdue(now: u64) -> bool {
    now % DAY < SHORTEST_DAY
}

fn daily_limit(next_try: u64, now: u64) -> Cause {
    Cause::DailyLimit { ends: (!is_overdue(now)).then_some((now / DAY + 1) * DAY), next_try }
}
