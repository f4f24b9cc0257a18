use super::{Teller, team};
use crate::format::clock;
use crate::format::{paragraph, whole_percent};
use crate::language::say;
use dota::matches::Match;
use dota::matches::buildings::{BARRACKS, TOWERS};
use dota::matches::carry::Load;
use dota::matches::lead::Peak;
use dota::matches::story::Beat;

/// `Night Force won 38–13 in 24:57`
pub fn headline(game: &Match) -> String {
    let Some(winner) = game.winner else { return say!(no_winner, id = game.id) };
    let team = team(game, winner);
    match (game.scores(winner), game.seconds.map(clock)) {
        (Some((own, other)), Some(length)) => say!(won_with_score_in, team, own, other, length),
        (Some((own, other)), None) => say!(won_with_score, team, own, other),
        (None, Some(length)) => say!(won_in, team, length),
        (None, None) => say!(team_won, team),
    }
}

impl Teller<'_> {
    pub fn story(self) -> String {
        paragraph(self.game.story().into_iter().map(|beat| self.beat(beat)))
    }

    fn beat(self, beat: Beat) -> String {
        let team = |side| self.team(side);
        match beat {
            Beat::FirstBlood { time } => say!(first_blood_at, time = clock(time)),
            Beat::Abandon(who) => say!(hero_abandoned, hero = self.hero(who)),
            Beat::LostLead(Peak { side, minute, gold }) => {
                say!(lost_lead, team = team(side), gold, minute)
            }
            Beat::Led { minute: 0 | 1, peak: Peak { side, minute, gold } } => {
                say!(led_throughout, team = team(side), gold, minute)
            }
            Beat::Led { minute: from, peak: Peak { side, minute, gold } } => {
                say!(led_from, team = team(side), from, gold, minute)
            }
            Beat::TookLead { minute: from, peak: Peak { side, minute, gold } } => {
                say!(took_lead, team = team(side), from, gold, minute)
            }
            Beat::WonFromBehind { side, gold } => {
                say!(won_from_behind, team = team(side), gold)
            }
            Beat::LastFight { start, loser, most, fewest } => {
                let start = clock(start);
                match loser.map(team) {
                    Some(loser) => say!(last_fight_lost, start, loser, most, fewest),
                    None => say!(last_fight_even, start, most),
                }
            }
            Beat::Carried(side, Load { who, kills, damage_share, gold_share, .. }) => {
                let (damage, gold) = (whole_percent(damage_share), whole_percent(gold_share));
                say!(carried, hero = self.hero(who), team = team(side), kills, damage, gold)
            }
            Beat::SharedLoad(side) => say!(shared_load, team = team(side)),
            Beat::WonWithFewerKills(side) => say!(won_with_fewer_kills, team = team(side)),
            Beat::Losses { side, towers, barracks } => losses(team(side), towers, barracks),
        }
    }
}

fn losses(team: &str, towers: u32, barracks: Option<u32>) -> String {
    match (towers, barracks) {
        (0, Some(0)) => say!(lost_no_tower, team),
        (_, Some(0)) => say!(lost_no_barracks, team, towers, all_towers = TOWERS),
        (_, Some(barracks)) => {
            say!(lost_towers_and_barracks, team, towers, all_towers = TOWERS, barracks, all_barracks = BARRACKS)
        }
        (_, None) => say!(lost_towers, team, towers, all_towers = TOWERS),
    }
}
