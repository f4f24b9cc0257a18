use std::cmp::Reverse;
use std::time::Duration;

use dota::ids::{MatchId, TeamId};
use dota::matchup::HeroRecord;
use dota::record::Record;
use dota::steam;
use dota::team::{Member, Team, TeamMatch};
use serde::{Deserialize, Serialize};

use super::rows::{hero_records, record};
use crate::endpoint::{Endpoint, HOUR};
use crate::failure::{Cause, Flaw};
use crate::reader::Reader;
use crate::wire::{Maybe, Picture, Time};

/// Counted from 0, best rated first.
#[derive(Clone, Serialize)]
pub struct TeamsByRating(pub u32);

impl TeamsByRating {
    /// A shorter page is the last.
    pub const SIZE: usize = 1000;
}

#[derive(Deserialize)]
pub(super) struct TeamRow {
    team_id: Maybe<TeamId>,
    name: Maybe<String>,
    tag: Maybe<String>,
    logo_url: Maybe<Picture>,
    rating: Maybe<f64>,
    wins: Maybe<u32>,
    losses: Maybe<u32>,
    last_match_time: Maybe<Time>,
}

impl TeamRow {
    pub fn into_team(self) -> Option<Team> {
        let wins_and_losses = self.wins.ok().zip(self.losses.ok());
        Some(Team {
            id: self.team_id.ok()?,
            name: self.name.ok(),
            tag: self.tag.ok(),
            logo: self.logo_url.url(),
            rating: self.rating.ok(),
            record: wins_and_losses.and_then(|(wins, losses)| Record::from_wins_and_losses(wins, losses)),
            last_match: self.last_match_time.time(),
        })
    }
}

impl Endpoint for TeamsByRating {
    const NAME: &str = "teams";
    const FRESH_FOR: Duration = HOUR;
    const IS_IN_SNAPSHOT: bool = true;
    type Data = Vec<Team>;

    fn path(&self) -> String {
        if self.0 == 0 { "/teams".into() } else { format!("/teams?page={}", self.0) }
    }

    fn read(reply: &mut Reader) -> Result<Self::Data, Cause> {
        reply.rows(TeamRow::into_team)
    }

    fn is_blank(&self, teams: &Self::Data) -> bool {
        self.0 == 0 && teams.is_empty()
    }
}

/// An unknown id is answered with 200 and an empty body.
#[derive(Clone, Serialize)]
pub struct TeamById(pub TeamId);

impl Endpoint for TeamById {
    const NAME: &str = "team";
    const FRESH_FOR: Duration = HOUR;
    type Data = Team;

    fn path(&self) -> String {
        format!("/teams/{}", self.0)
    }

    fn read(reply: &mut Reader) -> Result<Team, Cause> {
        reply.object::<TeamRow>()?.into_team().ok_or(Cause::Shape(Flaw::NoTeamId))
    }
}

#[derive(Clone, Serialize)]
pub struct MembersOf(pub TeamId);

impl Endpoint for MembersOf {
    const NAME: &str = "team_members";
    const FRESH_FOR: Duration = HOUR;
    type Data = Vec<Member>;

    fn path(&self) -> String {
        format!("/teams/{}/players", self.0)
    }

    fn read(reply: &mut Reader) -> Result<Self::Data, Cause> {
        #[derive(Deserialize)]
        struct MemberRow {
            account_id: Maybe<u64>,
            name: Maybe<String>,
            wins: Maybe<u32>,
            games_played: Maybe<u32>,
            is_current_team_member: Maybe<bool>,
        }
        let convert = |row: MemberRow| {
            Some(Member {
                account: row.account_id.ok().and_then(steam::account),
                name: row.name.ok(),
                record: record(row.wins, row.games_played)?,
                is_current: row.is_current_team_member.ok(),
            })
        };
        reply.distinct_rows(convert, |member| member.account.map(|account| account.0.into()))
    }
}

#[derive(Clone, Serialize)]
pub struct HeroesOfTeam(pub TeamId);

impl Endpoint for HeroesOfTeam {
    const NAME: &str = "team_heroes";
    const FRESH_FOR: Duration = HOUR;
    type Data = Vec<HeroRecord>;

    fn path(&self) -> String {
        format!("/teams/{}/heroes", self.0)
    }

    fn read(reply: &mut Reader) -> Result<Self::Data, Cause> {
        hero_records(reply)
    }
}

/// Newest first.
#[derive(Clone, Serialize)]
pub struct MatchesOfTeam(pub TeamId);

impl Endpoint for MatchesOfTeam {
    const NAME: &str = "team_matches";
    const FRESH_FOR: Duration = HOUR;
    const IS_WHOLE_HISTORY: bool = true;
    type Data = Vec<TeamMatch>;

    fn path(&self) -> String {
        format!("/teams/{}/matches", self.0)
    }

    fn read(reply: &mut Reader) -> Result<Self::Data, Cause> {
        #[derive(Deserialize)]
        struct TeamMatchRow {
            match_id: Maybe<MatchId>,
            radiant: Maybe<bool>,
            radiant_win: Maybe<bool>,
            start_time: Maybe<Time>,
            duration: Maybe<u32>,
            league_name: Maybe<String>,
            opposing_team_id: Maybe<TeamId>,
            opposing_team_name: Maybe<String>,
            opposing_team_logo: Maybe<Picture>,
        }
        let convert = |row: TeamMatchRow| {
            Some(TeamMatch {
                id: row.match_id.ok()?,
                won: row
                    .radiant
                    .ok()
                    .zip(row.radiant_win.ok())
                    .map(|(is_radiant, radiant_won)| is_radiant == radiant_won),
                started: row.start_time.time(),
                seconds: row.duration.ok(),
                league: row.league_name.ok(),
                opponent: row.opposing_team_id.ok()?,
                opponent_name: row.opposing_team_name.ok(),
                opponent_logo: row.opposing_team_logo.url(),
            })
        };
        let mut matches = reply.distinct_rows(convert, |game| Some(game.id.0))?;
        matches.sort_unstable_by_key(|game| Reverse(game.id));
        Ok(matches)
    }
}
