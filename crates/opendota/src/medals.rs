//! A player's medal over time, and everyone's.

use std::time::Duration;

use dota::ids::AccountId;
use dota::player::{Distribution, MedalChange, Rank};
use serde::{Deserialize, Serialize};

use crate::endpoint::{Endpoint, HOUR};
use crate::failure::Cause;
use crate::reader::Reader;
use crate::wire::{List, Maybe, Nested, Time};

/// Oldest first.
#[derive(Clone, Serialize)]
pub struct MedalsOf(pub AccountId);

impl Endpoint for MedalsOf {
    const NAME: &str = "medals";
    const FRESH_FOR: Duration = HOUR;
    type Data = Vec<MedalChange>;

    fn path(&self) -> String {
        format!("/players/{}/ratings", self.0)
    }

    fn read(reply: &mut Reader) -> Result<Self::Data, Cause> {
        #[derive(Deserialize)]
        struct RatingRow {
            time: Maybe<Time>,
            rank_tier: Maybe<u32>,
        }
        let change =
            |row: RatingRow| Some(MedalChange { time: row.time.time()?, rank: Rank::from_tier(row.rank_tier.ok()?)? });
        // Rows from before 2025 have a rating and no medal, which is no fault.
        Ok(reply.rows(|row| Some(change(row)))?.into_iter().flatten().collect())
    }
}

#[derive(Clone, Serialize)]
pub struct AllMedals;

impl Endpoint for AllMedals {
    const NAME: &str = "distribution";
    const FRESH_FOR: Duration = HOUR.saturating_mul(24);
    type Data = Distribution;

    fn path(&self) -> String {
        "/distributions".into()
    }

    fn read(reply: &mut Reader) -> Result<Distribution, Cause> {
        #[derive(Deserialize)]
        struct DistributionsReply {
            ranks: Nested<Ranks>,
        }
        #[derive(Deserialize)]
        struct Ranks {
            rows: List<BinRow>,
        }
        #[derive(Deserialize)]
        struct BinRow {
            bin: Maybe<u32>,
            count: Maybe<u32>,
        }
        let rows = reply.object::<DistributionsReply>()?.ranks.ok().into_iter().flat_map(|ranks| ranks.rows);
        Ok(Distribution(rows.filter_map(|row| Rank::from_tier(row.bin.ok()?).zip(row.count.ok())).collect()))
    }

    fn is_blank(&self, Distribution(medals): &Distribution) -> bool {
        medals.is_empty()
    }
}
