use az::Az;
use dota::matches::fight::{Fight, FightPart};
use dota::matches::turns::Turn;
use dota::side::Side;

use super::MatchWords;
use crate::format::{listed, signed};
use crate::language::say;

impl MatchWords<'_> {
    pub fn fight_result(self, fight: &Fight) -> String {
        match (fight.winner().map(|side| self.team(side)), fight.swing()) {
            (Some(team), Some(swing)) => say!(fight_won_by_gold, team, gold = swing.abs()),
            (Some(team), None) => say!(fight_won_on_kills, team),
            (None, _) => say!(even).into(),
        }
    }

    pub fn dead(self, fight: &Fight, side: Side) -> String {
        let name = |part: &FightPart| match part.deaths {
            1 => self.hero(part.who),
            times => say!(so_many_times, what = self.hero(part.who), times),
        };
        let names: Vec<_> = fight.dead(side).map(name).collect();
        if names.is_empty() { say!(nobody_died).into() } else { say!(heroes_died, heroes = listed(&names)) }
    }

    pub fn turn(self, Turn { side, minute, deficit }: Turn) -> String {
        say!(turning_point, team = self.team(side), gold = deficit, minute)
    }
}

pub fn fight_figures(fight: &Fight, side: Side) -> Option<String> {
    Some(say!(fight_figures, damage = fight.damage(side)?, gold = signed(fight.gold(side)?.az(), 0)))
}
