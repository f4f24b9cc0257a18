//! Who hurt whom, and with what. Only damage between heroes counts, and an illusion is no hero.

use serde::{Deserialize, Serialize};

use super::Match;
use super::deaths::Killer;
use super::event::{EventKind, PlayerIndex};
use super::participant::Participant;

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Combat {
    /// By the position of each player. It is empty if the parse lacks it, as are `dealt` and `taken`.
    pub damage_to: Vec<u32>,
    /// The most first.
    pub dealt: Vec<Damage>,
    pub taken: Vec<Damage>,
    pub self_healing: Option<u32>,
    pub stun_seconds: Option<f64>,
    /// How often by each. It also counts deaths that the scoreboard does not.
    pub killed_by: Vec<(Killer, u32)>,
    /// Only new parses have them.
    pub deaths: Vec<Death>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Damage {
    /// The key of a spell or an item. An attack has none.
    pub source: Option<String>,
    pub amount: u32,
}

#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct Death {
    pub time: i32,
    pub killer: Killer,
    pub gold_lost: Option<u32>,
    /// What the other side earned by it.
    pub gold_fed: Option<u32>,
    pub seconds_dead: Option<u32>,
}

/// A total of the logs that is not the scoreboard's.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Mismatch {
    pub logged: u64,
    pub scoreboard: u32,
}

impl Mismatch {
    fn of(logged: u64, scoreboard: Option<u32>) -> Option<Self> {
        scoreboard.filter(|figure| u64::from(*figure) != logged).map(|scoreboard| Self { logged, scoreboard })
    }
}

pub fn total(damage: &[Damage]) -> u64 {
    damage.iter().map(|part| u64::from(part.amount)).sum()
}

impl Participant {
    pub fn dealt_mismatch(&self) -> Option<Mismatch> {
        Mismatch::of(total(&self.combat.dealt), self.score.hero_damage).filter(|_| !self.combat.dealt.is_empty())
    }
}

impl Match {
    pub fn has_kill_logs(&self) -> bool {
        self.events.iter().any(|event| matches!(event.what, EventKind::Kill { .. }))
    }

    /// Unknown for a player who has kills but no log of them. First blood alone is no log.
    pub fn kills_between(&self, killer: PlayerIndex, victim: PlayerIndex) -> Option<u32> {
        let has_log =
            self.count_told(|what| matches!(what, EventKind::Kill { .. }) && what.killer() == Some(killer)) > 0;
        let with_victims = self.count_told(|what| what.killer() == Some(killer) && what.victim().is_some());
        (has_log || self.players[killer].score.kills == Some(with_victims))
            .then(|| self.count_told(|what| what.killer() == Some(killer) && what.victim() == Some(victim)))
    }

    pub fn damage_between(&self, attacker: PlayerIndex, victim: PlayerIndex) -> Option<u32> {
        self.players[attacker].combat.damage_to.get(victim).copied()
    }

    /// Those whose damage to enemies is not the scoreboard's.
    pub fn damage_mismatches(&self) -> impl Iterator<Item = (PlayerIndex, Mismatch)> {
        self.players.iter().enumerate().filter_map(|(who, player)| {
            let to_enemies =
                self.places_of(player.side.other()).map(|enemy| self.damage_between(who, enemy).map(u64::from));
            Some((who, Mismatch::of(to_enemies.sum::<Option<_>>()?, player.score.hero_damage)?))
        })
    }
}
