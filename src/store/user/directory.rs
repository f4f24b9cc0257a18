//! Where users live: on the configured service, or else among the samples.

use opendota::users::User;
use slice_store::Context;

use super::{Edit, Loaded, UserError, samples, service};
use crate::store::App;

/// With no `name`, it gives the default user.
pub async fn get(cx: Context<App>, name: Option<String>) -> Result<Loaded, UserError> {
    let name = name.or_else(|| cx.services().client.config.default_user.clone());
    let user = if has_service(&cx) {
        service::get(&cx, name.unwrap_or_default()).await?
    } else {
        samples::get(&cx, name).await?
    };
    Ok(Loaded { user, at: cx.clock().now() })
}

/// Gives the user as stored.
pub async fn put(cx: Context<App>, edit: Edit) -> Result<User, UserError> {
    if has_service(&cx) { service::put(&cx, edit).await } else { samples::put(&cx, edit).await }
}

fn has_service(cx: &Context<App>) -> bool {
    cx.services().client.config.user_url.is_some()
}
