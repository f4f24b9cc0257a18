//! Brings the kill logs into line with the scoreboard. They also hold deaths that the game does not count.

use super::Match;
use super::deaths::{DeathCause, Killer};
use super::event::{AegisFate, Event, EventKind, PlayerIndex};

/// Its longest life in any patch, in seconds.
const AEGIS_LASTS: i32 = 360;
/// The chat and the combat log can be this many seconds apart.
pub(super) const SAME_MOMENT: u32 = 2;

impl Match {
    pub fn kills_told(&self, who: PlayerIndex) -> u32 {
        self.count_told(|what| what.killer() == Some(who))
    }

    pub fn deaths_told(&self, who: PlayerIndex) -> u32 {
        self.count_told(|what| what.victim() == Some(who))
    }

    /// How many of the scoreboard's kills the logs lack.
    pub fn kills_untold(&self) -> u32 {
        (0..self.players.len()).map(|who| self.kills_untold_of(who)).fold(0, u32::saturating_add)
    }

    pub(super) fn kills_untold_of(&self, who: PlayerIndex) -> u32 {
        self.players[who].score.kills.unwrap_or(0).saturating_sub(self.kills_told(who))
    }

    /// Afterwards no player has more kills or deaths among the events than on the scoreboard.
    pub(super) fn settle_kills(&mut self) {
        let first_blood = self.first_blood().cloned();
        self.events.retain(|event| !matches!(event.what, EventKind::FirstBlood { .. }));
        while let Some((position, what)) = self.likeliest_extra() {
            self.events[position].what = what;
        }
        self.settle_death_logs();
        if let Some(first_blood) = first_blood {
            self.place_first_blood(&first_blood);
        }
    }

    fn settle_death_logs(&mut self) {
        for (who, player) in self.players.iter_mut().enumerate() {
            let is_second_life = |time: i32| {
                let mut near = self.events.iter().filter(|event| event.time.abs_diff(time) <= SAME_MOMENT);
                near.any(|event| matches!(event.what, EventKind::SecondLife { victim, .. } if victim == who))
            };
            player.combat.deaths.retain(|death| !is_second_life(death.time));
            player.combat.deaths.truncate(player.score.deaths.map_or(usize::MAX, |deaths| deaths as usize));
        }
    }

    fn has_extra_kills(&self, who: PlayerIndex) -> bool {
        self.players[who].score.kills.is_some_and(|kills| self.kills_told(who) > kills)
    }

    fn has_extra_deaths(&self, who: PlayerIndex) -> bool {
        self.players[who].score.deaths.is_some_and(|deaths| self.deaths_told(who) > deaths)
    }

    /// The event that the scoreboard most likely left out, and what it really was.
    fn likeliest_extra(&self) -> Option<(usize, EventKind)> {
        let everyone = || 0..self.players.len();
        let killers: Vec<_> = everyone().filter(|who| self.has_extra_kills(*who)).collect();
        let victims: Vec<_> = everyone().filter(|who| self.has_extra_deaths(*who)).collect();
        let suspects = self.events.iter().enumerate().filter_map(|(position, event)| {
            let victim = event.what.victim()?;
            let is_extra_kill = event.what.killer().is_some_and(|killer| killers.contains(&killer));
            let is_extra_death = victims.contains(&victim);
            (is_extra_kill || is_extra_death).then_some(())?;
            let had_aegis = self.holds_aegis(victim, position);
            let what = if is_extra_death || had_aegis {
                EventKind::SecondLife { victim, had_aegis }
            } else {
                EventKind::Death { victim, by: Killer::Other(DeathCause::Unknown) }
            };
            let pause = self.seconds_until_seen(victim, position);
            Some(((is_extra_kill && is_extra_death, had_aegis, is_extra_death, -pause), position, what))
        });
        suspects.max_by_key(|(evidence, ..)| *evidence).map(|(_, position, what)| (position, what))
    }

    fn holds_aegis(&self, who: PlayerIndex, position: usize) -> bool {
        let since = self.events[position].time.saturating_sub(AEGIS_LASTS);
        let earlier = self.events[..position].iter().rev().take_while(|event| event.time >= since);
        let mut unspent = earlier.map(|event| &event.what).take_while(|what| {
            what.victim() != Some(who) && !matches!(what, EventKind::SecondLife { victim, .. } if *victim == who)
        });
        unspent
            .any(|what| matches!(*what, EventKind::Aegis { by, fate } if by == Some(who) && fate != AegisFate::Denied))
    }

    /// Until the hero next kills or dies. One that came straight back is often seen at once.
    fn seconds_until_seen(&self, who: PlayerIndex, position: usize) -> i64 {
        let is_seen = |event: &&Event| [event.what.killer(), event.what.victim()].contains(&Some(who));
        let next = self.events[position + 1..].iter().find(is_seen);
        next.map_or(i64::MAX, |next| i64::from(next.time) - i64::from(self.events[position].time))
    }

    /// It takes the place of the kill that repeats it.
    fn place_first_blood(&mut self, first_blood: &Event) {
        let killer = first_blood.what.killer();
        let victim = first_blood.what.victim();
        let repeats = |event: &&mut Event| {
            event.what.killer().is_some_and(|own| killer.is_none_or(|killer| killer == own))
                && event.time.abs_diff(first_blood.time) <= SAME_MOMENT
        };
        if let Some(kill) = self.events.iter_mut().find(repeats) {
            kill.what = EventKind::FirstBlood { killer: kill.what.killer(), victim: kill.what.victim() };
            return;
        }
        let killer = killer.filter(|who| self.kills_told(*who) == 0 && self.players[*who].score.kills != Some(0));
        let victim = victim.filter(|who| self.deaths_told(*who) == 0 && self.players[*who].score.deaths != Some(0));
        self.insert(Event { what: EventKind::FirstBlood { killer, victim }, ..*first_blood });
    }

    pub(super) fn insert(&mut self, event: Event) {
        self.events.insert(self.events.partition_point(|other| other.order() <= event.order()), event);
    }
}
