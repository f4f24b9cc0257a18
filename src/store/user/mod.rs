//! The user page's slice, and the two effects that load and save its user. docs/architecture.md walks through it.

mod directory;
pub mod drafts;
pub mod form;
mod model;
mod renames;
pub mod samples;
mod service;

use drafts::{Drafts, SaveStatus, UserDraft};
use form::Form;
pub use model::{Edit, Loaded, UserError};
use opendota::users::User;
use serde::{Deserialize, Serialize};
use slice_store::router::RouterAction;
use slice_store::{Context, Lifecycle, Phase, Reacts, Rejection, RequestId, matching, race, slice};

use super::{App, AppAction};
use crate::pages::user::UserRoute;
use crate::route::Route;

#[derive(Debug, Default, Serialize, Deserialize)]
pub struct UserState {
    /// The load under way. The end of any other is ignored, so the latest wins.
    pub loading: Option<RequestId>,
    pub data: Option<Loaded>,
    pub error: Option<UserError>,
    /// Unlike the others, it outlasts the page.
    pub drafts: Drafts,
}

#[slice(name = "user", serde)]
impl UserState {
    #[action(staged)]
    fn load(&mut self, step: Lifecycle<Option<String>, Loaded, UserError>) {
        let request = Some(step.meta.request);
        match step.stage {
            Phase::Pending => {
                self.loading = request;
                self.error = None;
            }
            _ if self.loading != request => {}
            Phase::Fulfilled(loaded) => {
                self.drafts.note_loaded(&loaded.user);
                if let Some(known_as) = self.data.take().map(|old| old.user.name).or(step.meta.argument) {
                    self.drafts.note_renamed(&known_as, &loaded.user.name);
                }
                self.loading = None;
                self.data = Some(loaded);
            }
            Phase::Rejected(rejection) => {
                self.loading = None;
                self.error = rejection.into_error();
            }
        }
    }

    #[action(staged)]
    fn save(&mut self, step: Lifecycle<Edit, User, UserError>) {
        let edit = step.meta.argument;
        match step.stage {
            Phase::Pending => self.drafts.note_saving(&edit),
            Phase::Fulfilled(saved) => {
                self.drafts.note_saved(&edit, &saved);
                if let Some(loaded) = self.data.as_mut().filter(|loaded| loaded.user.name == edit.before.name) {
                    loaded.user = saved;
                }
            }
            Phase::Rejected(rejection) => self.drafts.note_failed(&edit, rejection.into_error()),
        }
    }

    fn typed(&mut self, form: Form) {
        if let Some(loaded) = &self.data {
            self.drafts.set_form(&loaded.user, form);
        }
    }

    fn dismiss(&mut self, name: &str) {
        self.drafts.dismiss(name);
    }
}

/// Loads the user whom the address names. Going elsewhere aborts the request.
pub async fn load_user(cx: Context<App>) {
    let Route::User(UserRoute(name)) = cx.select(|app| app.router.location.clone()) else { return };
    let loading = cx.promise(UserStateAction::load, name).run(directory::get);
    let leaving = cx.take(matching!(AppAction::Router(RouterAction::LocationChanged(..))));
    race(loading.abort_on_drop(), leaving).await;
}

/// Saves `edit`, unless that user is being saved already. It runs to its end even if the page is left.
pub async fn save_user(cx: Context<App>, edit: Edit) {
    let saving =
        cx.promise(UserStateAction::save, edit).guard(|edit, app, _| !app.user.drafts.is_saving(&edit.before.name));
    let is_in_doubt = match saving.run(directory::put).await {
        Err(Rejection::Failed(UserError::Unconfirmed(_))) => true,
        // A load that raced with the save may bring the user as they were before it.
        Ok(_) => cx.select(|app| app.user.loading.is_some() || app.user.error.is_some()),
        Err(_) => false,
    };
    if is_in_doubt {
        load_user(cx).await;
    }
}

/// Going to another page or user forgets this one, so that a return loads it again.
impl Reacts<RouterAction<Route>> for UserState {
    fn react(&mut self, action: &RouterAction<Route>) -> bool {
        let RouterAction::LocationChanged(route, _) = action else { return false };
        if let Some(Loaded { user, .. }) = &self.data {
            if *route == Route::user(Some(user.name.clone())) {
                return false;
            }
            self.drafts.dismiss(&user.name);
        }
        *self = Self { drafts: std::mem::take(&mut self.drafts), ..Self::default() };
        true
    }
}

/// The selectors.
impl UserState {
    pub fn is_idle(&self) -> bool {
        self.loading.is_none() && self.data.is_none() && self.error.is_none()
    }

    pub fn stored(&self) -> Option<&User> {
        self.data.as_ref().map(|loaded| &loaded.user)
    }

    /// The optimistic view: an edit shows for as long as it is being saved, so a failure needs no undoing.
    pub fn shown(&self) -> Option<&User> {
        match self.draft() {
            Some(UserDraft { save: Some(SaveStatus::Saving(edit)), .. }) => Some(&edit.after),
            _ => self.stored(),
        }
    }

    /// Of the user on screen.
    pub fn draft(&self) -> Option<&UserDraft> {
        self.drafts.of(&self.stored()?.name)
    }

    pub fn failed_off_screen(&self) -> impl Iterator<Item = &UserDraft> {
        self.drafts.failed().filter(|draft| Some(*draft) != self.draft())
    }
}
