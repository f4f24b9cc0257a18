use super::{Teller, team};
use crate::dota::matches::Match;
use crate::dota::matches::buildings::{BARRACKS, TOWERS};
use crate::dota::matches::carry::Load;
use crate::dota::matches::lead::Peak;
use crate::dota::matches::story::Beat;
use crate::format::{clock, count, counted, fixed};

/// `Night Force won 38–13 in 24:57`
pub fn headline(game: &Match) -> String {
    let Some(winner) = game.winner else { return format!("Match {} has no recorded winner", game.id) };
    let team = team(game, winner);
    match (game.scores(winner), game.seconds.map(clock)) {
        (Some((own, other)), Some(length)) => format!("{team} won {own}–{other} in {length}"),
        (Some((own, other)), None) => format!("{team} won {own}–{other}"),
        (None, Some(length)) => format!("{team} won in {length}"),
        (None, None) => format!("{team} won"),
    }
}

impl Teller<'_> {
    pub fn story(self) -> String {
        self.game.story().into_iter().map(|beat| self.beat(beat)).collect::<Vec<_>>().join(" ")
    }

    fn beat(self, beat: Beat) -> String {
        let team = |side| self.team(side);
        match beat {
            Beat::FirstBlood { time } => format!("First blood fell at {}.", clock(time)),
            Beat::Abandon(who) => format!("{} abandoned.", self.hero(who)),
            Beat::LostLead(Peak { side, minute, gold }) => {
                format!("{} led by as much as {} gold earned, at minute {minute}.", team(side), count(gold))
            }
            Beat::Led { minute: 0 | 1, peak: Peak { side, minute, gold } } => format!(
                "{} led in gold earned throughout; their biggest lead was {} at minute {minute}.",
                team(side),
                count(gold)
            ),
            Beat::Led { minute: from, peak: Peak { side, minute, gold } } => format!(
                "{} led in gold earned from minute {from} on; their biggest lead was {} at minute {minute}.",
                team(side),
                count(gold)
            ),
            Beat::TookLead { minute: from, peak: Peak { side, minute, gold } } => format!(
                "{} took the lead for good at minute {from}; their biggest lead was {} at minute {minute}.",
                team(side),
                count(gold)
            ),
            Beat::WonFromBehind { side, gold } => {
                format!("{} won from behind, {} gold earned down at the last minute.", team(side), count(gold))
            }
            Beat::LastFight { start, loser, most, fewest } => {
                let (start, deaths) = (clock(start), counted(most, "death", "deaths"));
                match loser.map(team) {
                    Some(loser) => format!("The last fight, at {start}, cost {loser} {deaths} against {fewest}."),
                    None => format!("The last fight, at {start}, cost each side {deaths}."),
                }
            }
            Beat::Carried(side, Load { who, kills, damage_share, gold_share, .. }) => format!(
                "{} carried {}, with {}, {}% of their hero damage and {}% of their gold.",
                self.hero(who),
                team(side),
                counted(kills, "kill", "kills"),
                fixed(damage_share * 100.0, 0),
                fixed(gold_share * 100.0, 0)
            ),
            Beat::SharedLoad(side) => format!("No one hero carried {}.", team(side)),
            Beat::WonWithFewerKills(side) => format!("{} won with fewer kills.", team(side)),
            Beat::Losses { side, towers, barracks } => losses(team(side), towers, barracks),
        }
    }
}

fn losses(team: &str, towers: u32, barracks: Option<u32>) -> String {
    match (towers, barracks) {
        (0, Some(0)) => format!("The game ended before {team} had lost a tower."),
        (_, Some(0)) => format!("By the end {team} had lost {towers} of {TOWERS} towers, but no barracks."),
        (_, Some(barracks)) => {
            format!("By the end {team} had lost {towers} of {TOWERS} towers and {barracks} of {BARRACKS} barracks.")
        }
        (_, None) => format!("By the end {team} had lost {towers} of {TOWERS} towers."),
    }
}
