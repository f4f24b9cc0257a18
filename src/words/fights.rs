use az::Az;

use super::{Glossary, Tally, Teller};
use crate::dota::matches::fight::{Fight, Part};
use crate::dota::matches::turns::Turn;
use crate::dota::side::Side;
use crate::format::{count, counted, listed, signed};

impl Teller<'_> {
    pub fn fight_result(self, fight: &Fight) -> String {
        match (fight.winner().map(|side| self.team(side)), fight.swing()) {
            (Some(team), Some(swing)) => format!("{team} +{} gold", count(swing.abs())),
            (Some(team), None) => format!("{team} won on kills"),
            (None, _) => "Even".into(),
        }
    }

    pub fn dead(self, fight: &Fight, side: Side) -> String {
        let name = |part: &Part| match part.deaths {
            1 => self.hero(part.who),
            2 => format!("{} (twice)", self.hero(part.who)),
            deaths => format!("{} ({})", self.hero(part.who), counted(deaths, "time", "times")),
        };
        let names: Vec<_> = fight.dead(side).map(name).collect();
        if names.is_empty() { "Nobody died".into() } else { format!("{} died", listed(&names)) }
    }

    /// `Arcane Bolt ×6, Mystic Flare`
    pub fn uses(self, part: &Part, glossary: Glossary) -> Option<String> {
        let uses = self.by_name(part.uses.iter().map(|(key, times)| (Some(key.as_str()), *times)), glossary);
        let text = |Tally { name, amount, .. }| if amount == 1 { name } else { format!("{name}\u{a0}×{amount}") };
        (!uses.is_empty()).then(|| uses.into_iter().map(text).collect::<Vec<_>>().join(", "))
    }

    pub fn turn(self, Turn { side, minute, deficit }: Turn) -> String {
        format!("Turning point: {}, once {} gold behind, led at minute {minute}.", self.team(side), count(deficit))
    }
}

pub fn fight_figures(fight: &Fight, side: Side) -> Option<String> {
    Some(format!("{} damage, {} gold", count(fight.damage(side)?), signed(fight.gold(side)?.az(), 0)))
}
