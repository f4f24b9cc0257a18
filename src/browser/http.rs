use futures_util::future::LocalBoxFuture;
use gloo_net::http::Response;
use js_sys::Uint8Array;
use opendota::failure::Cause;
use slice_store::Subscription;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{AbortController, AbortSignal, ReadableStreamDefaultReader, ReadableStreamReadResult, RequestInit};

use crate::api::http::{Http, Method, Reply, Request};

pub struct BrowserHttp;

impl Http for BrowserHttp {
    fn send<'a>(
        &'a self,
        Request { method, url, largest_mb, on_bytes }: Request<'a>,
    ) -> LocalBoxFuture<'a, Result<Reply, Cause>> {
        Box::pin(async move {
            let (controller, early) = super::early::take(url).unzip();
            let controller = controller.map_or_else(AbortController::new, Ok).map_err(|_| Cause::Network)?;
            let signal = controller.signal();
            let _abort_on_drop = Subscription::new(move || controller.abort());
            let response = if let Some(early) = early {
                JsFuture::from(early)
                    .await
                    .ok()
                    .map(|response| Response::from(response.unchecked_into::<web_sys::Response>()))
            } else {
                request(url, method, &signal).map_err(|_| Cause::Network)?.send().await.ok()
            };
            let response = response.ok_or(Cause::Network)?;
            Ok(Reply { status: response.status(), body: body(&response, largest_mb, on_bytes).await? })
        })
    }
}

/// Not gloo-net's builder, which appends `&` to any URL that has a query.
fn request(url: &str, method: Method, signal: &AbortSignal) -> Result<gloo_net::http::Request, JsValue> {
    let options = RequestInit::new();
    options.set_signal(Some(signal));
    match method {
        Method::Get => {}
        Method::Post => options.set_method("POST"),
        Method::Put(json) => {
            options.set_method("PUT");
            options.set_body(&json.into());
        }
    }
    let request = web_sys::Request::new_with_str_and_init(url, &options)?;
    if let Method::Put(_) = method {
        request.headers().set("Content-Type", "application/json")?;
    }
    Ok(request.into())
}

/// Reads by chunks, so that an endless body is refused as soon as it passes the limit.
pub(super) async fn body(response: &Response, largest_mb: u32, on_bytes: &dyn Fn(usize)) -> Result<String, Cause> {
    let largest = largest_mb as usize * 1_000_000;
    if response.headers().get("Content-Length").and_then(|length| length.parse::<u64>().ok()) > Some(largest as u64) {
        return Err(Cause::TooLarge(largest_mb));
    }
    let Some(stream) = response.body() else { return Ok(String::new()) };
    let reader: ReadableStreamDefaultReader = stream.get_reader().unchecked_into();
    let mut bytes = Vec::new();
    loop {
        let read: ReadableStreamReadResult =
            JsFuture::from(reader.read()).await.map_err(|_| Cause::CutOff)?.unchecked_into();
        if read.get_done() == Some(true) {
            return Ok(
                String::from_utf8(bytes).unwrap_or_else(|error| String::from_utf8_lossy(error.as_bytes()).into_owned())
            );
        }
        bytes.extend(read.get_value().unchecked_into::<Uint8Array>().to_vec());
        on_bytes(bytes.len());
        if bytes.len() > largest {
            return Err(Cause::TooLarge(largest_mb));
        }
    }
}
