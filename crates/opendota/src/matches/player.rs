//! One row of a match's `players`.

use dota::Choice;
use dota::ids::{HeroId, ItemId, SkillId};
use dota::matches::deaths::Killer;
use dota::matches::event::{Event, EventKind, PlayerIndex};
use dota::matches::lanes::Lane;
use dota::matches::participant::{Inventory, Participant, Percentile, Progress, TimedPurchase};
use dota::matches::score::Score;
use dota::matches::vision::{Ward, WardKind};
use dota::player::Rank;
use dota::side::Side;
use dota::steam;
use serde::Deserialize;

use super::combat::{Amounts, CombatRow, DeathRow};
use super::lookup::PlayerLookup;
use crate::wire::{Entries, List, Maybe, Nested, Scalar};

type Count = Maybe<u32>;

struct Upgrade {
    item: ItemId,
    buff: u32,
}

const SCEPTER: Upgrade = Upgrade { item: ItemId(108), buff: 2 };
const SHARD: Upgrade = Upgrade { item: ItemId(609), buff: 12 };
const MOON_SHARD: Upgrade = Upgrade { item: ItemId(247), buff: 1 };

#[derive(Deserialize)]
pub struct PlayerRow {
    pub player_slot: Count,
    pub hero_id: Maybe<HeroId>,
    account_id: Maybe<u64>,
    personaname: Maybe<String>,
    name: Maybe<String>,
    rank_tier: Count,
    party_id: Count,
    party_size: Count,
    leaver_status: Count,
    level: Count,
    kills: Count,
    deaths: Count,
    assists: Count,
    last_hits: Count,
    denies: Count,
    net_worth: Count,
    gold_per_min: Count,
    xp_per_min: Count,
    hero_damage: Count,
    tower_damage: Count,
    hero_healing: Count,
    item_0: Maybe<ItemId>,
    item_1: Maybe<ItemId>,
    item_2: Maybe<ItemId>,
    item_3: Maybe<ItemId>,
    item_4: Maybe<ItemId>,
    item_5: Maybe<ItemId>,
    backpack_0: Maybe<ItemId>,
    backpack_1: Maybe<ItemId>,
    backpack_2: Maybe<ItemId>,
    backpack_3: Maybe<ItemId>,
    item_neutral: Maybe<ItemId>,
    item_neutral2: Maybe<ItemId>,
    permanent_buffs: List<Buff>,
    aghanims_scepter: Maybe<bool>,
    aghanims_shard: Maybe<bool>,
    moonshard: Maybe<bool>,
    additional_units: List<Entries<Maybe<String>>>,
    ability_upgrades_arr: List<Maybe<SkillId>>,
    benchmarks: Entries<BenchmarkRow>,
    lane: Count,
    lane_role: Maybe<u8>,
    position_est: Maybe<u8>,
    is_roaming: Maybe<bool>,
    lane_pos: Entries<Amounts>,
    networth_t: List<Maybe<i32>>,
    gold_t: List<Maybe<i32>>,
    xp_t: List<Maybe<i32>>,
    lh_t: List<Maybe<i32>>,
    damage: Amounts,
    damage_inflictor: Amounts,
    damage_inflictor_received: Amounts,
    healing: Amounts,
    stuns: Maybe<f64>,
    killed_by: Amounts,
    deaths_log: List<DeathRow>,
    max_hero_hit: Nested<LogRow>,
    purchase_log: List<LogRow>,
    kills_log: List<LogRow>,
    buyback_log: List<LogRow>,
    obs_log: List<LogRow>,
    sen_log: List<LogRow>,
    obs_left_log: List<LogRow>,
    sen_left_log: List<LogRow>,
    observer_kills: Maybe<u16>,
    sentry_kills: Maybe<u16>,
}

#[derive(Deserialize)]
struct Buff {
    permanent_buff: Count,
}

#[derive(Deserialize)]
struct BenchmarkRow {
    raw: Maybe<f64>,
    pct: Maybe<f64>,
}

#[derive(Deserialize)]
struct LogRow {
    time: Maybe<i32>,
    key: Maybe<String>,
    slot: Count,
    x: Maybe<f64>,
    y: Maybe<f64>,
    ehandle: Maybe<u64>,
    attackername: Maybe<String>,
}

