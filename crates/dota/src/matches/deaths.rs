//! Makes each hero's deaths add up to the scoreboard's. The kill logs have only those that a hero dealt.

use serde::{Deserialize, Serialize};

use super::Match;
use super::event::{Event, EventKind, PlayerIndex};
use super::kills::SAME_MOMENT;
use crate::choice;

choice!(
    /// Why a hero died, where no enemy hero has the kill.
    DeathCause {
        LaneCreep = "lane-creep",
        NeutralCreep = "neutral-creep",
        Tower = "tower",
        Fountain = "fountain",
        Roshan = "roshan",
        Tormentor = "tormentor",
        OtherUnit = "other-unit",
        Denial = "denial",
        Suicide = "suicide",
        Unknown = "unknown",
    }
);

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Killer {
    Hero(PlayerIndex),
    Other(DeathCause),
}

impl Killer {
    /// Of a death that is nobody's kill.
    pub fn cause(self, victim: PlayerIndex) -> DeathCause {
        match self {
            Self::Hero(who) if who == victim => DeathCause::Suicide,
            Self::Hero(_) => DeathCause::Denial,
            Self::Other(cause) => cause,
        }
    }
}

/// Deaths that the scoreboard has, and no log has a time for.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct UntimedDeaths {
    pub what: EventKind,
    pub times: u32,
}

impl Match {
    /// How many of the events, with a time or without, are such.
    pub(super) fn count_told(&self, is_such: impl Fn(&EventKind) -> bool) -> u32 {
        let timed = self.events.iter().map(|event| (&event.what, 1));
        let all = timed.chain(self.untimed_deaths.iter().map(|deaths| (&deaths.what, deaths.times)));
        all.filter(|(what, _)| is_such(what)).fold(0, |sum, (_, times)| sum.saturating_add(times))
    }

    /// With the enemies' [kills](Self::kills_between), these are all of the victim's deaths.
    pub fn deaths_to(&self, cause: DeathCause, victim: PlayerIndex) -> u32 {
        self.count_told(|what| what.victim() == Some(victim) && self.cause_of(what) == Some(cause))
    }

    fn cause_of(&self, what: &EventKind) -> Option<DeathCause> {
        if let EventKind::Death { victim, by } = *what {
            return Some(by.cause(victim));
        }
        let kills = what.killer().zip(what.victim()).and_then(|(killer, victim)| self.kills_between(killer, victim));
        kills.is_none().then_some(DeathCause::Unknown)
    }

    pub(super) fn settle_deaths(&mut self) {
        for victim in 0..self.players.len() {
            self.add_logged_deaths(victim);
            self.add_untimed_deaths(victim);
        }
    }

    fn deaths_untold(&self, who: PlayerIndex) -> u32 {
        self.players[who].score.deaths.unwrap_or(0).saturating_sub(self.deaths_told(who))
    }

    /// What a death to this killer is told as, and how many more of them the scoreboard has room for.
    fn room_for(&self, victim: PlayerIndex, by: Killer) -> (EventKind, u32) {
        let deaths = self.deaths_untold(victim);
        match by {
            Killer::Hero(killer) if self.side_of(killer) != self.side_of(victim) => {
                (EventKind::Kill { killer, victim }, deaths.min(self.kills_untold_of(killer)))
            }
            _ => (EventKind::Death { victim, by }, deaths),
        }
    }

    fn add_logged_deaths(&mut self, victim: PlayerIndex) {
        for death in self.players[victim].combat.deaths.clone() {
            let repeats =
                |event: &Event| event.what.victim() == Some(victim) && event.time.abs_diff(death.time) <= SAME_MOMENT;
            let (what, room) = self.room_for(victim, death.killer);
            if room > 0 && !self.events.iter().any(repeats) {
                let side = match death.killer {
                    Killer::Hero(who) => self.side_of(who),
                    Killer::Other(_) => Some(self.players[victim].side.other()),
                };
                self.insert(Event { time: death.time, side, what });
            }
        }
    }

    fn add_untimed_deaths(&mut self, victim: PlayerIndex) {
        let mut killers = self.players[victim].combat.killed_by.clone();
        // A hero's count can hold a lost Aegis, so it explains only what the other killers leave.
        killers.sort_by_key(|(killer, _)| matches!(killer, Killer::Hero(_)));
        for (killer, count) in killers.into_iter().chain([(Killer::Other(DeathCause::Unknown), u32::MAX)]) {
            let (what, room) = self.room_for(victim, killer);
            let told = self.count_told(|told| {
                *told == what
                    || (what.killer().is_some() && (told.killer(), told.victim()) == (what.killer(), Some(victim)))
            });
            let times = count.saturating_sub(told).min(room);
            if times > 0 {
                self.untimed_deaths.push(UntimedDeaths { what, times });
            }
        }
    }
}
