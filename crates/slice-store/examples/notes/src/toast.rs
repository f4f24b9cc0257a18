//! One message for any failed request, whether or not its page is still open.

use std::time::Duration;

use slice_store::prelude::*;

use crate::App;
use crate::session::failure;

const SHOWN_FOR: Duration = Duration::from_secs(5);

#[derive(Default)]
pub struct Toast {
    pub message: Option<String>,
}

#[slice_store::slice]
impl Toast {
    fn show(&mut self, message: String) {
        self.message = Some(message);
    }

    fn hide(&mut self) {
        self.message = None;
    }
}

pub async fn show_failures(cx: Context<App>) {
    cx.take_latest(failure, async |cx, error| {
        cx.dispatch(ToastAction::show(error.to_string()));
        cx.delay(SHOWN_FOR).await;
        cx.dispatch(ToastAction::hide());
    });
}
