//! Plays a slow server with sample notes, and prints each request to the console. A real app has its HTTP client here.

use std::cell::RefCell;
use std::collections::HashMap;
use std::fmt;
use std::time::Duration;

use leptos::logging::log;
use serde::{Deserialize, Serialize};
use slice_store::{Clock, SystemClock};

const LATENCY: Duration = Duration::from_millis(600);

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Note {
    pub id: u32,
    pub text: String,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum ApiError {
    /// A 401, for a request with this token.
    Unauthorised {
        token: Option<String>,
    },
    Refused(String),
}

impl fmt::Display for ApiError {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(match self {
            Self::Unauthorised { .. } => "Your session has ended. Sign in again.",
            Self::Refused(reason) => reason,
        })
    }
}

#[derive(Default)]
pub struct Server {
    notebooks: RefCell<HashMap<String, Vec<Note>>>,
    expired_tokens: RefCell<Vec<String>>,
}

impl Server {
    /// Gives a token.
    pub async fn sign_in(&self, name: &str) -> Result<String, ApiError> {
        log!("POST /session");
        SystemClock.sleep(LATENCY).await;
        if name.is_empty() {
            return Err(ApiError::Refused("Type a name first.".into()));
        }
        Ok(format!("{}:{name}", SystemClock.now()))
    }

    pub fn expire(&self, token: Option<String>) {
        self.expired_tokens.borrow_mut().extend(token);
    }

    pub async fn list(&self, token: Option<String>) -> Result<Vec<Note>, ApiError> {
        self.answer("GET /notes", token, |notes| Ok(notes.clone())).await
    }

    pub async fn get(&self, token: Option<String>, id: u32) -> Result<Note, ApiError> {
        self.answer(&format!("GET /notes/{id}"), token, |notes| find(notes, id).cloned()).await
    }

    pub async fn put(&self, token: Option<String>, id: u32, text: &str) -> Result<Note, ApiError> {
        let save = |notes: &mut Vec<Note>| {
            if text.trim().is_empty() {
                return Err(ApiError::Refused("A note cannot be empty.".into()));
            }
            let note = find(notes, id)?;
            text.trim().clone_into(&mut note.text);
            Ok(note.clone())
        };
        self.answer(&format!("PUT /notes/{id}"), token, save).await
    }

    pub async fn delete(&self, token: Option<String>, id: u32) -> Result<(), ApiError> {
        let delete = |notes: &mut Vec<Note>| {
            notes.retain(|note| note.id != id);
            Ok(())
        };
        self.answer(&format!("DELETE /notes/{id}"), token, delete).await
    }

    async fn answer<T>(
        &self,
        request: &str,
        token: Option<String>,
        handle: impl FnOnce(&mut Vec<Note>) -> Result<T, ApiError>,
    ) -> Result<T, ApiError> {
        log!("{request} with {}", token.as_deref().unwrap_or("no token"));
        SystemClock.sleep(LATENCY).await;
        let valid = token.as_ref().filter(|token| !self.expired_tokens.borrow().contains(token));
        let Some((_, name)) = valid.and_then(|token| token.split_once(':')) else {
            return Err(ApiError::Unauthorised { token });
        };
        handle(self.notebooks.borrow_mut().entry(name.into()).or_insert_with(|| samples(name)))
    }
}

fn find(notes: &mut [Note], id: u32) -> Result<&mut Note, ApiError> {
    notes.iter_mut().find(|note| note.id == id).ok_or_else(|| ApiError::Refused("There is no such note.".into()))
}

fn samples(name: &str) -> Vec<Note> {
    let texts = ["buy wards", "stack the ancients", "check the runes"];
    (1..).zip(texts).map(|(id, text)| Note { id, text: format!("Sample of {name}: {text}") }).collect()
}
