//! The match's own logs: objectives, pauses and chat.

use dota::matches::buildings::Building;
use dota::matches::event::{AegisFate, Event, EventKind};
use dota::matches::lanes::Lane;
use dota::side::Side;
use serde::Deserialize;

use super::lookup::PlayerLookup;
use crate::wire::Maybe;

#[derive(Deserialize)]
pub struct ObjectiveRow {
    time: Maybe<i32>,
    #[serde(rename = "type")]
    kind: Maybe<String>,
    key: Maybe<String>,
    team: Maybe<u32>,
    player_slot: Maybe<u32>,
    unit: Maybe<String>,
}

impl ObjectiveRow {
    pub fn into_event(self, lookup: &PlayerLookup) -> Option<Event> {
        let by = lookup.by_player_slot(self.player_slot.ok()).or_else(|| lookup.by_unit(self.unit.get()?));
        let key = self.key.ok().unwrap_or_default();
        let team = self.team.ok().filter(|team| matches!(team, 2 | 3)).map(|team| Side::winning(team == 2));
        let own = by.map(|by| lookup.side(by));
        let building = |building| EventKind::Building { building, by };
        let aegis = |fate| EventKind::Aegis { by, fate };
        let (side, what) = match self.kind.ok()?.trim_start_matches("CHAT_MESSAGE_") {
            "building_kill" => (lookup.side_of_unit(&key).map(Side::other), building(building_of(&key))),
            "FIRSTBLOOD" => (
                own,
                EventKind::FirstBlood {
                    killer: by,
                    victim: key.parse().ok().and_then(|slot| lookup.by_replay_slot(slot)),
                },
            ),
            "ROSHAN_KILL" => (team, EventKind::Roshan),
            "MINIBOSS_KILL" => (team, EventKind::Tormentor),
            "AEGIS" => (own, aegis(AegisFate::Taken)),
            "AEGIS_STOLEN" => (own, aegis(AegisFate::Stolen)),
            "DENIED_AEGIS" => (own, aegis(AegisFate::Denied)),
            "COURIER_LOST" => (team.map(Side::other), EventKind::Courier),
            "TOWER_KILL" => (team.or(own), building(Building::SomeTower)),
            "TOWER_DENY" => (own.map(Side::other), building(Building::SomeTower)),
            // Its key has a bit for each barracks, and Dire's are the lower six.
            "BARRACKS_KILL" => {
                (key.parse::<u32>().ok().map(|bit| Side::winning(bit < 64)), building(Building::SomeBarracks))
            }
            _ => return None,
        };
        Some(Event { time: self.time.ok()?, side, what })
    }
}

/// Reads a key such as `npc_dota_goodguys_tower1_mid`.
fn building_of(key: &str) -> Building {
    let lanes = [("_top", Lane::Top), ("_mid", Lane::Middle), ("_bot", Lane::Bottom)];
    let lane = lanes.into_iter().find(|(part, _)| key.contains(part)).map(|(_, lane)| lane);
    let tier = key.split_once("tower").and_then(|(_, rest)| rest.get(..1)?.parse().ok());
    match (lane, tier) {
        (Some(lane), Some(tier @ 1..=3)) => Building::Tower { lane, tier },
        (_, Some(4)) => Building::BaseTower,
        (Some(lane), _) if key.contains("rax") => Building::Barracks { lane, is_melee: key.contains("melee") },
        _ if key.contains("fort") => Building::Ancient,
        _ if key.contains("healers") => Building::Shrine,
        _ => Building::Other,
    }
}

#[derive(Deserialize)]
pub struct PauseRow {
    time: Maybe<i32>,
    duration: Maybe<u32>,
}

impl PauseRow {
    pub fn into_event(self) -> Option<Event> {
        Some(Event { time: self.time.ok()?, side: None, what: EventKind::Pause { seconds: self.duration.ok()? } })
    }
}

#[derive(Deserialize)]
pub struct ChatRow {
    time: Maybe<i32>,
    #[serde(rename = "type")]
    kind: Maybe<String>,
    key: Maybe<String>,
    slot: Maybe<u32>,
    player_slot: Maybe<u32>,
}

impl ChatRow {
    /// Chat-wheel lines are only ids, and are left out.
    pub fn into_event(self, lookup: &PlayerLookup) -> Option<Event> {
        let text = self.key.ok().filter(|_| self.kind.ok().as_deref() == Some("chat"))?;
        let by = lookup.by_player_slot(self.player_slot.ok()).or_else(|| lookup.by_replay_slot(self.slot.ok()?));
        Some(Event { time: self.time.ok()?, side: by.map(|by| lookup.side(by)), what: EventKind::Chat { by, text } })
    }
}
