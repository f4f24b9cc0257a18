//! The user service, and the sample directory that stands in for it.

use serde::{Deserialize, Serialize};

use super::endpoint::{Endpoint, Source, unreadable};
use super::json::Json;
use crate::url::encode;

/// This is a stored format, and the body of a PUT.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct User {
    pub name: String,
    pub age: Option<u32>,
    pub department: String,
}

pub fn detail(name: &str) -> Endpoint<User> {
    Endpoint::timeless(Source::Users, ["/user/detail?name=", &encode(name)].concat(), |json, _| {
        user(json).ok_or_else(|| unreadable("the user has no name"))
    })
}

pub fn samples() -> Endpoint<Vec<User>> {
    Endpoint::timeless(Source::Bundled, "/sample-users.json".into(), |json, reader| {
        reader.rows(json.get("users"), user)
    })
}

fn user(row: &Json) -> Option<User> {
    Some(User {
        name: row.get("name").text()?,
        age: row.get("age").count(),
        department: row.get("department").text().unwrap_or_default(),
    })
}
