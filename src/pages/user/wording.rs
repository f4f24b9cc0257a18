//! The sentences for what the slice holds.

use opendota::failure::{Cause, Failure};
use opendota::resource::Source;

use crate::language::say;
use crate::store::storage::reason_of;
use crate::store::user::drafts::{SaveStatus, UserDraft};
use crate::store::user::form::{Form, LONGEST_TEXT, OLDEST, Problem};
use crate::store::user::{UserError, UserState};
use crate::words::failure_message;

/// What the form says of its user's latest save.
pub fn outcome(state: &UserState) -> Option<Result<String, String>> {
    let draft = state.draft()?;
    let is_loaded_anew = state.loading.is_none() && state.error.is_none();
    Some(match draft.save.as_ref()? {
        SaveStatus::Saving(_) => Ok(say!(saving).into()),
        SaveStatus::Saved(_) if draft.form == Form::default() => Ok(say!(saved).into()),
        SaveStatus::Saved(_) => Ok(say!(saved_but_typed_since).into()),
        SaveStatus::Failed(edit, error @ UserError::Unconfirmed(_))
            if is_loaded_anew && state.stored() == Some(&edit.before) =>
        {
            Err(say!(user_unchanged, name = draft.name, reason = failure_message(&failure(error))))
        }
        SaveStatus::Failed(..) => Err(failed_save(draft)?),
    })
}

pub fn failed_save(draft: &UserDraft) -> Option<String> {
    let Some(SaveStatus::Failed(_, error)) = &draft.save else { return None };
    let reason = failure_message(&failure(error));
    Some(match error {
        UserError::Unconfirmed(_) => say!(save_unconfirmed, name = draft.name, reason),
        _ => say!(user_not_saved, name = draft.name, reason),
    })
}

/// As `<Loading>` takes it.
pub fn failure(error: &UserError) -> Failure {
    let reason = match error {
        // The request may well have arrived.
        UserError::Unconfirmed(Failure { cause: Cause::Network, .. }) => say!(no_reply_to_save).into(),
        UserError::Request(failure) | UserError::Unconfirmed(failure) => return failure.clone(),
        UserError::NoSuchUser(name) => say!(no_such_user, name),
        UserError::NameTaken => say!(user_name_taken).into(),
        UserError::RenamedElsewhere => say!(renamed_elsewhere).into(),
        UserError::Storage(error) => say!(edit_not_stored, reason = reason_of(*error)),
    };
    Failure { source: Source::Users, cause: Cause::Local(reason) }
}

pub fn problem(problem: Option<Problem>) -> String {
    match problem {
        None => String::new(),
        Some(Problem::NoName) => say!(enter_name).into(),
        Some(Problem::TooLong) => say!(text_too_long, longest_text = LONGEST_TEXT),
        Some(Problem::NotAnAge) => say!(age_out_of_range, oldest = OLDEST),
    }
}
