//! Fits positions for `scripts/gather`. It reads teams as JSON lists, and prints the `heroes` of a `positions.json`.

use std::collections::BTreeMap;
use std::io;

use az::Az;
use dota::ids::HeroId;
use dota::positions::fit::fit;
use dota::positions::{Shares, TEAM, WHOLE};

fn main() -> serde_json::Result<()> {
    let teams = serde_json::Deserializer::from_reader(io::stdin().lock()).into_iter();
    let teams: Vec<[HeroId; TEAM]> = teams.collect::<Result<_, _>>()?;
    let thousandths =
        |(id, Shares(shares)): (HeroId, Shares)| (id, shares.map(|share| (share * f64::from(WHOLE)).round().az()));
    let heroes: BTreeMap<HeroId, [u16; TEAM]> = fit(&teams).into_iter().map(thousandths).collect();
    serde_json::to_writer(io::stdout().lock(), &heroes)
}
