//! What a player's overview shows.

use std::time::Duration;

use dota::ids::AccountId;
use dota::matchup::HeroRecord;
use dota::player::{Player, Rank};
use dota::record::Record;
use serde::{Deserialize, Serialize};

use super::rows::{PersonRow, hero_records};
use crate::endpoint::{Endpoint, MINUTE};
use crate::failure::{Cause, Flaw};
use crate::reader::Reader;
use crate::wire::{Maybe, Nested};

const TEN_MINUTES: Duration = MINUTE.saturating_mul(10);

#[derive(Clone, Serialize)]
pub struct ProfileOf(pub AccountId);

impl Endpoint for ProfileOf {
    const NAME: &str = "profile";
    const FRESH_FOR: Duration = TEN_MINUTES;
    type Data = Player;

    fn path(&self) -> String {
        format!("/players/{}", self.0)
    }

    fn read(reply: &mut Reader) -> Result<Player, Cause> {
        #[derive(Deserialize)]
        struct ProfileReply {
            profile: Option<Nested<PersonRow>>,
            rank_tier: Maybe<u32>,
            leaderboard_rank: Maybe<u32>,
        }
        let ProfileReply { profile, rank_tier, leaderboard_rank } = reply.object()?;
        // Older servers answer for an unknown account with 200 and no profile.
        let person = profile.ok_or(Cause::NotFound)?.ok().and_then(PersonRow::into_player);
        Ok(Player {
            rank: rank_tier.ok().and_then(Rank::from_tier),
            leaderboard_place: leaderboard_rank.ok(),
            ..person.ok_or(Cause::Shape(Flaw::NoAccountId))?
        })
    }
}

#[derive(Clone, Serialize)]
pub struct RecordOf {
    pub account: AccountId,
    pub with_turbo: bool,
}

impl Endpoint for RecordOf {
    const NAME: &str = "record";
    const FRESH_FOR: Duration = TEN_MINUTES;
    type Data = Record;

    fn path(&self) -> String {
        format!("/players/{}/wl{}", self.account, modes(self.with_turbo))
    }

    fn read(reply: &mut Reader) -> Result<Record, Cause> {
        #[derive(Deserialize)]
        struct Counts {
            win: Maybe<u32>,
            lose: Maybe<u32>,
        }
        let Counts { win, lose } = reply.object()?;
        let record = win.ok().zip(lose.ok()).and_then(|(wins, losses)| Record::from_wins_and_losses(wins, losses));
        record.ok_or(Cause::Shape(Flaw::NoWinsAndLosses))
    }
}

/// Only the heroes that were played.
#[derive(Clone, Serialize)]
pub struct HeroesPlayedBy {
    pub account: AccountId,
    pub with_turbo: bool,
}

impl Endpoint for HeroesPlayedBy {
    const NAME: &str = "heroes_played";
    const FRESH_FOR: Duration = TEN_MINUTES;
    type Data = Vec<HeroRecord>;

    fn path(&self) -> String {
        format!("/players/{}/heroes{}", self.account, modes(self.with_turbo))
    }

    fn read(reply: &mut Reader) -> Result<Self::Data, Cause> {
        let mut heroes = hero_records(reply)?;
        heroes.retain(|hero| hero.record.games() > 0);
        Ok(heroes)
    }
}

fn modes(with_turbo: bool) -> &'static str {
    if with_turbo { "?significant=0" } else { "" }
}