impl PlayerRow {
    pub fn has_slot(&self) -> bool {
        self.player_slot.ok().is_some()
    }

    /// Only entries of the logs carry it.
    pub fn replay_slot(&self) -> Option<u32> {
        let logs = [&self.obs_log, &self.sen_log, &self.buyback_log].into_iter().flat_map(|log| log.iter());
        self.max_hero_hit.get().into_iter().chain(logs).find_map(|entry| entry.slot.ok())
    }

    /// In a lobby all ten are one party, which says nothing.
    pub fn party(&self) -> Option<u32> {
        self.party_id.ok().filter(|_| matches!(self.party_size.ok(), Some(2..=5)))
    }

    pub fn events(&self, who: PlayerIndex, lookup: &PlayerLookup) -> Vec<Event> {
        let event = |entry: &LogRow, what| Some(Event { time: entry.time.ok()?, side: Some(lookup.side(who)), what });
        // A victim that is no hero, such as Lone Druid's bear, is no kill.
        let kills = self.kills_log.iter().filter_map(|entry| {
            let victim = lookup.enemy_first(entry.key.get()?, lookup.side(who))?;
            if lookup.side(victim) == lookup.side(who) {
                event(entry, EventKind::Death { victim, by: Killer::Hero(who) })
            } else {
                event(entry, EventKind::Kill { killer: who, victim })
            }
        });
        kills.chain(self.buyback_log.iter().filter_map(|entry| event(entry, EventKind::Buyback(who)))).collect()
    }

    pub fn into_participant(self, who: PlayerIndex, lookup: &PlayerLookup, minutes: usize) -> Participant {
        let side = lookup.side(who);
        let held = |slots: &[Maybe<ItemId>]| slots.iter().filter_map(|slot| slot.nonzero()).collect();
        let consumed = self.consumed();
        let by_minute = |list| super::by_minute(list, minutes);
        let logs = [
            (WardKind::Observer, &self.obs_log, &self.obs_left_log),
            (WardKind::Sentry, &self.sen_log, &self.sen_left_log),
        ];
        let wards = logs.into_iter().flat_map(|(kind, placed, ends)| {
            placed.iter().filter_map(move |entry| ward(kind, entry, ends, side, lookup))
        });
        Participant {
            side,
            wards: wards.collect(),
            ward_kills: [self.observer_kills.ok(), self.sentry_kills.ok()],
            party: self.party().and_then(|id| lookup.party_number(id)),
            score: self.score(),
            hero: self.hero_id.nonzero(),
            account: self.account_id.ok().and_then(steam::account),
            name: self.name.ok().or(self.personaname.ok()),
            rank: self.rank_tier.ok().and_then(Rank::from_tier),
            // 1 is leaving once it was safe to.
            has_abandoned: self.leaver_status.ok() > Some(1),
            inventory: Inventory {
                main: held(&[self.item_0, self.item_1, self.item_2, self.item_3, self.item_4, self.item_5]),
                backpack: held(&[self.backpack_0, self.backpack_1, self.backpack_2, self.backpack_3]),
                neutral: held(&[self.item_neutral, self.item_neutral2]),
                consumed,
            },
            bear: self.additional_units.into_iter().find_map(bear_items).unwrap_or_default(),
            skills: self.ability_upgrades_arr.values().collect(),
            percentiles: self.benchmarks.into_iter().filter_map(percentile).collect(),
            lane: if self.is_roaming.is_true() {
                Some(Lane::of_roamer(&stays(self.lane_pos)))
            } else {
                self.lane.ok().and_then(lane)
            },
            lane_role: self.lane_role.ok().and_then(Choice::numbered),
            position: self.position_est.ok().and_then(Choice::numbered),
            progress: Progress {
                net_worth: by_minute(self.networth_t),
                gold: by_minute(self.gold_t),
                experience: by_minute(self.xp_t),
                last_hits: by_minute(self.lh_t),
            },
            combat: CombatRow {
                damage: self.damage,
                dealt: self.damage_inflictor,
                taken: self.damage_inflictor_received,
                healing: self.healing,
                stuns: self.stuns,
                killed_by: self.killed_by,
                deaths: self.deaths_log,
            }
            .into_combat(who, lookup),
            purchases: self
                .purchase_log
                .into_iter()
                .filter_map(|entry| Some(TimedPurchase { time: entry.time.ok()?, key: entry.key.ok()? }))
                .collect(),
        }
    }

