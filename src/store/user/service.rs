//! Users on the service that docs/deployment.md describes.

use opendota::endpoint::Endpoint;
use opendota::failure::{Cause, Failure};
use opendota::resource::Source;
use opendota::users::{self, User, UserNamed};
use slice_store::Context;

use super::renames::Renames;
use super::{Edit, UserError};
use crate::store::App;

pub async fn get(cx: &Context<App>, name: String) -> Result<User, UserError> {
    for name in Renames::of(cx).names_since(&name) {
        match cx.services().client.get(&UserNamed(name).resource(), &drop).await {
            Err(Failure { cause: Cause::NotFound, .. }) => {}
            reply => return Ok(UserNamed::value_in(&reply?)?),
        }
    }
    Err(UserError::NoSuchUser(name))
}

pub async fn put(cx: &Context<App>, edit: Edit) -> Result<User, UserError> {
    let Edit { before, after } = edit;
    let body = serde_json::to_string(&after).unwrap_or_default();
    let reply = cx.services().client.put(&UserNamed(before.name.clone()).resource(), &body).await;
    let saved = reply.map_err(|failure| failure.cause).and_then(|reply| users::saved_user(&reply, &before, &after));
    let failure = |cause| Failure { source: Source::Users, cause };
    match saved {
        Ok(saved) => {
            Renames::of(cx).note_done(&before.name, &saved.name);
            Ok(saved)
        }
        Err(Cause::NotFound) => Err(UserError::NoSuchUser(before.name)),
        Err(cause) if is_refusal(&cause) => Err(UserError::Request(failure(cause))),
        Err(cause) => {
            Renames::of(cx).note_possible(&before.name, &after.name);
            Err(UserError::Unconfirmed(failure(cause)))
        }
    }
}

/// A crash, a gateway's error, silence and a reply that says nothing clear can all follow a stored edit.
fn is_refusal(cause: &Cause) -> bool {
    matches!(cause, Cause::WebPage | Cause::Status(200..=499 | 501 | 503 | 507, _))
}
