//! Why a request gave nothing.

use opendota::failure::{Cause, Failure, Flaw};
use opendota::resource::Source;

use crate::language::say;

pub fn failure_message(failure: &Failure) -> String {
    let source = match failure.source {
        Source::OpenDota => "opendota",
        Source::Users => "users",
        Source::Bundled | Source::Deployed => "site",
    };
    match &failure.cause {
        Cause::Network => say!(failure_unreached, source),
        Cause::Timeout => say!(failure_timeout, source),
        Cause::NotFound => say!(failure_not_found, source),
        Cause::Status(status, None) => say!(failure_status, source, status),
        Cause::Status(200..=299, Some(words)) => say!(failure_words, source, words),
        Cause::Status(status, Some(words)) => say!(failure_status_with_words, source, status, words),
        Cause::Pacing => say!(failure_pacing, source),
        Cause::MinuteLimit => say!(failure_minute_limit, source),
        Cause::DailyLimit { .. } => say!(failure_daily_limit, source),
        Cause::TooLarge(limit) => say!(failure_too_large, source, limit),
        Cause::Empty => say!(failure_empty, source),
        Cause::WebPage => say!(failure_web_page, source),
        Cause::CutOff => say!(failure_cut_off, source),
        Cause::NotJson => say!(failure_not_json, source),
        Cause::Shape(flaw) => say!(failure_shape, source, problem = flaw_clause(*flaw)),
        Cause::NewerFormat(version) => say!(pairs_from_newer, version = *version),
        Cause::Local(reason) => reason.clone(),
    }
}

fn flaw_clause(flaw: Flaw) -> &'static str {
    match flaw {
        Flaw::NoPhases => say!(lacks_phases),
        Flaw::NoLeagueId => say!(league_has_no_id),
        Flaw::NoMatchId => say!(match_has_no_id),
        Flaw::NoJob => say!(it_names_no_job),
        Flaw::NoAccountId => say!(profile_has_no_account_id),
        Flaw::NoWinsAndLosses => say!(wins_and_losses_are_missing),
        Flaw::NoTeamId => say!(team_has_no_id),
        Flaw::NoUserName => say!(user_has_no_name),
        Flaw::NotAList => say!(list_was_expected),
        Flaw::NotAnObject => say!(object_was_expected),
        Flaw::NotTheEditedUser => say!(not_the_edited_user),
        Flaw::OnlyBadRows => say!(every_row_is_bad),
        Flaw::BadCounts => say!(pairs_damaged),
    }
}