    /// Old replies have only the buffs.
    fn consumed(&self) -> Vec<ItemId> {
        let has_buff = |id| self.permanent_buffs.iter().any(|buff| buff.permanent_buff.ok() == Some(id));
        let upgrades = [(SCEPTER, self.aghanims_scepter), (SHARD, self.aghanims_shard), (MOON_SHARD, self.moonshard)];
        let consumed = upgrades.into_iter().filter(|(upgrade, flag)| flag.is_true() || has_buff(upgrade.buff));
        consumed.map(|(upgrade, _)| upgrade.item).collect()
    }

    fn score(&self) -> Score {
        Score {
            level: self.level.ok(),
            kills: self.kills.ok(),
            deaths: self.deaths.ok(),
            assists: self.assists.ok(),
            last_hits: self.last_hits.ok(),
            denies: self.denies.ok(),
            net_worth: self.net_worth.ok(),
            gold_per_minute: self.gold_per_min.ok(),
            experience_per_minute: self.xp_per_min.ok(),
            hero_damage: self.hero_damage.ok(),
            tower_damage: self.tower_damage.ok(),
            healing: self.hero_healing.ok(),
        }
    }
}

/// Arc Warden's double is listed as a unit too, with no name.
fn bear_items(unit: Entries<Maybe<String>>) -> Option<Vec<ItemId>> {
    let fields: Vec<_> = unit.into_iter().filter_map(|(name, value)| Some((name, value.ok()?))).collect();
    let is_bear = fields.iter().any(|(name, value)| name == "unitname" && value == "spirit_bear");
    is_bear.then(|| {
        fields.iter().filter_map(|(_, value)| value.parse().ok()).filter(|item| *item > 0).map(ItemId).collect()
    })
}

/// Ties count as beaten, so no healing at all can score 94%. A zero therefore has no percentile, but for deaths: the
/// server turns those round, and none is the best.
fn percentile((metric, BenchmarkRow { raw, pct }): (String, BenchmarkRow)) -> Option<Percentile> {
    let is_earned = raw.ok()? > 0.0 || metric.starts_with("deaths");
    Some(Percentile { metric, share: pct.ok().filter(|share| is_earned && (0.0..=1.0).contains(share))? })
}

fn lane(number: u32) -> Option<Lane> {
    [Lane::Bottom, Lane::Middle, Lane::Top, Lane::Jungle, Lane::Jungle].get(number.checked_sub(1)? as usize).copied()
}

/// Reads counts by x and then by y.
fn stays(grid: Entries<Amounts>) -> Vec<(f64, f64, u32)> {
    let column = |(x, counts): (String, Amounts)| {
        counts.into_iter().filter_map(move |(y, times)| Some((f64::read(&x)?, f64::read(&y)?, times.ok()?)))
    };
    grid.into_iter().flat_map(column).collect()
}

fn ward(kind: WardKind, entry: &LogRow, ends: &[LogRow], side: Side, lookup: &PlayerLookup) -> Option<Ward> {
    // In 2016 the place is only in the key, as "[122, 134]".
    let (x, y) = entry.x.ok().zip(entry.y.ok()).or_else(|| serde_json::from_str(entry.key.get()?).ok())?;
    let placed = entry.time.ok()?;
    let is_its_end = |end: &&LogRow| {
        entry.ehandle.ok().is_some() && end.ehandle.ok() == entry.ehandle.ok() && end.time.ok() >= Some(placed)
    };
    let end = ends.iter().find(is_its_end);
    // A ward that ran out names its owner as the attacker.
    let attacker = end.and_then(|end| end.attackername.get());
    Some(Ward {
        kind,
        x,
        y,
        placed,
        ended: end.and_then(|end| end.time.ok()),
        was_killed: attacker.map(|unit| lookup.side_of_unit(unit) == Some(side.other())),
    })
}
