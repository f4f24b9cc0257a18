use dota::matches::Match;
use dota::matches::buildings::{BARRACKS, TOWERS};
use dota::matches::carry::Contribution;
use dota::matches::lead::Peak;
use dota::matches::story::StoryFact;

use super::{MatchWords, team};
use crate::format::{clock, paragraph, whole_percent};
use crate::language::say;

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

impl MatchWords<'_> {
    pub fn story(self) -> String {
        paragraph(self.game.story().into_iter().map(|fact| self.fact(fact)))
    }

    fn fact(self, fact: StoryFact) -> String {
        let team = |side| self.team(side);
        match fact {
            StoryFact::FirstBlood { time } => say!(first_blood_at, time = clock(time)),
            StoryFact::Abandon(who) => say!(hero_abandoned, hero = self.hero(who)),
            StoryFact::LostLead(Peak { side, minute, gold }) => {
                say!(lost_lead, team = team(side), gold, minute)
            }
            StoryFact::Led { minute: 0 | 1, peak: Peak { side, minute, gold } } => {
                say!(led_throughout, team = team(side), gold, minute)
            }
            StoryFact::Led { minute: from, peak: Peak { side, minute, gold } } => {
                say!(led_from, team = team(side), from, gold, minute)
            }
            StoryFact::TookLead { minute: from, peak: Peak { side, minute, gold } } => {
                say!(took_lead, team = team(side), from, gold, minute)
            }
            StoryFact::WonFromBehind { side, gold } => {
                say!(won_from_behind, team = team(side), gold)
            }
            StoryFact::LastFight { start, loser, most, fewest } => {
                let start = clock(start);
                match loser.map(team) {
                    Some(loser) => say!(last_fight_lost, start, loser, most, fewest),
                    None => say!(last_fight_even, start, most),
                }
            }
            StoryFact::Carried(side, Contribution { who, kills, damage_share, gold_share, .. }) => {
                let (damage, gold) = (whole_percent(damage_share), whole_percent(gold_share));
                say!(carried, hero = self.hero(who), team = team(side), kills, damage, gold)
            }
            StoryFact::SharedLoad(side) => say!(shared_load, team = team(side)),
            StoryFact::WonWithFewerKills(side) => say!(won_with_fewer_kills, team = team(side)),
            StoryFact::Losses { side, towers, barracks } => losses(team(side), towers, barracks),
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
