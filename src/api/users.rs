//! The user service, and the sample directory that stands in for it.

use std::time::Duration;

use serde::{Deserialize, Serialize};

use super::endpoint::Endpoint;
use super::failure::Cause;
use super::reader::{Reader, unreadable};
use super::resource::Source;
use super::wire::Maybe;
use crate::language::say;
use crate::url::encode;

/// This is a stored format, and the body of a PUT.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct User {
    pub name: String,
    pub age: Option<u32>,
    pub department: String,
}

#[derive(Deserialize)]
struct Row {
    name: Maybe<String>,
    age: Maybe<u32>,
    department: Maybe<String>,
}

impl Row {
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
        reply.object::<Row>()?.into_user().ok_or_else(|| unreadable(say!(user_has_no_name)))
    }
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
        reply.within("users").rows(Row::into_user)
    }
}
