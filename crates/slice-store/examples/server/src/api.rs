//! The server functions. A visitor is whoever the cookie names: there is no password in this example.

use leptos::prelude::*;
use serde::{Deserialize, Serialize};

#[cfg(feature = "ssr")]
use crate::database::{visitor, with_notebook};

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Note {
    pub id: u32,
    pub text: String,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Page {
    pub notes: Vec<Note>,
    /// The cursor is a field of its own, so that removing a note does not move it.
    pub older: Option<u32>,
}

#[server]
pub async fn me() -> Result<String, ServerFnError> {
    visitor().await
}

#[server]
#[allow(clippy::unused_async, reason = "every server function is")]
pub async fn sign_in(name: String) -> Result<(), ServerFnError> {
    if name.is_empty() || !name.chars().all(|letter| letter.is_ascii_alphanumeric()) {
        return Err(ServerFnError::new("A name is made of the letters A to Z and digits."));
    }
    let cookie = format!("visitor={name}; Path=/; SameSite=Strict; HttpOnly").parse()?;
    expect_context::<leptos_axum::ResponseOptions>().insert_header(axum::http::header::SET_COOKIE, cookie);
    Ok(())
}

#[server]
pub async fn notes(before: Option<u32>) -> Result<Page, ServerFnError> {
    with_notebook(|notebook| notebook.page(before)).await
}

#[server]
pub async fn add(text: String) -> Result<Note, ServerFnError> {
    if text.trim().is_empty() {
        return Err(ServerFnError::new("A note cannot be empty."));
    }
    with_notebook(|notebook| notebook.add(text)).await
}

#[server]
pub async fn remove(id: u32) -> Result<(), ServerFnError> {
    with_notebook(|notebook| notebook.remove(id)).await
}
