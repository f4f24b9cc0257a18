//! Shapes that several endpoints send.

use dota::ids::HeroId;
use dota::matchup::HeroRecord;
use dota::player::{Player, Rank};
use dota::record::Record;
use dota::steam;
use serde::Deserialize;

use crate::failure::Cause;
use crate::reader::Reader;
use crate::wire::{Maybe, Picture, Time};

pub fn record(wins: Maybe<u32>, games: Maybe<u32>) -> Option<Record> {
    Record::new(wins.ok()?, games.ok()?)
}

pub fn hero_records(reply: &mut Reader) -> Result<Vec<HeroRecord>, Cause> {
    #[derive(Deserialize)]
    struct HeroRecordRow {
        hero_id: Maybe<HeroId>,
        #[serde(alias = "win")]
        wins: Maybe<u32>,
        #[serde(alias = "games")]
        games_played: Maybe<u32>,
    }
    let convert =
        |row: HeroRecordRow| Some(HeroRecord { hero: row.hero_id.ok()?, record: record(row.wins, row.games_played)? });
    reply.distinct_rows(convert, |row| Some(row.hero.0.into()))
}

/// Somebody in a profile, a search result or a ranking.
#[derive(Deserialize)]
pub struct PersonRow {
    account_id: Maybe<u64>,
    personaname: Maybe<String>,
    name: Maybe<String>,
    avatar: Maybe<Picture>,
    avatarfull: Maybe<Picture>,
    rank_tier: Maybe<u32>,
    fh_unavailable: Maybe<bool>,
    last_match_time: Maybe<Time>,
    pub score: Maybe<f64>,
}

impl PersonRow {
    pub fn into_player(self) -> Option<Player> {
        let pro_name = self.name.ok();
        Some(Player {
            account: steam::account(self.account_id.ok()?)?,
            steam_name: self.personaname.ok(),
            avatar: self.avatarfull.url().or(self.avatar.url()),
            rank: self.rank_tier.ok().and_then(Rank::from_tier),
            leaderboard_place: None,
            // The server sends a professional's history whatever the setting.
            is_private: self.fh_unavailable.is_true() && pro_name.is_none(),
            pro_name,
            last_match: self.last_match_time.time(),
        })
    }
}
