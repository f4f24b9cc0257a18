use web_sys::{AbortController, AbortSignal};

use crate::{Context, Root};

impl<R: Root> Context<R> {
    /// A signal that aborts when this task is cancelled, or `None` outside a browser.
    ///
    /// Cancelling only drops a future, and a browser's `fetch` goes on regardless. With gloo-net, write
    /// `Request::get(url).abort_signal(cx.abort_signal().as_ref())`.
    #[must_use]
    pub fn abort_signal(&self) -> Option<AbortSignal> {
        let controller = cfg!(target_arch = "wasm32").then(AbortController::new)?.ok()?;
        let signal = controller.signal();
        self.finally(move |_, is_cancelled| {
            if is_cancelled {
                controller.abort();
            }
        });
        Some(signal)
    }
}
