//! A reply names a player in three ways: by `player_slot`, by the replay's `slot`, and by the hero's internal name.

use dota::matches::event::PlayerIndex;
use dota::side::Side;

use super::player::PlayerRow;
use crate::roster::CATALOG;

pub struct PlayerLookup {
    members: Vec<PlayerSlots>,
    /// The ids of parties of two to five, in order of appearance.
    parties: Vec<u32>,
}

struct PlayerSlots {
    player_slot: u32,
    replay_slot: Option<u32>,
    hero_key: Option<&'static str>,
}

impl PlayerLookup {
    pub fn of(players: &[PlayerRow]) -> Self {
        let known: Vec<_> = players.iter().map(PlayerRow::replay_slot).collect();
        let mut unclaimed = (0..).take(players.len()).filter(|slot| !known.contains(&Some(*slot)));
        let follows_list = known.iter().zip(0..).all(|(slot, position)| slot.is_none_or(|slot| slot == position));
        // Where the replay has its own order, a guess would put deaths on the wrong hero.
        let can_fill = follows_list || known.iter().filter(|slot| slot.is_none()).count() == 1;
        let member = |(row, slot): (&PlayerRow, &Option<u32>)| PlayerSlots {
            player_slot: row.player_slot.ok().unwrap_or_default(),
            replay_slot: slot.or_else(|| unclaimed.next().filter(|_| can_fill)),
            hero_key: CATALOG.iter().find(|hero| Some(hero.id) == row.hero_id.ok()).map(|hero| hero.key.as_str()),
        };
        let mut parties = Vec::new();
        for id in players.iter().filter_map(PlayerRow::party) {
            if !parties.contains(&id) {
                parties.push(id);
            }
        }
        Self { members: players.iter().zip(&known).map(member).collect(), parties }
    }

    pub fn len(&self) -> usize {
        self.members.len()
    }

    pub fn by_player_slot(&self, slot: Option<u32>) -> Option<PlayerIndex> {
        self.members.iter().position(|member| Some(member.player_slot) == slot)
    }

    pub fn by_replay_slot(&self, slot: u32) -> Option<PlayerIndex> {
        self.members.iter().position(|member| member.replay_slot == Some(slot))
    }

    pub fn by_unit(&self, unit: &str) -> Option<PlayerIndex> {
        self.playing(unit).first().copied()
    }

    /// In some modes both sides can have the hero.
    pub fn enemy_first(&self, unit: &str, side: Side) -> Option<PlayerIndex> {
        self.playing(unit).into_iter().min_by_key(|who| self.side(*who) == side)
    }

    /// An illusion's name has a prefix, so it is nobody. A hero too new for the catalog is the one that it lacks.
    fn playing(&self, unit: &str) -> Vec<PlayerIndex> {
        let Some(key) = unit.strip_prefix("npc_dota_hero_") else { return Vec::new() };
        let with = |key| (0..self.members.len()).filter(|who| self.members[*who].hero_key == key).collect::<Vec<_>>();
        match with(Some(key)) {
            known if !known.is_empty() || CATALOG.iter().any(|hero| hero.key == key) => known,
            _ => Some(with(None)).filter(|unknown| unknown.len() == 1).unwrap_or_default(),
        }
    }

    pub fn side(&self, who: PlayerIndex) -> Side {
        Side::of_slot(self.members[who].player_slot)
    }

    /// Of a hero, creep or building.
    pub fn side_of_unit(&self, unit: &str) -> Option<Side> {
        let by_name =
            [("goodguys", Side::Radiant), ("badguys", Side::Dire)].into_iter().find(|(word, _)| unit.contains(word));
        by_name.map(|(_, side)| side).or_else(|| Some(self.side(self.by_unit(unit)?)))
    }

    pub fn party_number(&self, id: u32) -> Option<u32> {
        self.parties.iter().zip(1..).find(|(party, _)| **party == id).map(|(_, number)| number)
    }
}
