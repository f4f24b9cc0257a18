//! The sentences for what the slice holds.

use crate::api::failure::{Cause, Failure};
use crate::api::resource::Source;
use crate::language::say;
use crate::store::storage::reason_of;
use crate::store::user::form::{Form, LONGEST_TEXT, OLDEST, Problem};
use crate::store::user::{Save, SaveStatus, UserError, UserState};

/// What the form says of the latest save.
pub fn outcome(state: &UserState) -> Option<Result<String, String>> {
    let Some(save) = state.save_on_screen() else {
        let other = state.save.as_ref().filter(|_| state.is_saving())?;
        return Some(Ok(say!(saving_user, name = other.name)));
    };
    let shows_no_change = state.loading.is_none() && state.error.is_none() && state.stored() == Some(&save.edit.before);
    Some(match &save.status {
        SaveStatus::Saving => Ok(say!(saving).into()),
        SaveStatus::Saved if state.drafts.of(&save.name) == Form::default() => Ok(say!(saved).into()),
        SaveStatus::Saved => Ok(say!(saved_but_typed_since).into()),
        SaveStatus::Failed(error @ UserError::Unconfirmed(_)) if shows_no_change => {
            Err(say!(user_unchanged, name = save.name, reason = failure(error).message()))
        }
        SaveStatus::Failed(_) => Err(failed_save(save)?),
    })
}

pub fn failed_save(save: &Save) -> Option<String> {
    let SaveStatus::Failed(error) = &save.status else { return None };
    let reason = failure(error).message();
    Some(if save.is_unconfirmed() {
        say!(save_unconfirmed, name = save.name, reason)
    } else {
        say!(user_not_saved, name = save.name, reason)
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
