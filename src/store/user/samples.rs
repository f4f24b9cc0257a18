//! The sample users, who stand in for a service. Their edits are kept in browser storage.

use std::rc::Rc;

use dota::spelling::fold;
use opendota::endpoint::Endpoint;
use opendota::users::{SampleUsers, User};
use serde::{Deserialize, Serialize};
use slice_store::storage::Document;
use slice_store::{Context, slice};

use super::{Edit, UserError};
use crate::store::App;

/// What the samples are called now, for the links to them.
#[derive(Debug, Default, Serialize, Deserialize)]
pub struct SampleNames(pub Vec<String>);

#[slice(serde)]
impl SampleNames {
    fn listed(&mut self, names: Vec<String>) {
        self.0 = names;
    }
}

/// This is a stored format.
#[derive(Serialize, Deserialize)]
struct EditedSample {
    /// The name of the sample that `user` replaces.
    sample: String,
    user: User,
}

/// With no `name`, it gives the first.
pub(super) async fn get(cx: &Context<App>, name: Option<String>) -> Result<User, UserError> {
    let mut entries = edited_samples(cx).await?;
    list(cx, &entries);
    let position = name.as_deref().map_or((!entries.is_empty()).then_some(0), |name| position_of(&entries, name));
    position.map(|position| entries.swap_remove(position).user).ok_or(UserError::NoSuchUser(name.unwrap_or_default()))
}

pub(super) async fn put(cx: &Context<App>, Edit { before, after }: Edit) -> Result<User, UserError> {
    let mut entries = edited_samples(cx).await?;
    let position = position_of(&entries, &before.name).ok_or(UserError::RenamedElsewhere)?;
    if position_of(&entries, &after.name).is_some_and(|other| other != position) {
        return Err(UserError::NameTaken);
    }
    let entry = &mut entries[position];
    let mut edits = stored_edits(cx);
    edits.retain(|edit| edit.sample != entry.sample);
    edits.push(EditedSample { sample: entry.sample.clone(), user: after.clone() });
    document(cx).save(&edits).map_err(UserError::Storage)?;
    entry.user = after.clone();
    list(cx, &entries);
    Ok(after)
}

async fn edited_samples(cx: &Context<App>) -> Result<Vec<EditedSample>, UserError> {
    let samples = SampleUsers::value_in(&cx.services().client.get(&SampleUsers.resource(), &drop).await?)?;
    let edits = stored_edits(cx);
    let edited = |sample: User| {
        let user = edits.iter().find(|edit| edit.sample == sample.name).map_or(&sample, |edit| &edit.user).clone();
        EditedSample { sample: sample.name, user }
    };
    Ok(samples.into_iter().map(edited).collect())
}

/// By the current name, or else by the sample's, so that a link outlasts a rename.
fn position_of(entries: &[EditedSample], name: &str) -> Option<usize> {
    let is_match = |other: &str| other == name || (!fold(name).is_empty() && fold(other) == fold(name));
    entries
        .iter()
        .position(|entry| is_match(&entry.user.name))
        .or_else(|| entries.iter().position(|entry| is_match(&entry.sample)))
}

fn list(cx: &Context<App>, entries: &[EditedSample]) {
    cx.dispatch(SampleNamesAction::listed(entries.iter().map(|entry| entry.user.name.clone()).collect()));
}

fn stored_edits(cx: &Context<App>) -> Vec<EditedSample> {
    document(cx).load().ok().flatten().unwrap_or_default()
}

fn document(cx: &Context<App>) -> Document<Vec<EditedSample>> {
    Document::new(Rc::clone(&cx.services().storage), "herodex.users")
}
