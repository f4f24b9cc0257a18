//! Lists of professional matches.

use std::time::Duration;

use dota::Choice;
use dota::ids::{LeagueId, MatchId, TeamId};
use dota::series::{League, ProMatch, TeamRef};
use dota::side::Side;
use dota::team::Team;
use serde::{Deserialize, Serialize};

use super::teams::TeamRow;
use crate::endpoint::{Endpoint, HOUR, MINUTE};
use crate::failure::{Cause, Flaw};
use crate::reader::Reader;
use crate::wire::{Maybe, Time};

/// A hundred, newest first.
#[derive(Clone, Serialize)]
pub struct ProMatches {
    pub before: Option<MatchId>,
}

impl Endpoint for ProMatches {
    const NAME: &str = "pro_matches";
    const FRESH_FOR: Duration = MINUTE.saturating_mul(5);
    type Data = Vec<ProMatch>;

    fn path(&self) -> String {
        self.before.map_or_else(|| "/proMatches".into(), |id| format!("/proMatches?less_than_match_id={id}"))
    }

    fn read(reply: &mut Reader) -> Result<Self::Data, Cause> {
        reply.rows(ProMatchRow::into_match)
    }

    fn is_blank(&self, games: &Self::Data) -> bool {
        self.before.is_none() && games.is_empty()
    }
}

#[derive(Clone, Serialize)]
pub struct MatchesOfLeague(pub LeagueId);

impl Endpoint for MatchesOfLeague {
    const NAME: &str = "league_matches";
    const FRESH_FOR: Duration = MINUTE.saturating_mul(10);
    type Data = Vec<ProMatch>;

    fn path(&self) -> String {
        format!("/leagues/{}/matches", self.0)
    }

    fn read(reply: &mut Reader) -> Result<Self::Data, Cause> {
        reply.rows(ProMatchRow::into_match)
    }
}

#[derive(Deserialize)]
struct ProMatchRow {
    match_id: Maybe<MatchId>,
    start_time: Maybe<Time>,
    duration: Maybe<u32>,
    radiant_win: Maybe<bool>,
    leagueid: Maybe<LeagueId>,
    league_name: Maybe<String>,
    series_id: Maybe<u32>,
    series_type: Maybe<String>,
    radiant_team_id: Maybe<TeamId>,
    dire_team_id: Maybe<TeamId>,
    radiant_name: Maybe<String>,
    dire_name: Maybe<String>,
    radiant_team_name: Maybe<String>,
    dire_team_name: Maybe<String>,
}

impl ProMatchRow {
    fn into_match(self) -> Option<ProMatch> {
        let series = self.series_id.ok().filter(|id| *id > 0);
        Some(ProMatch {
            id: self.match_id.ok()?,
            started: self.start_time.time(),
            seconds: self.duration.ok(),
            winner: self.radiant_win.ok().map(Side::winning),
            league: self.leagueid.nonzero().map(|id| League { id, name: self.league_name.ok() }),
            series,
            kind: series.and(self.series_type.ok()).and_then(|kind| Choice::from_key(&kind)),
            teams: [
                TeamRef {
                    id: self.radiant_team_id.nonzero(),
                    name: self.radiant_name.ok().or(self.radiant_team_name.ok()),
                },
                TeamRef { id: self.dire_team_id.nonzero(), name: self.dire_name.ok().or(self.dire_team_name.ok()) },
            ],
        })
    }
}

/// An unknown id is answered with 200 and an empty body.
#[derive(Clone, Serialize)]
pub struct LeagueById(pub LeagueId);

impl Endpoint for LeagueById {
    const NAME: &str = "league";
    const FRESH_FOR: Duration = HOUR;
    type Data = League;

    fn path(&self) -> String {
        format!("/leagues/{}", self.0)
    }

    fn read(reply: &mut Reader) -> Result<League, Cause> {
        #[derive(Deserialize)]
        struct LeagueRow {
            leagueid: Maybe<LeagueId>,
            name: Maybe<String>,
        }
        let LeagueRow { leagueid, name } = reply.object()?;
        Ok(League { id: leagueid.ok().ok_or(Cause::Shape(Flaw::NoLeagueId))?, name: name.ok() })
    }
}

/// For the names that a league's matches lack.
#[derive(Clone, Serialize)]
pub struct TeamsOfLeague(pub LeagueId);

impl Endpoint for TeamsOfLeague {
    const NAME: &str = "league_teams";
    const FRESH_FOR: Duration = HOUR;
    type Data = Vec<Team>;

    fn path(&self) -> String {
        format!("/leagues/{}/teams", self.0)
    }

    fn read(reply: &mut Reader) -> Result<Self::Data, Cause> {
        // One row of nulls stands for all sides that had no team, and is no fault.
        Ok(reply.rows(|row: TeamRow| Some(row.into_team()))?.into_iter().flatten().collect())
    }
}
