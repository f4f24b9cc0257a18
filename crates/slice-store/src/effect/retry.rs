use std::time::Duration;

use crate::Clock;

/// Pauses that grow from one failure to the next. The default is 1, 2 and 4 seconds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Backoff {
    /// The pause after the first failure.
    pub first: Duration,
    /// How many times longer each pause is than the one before.
    pub factor: u32,
    /// No pause is longer.
    pub longest: Duration,
    /// How many times to try again.
    pub retries: u32,
}

impl Default for Backoff {
    fn default() -> Self {
        Self { first: Duration::from_secs(1), factor: 2, longest: Duration::from_secs(30), retries: 3 }
    }
}

impl Backoff {
    /// The pause after so many failures in a row, or `None` when it is time to give up.
    #[must_use]
    pub fn pause(self, failures: u32) -> Option<Duration> {
        let growth = self.factor.saturating_pow(failures.saturating_sub(1));
        (failures <= self.retries).then(|| self.first.saturating_mul(growth).min(self.longest))
    }
}

/// Runs `attempt` until it succeeds. `pause` gets each error and the number of failures so far, and says how long to
/// wait before the next attempt.
///
/// # Errors
/// The one for which `pause` gives `None`.
pub async fn retry<T, E, F: Future<Output = Result<T, E>>>(
    clock: &dyn Clock,
    mut attempt: impl FnMut() -> F,
    mut pause: impl FnMut(&E, u32) -> Option<Duration>,
) -> Result<T, E> {
    let mut failures = 0_u32;
    loop {
        let error = match attempt().await {
            Ok(value) => return Ok(value),
            Err(error) => error,
        };
        failures = failures.saturating_add(1);
        clock.sleep(pause(&error, failures).ok_or(error)?).await;
    }
}
