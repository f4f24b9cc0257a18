use slice_store::{Context, Task};

use super::remote::{Receipt, Request};
use super::{Need, NetworkAction, Progress};
use crate::api::endpoint::Source;
use crate::api::failure::{Cause, Failure};
use crate::store::{App, AppAction, needs};

/// After every action, brings the running requests into line with what the page needs.
pub async fn saga(cx: Context<App>) {
    let mut actions =
        cx.channel(|action| Some(if let AppAction::Network(request) = action { Some(request.clone()) } else { None }));
    // The paths needed so far, each with its latest worker. Equal needs share one.
    let mut current: Vec<(String, Option<Task<()>>)> = Vec::new();
    loop {
        let request = actions.take().await;
        let mut previous = std::mem::take(&mut current);
        for need in cx.select(needs) {
            let path = need.resource.path.clone();
            if current.iter().any(|known| known.0 == path) {
                continue;
            }
            let known =
                previous.iter().position(|known| known.0 == path).map(|position| previous.swap_remove(position).1);
            let is_new = known.is_none();
            let mut worker = known.flatten().filter(Task::is_running);
            let has_failed = need.status.failure.is_some();
            let is_due = match &request {
                Some(NetworkAction::Retry { path: retried }) => *retried == path,
                Some(NetworkAction::CameOnline) => has_failed,
                // A failure is tried again on the next visit to the page, not on each keystroke.
                None if has_failed => is_new,
                None => {
                    worker.is_none()
                        && !need.status.receipt.is_some_and(|held| need.is_fresh(held.fetched_at, cx.clock().now()))
                }
            };
            if is_due {
                worker.take().inspect(Task::cancel);
                worker = Some(cx.fork(|cx| fetch(cx, need)));
            }
            current.push((path, worker));
        }
        previous.iter().filter_map(|known| known.1.as_ref()).for_each(Task::cancel);
    }
}

async fn fetch(cx: Context<App>, need: Need) {
    let request = Request { id: cx.request_id(), path: need.resource.path.clone() };
    let action = |progress: Progress<&str>| (need.action)(request.clone(), progress);
    let report = |progress: Progress<&str>| action(progress).map(|action| cx.dispatch(action));
    let receipt = |fetched_at| Receipt { fetched_at, skipped_rows: 0 };
    let (client, source) = (&cx.services().client, need.resource.source);
    let url = client.url(&need.resource);

    let outcome = async {
        report(Progress::Request)?;
        cx.on_cancel(action(Progress::Cancel)?);
        if source == Source::OpenDota
            && need.status.receipt.is_none()
            && let Some((body, fetched_at)) = client.saved.get(&url).await
        {
            // A saved reply that no longer decodes is as good as none.
            if !need.is_fresh(fetched_at, cx.clock().now()) {
                drop(report(Progress::Saved(&body, receipt(fetched_at))));
            } else if let Ok(success) = action(Progress::Success(&body, receipt(fetched_at))) {
                return Ok(success);
            }
        }
        let on_wait = |wait| drop(report(Progress::Waiting(wait)));
        let body = client.get(&need.resource, &on_wait).await.map_err(|failure| failure.cause)?;
        let now = cx.clock().now();
        let success = action(Progress::Success(&body, receipt(now)))?;
        if source == Source::OpenDota {
            client.saved.put(url, body, now);
        }
        Ok::<_, Cause>(success)
    };
    if let Ok(last) = outcome.await.or_else(|cause| action(Progress::Error(Failure { source, cause }))) {
        // The worker must outlast its action, or the saga would see an idle need and start it again.
        cx.put(last).await;
    }
}
