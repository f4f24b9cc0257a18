//! The user page: promise actions load the user and save edits optimistically.

mod directory;
pub mod form;

use serde::{Deserialize, Serialize};
use slice_store::query::QueryAction;
use slice_store::router::RouterAction;
use slice_store::{Context, Lifecycle, Optimistic, Phase, Rejection, RequestId, slice};

use super::{App, AppAction};
use crate::api::client::Wait;
use crate::api::failure::Failure;
use crate::api::status::Status;
use crate::api::users::User;
use crate::language::say;
use crate::route::Route;

#[derive(Debug, Default, Serialize, Deserialize)]
pub struct UserPage {
    /// The load under way. Steps of any other are ignored.
    request: Option<RequestId>,
    pub status: Status,
    pub user: Option<Optimistic<User>>,
    /// The sample directory's names, when there is no user service.
    pub samples: Vec<String>,
    /// How the last save ended. A failure names the user, who may no longer be on screen.
    pub last_save: Option<Result<(), String>>,
}

#[slice(name = "user", serde)]
impl UserPage {
    #[action(staged)]
    fn load(&mut self, step: &Lifecycle<Option<String>, User, Failure>) {
        if step.stage == Phase::Pending {
            (self.request, self.user) = (Some(step.meta.request), None);
            self.status = Status { is_fetching: true, ..Status::default() };
            self.last_save.take_if(|save| save.is_ok());
        } else if self.request.take_if(|request| *request == step.meta.request).is_some() {
            self.status = Status::default();
            match &step.stage {
                Phase::Fulfilled(user) => {
                    (self.user, self.status.has_data) = (Some(Optimistic::new(user.clone())), true);
                }
                Phase::Rejected(Rejection::Failed(failure)) => self.status.failure = Some(failure.clone()),
                Phase::Pending | Phase::Rejected(_) => {}
            }
        }
    }

    fn delayed(&mut self, wait: Wait) {
        if self.request.is_some() {
            (self.status.failure, self.status.retry_at) = (Some(wait.failure), Some(wait.until));
        }
    }

    fn retry(&mut self) {}

    fn samples_listed(&mut self, names: Vec<String>) {
        self.samples = names;
    }

    #[action(staged)]
    fn save(&mut self, step: &Lifecycle<User, User, Failure>) {
        let is_on_screen = self.user.as_mut().is_some_and(|user| user.apply(step));
        self.last_save = match &step.stage {
            Phase::Rejected(Rejection::Failed(failure)) => {
                Some(Err(say!(user_not_saved, name = step.meta.argument.name, reason = failure.message())))
            }
            Phase::Fulfilled(_) if is_on_screen => Some(Ok(())),
            _ => None,
        };
    }
}

impl UserPage {
    pub fn shown(&self) -> Option<&User> {
        self.user.as_ref().map(Optimistic::get)
    }

    pub fn is_saving(&self) -> bool {
        self.user.as_ref().is_some_and(Optimistic::is_pending)
    }
}

#[derive(PartialEq)]
enum Trigger {
    Moved,
    Retry,
}

/// Loads the user that the URL names. Going elsewhere aborts the load, so the latest wins.
///
/// The page starts it, so that its code loads with the page. It ends when the page is left.
pub async fn saga(cx: Context<App>) {
    let mut triggers = cx.channel(|action| match action {
        AppAction::Router(RouterAction::LocationChanged(..)) => Some(Trigger::Moved),
        AppAction::User(UserPageAction::Retry) | AppAction::Queries(QueryAction::Reconnected) => Some(Trigger::Retry),
        _ => None,
    });
    while let Route::User(name) = cx.select(|app| app.router.location.clone()) {
        let name = name.or_else(|| cx.services().client.config.default_user.clone());
        let promise = cx.promise(UserPageAction::load, name).guard(|name, app, services| match name {
            Some(name) => app.user.shown().is_none_or(|user| user.name != *name),
            None => services.client.config.user_url.is_none(),
        });
        let load = promise.run(directory::load);
        while triggers.take().await == Trigger::Retry && cx.select(|app| app.user.status.failure.is_none()) {}
        load.abort("superseded");
    }
}

/// Shows `edited` at once, and rolls it back if it cannot be saved. A new name moves the URL.
pub async fn save(cx: Context<App>, edited: User) {
    let Some((name, route)) = cx.select(|app| Some((app.user.shown()?.name.clone(), app.router.location.clone())))
    else {
        return;
    };
    let is_renamed = name != edited.name;
    let promise = cx.promise(UserPageAction::save, edited).guard(|_, app, _| !app.user.is_saving());
    if let Ok(saved) = promise.run(move |cx, edited| directory::save(cx, name, edited)).await
        && is_renamed
        && cx.select(|app| app.router.location == route)
    {
        cx.dispatch(RouterAction::replace(Route::User(Some(saved.name))));
    }
}
