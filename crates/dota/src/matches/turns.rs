//! Where a match turned: a real lead was lost, and stayed lost.

use std::cmp::Reverse;

use super::Match;
use super::fight::Fight;
use crate::side::Side;

/// In gold earned. Smaller leads come and go with a kill or two.
const REAL_LEAD: u32 = 2000;
const LASTING_MINUTES: usize = 3;
const MOST_TURNS: usize = 2;
/// A fight can take the credit if it ended at most this many seconds before the lead changed hands.
const RUN_UP: i64 = 240;
/// A fight that swung less gold counts only if its winner went into it far behind.
const BIG_SWING: i64 = 1000;

/// `side` was ahead at `minute`, after trailing by as much as `deficit`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Turn {
    pub side: Side,
    pub minute: usize,
    pub deficit: u32,
}

impl Match {
    /// The one that decided the match comes first, and then the biggest comebacks.
    pub fn turns(&self) -> Vec<Turn> {
        let leader = |lead: &i32| Side::ahead_by((*lead).into());
        let mut turns = Vec::new();
        let mut next = 0;
        let mut real_lead = None::<(Side, u32)>;
        for spell in self.gold_lead.chunk_by(|one, other| leader(one) == leader(other)) {
            let minute = next;
            next += spell.len();
            let Some(side) = leader(&spell[0]) else { continue };
            let holds_to_the_end = next == self.gold_lead.len() && self.winner != Some(side.other());
            if let Some((_, deficit)) = real_lead.filter(|(holder, _)| *holder != side) {
                if spell.len() < LASTING_MINUTES && !holds_to_the_end {
                    continue;
                }
                turns.push(Turn { side, minute, deficit });
                real_lead = None;
            }
            let peak = spell.iter().map(|lead| lead.unsigned_abs()).chain(real_lead.map(|(_, peak)| peak)).max();
            real_lead = peak.filter(|peak| *peak >= REAL_LEAD).map(|peak| (side, peak));
        }
        let deciding = turns.last().and_then(|last| self.deciding_turn(*last));
        turns.retain(|turn| Some(*turn) != deciding);
        turns.sort_by_key(|turn| Reverse(turn.deficit));
        deciding.into_iter().chain(turns).collect()
    }

    /// If the last real turn was the loser's, the winner's answer decided it, however small its deficit.
    fn deciding_turn(&self, last: Turn) -> Option<Turn> {
        let side = Side::ahead_by((*self.gold_lead.last()?).into()).filter(|side| self.winner != Some(side.other()))?;
        if last.side == side {
            return Some(last);
        }
        let minute = self.leads_from(side)?;
        let behind = self
            .gold_lead
            .get(last.minute..minute)?
            .iter()
            .filter(|lead| Side::ahead_by((**lead).into()) != Some(side));
        Some(Turn { side, minute, deficit: behind.map(|lead| lead.unsigned_abs()).max()? })
    }

    /// The turn that this fight did the most for. A lead that was farmed away has no such fight.
    pub fn turning_point(&self, fight: &Fight) -> Option<Turn> {
        let fought = self.turns().into_iter().filter_map(|turn| Some((turn, self.fight_behind(turn)?)));
        fought.take(MOST_TURNS).find(|(_, best)| best.start == fight.start).map(|(turn, _)| turn)
    }

    fn fight_behind(&self, turn: Turn) -> Option<&Fight> {
        let time = i64::try_from(turn.minute).ok()? * 60;
        let leads_up = |fight: &&Fight| i64::from(fight.start) < time && i64::from(fight.end) >= time - RUN_UP;
        let gain = |fight: &Fight| fight.swing().map_or(0, i64::abs);
        let was_far_behind = |fight: &Fight| {
            let lead = usize::try_from(fight.start / 60).ok().and_then(|minute| self.gold_lead.get(minute).copied());
            lead.is_some_and(|lead| Side::ahead_by(lead.into()) != Some(turn.side) && lead.unsigned_abs() >= REAL_LEAD)
        };
        let won = self.fights.iter().filter(leads_up).filter(|fight| fight.winner() == Some(turn.side));
        won.filter(|fight| gain(fight) >= BIG_SWING || was_far_behind(fight)).max_by_key(|fight| gain(fight))
    }
}
