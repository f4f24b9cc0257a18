//! Who is signed in. The slice is persisted, so all tabs agree.

use serde::{Deserialize, Serialize};
use slice_store::Next;
use slice_store::prelude::*;
use slice_store::storage::StorageEvent;

use crate::server::ApiError;
use crate::{App, AppAction};

#[derive(Default, Serialize, Deserialize)]
pub struct Session {
    pub user: Option<User>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct User {
    pub name: String,
    token: String,
}

#[slice_store::slice]
impl Session {
    fn signed_in(&mut self, user: User) {
        self.user = Some(user);
    }

    fn signed_out(&mut self) {
        self.user = None;
    }

    /// When another tab has changed the session, this slice holds the new one already.
    #[expect(clippy::unused_self, reason = "the action is for the middleware")]
    fn stored(&mut self, _event: StorageEvent) {}
}

pub fn token(cx: &Context<App>) -> Option<String> {
    cx.select(|app| Some(app.session.user.as_ref()?.token.clone()))
}

#[derive(Clone, Serialize)]
pub struct SignIn {
    pub name: String,
}

impl Mutation for SignIn {
    const NAME: &str = "sign_in";
    type Root = App;
    type Data = ();
    type Error = ApiError;

    async fn run(self, cx: Context<App>) -> Result<(), ApiError> {
        let token = cx.services().sign_in(&self.name).await?;
        cx.dispatch(SessionAction::signed_in(User { name: self.name, token }));
        Ok(())
    }
}

/// Empties the cache whenever the user changes, in this tab or in another.
#[expect(clippy::needless_pass_by_value, reason = "it is the signature of middleware")]
pub fn keep_users_apart(store: &Store<App>, action: AppAction, next: Next<App>) {
    let is_new_user = matches!(
        action,
        AppAction::Session(
            SessionAction::SignedIn { .. }
                | SessionAction::SignedOut
                | SessionAction::Stored { event: StorageEvent::Changed }
        )
    );
    next.run(action);
    if is_new_user {
        let is_signed_in = store.select(|app| app.session.user.is_some());
        store.dispatch(if is_signed_in { QueryAction::Reset } else { QueryAction::Clear });
    }
}

#[expect(clippy::needless_pass_by_value, reason = "it is the signature of middleware")]
pub fn sign_out_at_401(store: &Store<App>, action: AppAction, next: Next<App>) {
    if failure(&action) == Some(ApiError::Unauthorised) {
        store.dispatch(SessionAction::signed_out());
    }
    next.run(action);
}

/// The error of any query or mutation.
pub fn failure(action: &AppAction) -> Option<ApiError> {
    let AppAction::Queries(action) = action else { return None };
    action.failure().cloned()
}
