use std::future::poll_fn;
use std::pin::pin;
use std::task::Poll;
use std::time::Duration;

pub use futures_util::future::Either;
use futures_util::stream::FuturesUnordered;
use futures_util::{FutureExt, StreamExt};

use crate::Clock;

/// Waits for whichever ends first and drops the other. In a tie, `left` wins.
///
/// A [`Task`](crate::Task) or [`Promise`](crate::Promise) is only a handle, and runs on when dropped. To stop the
/// loser, race [`cx.join(task)`](crate::Context::join) or [`promise.abort_on_drop()`](crate::Promise::abort_on_drop).
pub async fn race<A: Future, B: Future>(left: A, right: B) -> Either<A::Output, B::Output> {
    let (mut left, mut right) = (pin!(left), pin!(right));
    poll_fn(|context| match left.as_mut().poll(context) {
        Poll::Ready(value) => Poll::Ready(Either::Left(value)),
        Poll::Pending => right.as_mut().poll(context).map(Either::Right),
    })
    .await
}

/// Runs `futures` side by side and gives their values in order.
///
/// # Errors
/// The first error, which drops the other futures.
pub async fn all<T, E>(futures: impl IntoIterator<Item: Future<Output = Result<T, E>>>) -> Result<Vec<T>, E> {
    // Not `try_join_all`, which past 30 futures sees an error only after the values before it.
    let numbered =
        futures.into_iter().enumerate().map(|(position, future)| future.map(move |result| (position, result)));
    let mut running: FuturesUnordered<_> = numbered.collect();
    let mut values: Vec<Option<T>> = std::iter::repeat_with(|| None).take(running.len()).collect();
    while let Some((position, result)) = running.next().await {
        values[position] = Some(result?);
    }
    Ok(values.into_iter().flatten().collect())
}

/// The value of `future`, or `None` if it takes longer than `limit`, which drops it.
pub async fn timeout<F: Future>(clock: &dyn Clock, limit: Duration, future: F) -> Option<F::Output> {
    match race(future, clock.sleep(limit)).await {
        Either::Left(value) => Some(value),
        Either::Right(()) => None,
    }
}
