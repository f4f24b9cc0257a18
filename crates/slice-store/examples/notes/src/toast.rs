//! One message for any failed request, whether or not its page is still open.

use std::time::Duration;

use slice_store::Reacts;
use slice_store::prelude::*;

use crate::App;
use crate::server::ApiError;
use crate::session::failure;

const SHOWN_FOR: Duration = Duration::from_secs(5);

#[derive(Default)]
pub struct Toast {
    pub error: Option<ApiError>,
}

#[slice_store::slice]
impl Toast {
    fn show(&mut self, error: ApiError) {
        self.error = Some(error);
    }

    fn hide(&mut self) {
        self.error = None;
    }
}

/// What was refused to one user is not for the next to read. That a session has ended shows until the next begins.
impl Reacts<QueryAction> for Toast {
    fn react(&mut self, action: &QueryAction) -> bool {
        let is_over = |error: &mut ApiError| match action {
            QueryAction::Reset => true,
            QueryAction::Clear => matches!(error, ApiError::Refused(_)),
            _ => false,
        };
        self.error.take_if(is_over).is_some()
    }
}

pub async fn show_failures(cx: Context<App>) {
    cx.take_latest(failure, async |cx, error| {
        cx.dispatch(ToastAction::show(error));
        cx.delay(SHOWN_FOR).await;
        cx.dispatch(ToastAction::hide());
    });
}
