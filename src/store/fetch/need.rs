use slice_store::{Shared, Step};

use super::remote::{Fetch, Progress, Receipt, Remotes, Request, Status};
use crate::api::endpoint::{Endpoint, Resource};
use crate::api::failure::Cause;
use crate::store::AppAction;

/// A resource that the page shows, with its type put aside so that one saga serves all.
pub struct Need {
    pub(super) resource: Resource,
    pub(super) status: Status,
    pub(super) action: Box<Creator>,
}

/// Decodes the body in a step, if it has one, and makes the slice's action of it.
type Creator = dyn Fn(Request, Progress<&str>) -> Result<AppAction, Cause>;

impl Need {
    pub fn new<T: 'static, A: Into<AppAction> + 'static, const KEPT: usize>(
        endpoint: Endpoint<T>,
        held: &Remotes<T, KEPT>,
        creator: fn(Fetch<T>) -> A,
    ) -> Self {
        Self {
            resource: endpoint.resource.clone(),
            status: held.status(&endpoint),
            action: Box::new(move |meta, progress| {
                let stage = match progress {
                    Progress::Saved(body, receipt) | Progress::Success(body, receipt) => {
                        let (data, skipped_rows) = endpoint.decode(body)?;
                        let stage =
                            if matches!(progress, Progress::Saved(..)) { Progress::Saved } else { Progress::Success };
                        stage(Shared::new(data), Receipt { skipped_rows, ..receipt })
                    }
                    Progress::Request => Progress::Request,
                    Progress::Waiting(wait) => Progress::Waiting(wait),
                    Progress::Error(failure) => Progress::Error(failure),
                    Progress::Cancel => Progress::Cancel,
                };
                Ok(creator(Step { meta, stage }).into())
            }),
        }
    }

    pub(super) fn is_fresh(&self, fetched_at: u64, now: u64) -> bool {
        now.checked_sub(fetched_at).is_some_and(|age| std::time::Duration::from_millis(age) < self.resource.fresh_for)
    }
}
