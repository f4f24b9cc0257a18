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

    /// It names the token, since somebody else may have signed in meanwhile.
    fn expired(&mut self, token: &str) {
        self.user.take_if(|user| user.token == token);
    }

    #[expect(clippy::unused_self, reason = "after another tab's change, this slice holds the new session already")]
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

#[expect(clippy::needless_pass_by_value, reason = "it is the signature of middleware")]
pub fn sign_out_at_401(store: &Store<App>, action: AppAction, next: Next<App>) {
    if let Some(ApiError::Unauthorised { token: Some(token) }) = failure(&action) {
        store.dispatch(SessionAction::expired(token));
    }
    next.run(action);
}

/// The error of any query or mutation.
pub fn failure(action: &AppAction) -> Option<ApiError> {
    let AppAction::Queries(action) = action else { return None };
    action.failure().cloned()
}
