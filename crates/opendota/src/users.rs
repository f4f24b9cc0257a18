//! The user service, and the sample directory that stands in for it.

use std::time::Duration;

use serde::{Deserialize, Serialize};

use super::endpoint::Endpoint;
use super::failure::{Cause, Flaw};
use super::reader::Reader;
use super::resource::Source;
use super::wire::Maybe;
use crate::url::encode;

/// This is a stored format, and the body of a PUT.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct User {
    pub name: String,
    pub age: Option<u32>,
    pub department: String,
}

#[derive(Deserialize)]
struct UserRow {
    name: Maybe<String>,
    age: Maybe<u32>,
    department: Maybe<String>,
}

impl UserRow {
    fn into_user(self) -> Option<User> {
        Some(User { name: self.name.ok()?, age: self.age.ok(), department: self.department.ok().unwrap_or_default() })
    }
}

#[derive(Clone, Serialize)]
pub struct UserNamed(pub String);

impl Endpoint for UserNamed {
    const NAME: &str = "user";
    const FRESH_FOR: Duration = Duration::ZERO;
    const SOURCE: Source = Source::Users;
    type Data = User;

    fn path(&self) -> String {
        format!("/user/detail?name={}", encode(&self.0))
    }

    fn read(reply: &mut Reader) -> Result<User, Cause> {
        reply.object::<UserRow>()?.into_user().ok_or(Cause::Shape(Flaw::NoUserName))
    }
}

/// The user as stored, by the body of a successful PUT that changed `before` to `after`.
///
/// Only an empty body or a user confirms it. A proxy's login page and some services' errors also come with status 200.
pub fn saved_user(body: &str, before: &User, after: &User) -> Result<User, Cause> {
    let row: UserRow = match Reader::new(body) {
        Err(Cause::Empty) => return Ok(after.clone()),
        reply => reply?.object()?,
    };
    // An error object may have a `name` too.
    let is_user = row.age.get().is_some() || row.department.get().is_some();
    let saved = row.into_user().filter(|saved| is_user && (saved != before || before == after));
    saved.ok_or(Cause::Shape(Flaw::NotTheEditedUser))
}

#[derive(Clone, Serialize)]
pub struct SampleUsers;

impl Endpoint for SampleUsers {
    const NAME: &str = "sample_users";
    const FRESH_FOR: Duration = Duration::MAX;
    const SOURCE: Source = Source::Bundled;
    type Data = Vec<User>;

    fn path(&self) -> String {
        "/sample-users.json".into()
    }

    fn read(reply: &mut Reader) -> Result<Vec<User>, Cause> {
        reply.within("users").rows(UserRow::into_user)
    }
}
