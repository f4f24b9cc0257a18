//! A player's games.

use std::time::Duration;

use dota::history::{Game, arrange};
use dota::ids::{AccountId, HeroId, MatchId};
use dota::side::Side;
use serde::{Deserialize, Serialize};

use crate::endpoint::{Endpoint, MINUTE};
use crate::failure::Cause;
use crate::reader::Reader;
use crate::url;
use crate::wire::{Maybe, Time};

/// All of them are in the server's cache. Any other would make it read its database.
const COLUMNS: &str =
    "hero_id start_time duration game_mode lobby_type party_size kills deaths assists gold_per_min xp_per_min";

/// Every game of every mode.
#[derive(Clone, Serialize)]
pub struct HistoryOf(pub AccountId);

impl Endpoint for HistoryOf {
    const NAME: &str = "history";
    const FRESH_FOR: Duration = MINUTE.saturating_mul(10);
    /// A hundred thousand games are about 24 MB.
    const LARGEST_MB: u32 = 48;
    const IS_WHOLE_HISTORY: bool = true;
    type Data = Vec<Game>;

    fn path(&self) -> String {
        format!("/players/{}/matches?significant=0&project={}", self.0, COLUMNS.replace(' ', "&project="))
    }

    fn read(reply: &mut Reader) -> Result<Vec<Game>, Cause> {
        let mut games = RecentMatchesOf::read(reply)?;
        arrange(&mut games);
        Ok(games)
    }
}

/// The ids, in order, of a player's games with an ally, against an enemy, or both.
#[derive(Clone, Serialize)]
pub struct MeetingsOf {
    pub account: AccountId,
    pub with: Option<AccountId>,
    pub against: Option<AccountId>,
}

impl Endpoint for MeetingsOf {
    const NAME: &str = "meetings";
    const FRESH_FOR: Duration = HistoryOf::FRESH_FOR;
    const LARGEST_MB: u32 = HistoryOf::LARGEST_MB;
    const IS_WHOLE_HISTORY: bool = true;
    type Data = Vec<MatchId>;

    fn path(&self) -> String {
        let [with, against] = [self.with, self.against].map(|id| id.map(|id| id.to_string()).unwrap_or_default());
        let query = [
            ("significant", "0"),
            ("with_account_id", &with),
            ("against_account_id", &against),
            ("project", "hero_id"),
        ];
        url::print(&["players", &self.account.to_string(), "matches"], &query)
    }

    fn read(reply: &mut Reader) -> Result<Vec<MatchId>, Cause> {
        let mut ids: Vec<_> = RecentMatchesOf::read(reply)?.iter().map(|game| game.id).collect();
        ids.sort_unstable();
        Ok(ids)
    }
}

/// The latest 20, of every mode.
#[derive(Clone, Serialize)]
pub struct RecentMatchesOf(pub AccountId);

impl Endpoint for RecentMatchesOf {
    const NAME: &str = "recent_matches";
    const FRESH_FOR: Duration = MINUTE.saturating_mul(5);
    type Data = Vec<Game>;

    fn path(&self) -> String {
        format!("/players/{}/recentMatches", self.0)
    }

    fn read(reply: &mut Reader) -> Result<Vec<Game>, Cause> {
        reply.distinct_rows(GameRow::into_game, |game| Some(game.id.0))
    }
}

#[derive(Deserialize)]
struct GameRow {
    match_id: Maybe<MatchId>,
    player_slot: Maybe<u32>,
    radiant_win: Maybe<bool>,
    hero_id: Maybe<HeroId>,
    start_time: Maybe<Time>,
    duration: Maybe<u32>,
    game_mode: Maybe<u32>,
    lobby_type: Maybe<u32>,
    party_size: Maybe<u32>,
    kills: Maybe<u32>,
    deaths: Maybe<u32>,
    assists: Maybe<u32>,
    gold_per_min: Maybe<u32>,
    xp_per_min: Maybe<u32>,
}

impl GameRow {
    fn into_game(self) -> Option<Game> {
        let side = self.player_slot.ok().map(Side::of_slot);
        Some(Game {
            id: self.match_id.ok()?,
            side,
            won: side.zip(self.radiant_win.ok()).map(|(side, radiant_won)| side == Side::winning(radiant_won)),
            hero: self.hero_id.nonzero(),
            started: self.start_time.time(),
            seconds: self.duration.ok(),
            mode: self.game_mode.ok(),
            lobby: self.lobby_type.ok(),
            party: self.party_size.ok().filter(|size| *size > 0),
            kills: self.kills.ok(),
            deaths: self.deaths.ok(),
            assists: self.assists.ok(),
            gold_per_minute: self.gold_per_min.ok(),
            experience_per_minute: self.xp_per_min.ok(),
            ..Game::default()
        })
    }
}
