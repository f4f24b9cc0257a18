//! The user page's slice, and the two effects that load and save its user. docs/architecture.md walks through it.

mod directory;
pub mod form;
mod model;
mod renames;
pub mod samples;
mod service;

use form::{Drafts, Form};
pub use model::{Edit, Loaded, Save, SaveStatus, UserError};
use serde::{Deserialize, Serialize};
use slice_store::router::RouterAction;
use slice_store::{Context, Lifecycle, Phase, Reacts, Rejection, RequestId, matching, race, slice};

use super::{App, AppAction};
use crate::api::users::User;
use crate::route::Route;

#[derive(Debug, Default, Serialize, Deserialize)]
pub struct UserState {
    /// The load under way. The end of any other is ignored, so the latest wins.
    pub loading: Option<RequestId>,
    pub data: Option<Loaded>,
    pub error: Option<UserError>,
    /// The latest save. It outlasts the page, as the drafts do.
    pub save: Option<Save>,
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
                self.loading = None;
                if let Some(save) = self.save.take_if(|save| save.is_unconfirmed() && save.edit.after == loaded.user) {
                    self.confirm(save.edit, loaded.user.clone());
                }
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
            Phase::Pending => self.save = Some(Save::new(edit, SaveStatus::Saving)),
            Phase::Fulfilled(saved) => self.confirm(edit, saved),
            Phase::Rejected(rejection) => {
                self.save = rejection.into_error().map(|error| Save::new(edit, SaveStatus::Failed(error)));
            }
        }
    }

    fn typed(&mut self, form: Form) {
        if let Some(Loaded { user, .. }) = &self.data {
            self.drafts.set(&user.name, form);
            self.save.take_if(|save| save.status == SaveStatus::Saved);
        }
    }

    fn dismiss(&mut self) {
        self.save.take_if(|save| save.status != SaveStatus::Saving);
    }
}

/// Loads the user whom the address names. Going elsewhere aborts the request.
pub async fn load(cx: Context<App>) {
    let Route::User(name) = cx.select(|app| app.router.location.clone()) else { return };
    let loading = cx.promise(UserStateAction::load, name).run(directory::get);
    let leaving = cx.take(matching!(AppAction::Router(RouterAction::LocationChanged(..))));
    race(loading.abort_on_drop(), leaving).await;
}

/// Saves `edit`, unless another save is under way. It runs to its end even if the page is left.
pub async fn save(cx: Context<App>, edit: Edit) {
    let old_name = edit.before.name.clone();
    let saving = cx.promise(UserStateAction::save, edit).guard(|_, app, _| !app.user.is_saving());
    let outcome = saving.run(directory::put).await;

    // Only a new load can settle a save that was not confirmed, or replace a load that raced with it.
    let is_unconfirmed = matches!(outcome, Err(Rejection::Failed(UserError::Unconfirmed(_))));
    if is_unconfirmed || cx.select(|app| app.user.loading.is_some() || app.user.error.is_some()) {
        load(cx.clone()).await;
    }
    let name = cx.select(|app| app.user.save_on_screen().map(|save| save.name.clone()));
    if let Some(new_name) = name.filter(|name| *name != old_name) {
        cx.dispatch(RouterAction::replace(Route::User(Some(new_name))));
    }
}

/// Going to another page or user forgets this one, so that a return loads it again.
impl Reacts<RouterAction<Route>> for UserState {
    fn react(&mut self, action: &RouterAction<Route>) -> bool {
        let RouterAction::LocationChanged(route, _) = action else { return false };
        if matches!(route, Route::User(Some(name)) if self.has_loaded(name)) {
            return false;
        }
        if self.save_on_screen().is_some() {
            self.dismiss();
        }
        *self = Self { save: self.save.take(), drafts: std::mem::take(&mut self.drafts), ..Self::default() };
        true
    }
}

impl UserState {
    /// The optimistic view: an edit shows for as long as it is being saved, so a failure needs no undoing.
    pub fn shown(&self) -> Option<&User> {
        match self.save_on_screen() {
            Some(Save { edit, status: SaveStatus::Saving, .. }) => Some(&edit.after),
            _ => self.stored(),
        }
    }

    pub fn stored(&self) -> Option<&User> {
        self.data.as_ref().map(|loaded| &loaded.user)
    }

    /// The latest save, if it is of the user on screen.
    pub fn save_on_screen(&self) -> Option<&Save> {
        self.save.as_ref().filter(|save| self.has_loaded(&save.name))
    }

    pub fn failed_off_screen(&self) -> Option<&Save> {
        self.save.as_ref().filter(|save| matches!(save.status, SaveStatus::Failed(_)) && !self.has_loaded(&save.name))
    }

    pub fn is_idle(&self) -> bool {
        self.loading.is_none() && self.data.is_none() && self.error.is_none()
    }

    pub fn is_saving(&self) -> bool {
        self.save.as_ref().is_some_and(|save| save.status == SaveStatus::Saving)
    }

    fn has_loaded(&self, name: &str) -> bool {
        self.stored().is_some_and(|user| user.name == name)
    }

    fn confirm(&mut self, edit: Edit, saved: User) {
        self.drafts.forget_saved(&edit, &saved.name);
        if let Some(loaded) = self.data.as_mut().filter(|loaded| loaded.user.name == edit.before.name) {
            loaded.user = saved.clone();
        }
        self.save = Some(Save { name: saved.name, edit, status: SaveStatus::Saved });
    }
}
