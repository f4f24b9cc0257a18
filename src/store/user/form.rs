//! What has been typed over a user's details, and whether it can be saved.

use dota::spelling::narrow;
use opendota::users::User;
use serde::{Deserialize, Serialize};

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

    /// Without the fields that are, letter for letter, what `user` has. A space just typed is thereby kept.
    pub fn without_repeats_of(self, user: &User) -> Self {
        Self {
            name: self.name.filter(|typed| *typed != user.name),
            age: self.age.filter(|typed| *typed != age_text(user)),
            department: self.department.filter(|typed| *typed != user.department),
        }
    }

    /// Without the fields that would be saved as what `user` has.
    pub fn changes_to(self, user: &User) -> Self {
        Self {
            name: self.name.filter(|typed| typed.trim() != user.name),
            age: self.age.filter(|typed| read_age(typed) != Ok(user.age)),
            department: self.department.filter(|typed| typed.trim() != user.department),
        }
    }
}

pub fn age_text(user: &User) -> String {
    user.age.map(|age| age.to_string()).unwrap_or_default()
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
