//! The fields of a player's row that tell of combat.

use std::cmp::Reverse;

use dota::matches::combat::{Combat, Damage, Death};
use dota::matches::deaths::{DeathCause, Killer};
use dota::matches::event::PlayerIndex;
use serde::Deserialize;

use super::lookup::PlayerLookup;
use crate::wire::{Entries, List, Maybe};

/// Amounts, by the name of a unit, a spell or an item.
pub type Amounts = Entries<Maybe<u32>>;

pub struct CombatRow {
    pub damage: Amounts,
    pub dealt: Amounts,
    pub taken: Amounts,
    pub healing: Amounts,
    pub stuns: Maybe<f64>,
    pub killed_by: Amounts,
    pub deaths: List<DeathRow>,
}

#[derive(Deserialize)]
pub struct DeathRow {
    time: Maybe<i32>,
    key: Maybe<String>,
    gold_lost: Maybe<u32>,
    gold_fed: Maybe<u32>,
    time_dead: Maybe<u32>,
}

/// Those above zero, the most first.
pub fn ranked(amounts: Amounts) -> Vec<(String, u32)> {
    let amounts =
        amounts.into_iter().filter_map(|(name, amount)| Some((name, amount.ok().filter(|amount| *amount > 0)?)));
    let mut amounts: Vec<_> = amounts.collect();
    amounts.sort_by_key(|(_, amount)| Reverse(*amount));
    amounts
}

/// Reads the name of a unit that is none of the match's heroes, such as `npc_dota_neutral_centaur_outrunner`.
fn cause(unit: &str) -> DeathCause {
    let causes = [
        ("_hero_", DeathCause::Unknown),
        ("unknown", DeathCause::Unknown),
        ("_neutral_", DeathCause::NeutralCreep),
        ("_creep_", DeathCause::LaneCreep),
        ("guys_siege", DeathCause::LaneCreep),
        ("guys_tower", DeathCause::Tower),
        ("fountain", DeathCause::Fountain),
        ("roshan", DeathCause::Roshan),
        ("miniboss", DeathCause::Tormentor),
    ];
    causes.into_iter().find(|(part, _)| unit.contains(part)).map_or(DeathCause::OtherUnit, |(_, cause)| cause)
}

impl CombatRow {
    pub fn into_combat(self, who: PlayerIndex, lookup: &PlayerLookup) -> Combat {
        let side = lookup.side(who);
        let damage = ranked(self.damage);
        let healing = ranked(self.healing);
        let mut damage_to = vec![0; if damage.is_empty() { 0 } else { lookup.len() }];
        for (unit, amount) in &damage {
            if let Some(victim) = lookup.enemy_first(unit, side) {
                damage_to[victim] = *amount;
            }
        }
        let by_source = |amounts| {
            let part = |(key, amount): (String, u32)| Damage { source: (key != "null").then_some(key), amount };
            ranked(amounts).into_iter().map(part).collect()
        };
        let killer =
            |unit: &str| lookup.enemy_first(unit, side).map_or_else(|| Killer::Other(cause(unit)), Killer::Hero);
        let mut killed_by: Vec<(Killer, u32)> = Vec::new();
        for (unit, times) in ranked(self.killed_by) {
            let killer = killer(&unit);
            match killed_by.iter_mut().find(|(other, _)| *other == killer) {
                Some((_, sum)) => *sum = sum.saturating_add(times),
                None => killed_by.push((killer, times)),
            }
        }
        let death = |row: DeathRow| {
            Some(Death {
                time: row.time.ok()?,
                killer: row.key.get().map_or(Killer::Other(DeathCause::Unknown), |unit| killer(unit)),
                gold_lost: row.gold_lost.ok(),
                gold_fed: row.gold_fed.ok(),
                seconds_dead: row.time_dead.ok(),
            })
        };
        let own = healing.iter().find(|(unit, _)| lookup.enemy_first(unit, side.other()) == Some(who));
        Combat {
            self_healing: (!healing.is_empty()).then(|| own.map_or(0, |(_, amount)| *amount)),
            // A hollow parse says 0, and the parser's sums can go negative.
            stun_seconds: self.stuns.ok().filter(|seconds| *seconds > 0.0 || (*seconds == 0.0 && !damage.is_empty())),
            dealt: by_source(self.dealt),
            taken: by_source(self.taken),
            deaths: self.deaths.into_iter().filter_map(death).collect(),
            damage_to,
            killed_by,
        }
    }
}
