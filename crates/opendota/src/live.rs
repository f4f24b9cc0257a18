use std::time::Duration;

use dota::ids::{AccountId, HeroId, LeagueId, MatchId, TeamId};
use dota::live::{Lineup, LiveGame, LivePlayer};
use dota::series::TeamRef;
use serde::{Deserialize, Serialize};

use crate::endpoint::{Endpoint, MINUTE};
use crate::failure::Cause;
use crate::reader::Reader;
use crate::wire::{List, Maybe, Time};

/// With those that are over.
#[derive(Clone, Serialize)]
pub struct LiveGames;

#[derive(Deserialize)]
struct LiveRow {
    match_id: Maybe<MatchId>,
    league_id: Maybe<LeagueId>,
    average_mmr: Maybe<u32>,
    game_time: Maybe<i32>,
    delay: Maybe<u32>,
    spectators: Maybe<u32>,
    sort_score: Maybe<u32>,
    radiant_lead: Maybe<i32>,
    radiant_score: Maybe<u32>,
    dire_score: Maybe<u32>,
    team_id_radiant: Maybe<TeamId>,
    team_id_dire: Maybe<TeamId>,
    team_name_radiant: Maybe<String>,
    team_name_dire: Maybe<String>,
    deactivate_time: Maybe<Time>,
    last_update_time: Maybe<Time>,
    players: List<LivePlayerRow>,
}

#[derive(Deserialize)]
struct LivePlayerRow {
    account_id: Maybe<AccountId>,
    hero_id: Maybe<HeroId>,
    team: Maybe<u8>,
    team_slot: Maybe<u8>,
    name: Maybe<String>,
}

fn game(row: LiveRow) -> Option<LiveGame> {
    let mut players: Vec<_> = row.players.iter().collect();
    players.sort_by_key(|player| player.team_slot.ok());
    let lineup = |side, id: Maybe<TeamId>, name: Maybe<String>| Lineup {
        team: TeamRef { id: id.nonzero(), name: name.ok() },
        players: (players.iter().filter(|player| player.team.ok() == Some(side)))
            .map(|player| LivePlayer {
                hero: player.hero_id.nonzero(),
                account: player.account_id.nonzero(),
                name: player.name.get().cloned(),
            })
            .collect(),
    };
    Some(LiveGame {
        id: row.match_id.ok()?,
        league: row.league_id.nonzero(),
        average_rating: row.average_mmr.ok().filter(|rating| *rating > 0),
        seconds: row.game_time.ok(),
        delay: row.delay.ok(),
        spectators: row.spectators.ok(),
        lead: row.radiant_lead.ok(),
        kills: [row.radiant_score.ok(), row.dire_score.ok()],
        lineups: [
            lineup(0, row.team_id_radiant, row.team_name_radiant),
            lineup(1, row.team_id_dire, row.team_name_dire),
        ],
        prominence: row.sort_score.ok().unwrap_or(0),
        ended: row.deactivate_time.time(),
        updated: row.last_update_time.time(),
    })
}

impl Endpoint for LiveGames {
    const NAME: &str = "live_games";
    /// OpenDota asks Valve no more often.
    const FRESH_FOR: Duration = MINUTE;
    const REFRESH_EVERY: Option<Duration> = Some(MINUTE);
    type Data = Vec<LiveGame>;

    fn path(&self) -> String {
        "/live".into()
    }

    fn read(reply: &mut Reader) -> Result<Self::Data, Cause> {
        reply.without_nulls().distinct_rows(game, |game| Some(game.id.0))
    }
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;

    #[test]
    fn an_expired_entry_is_no_fault() {
        for (body, games) in [("[null, null]", 0), (r#"[null, {"match_id": "7"}]"#, 1)] {
            let reply = LiveGames::decode(body).unwrap();
            assert_eq!((reply.value.len(), reply.skipped_rows), (games, 0));
        }
    }

    #[test]
    fn zero_is_no_league_team_rating_or_hero() {
        let row = json!({"match_id": "7", "league_id": 0, "average_mmr": 0, "team_id_dire": 0, "team_name_dire": "",
            "players": [{"account_id": 5, "hero_id": 0, "team": 1}]});
        let game = &LiveGames::value_in(&json!([row]).to_string()).unwrap()[0];
        let players = vec![LivePlayer { hero: None, account: Some(AccountId(5)), name: None }];
        assert_eq!(game.lineups[1], Lineup { team: TeamRef { id: None, name: None }, players });
        assert_eq!((game.league, game.average_rating, game.lead, game.ended), (None, None, None, None));
    }
}
