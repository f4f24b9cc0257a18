//! What happened, and when.

use serde::{Deserialize, Serialize};

use super::buildings::Building;
use super::deaths::Killer;
use crate::choice;
use crate::side::Side;

/// A position in [`Match::players`](super::Match::players).
pub type PlayerIndex = usize;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Event {
    pub time: i32,
    /// Whose gain or doing it was.
    pub side: Option<Side>,
    pub what: EventKind,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum EventKind {
    FirstBlood {
        killer: Option<PlayerIndex>,
        victim: Option<PlayerIndex>,
    },
    Kill {
        killer: PlayerIndex,
        victim: PlayerIndex,
    },
    /// A hero's death that counts as nobody's kill. A hero who is named is an ally, or the victim itself.
    Death {
        victim: PlayerIndex,
        by: Killer,
    },
    /// A death that did not count, since the hero came straight back.
    SecondLife {
        victim: PlayerIndex,
        had_aegis: bool,
    },
    Building {
        building: Building,
        by: Option<PlayerIndex>,
    },
    Roshan,
    Tormentor,
    Aegis {
        by: Option<PlayerIndex>,
        fate: AegisFate,
    },
    Courier,
    Buyback(PlayerIndex),
    Pause {
        seconds: u32,
    },
    Chat {
        by: Option<PlayerIndex>,
        text: String,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum AegisFate {
    Taken,
    Stolen,
    Denied,
}

choice!(Topic {
    Kills = "kills",
    Objectives = "objectives",
    Buybacks = "buybacks",
    Pauses = "pauses",
    Chat = "chat",
});

impl Event {
    /// Times are whole seconds, and a buyback can fall in the same one as its death.
    pub(super) fn order(&self) -> (i32, bool) {
        (self.time, matches!(self.what, EventKind::Buyback(_)))
    }
}

impl EventKind {
    pub fn topic(&self) -> Topic {
        match self {
            Self::FirstBlood { .. } | Self::Kill { .. } | Self::Death { .. } | Self::SecondLife { .. } => Topic::Kills,
            Self::Building { .. } | Self::Roshan | Self::Tormentor | Self::Aegis { .. } | Self::Courier => {
                Topic::Objectives
            }
            Self::Buyback(_) => Topic::Buybacks,
            Self::Pause { .. } => Topic::Pauses,
            Self::Chat { .. } => Topic::Chat,
        }
    }

    /// Whose kill it was on the scoreboard.
    pub fn killer(&self) -> Option<PlayerIndex> {
        match *self {
            Self::FirstBlood { killer, .. } => killer,
            Self::Kill { killer, .. } => Some(killer),
            _ => None,
        }
    }

    /// Whose death it was on the scoreboard.
    pub fn victim(&self) -> Option<PlayerIndex> {
        match *self {
            Self::FirstBlood { victim, .. } => victim,
            Self::Kill { victim, .. } | Self::Death { victim, .. } => Some(victim),
            _ => None,
        }
    }

    /// What a won fight is cashed in for.
    pub fn is_prize(&self) -> bool {
        matches!(self, Self::Building { .. } | Self::Roshan | Self::Tormentor)
    }
}
