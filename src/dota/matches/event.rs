//! What happened, and when.

use serde::{Deserialize, Serialize};

use super::Match;
use crate::dota::roster::Roster;
use crate::dota::side::Side;
use crate::dota::{Choice, choice};
use crate::format;

/// A position in [`Match::players`].
pub type Who = usize;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Event {
    pub time: i32,
    /// Whose gain or doing it was.
    pub side: Option<Side>,
    pub what: Happening,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Happening {
    FirstBlood {
        killer: Option<Who>,
        victim: Option<Who>,
    },
    Kill {
        killer: Who,
        victim: Option<Who>,
    },
    /// `name` reads on from its owner's: "middle tier 1 tower".
    Building {
        name: String,
        by: Option<Who>,
    },
    Roshan,
    Tormentor,
    Aegis {
        by: Option<Who>,
        verb: String,
    },
    Courier,
    Buyback(Who),
    Pause {
        seconds: u32,
    },
    Chat {
        by: Option<Who>,
        text: String,
    },
}

choice!(Topic {
    Kills = "kills" "Kills",
    Objectives = "objectives" "Objectives",
    Buybacks = "buybacks" "Buybacks",
    Pauses = "pauses" "Pauses",
    Chat = "chat" "Chat",
});

impl Happening {
    pub fn topic(&self) -> Topic {
        match self {
            Self::FirstBlood { .. } | Self::Kill { .. } => Topic::Kills,
            Self::Building { .. } | Self::Roshan | Self::Tormentor | Self::Aegis { .. } | Self::Courier => {
                Topic::Objectives
            }
            Self::Buyback(_) => Topic::Buybacks,
            Self::Pause { .. } => Topic::Pauses,
            Self::Chat { .. } => Topic::Chat,
        }
    }

    /// What a won fight is cashed in for.
    pub fn is_prize(&self) -> bool {
        matches!(self, Self::Building { .. } | Self::Roshan | Self::Tormentor)
    }
}

impl Match {
    pub fn hero_name(&self, who: Option<Who>, roster: &Roster) -> String {
        roster.name_of(who.and_then(|who| self.players.get(who)?.hero))
    }

    pub fn describe(&self, event: &Event, roster: &Roster) -> String {
        let hero = |who| self.hero_name(who, roster);
        let name = |side: Option<Side>| side.map_or("A team", |side| self.name_of(side));
        let (gainer, loser) = (name(event.side), event.side.map_or("A team", |side| side.other().label()));
        match &event.what {
            Happening::FirstBlood { killer: None, .. } => "First blood".into(),
            Happening::FirstBlood { killer, victim: None } => format!("{} drew first blood", hero(*killer)),
            Happening::FirstBlood { killer, victim } => {
                format!("{} drew first blood on {}", hero(*killer), hero(*victim))
            }
            Happening::Kill { killer, victim } => format!("{} killed {}", hero(Some(*killer)), hero(*victim)),
            Happening::Building { name, by } => match by.and_then(|by| self.players.get(by)) {
                Some(player) if Some(player.side) != event.side => format!("{} denied {loser}’s {name}", hero(*by)),
                Some(_) => format!("{} destroyed {loser}’s {name}", hero(*by)),
                None => format!("{loser}’s {name} fell"),
            },
            Happening::Roshan => format!("{gainer} killed Roshan"),
            Happening::Tormentor => format!("{gainer} killed a Tormentor"),
            Happening::Aegis { by: None, verb } => format!("Somebody {verb} the Aegis"),
            Happening::Aegis { by, verb } => format!("{} {verb} the Aegis", hero(*by)),
            Happening::Courier => format!("{loser} lost a courier"),
            Happening::Buyback(who) => format!("{} bought back", hero(Some(*who))),
            Happening::Pause { seconds } => format!("Paused for {}", format::clock(*seconds)),
            Happening::Chat { by, text } => format!("{}: {text}", hero(*by)),
        }
    }
}
