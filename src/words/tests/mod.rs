mod events;
mod heroes;
mod lanes;
mod skills;
mod story;
mod titles;

use dota::matches::Match;
use dota::roster::Roster;
use opendota::roster::CATALOG;

use super::MatchWords;

fn story(game: &Match) -> String {
    MatchWords::new(game, &Roster::new(&CATALOG, &[])).story()
}

fn timeline(game: &Match) -> Vec<String> {
    let roster = Roster::new(&CATALOG, &[]);
    game.events.iter().map(|event| MatchWords::new(game, &roster).event(event)).collect()
}
