use dota::Choice;
use dota::matches::Match;
use dota::matches::buildings::Building;
use dota::matches::deaths::{DeathCause, Killer, UntimedDeaths};
use dota::matches::event::{AegisFate, Event, EventKind, PlayerIndex};
use dota::side::Side;

use super::{MatchWords, apostrophe, buildings};
use crate::format::clock;
use crate::language::say;

impl MatchWords<'_> {
    pub fn event(self, event: &Event) -> String {
        self.happening(&event.what, event.side)
    }

    pub fn untimed(self, UntimedDeaths { what, times }: &UntimedDeaths) -> String {
        match (self.happening(what, None), *times) {
            (once, 1) => once,
            (what, times) => say!(so_many_times, what, times),
        }
    }

    pub fn killer(self, killer: Killer) -> String {
        match killer {
            Killer::Hero(who) => self.hero(who),
            Killer::Other(cause) => death_cause(cause),
        }
    }

    fn happening(self, what: &EventKind, side: Option<Side>) -> String {
        let hero = |who| self.hero(who);
        let team = |side| self.team(side);
        match (what, side) {
            (&EventKind::FirstBlood { killer, victim }, _) => match (killer.map(hero), victim.map(hero)) {
                (Some(killer), Some(victim)) => say!(first_blood_on, killer, victim),
                (Some(killer), None) => say!(first_blood_by, killer),
                (None, _) => say!(first_blood).into(),
            },
            (&EventKind::Kill { killer, victim }, _) => say!(hero_killed, killer = hero(killer), victim = hero(victim)),
            (&EventKind::Death { victim, by: Killer::Hero(ally) }, _) if ally != victim => {
                say!(hero_denied, ally = hero(ally), victim = hero(victim))
            }
            (&EventKind::Death { victim, by }, _) => {
                say!(hero_died, hero = hero(victim), cause = by.cause(victim).key())
            }
            (&EventKind::SecondLife { victim, had_aegis: true }, _) => say!(lost_aegis, hero = hero(victim)),
            (&EventKind::SecondLife { victim, had_aegis: false }, _) => {
                say!(uncounted_death, hero = hero(victim))
            }
            (&EventKind::Building { building, by }, side) => self.fall(building, side.map(Side::other), by),
            (EventKind::Roshan, Some(side)) => say!(roshan_killed_by, team = team(side)),
            (EventKind::Roshan, None) => say!(roshan_killed).into(),
            (EventKind::Tormentor, Some(side)) => say!(tormentor_killed_by, team = team(side)),
            (EventKind::Tormentor, None) => say!(tormentor_killed).into(),
            (&EventKind::Aegis { by, fate }, _) => match (by.map(hero), fate) {
                (Some(hero), AegisFate::Taken) => say!(aegis_taken_by, hero),
                (Some(hero), AegisFate::Stolen) => say!(aegis_stolen_by, hero),
                (Some(hero), AegisFate::Denied) => say!(aegis_denied_by, hero),
                (None, AegisFate::Taken) => say!(aegis_taken).into(),
                (None, AegisFate::Stolen) => say!(aegis_stolen).into(),
                (None, AegisFate::Denied) => say!(aegis_denied).into(),
            },
            (EventKind::Courier, Some(side)) => say!(courier_lost, team = team(side.other())),
            (EventKind::Courier, None) => say!(courier_killed).into(),
            (&EventKind::Buyback(who), _) => say!(bought_back, hero = hero(who)),
            (&EventKind::Pause { seconds }, _) => say!(paused_for, length = clock(seconds)),
            (EventKind::Chat { by: Some(who), text }, _) => say!(labelled, label = hero(*who), value = text),
            (EventKind::Chat { by: None, text }, _) => say!(labelled, label = say!(somebody), value = text),
        }
    }

    fn fall(self, building: Building, owner: Option<Side>, by: Option<PlayerIndex>) -> String {
        let (building, tier) = buildings::key_and_tier(building);
        let Some(owner) = owner else { return say!(building_fell_unowned, building, tier) };
        let team = self.team(owner);
        let apostrophe_hint = apostrophe(team);
        match by.map(|who| (self.hero(who), self.game.side_of(who) == Some(owner))) {
            Some((hero, true)) => say!(building_denied, hero, team, apostrophe_hint, building, tier),
            Some((hero, false)) => say!(building_destroyed, hero, team, apostrophe_hint, building, tier),
            None => say!(building_fell, team, apostrophe_hint, building, tier),
        }
    }
}

pub fn death_cause(cause: DeathCause) -> String {
    say!(death_cause, cause = cause.key())
}

pub fn untold_kills(game: &Match) -> Option<String> {
    let kills = game.kills_untold();
    (kills > 0).then(|| say!(untold_kills, kills))
}
