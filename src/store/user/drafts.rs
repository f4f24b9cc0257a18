//! For each user who was edited: what has been typed, and how the latest save went.

use opendota::users::User;
use serde::{Deserialize, Serialize};

use super::form::Form;
use super::{Edit, UserError};

#[derive(Debug, Default, Serialize, Deserialize)]
pub struct Drafts(Vec<UserDraft>);

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct UserDraft {
    pub name: String,
    pub form: Form,
    pub save: Option<SaveStatus>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum SaveStatus {
    Saving(Edit),
    Saved(User),
    Failed(Edit, UserError),
}

impl Drafts {
    pub fn of(&self, name: &str) -> Option<&UserDraft> {
        self.0.iter().find(|draft| draft.name == name)
    }

    pub fn is_saving(&self, name: &str) -> bool {
        self.of(name).is_some_and(|draft| matches!(draft.save, Some(SaveStatus::Saving(_))))
    }

    pub fn failed(&self) -> impl Iterator<Item = &UserDraft> {
        self.0.iter().filter(|draft| matches!(draft.save, Some(SaveStatus::Failed(..))))
    }

    pub fn has_unsaved_text(&self) -> bool {
        self.0.iter().any(|draft| draft.form != Form::default())
    }

    /// A field that is typed back to what `user` has follows that user again, unless a save is about to change them.
    pub(super) fn set_form(&mut self, user: &User, form: Form) {
        let form = if self.is_saving(&user.name) { form } else { form.without_repeats_of(user) };
        let draft = self.entry(&user.name);
        draft.form = form;
        if let Some(SaveStatus::Saved(_)) = draft.save {
            draft.save = None;
        }
    }

    pub(super) fn note_saving(&mut self, edit: &Edit) {
        self.entry(&edit.before.name).save = Some(SaveStatus::Saving(edit.clone()));
    }

    /// Keeps only what was typed after `edit` was sent, and that under the user's new name.
    pub(super) fn note_saved(&mut self, edit: &Edit, saved: &User) {
        let form = self.entry(&edit.before.name).form.clone().changes_to(&edit.after);
        self.0.retain(|draft| draft.name != edit.before.name && draft.name != saved.name);
        self.0.push(UserDraft { name: saved.name.clone(), form, save: Some(SaveStatus::Saved(saved.clone())) });
    }

    /// An aborted save has no `error`, and leaves no message.
    pub(super) fn note_failed(&mut self, edit: &Edit, error: Option<UserError>) {
        self.entry(&edit.before.name).save = error.map(|error| SaveStatus::Failed(edit.clone(), error));
    }

    /// A load can show that an unconfirmed save was stored, or that a saved user has changed since.
    pub(super) fn note_loaded(&mut self, user: &User) {
        let stored = self.0.iter().find_map(|draft| match &draft.save {
            Some(SaveStatus::Failed(edit, UserError::Unconfirmed(_))) if edit.after == *user => Some(edit.clone()),
            _ => None,
        });
        if let Some(edit) = stored {
            self.note_saved(&edit, user);
        } else if let Some(UserDraft { save: Some(SaveStatus::Saved(saved)), .. }) = self.of(&user.name)
            && saved != user
        {
            self.dismiss(&user.name);
        }
    }

    /// What was typed follows a user who was renamed elsewhere.
    pub(super) fn note_renamed(&mut self, from: &str, to: &str) {
        if !self.is_saving(from)
            && self.of(to).is_none()
            && let Some(draft) = self.0.iter_mut().find(|draft| draft.name == from)
        {
            draft.name = to.into();
            draft.save = None;
        }
    }

    /// Forgets how a save ended.
    pub(super) fn dismiss(&mut self, name: &str) {
        if !self.is_saving(name) {
            self.entry(name).save = None;
        }
        self.0.retain(|draft| draft.save.is_some() || draft.form != Form::default());
    }

    fn entry(&mut self, name: &str) -> &mut UserDraft {
        let position = self.0.iter().position(|draft| draft.name == name).unwrap_or_else(|| {
            self.0.push(UserDraft { name: name.into(), ..UserDraft::default() });
            self.0.len() - 1
        });
        &mut self.0[position]
    }
}
