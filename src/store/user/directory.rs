//! Where users live: the configured service, or else the samples with edits in browser storage.

use std::rc::Rc;

use serde::{Deserialize, Serialize};
use slice_store::Context;
use slice_store::storage::Document;

use super::UserPageAction;
use crate::api::client::Event;
use crate::api::endpoint::Endpoint;
use crate::api::failure::{Cause, Failure};
use crate::api::http::Method;
use crate::api::resource::Source;
use crate::api::users::{SampleUsers, User, UserNamed};
use crate::dota::spelling::fold;
use crate::language::say;
use crate::store::App;
use crate::store::storage::reason_of;

/// This is a stored format.
#[derive(Serialize, Deserialize)]
struct Edit {
    /// The name of the sample that `user` replaces.
    sample: String,
    user: User,
}

pub async fn load(cx: Context<App>, name: Option<String>) -> Result<User, Failure> {
    let no_such_user = || refusal(say!(no_such_user, name = name.as_deref().unwrap_or_default()));
    if let (Some(name), Some(_)) = (&name, &cx.services().client.config.user_url) {
        return get(&cx, UserNamed(name.clone()))
            .await
            .map_err(|failure| if failure.cause == Cause::NotFound { no_such_user() } else { failure });
    }
    let mut directory = edited_samples(&cx).await?;
    let position = name.as_deref().map_or((!directory.is_empty()).then_some(0), |name| position_of(&directory, name));
    position.map(|position| directory.swap_remove(position).user).ok_or_else(no_such_user)
}

/// Saves `edited` in place of the user called `name`.
pub async fn save(cx: Context<App>, name: String, edited: User) -> Result<User, Failure> {
    let client = &cx.services().client;
    if client.config.user_url.is_some() {
        let reply =
            client.put(&UserNamed(name).resource(), &serde_json::to_string(&edited).unwrap_or_default()).await?;
        // A service may answer with the user as it stored them, or with nothing.
        return Ok(UserNamed::value_in(&reply).unwrap_or(edited));
    }
    let mut directory = edited_samples(&cx).await?;
    let position = position_of(&directory, &name).ok_or_else(|| refusal(say!(renamed_elsewhere).into()))?;
    if position_of(&directory, &edited.name).is_some_and(|other| other != position) {
        return Err(refusal(say!(user_name_taken).into()));
    }
    let (document, sample) = (edits(&cx), &directory[position].sample);
    let mut edits = document.load().ok().flatten().unwrap_or_default();
    edits.retain(|edit| edit.sample != *sample);
    edits.push(Edit { sample: sample.clone(), user: edited.clone() });
    document.save(&edits).map_err(|error| refusal(say!(edit_not_stored, reason = reason_of(error))))?;
    directory[position].user = edited.clone();
    list(&cx, &directory);
    Ok(edited)
}

async fn edited_samples(cx: &Context<App>) -> Result<Vec<Edit>, Failure> {
    let samples = get(cx, SampleUsers).await?;
    let edits = edits(cx).load().ok().flatten().unwrap_or_default();
    let edited = |sample: User| {
        let user = edits.iter().find(|edit| edit.sample == sample.name).map_or(&sample, |edit| &edit.user).clone();
        Edit { sample: sample.name, user }
    };
    let directory: Vec<Edit> = samples.into_iter().map(edited).collect();
    list(cx, &directory);
    Ok(directory)
}

/// By the current name, or else by the sample's, so that a link outlasts a rename.
fn position_of(directory: &[Edit], name: &str) -> Option<usize> {
    let is_match = |other: &str| other == name || (!fold(name).is_empty() && fold(other) == fold(name));
    directory
        .iter()
        .position(|entry| is_match(&entry.user.name))
        .or_else(|| directory.iter().position(|entry| is_match(&entry.sample)))
}

fn list(cx: &Context<App>, directory: &[Edit]) {
    cx.dispatch(UserPageAction::samples_listed(directory.iter().map(|entry| entry.user.name.clone()).collect()));
}

fn edits(cx: &Context<App>) -> Document<Vec<Edit>> {
    Document::new(Rc::clone(&cx.services().storage), "herodex.users")
}

async fn get<E: Endpoint>(cx: &Context<App>, endpoint: E) -> Result<E::Data, Failure> {
    let report = |event| {
        if let Event::Waiting(wait) = event {
            cx.dispatch(UserPageAction::delayed(wait));
        }
    };
    let body = cx.services().client.insist(&endpoint.resource(), Method::Get, &report).await?;
    E::value_in(&body)
}

fn refusal(reason: String) -> Failure {
    Failure { source: Source::Users, cause: Cause::Local(reason) }
}
