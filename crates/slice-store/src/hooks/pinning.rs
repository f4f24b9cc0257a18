//! Keeps a request on one thread, which a store needs and axum does not promise.

use std::sync::LazyLock;
use std::thread::available_parallelism;

use axum::body::{Body, HttpBody};
use axum::extract::Request;
use axum::http::StatusCode;
use axum::middleware::Next;
use axum::response::{IntoResponse, Response};
use futures_channel::{mpsc, oneshot};
use futures_util::{SinkExt, StreamExt, stream};
use http_body_util::{BodyStream, StreamBody};
use leptos::prelude::Owner;
use leptos::reactive::computed::ScopedFuture;
use tokio_util::task::{AbortOnDropHandle, LocalPoolHandle};

static THREADS: LazyLock<LocalPoolHandle> =
    LazyLock::new(|| LocalPoolHandle::new(available_parallelism().map_or(1, usize::from)));

/// Axum middleware that runs a request's handler, and the stream of its body, on one of a pool of threads.
///
/// Add it after the routes, with `.layer(axum::middleware::from_fn(pin_to_thread))`. A visitor who leaves ends the work
/// and its store, and a handler that panics gives a 500. See the [crate's example](crate#a-server).
pub async fn pin_to_thread(request: Request, next: Next) -> Response {
    let (answer, answered) = oneshot::channel();
    let (frames, received) = mpsc::channel(0);
    let serve = async move {
        let (head, body) = next.run(request).await.into_parts();
        if body.size_hint().exact().is_some() {
            _ = answer.send((head, Some(body)));
        } else if answer.send((head, None)).is_ok() {
            let mut frames = frames;
            let mut body = BodyStream::new(body).map(Ok);
            _ = frames.send_all(&mut body).await;
        }
    };
    // A server function's owner is a child of the thread's current one, which would be the page that was served last.
    let work = THREADS.spawn_pinned(|| ScopedFuture { owner: Owner::default(), observer: None, fut: serve });
    let work = AbortOnDropHandle::new(work);
    let Ok((head, whole)) = answered.await else { return StatusCode::INTERNAL_SERVER_ERROR.into_response() };
    // So that a body which a panic has cut short does not pass for a whole one.
    let failure = stream::once(work).filter_map(async |ended| ended.err().map(|panic| Err(axum::Error::new(panic))));
    Response::from_parts(head, whole.unwrap_or_else(|| Body::new(StreamBody::new(received.chain(failure)))))
}
