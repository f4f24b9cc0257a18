//! What has been typed over a user's details, and whether it can be saved.

use serde::{Deserialize, Serialize};

use super::Edit;
use crate::api::users::User;
use crate::dota::spelling::narrow;

pub const LONGEST_TEXT: usize = 100;
pub const OLDEST: u32 = 150;

/// A field that nothing was typed in is `None`, and follows the user as loaded.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Form {
    pub name: Option<String>,
    pub age: Option<String>,
    pub department: Option<String>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Problems {
    pub name: Option<Problem>,
    pub age: Option<Problem>,
    pub department: Option<Problem>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Problem {
    NoName,
    TooLong,
    NotAnAge,
}

impl Form {
    pub fn applied_to(&self, user: &User) -> Result<User, Problems> {
        let name = self.name.as_deref().map_or_else(|| Ok(user.name.clone()), read_name);
        let age = self.age.as_deref().map_or(Ok(user.age), read_age);
        let department = self.department.as_deref().map_or_else(|| Ok(user.department.clone()), read_text);
        match (name, age, department) {
            (Ok(name), Ok(age), Ok(department)) => Ok(User { name, age, department }),
            (name, age, department) => Err(Problems { name: name.err(), age: age.err(), department: department.err() }),
        }
    }

    /// Without the fields that say what `user` has.
    pub fn changes_to(self, user: &User) -> Self {
        Self {
            name: self.name.filter(|typed| typed.trim() != user.name),
            age: self.age.filter(|typed| read_age(typed) != Ok(user.age)),
            department: self.department.filter(|typed| typed.trim() != user.department),
        }
    }
}

fn read_text(typed: &str) -> Result<String, Problem> {
    let text = typed.trim();
    if text.chars().count() > LONGEST_TEXT { Err(Problem::TooLong) } else { Ok(text.into()) }
}

fn read_name(typed: &str) -> Result<String, Problem> {
    // Browsers drop the dots from a URL's path.
    if matches!(typed.trim(), "" | "." | "..") { Err(Problem::NoName) } else { read_text(typed) }
}

fn read_age(typed: &str) -> Result<Option<u32>, Problem> {
    let digits: String = typed.trim().chars().map(narrow).collect();
    if digits.is_empty() {
        return Ok(None);
    }
    digits.parse().ok().filter(|age| *age <= OLDEST).map(Some).ok_or(Problem::NotAnAge)
}

/// The form of each user that was typed in, by name.
#[derive(Debug, Default, Serialize, Deserialize)]
pub struct Drafts(Vec<(String, Form)>);

impl Drafts {
    pub fn of(&self, name: &str) -> Form {
        self.0.iter().find(|(owner, _)| owner == name).map(|(_, form)| form.clone()).unwrap_or_default()
    }

    pub(super) fn set(&mut self, name: &str, form: Form) {
        self.0.retain(|(owner, _)| owner != name);
        if form != Form::default() {
            self.0.push((name.into(), form));
        }
    }

    /// Keeps only what was typed after `edit` was sent, under the user's new name.
    pub(super) fn forget_saved(&mut self, edit: &Edit, new_name: &str) {
        let typed_since = self.of(&edit.before.name).changes_to(&edit.after);
        self.set(&edit.before.name, Form::default());
        self.set(new_name, typed_since);
    }
}
