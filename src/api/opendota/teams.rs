use super::hero_record;
use crate::api::endpoint::{Endpoint, unreadable};
use crate::api::json::Json;
use crate::api::pictures::picture;
use crate::dota::matchup::HeroRecord;
use crate::dota::record::Record;
use crate::dota::steam;
use crate::dota::team::{Member, Team, TeamId, TeamMatch};
use crate::{format, sort};

/// A shorter page is the last.
pub const PAGE_SIZE: usize = 1000;

pub fn page(number: u32) -> Endpoint<Vec<Team>> {
    let path = if number == 0 { "/teams".into() } else { format!("/teams?page={number}") };
    Endpoint::opendota(path, 60, |json, reader| reader.rows(json, team))
}

/// An unknown id is answered with 200 and an empty body.
pub fn detail(id: TeamId) -> Endpoint<Team> {
    Endpoint::opendota(format!("/teams/{id}"), 60, |json, _| team(json).ok_or_else(|| unreadable("the team has no id")))
}

pub fn members(id: TeamId) -> Endpoint<Vec<Member>> {
    Endpoint::opendota(format!("/teams/{id}/players"), 60, |json, reader| {
        reader.distinct_rows(json, "account_id", |row| {
            Some(Member {
                account: row.get("account_id").long().and_then(steam::account),
                name: row.get("name").text(),
                record: row.record("wins", "games_played")?,
                is_current: row.get("is_current_team_member").flag(),
            })
        })
    })
}

pub fn heroes(id: TeamId) -> Endpoint<Vec<HeroRecord>> {
    Endpoint::opendota(format!("/teams/{id}/heroes"), 60, |json, reader| {
        reader.distinct_rows(json, "hero_id", hero_record)
    })
}

/// Newest first.
pub fn matches(id: TeamId) -> Endpoint<Vec<TeamMatch>> {
    Endpoint::opendota(format!("/teams/{id}/matches"), 60, |json, reader| {
        Ok(sort::descending(reader.distinct_rows(json, "match_id", team_match)?, |game| format::float(game.id)))
    })
}

fn team(row: &Json) -> Option<Team> {
    let wins_and_losses = row.get("wins").count().zip(row.get("losses").count());
    Some(Team {
        id: row.get("team_id").count()?,
        name: row.get("name").text(),
        tag: row.get("tag").text(),
        logo: picture(row.get("logo_url")),
        rating: row.get("rating").number(),
        record: wins_and_losses.and_then(|(wins, losses)| Record::from_wins_and_losses(wins, losses)),
        last_match: row.get("last_match_time").time(),
    })
}

fn team_match(row: &Json) -> Option<TeamMatch> {
    Some(TeamMatch {
        id: row.get("match_id").long()?,
        won: row
            .get("radiant")
            .flag()
            .zip(row.get("radiant_win").flag())
            .map(|(is_radiant, radiant_won)| is_radiant == radiant_won),
        started: row.get("start_time").time(),
        seconds: row.get("duration").count(),
        league: row.get("league_name").text(),
        opponent: row.get("opposing_team_id").count()?,
        opponent_name: row.get("opposing_team_name").text(),
        opponent_logo: picture(row.get("opposing_team_logo")),
    })
}
