use std::convert::Infallible;
use std::thread;

use axum::Router;
use axum::body::{Body, HttpBody, to_bytes};
use axum::extract::Request;
use axum::handler::Handler;
use axum::http::StatusCode;
use axum::middleware::from_fn;
use axum::response::Response;
use axum::routing::get;
use futures_channel::mpsc;
use futures_util::{StreamExt, stream};
use leptos::prelude::*;
use slice_store::pin_to_thread;
use tower::ServiceExt;

async fn answer<T: 'static>(handler: impl Handler<T, ()>) -> Response {
    let app = Router::new().route("/", get(handler)).layer(from_fn(pin_to_thread));
    app.oneshot(Request::new(Body::empty())).await.unwrap()
}

async fn text(response: Response) -> Result<String, axum::Error> {
    Ok(String::from_utf8(to_bytes(response.into_body(), usize::MAX).await?.into()).unwrap())
}

fn streamed(chunks: impl stream::Stream<Item = String> + Send + 'static) -> Body {
    Body::from_stream(chunks.map(Ok::<_, Infallible>))
}

#[tokio::test]
async fn the_body_is_streamed_on_the_handlers_thread() {
    let handler = async || {
        let home = thread::current().id();
        streamed(stream::iter(0..2).map(move |_| (thread::current().id() == home).to_string()))
    };
    assert_eq!(text(answer(handler).await).await.unwrap(), "truetrue");
}

#[tokio::test]
async fn a_whole_body_keeps_its_length() {
    assert_eq!(answer(async || "Axe").await.body().size_hint().exact(), Some(3));
}

#[tokio::test]
async fn no_request_starts_under_the_owner_that_another_has_left_behind() {
    let handler = async || {
        let found = use_context::<&str>().unwrap_or("nobody");
        std::mem::forget(Owner::new_root(None));
        provide_context("Axe");
        found
    };
    for _ in 0..=thread::available_parallelism().unwrap().get() {
        assert_eq!(text(answer(handler).await).await.unwrap(), "nobody");
    }
}

#[tokio::test]
async fn a_visitor_who_leaves_ends_the_work() {
    let (alive, mut signs) = mpsc::unbounded::<()>();
    let handler = async move || streamed(stream::pending().inspect(move |_| drop(alive.clone())));
    drop(answer(handler).await);
    assert_eq!(signs.next().await, None);
}

#[tokio::test]
async fn a_panic_gives_a_500_or_breaks_the_body() {
    assert_eq!(answer(async || -> String { panic!("planted") }).await.status(), StatusCode::INTERNAL_SERVER_ERROR);
    let broken = answer(async || streamed(stream::once(async { panic!("planted") }))).await;
    assert!(text(broken).await.is_err());
}
