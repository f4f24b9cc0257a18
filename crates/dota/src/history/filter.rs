use super::{Field, Game};
use crate::ids::{AccountId, HeroId};
use crate::modes::{TURBO, is_balanced};
use crate::side::Side;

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
    /// An ally and an enemy. Only the server knows who played, so [`Filter::accepts`] does not test these.
    pub with: Option<AccountId>,
    pub against: Option<AccountId>,
    /// And every other game that is not standard.
    pub with_turbo: bool,
}

impl Filter {
    /// Whether anything but the Turbo switch is set.
    pub fn is_narrowed(&self) -> bool {
        *self != Self { with_turbo: self.with_turbo, ..Self::default() }
    }

    /// Among only wins or only losses, a win rate or a streak would tell nothing but the filter.
    pub fn has_both_results(&self) -> bool {
        self.won.is_none()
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

    /// For each field that is asked for, the games that are left out only for what they lack.
    pub fn unknowns(&self, history: &[Game]) -> Vec<(Field, usize)> {
        let asked = self.verdicts(&Game::default()).into_iter().filter(|(_, fits)| fits.is_none());
        let lacks = |game: &Game, field| {
            let verdicts = self.verdicts(game);
            verdicts.contains(&(field, None))
                && verdicts.iter().all(|(_, fits)| *fits != Some(false))
                && (self.takes_all_modes() || game.may_be_standard())
        };
        let counts = asked.map(|(field, _)| (field, history.iter().filter(|game| lacks(game, field)).count()));
        counts.filter(|(_, games)| *games > 0).collect()
    }

    fn fits(&self, game: &Game) -> bool {
        self.verdicts(game).iter().all(|(_, fits)| *fits == Some(true))
    }

    /// Whether each field fits, which is unknown if it is asked for and the game lacks it.
    fn verdicts(&self, game: &Game) -> [(Field, Option<bool>); 7] {
        fn is<T: PartialEq>(wanted: Option<T>, actual: Option<T>) -> Option<bool> {
            wanted.map_or(Some(true), |wanted| Some(wanted == actual?))
        }
        let dates = self.from.unwrap_or(i64::MIN)..self.until.unwrap_or(i64::MAX);
        let is_in_dates = game.started.map(|started| dates.contains(&started.into()));
        [
            (Field::Hero, is(self.hero, game.hero)),
            (Field::Mode, is(self.mode, game.mode)),
            (Field::Lobby, is(self.lobby, game.lobby)),
            (Field::Side, is(self.side, game.side)),
            (Field::Result, is(self.won, game.won)),
            (Field::Party, is(self.party, game.party)),
            (Field::Date, is(self.from.or(self.until).map(|_| true), is_in_dates)),
        ]
    }
}
