//! A fight's rows have no ids and two orders: the uses follow the match's `players`, and all else the replay's slots.

use dota::matches::fight::{Fight, FightPart};
use serde::Deserialize;

use super::combat::{Amounts, ranked};
use super::lookup::PlayerLookup;
use crate::wire::{List, Maybe, Nested};

#[derive(Deserialize)]
pub struct FightRow {
    start: Maybe<i32>,
    end: Maybe<i32>,
    players: List<Nested<PartRow>>,
}

#[derive(Deserialize)]
struct PartRow {
    deaths: Maybe<u32>,
    damage: Maybe<u32>,
    healing: Maybe<u32>,
    gold_delta: Maybe<i32>,
    xp_delta: Maybe<i32>,
    ability_uses: Amounts,
    item_uses: Amounts,
}

/// The log also has what any hero can do: use a gate, a watcher or a lotus pool, or give a high five.
fn is_spell(key: &str) -> bool {
    let prefixes = ["ability_", "stone_of_recall", "plus_", "high_five", "seasonal_", "frostivus", "courier_"];
    !prefixes.iter().any(|prefix| key.starts_with(prefix)) && !key.ends_with("_portal_warp")
}

impl FightRow {
    /// There is none with a player missing, since the sums would be wrong.
    pub fn into_fight(self, lookup: &PlayerLookup) -> Option<Fight> {
        let mut parts = Vec::new();
        let mut uses = Vec::new();
        for (row, slot) in self.players.into_iter().zip(0..) {
            let row = row.ok()?;
            let who = lookup.by_replay_slot(slot)?;
            let spells = ranked(row.ability_uses).into_iter().filter(|(key, _)| is_spell(key));
            uses.push(spells.chain(ranked(row.item_uses)).collect());
            parts.push(FightPart {
                damage: row.damage.ok(),
                healing: row.healing.ok(),
                gold: row.gold_delta.ok(),
                experience: row.xp_delta.ok(),
                ..FightPart::new(who, lookup.side(who), row.deaths.ok()?)
            });
        }
        parts.sort_by_key(|part| part.who);
        for (part, uses) in parts.iter_mut().zip(uses) {
            part.uses = uses;
        }
        (parts.len() == lookup.len()).then_some(Fight { start: self.start.ok()?, end: self.end.ok()?, parts })
    }
}
