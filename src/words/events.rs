use super::{Teller, buildings};
use crate::dota::matches::Match;
use crate::dota::matches::buildings::Building;
use crate::dota::matches::event::{AegisFate, Event, Happening, Who};
use crate::dota::side::Side;
use crate::format::{clock, count};

impl Teller<'_> {
    pub fn event(self, event: &Event) -> String {
        let (hero, team) = (|who| self.hero(who), |side| self.team(side));
        match (&event.what, event.side) {
            (&Happening::FirstBlood { killer, victim }, _) => match (killer.map(hero), victim.map(hero)) {
                (Some(killer), Some(victim)) => format!("{killer} drew first blood on {victim}"),
                (Some(killer), None) => format!("{killer} drew first blood"),
                (None, _) => "First blood".into(),
            },
            (&Happening::Kill { killer, victim }, _) => format!("{} killed {}", hero(killer), hero(victim)),
            (&Happening::Death { victim, by: Some(ally) }, _) if ally != victim => {
                format!("{} denied {}", hero(ally), hero(victim))
            }
            (&Happening::Death { victim, .. }, _) => format!("{} died", hero(victim)),
            (&Happening::SecondLife { victim, had_aegis: true }, _) => format!("{} lost the Aegis", hero(victim)),
            (&Happening::SecondLife { victim, had_aegis: false }, _) => {
                format!("{} fell, in a death that did not count", hero(victim))
            }
            (&Happening::Building { building, by }, side) => self.fall(building, side.map(Side::other), by),
            (Happening::Roshan, Some(side)) => format!("{} killed Roshan", team(side)),
            (Happening::Roshan, None) => "Roshan was killed".into(),
            (Happening::Tormentor, Some(side)) => format!("{} killed a Tormentor", team(side)),
            (Happening::Tormentor, None) => "A Tormentor was killed".into(),
            (&Happening::Aegis { by, fate }, _) => match (by.map(hero), fate) {
                (Some(hero), AegisFate::Taken) => format!("{hero} took the Aegis"),
                (Some(hero), AegisFate::Stolen) => format!("{hero} stole the Aegis"),
                (Some(hero), AegisFate::Denied) => format!("{hero} denied the Aegis"),
                (None, AegisFate::Taken) => "The Aegis was taken".into(),
                (None, AegisFate::Stolen) => "The Aegis was stolen".into(),
                (None, AegisFate::Denied) => "The Aegis was denied".into(),
            },
            (Happening::Courier, Some(side)) => format!("{} lost a courier", team(side.other())),
            (Happening::Courier, None) => "A courier was killed".into(),
            (&Happening::Buyback(who), _) => format!("{} bought back", hero(who)),
            (&Happening::Pause { seconds }, _) => format!("Paused for {}", clock(seconds)),
            (Happening::Chat { by: Some(who), text }, _) => format!("{}: {text}", hero(*who)),
            (Happening::Chat { by: None, text }, _) => format!("Somebody: {text}"),
        }
    }

    fn fall(self, building: Building, owner: Option<Side>, by: Option<Who>) -> String {
        let name = buildings::name(building);
        let Some(owner) = owner else { return format!("One side’s {name} fell") };
        let team = self.team(owner);
        let theirs = if team.ends_with('s') { format!("{team}’ {name}") } else { format!("{team}’s {name}") };
        match by {
            Some(who) if self.game.side_of(who) == Some(owner) => format!("{} denied {theirs}", self.hero(who)),
            Some(who) => format!("{} destroyed {theirs}", self.hero(who)),
            None => format!("{theirs} fell"),
        }
    }
}

pub fn untold_kills(game: &Match) -> Option<String> {
    let kills = game.kills_untold();
    (kills > 0).then(|| format!("The parse lacks {} of the scoreboard’s kills.", count(kills)))
}
