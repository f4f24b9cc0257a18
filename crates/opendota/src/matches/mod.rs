//! One match. docs/matches.md lists the fields whose obvious reading is wrong.

mod combat;
mod events;
mod fights;
mod lookup;
mod player;
#[cfg(test)]
mod tests;

use std::time::Duration;

use dota::Choice;
use dota::ids::{HeroId, LeagueId, MatchId, TeamId};
use dota::matches::{DraftStep, Match, SideSummary};
use dota::series::League;
use dota::side::Side;
use events::{ChatRow, ObjectiveRow, PauseRow};
use fights::FightRow;
use lookup::PlayerLookup;
use player::PlayerRow;
use serde::{Deserialize, Serialize};

use crate::endpoint::{Endpoint, HOUR};
use crate::failure::{Cause, Flaw};
use crate::reader::Reader;
use crate::wire::{List, Maybe, Nested, Picture, Time};

#[derive(Clone, Serialize)]
pub struct MatchById(pub MatchId);

impl Endpoint for MatchById {
    const NAME: &str = "match";
    /// Somebody else may have it parsed.
    const FRESH_FOR: Duration = HOUR;
    type Data = Match;

    fn path(&self) -> String {
        format!("/matches/{}", self.0)
    }

    fn read(reply: &mut Reader) -> Result<Match, Cause> {
        let row: MatchRow = reply.object()?;
        let players = reply.within("players").rows(|row: PlayerRow| row.has_slot().then_some(row))?;
        row.into_match(players).map(Match::settled).ok_or(Cause::Shape(Flaw::NoMatchId))
    }
}

#[derive(Deserialize)]
struct MatchRow {
    match_id: Maybe<MatchId>,
    radiant_win: Maybe<bool>,
    duration: Maybe<u32>,
    start_time: Maybe<Time>,
    game_mode: Maybe<u32>,
    lobby_type: Maybe<u32>,
    patch: Maybe<u32>,
    leagueid: Maybe<LeagueId>,
    league: Nested<Named>,
    replay_url: Maybe<String>,
    series_id: Maybe<u32>,
    series_type: Maybe<String>,
    radiant_team: Nested<Named>,
    dire_team: Nested<Named>,
    radiant_team_id: Maybe<TeamId>,
    dire_team_id: Maybe<TeamId>,
    radiant_name: Maybe<String>,
    dire_name: Maybe<String>,
    radiant_score: Maybe<u32>,
    dire_score: Maybe<u32>,
    tower_status_radiant: Maybe<u32>,
    tower_status_dire: Maybe<u32>,
    barracks_status_radiant: Maybe<u32>,
    barracks_status_dire: Maybe<u32>,
    picks_bans: List<DraftRow>,
    version: Maybe<u32>,
    radiant_gold_adv: List<Maybe<i32>>,
    radiant_xp_adv: List<Maybe<i32>>,
    teamfights: List<Nested<FightRow>>,
    objectives: List<ObjectiveRow>,
    chat: List<ChatRow>,
    pauses: List<PauseRow>,
}

#[derive(Deserialize)]
struct Named {
    team_id: Maybe<TeamId>,
    name: Maybe<String>,
    logo_url: Maybe<Picture>,
}

#[derive(Deserialize)]
struct DraftRow {
    is_pick: Maybe<bool>,
    hero_id: Maybe<HeroId>,
    team: Maybe<u32>,
    order: Maybe<u32>,
}

impl MatchRow {
    fn into_match(self, players: Vec<PlayerRow>) -> Option<Match> {
        let lookup = PlayerLookup::of(&players);
        let seconds = self.duration.ok();
        // The graphs can run on after the end.
        let minutes = seconds.map_or(usize::MAX, |seconds| seconds as usize / 60 + 1);

        let mut events: Vec<_> = self.objectives.into_iter().filter_map(|row| row.into_event(&lookup)).collect();
        events.extend(players.iter().enumerate().flat_map(|(who, row)| row.events(who, &lookup)));
        events.extend(self.pauses.into_iter().filter_map(PauseRow::into_event));
        events.extend(self.chat.into_iter().filter_map(|row| row.into_event(&lookup)));

        let has_series = self.series_id.ok().is_some_and(|id| id > 0);
        let league = self.leagueid.nonzero();
        Some(Match {
            id: self.match_id.ok()?,
            winner: self.radiant_win.ok().map(Side::winning),
            seconds,
            started: self.start_time.time(),
            mode: self.game_mode.ok(),
            lobby: self.lobby_type.ok(),
            patch: self.patch.ok(),
            league: league.map(|id| League { id, name: self.league.ok().and_then(|league| league.name.ok()) }),
            series: self.series_type.ok().filter(|_| has_series).and_then(|kind| Choice::from_key(&kind)),
            replay_url: self.replay_url.ok().filter(|url| url.starts_with("http://") || url.starts_with("https://")),
            sides: [
                SideSummary {
                    score: self.radiant_score.ok(),
                    towers: self.tower_status_radiant.ok(),
                    barracks: self.barracks_status_radiant.ok(),
                    ..team(self.radiant_team, self.radiant_team_id, self.radiant_name)
                },
                SideSummary {
                    score: self.dire_score.ok(),
                    towers: self.tower_status_dire.ok(),
                    barracks: self.barracks_status_dire.ok(),
                    ..team(self.dire_team, self.dire_team_id, self.dire_name)
                },
            ],
            draft: draft(self.picks_bans),
            is_parsed: self.version.ok().is_some(),
            gold_lead: by_minute(self.radiant_gold_adv, minutes),
            experience_lead: by_minute(self.radiant_xp_adv, minutes),
            fights: self.teamfights.into_iter().filter_map(|row| row.ok()?.into_fight(&lookup)).collect(),
            events,
            untimed_deaths: Vec::new(),
            players: players
                .into_iter()
                .enumerate()
                .map(|(who, row)| row.into_participant(who, &lookup, minutes))
                .collect(),
        })
    }
}

fn by_minute(list: List<Maybe<i32>>, minutes: usize) -> Vec<i32> {
    list.whole().unwrap_or_default().into_iter().take(minutes).collect()
}

fn team(team: Nested<Named>, id: Maybe<TeamId>, name: Maybe<String>) -> SideSummary {
    let (own_id, own_name, logo) =
        team.ok().map(|team| (team.team_id.nonzero(), team.name.ok(), team.logo_url.url())).unwrap_or_default();
    SideSummary { team: own_id.or(id.nonzero()), name: own_name.or(name.ok()), logo, ..SideSummary::default() }
}

fn draft(rows: List<DraftRow>) -> Vec<DraftStep> {
    let mut rows: Vec<_> = rows.into_iter().collect();
    rows.sort_by_key(|row| row.order.ok());
    let step = |row: DraftRow| {
        Some(DraftStep {
            hero: row.hero_id.nonzero()?,
            side: Side::winning(row.team.ok()? == 0),
            is_pick: row.is_pick.ok()?,
        })
    };
    rows.into_iter().filter_map(step).collect()
}
