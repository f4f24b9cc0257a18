//! Awaiting a hook, as in `Suspend::new(async move { title.await })`.

use futures_util::future::BoxFuture;
use leptos::prelude::*;

use super::reader::Reader;
use super::suspense::{leave_to_browser, load, show};
use super::until::until;
use super::visible::ByIdentity;
use super::{UsePages, UseQuery};
use crate::Shared;
use crate::query::{Paged, Query};

/// Gives the data of the current argument, or the error if there is none. While nothing is asked for, it waits,
/// and once its component is gone it never ends.
///
/// What awaits it in a view runs again when the data changes.
impl<Q: Query> IntoFuture for UseQuery<Q> {
    type Output = Result<Shared<Q::Data>, Q::Error>;
    type IntoFuture = BoxFuture<'static, Self::Output>;

    fn into_future(self) -> Self::IntoFuture {
        Box::pin(outcome::<Q, _>(self.0, |pages| pages.last()?.0.data::<Q>()))
    }
}

/// Gives the pages that have arrived, once the first has.
impl<Q: Paged> IntoFuture for UsePages<Q> {
    type Output = Result<Vec<Shared<Q::Data>>, Q::Error>;
    type IntoFuture = BoxFuture<'static, Self::Output>;

    fn into_future(self) -> Self::IntoFuture {
        let typed = |pages: &[ByIdentity]| {
            let pages: Vec<_> = pages.iter().map_while(|page| page.0.data::<Q>()).collect();
            (!pages.is_empty()).then_some(pages)
        };
        Box::pin(outcome::<Q, _>(self.query.0, typed))
    }
}

async fn outcome<Q: Query, T>(hook: StoredValue<Reader>, typed: fn(&[ByIdentity]) -> Option<T>) -> Result<T, Q::Error> {
    let Some(reader) = hook.try_get_value() else { return std::future::pending().await };
    let read = move || {
        let is_previous = reader.is_previous.try_get()?;
        let data = typed(&reader.data.read()).filter(|_| !is_previous);
        data.map(Ok).or_else(|| reader.error.get()?.0.error::<Q>().map(Err))
    };
    let is_ready = || {
        let is_over = reader.watcher.pending().is_empty();
        let is_ready = is_over && read().is_some();
        if is_over && !is_ready {
            leave_to_browser();
        }
        // After the reads, so that a reply which comes at once is heard.
        load(reader.watcher);
        is_ready
    };
    loop {
        until(is_ready).await;
        // Once more, so that it is the caller who follows the data.
        if let Some(outcome) = read() {
            show(reader.watcher);
            return outcome;
        }
    }
}
