use super::Game;
use crate::dota::ids::HeroId;
use crate::dota::modes::{TURBO, is_balanced};
use crate::dota::side::Side;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Filter {
    pub hero: Option<HeroId>,
    /// Unix seconds: the first that is in, and the first that is out.
    pub from: Option<i64>,
    pub until: Option<i64>,
    pub mode: Option<u32>,
    pub lobby: Option<u32>,
    pub side: Option<Side>,
    pub won: Option<bool>,
    pub party: Option<u32>,
    /// And every other game that is not standard.
    pub with_turbo: bool,
}

impl Filter {
    /// Whether anything but the Turbo switch is set.
    pub fn is_narrowed(&self) -> bool {
        *self != Self { with_turbo: self.with_turbo, ..Self::default() }
    }

    /// Whoever asks for a mode or lobby whose games are never standard wants them all the same.
    pub fn takes_all_modes(&self) -> bool {
        self.with_turbo || !is_balanced(self.mode.unwrap_or(0), self.lobby.unwrap_or(0))
    }

    pub fn accepts(&self, game: &Game) -> bool {
        (self.takes_all_modes() || game.is_standard()) && self.fits(game)
    }

    /// How many Turbo games are left out, if that is more than the `accepted` games.
    pub fn hidden_turbo(&self, history: &[Game], accepted: usize) -> Option<usize> {
        let hidden =
            history.iter().filter(|game| game.mode == Some(TURBO) && self.fits(game) && !self.accepts(game)).count();
        (hidden > accepted).then_some(hidden)
    }

    fn fits(&self, game: &Game) -> bool {
        fn is<T: PartialEq>(wanted: Option<T>, actual: Option<T>) -> bool {
            wanted.is_none() || wanted == actual
        }
        let started = game.started.map(i64::from);
        is(self.hero, game.hero)
            && is(self.mode, game.mode)
            && is(self.lobby, game.lobby)
            && is(self.side, game.side)
            && is(self.won, game.won)
            && is(self.party, game.party)
            && self.from.is_none_or(|from| started >= Some(from))
            && self.until.is_none_or(|until| started.is_some_and(|started| started < until))
    }
}
