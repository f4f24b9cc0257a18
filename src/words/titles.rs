//! What heroes, players, teams and leagues are called, also where their names are unknown.

use dota::hero::Hero;
use dota::ids::{AccountId, HeroId, TeamId};
use dota::matches::participant::Participant;
use dota::player::{Player, Rank};
use dota::roster::Roster;
use dota::scope::Scope;
use dota::series::League;
use dota::team::{Team, TeamMatch};

use super::Labelled;
use crate::language::{self, say};

pub trait Titled {
    /// The name to show, in the reader's language.
    fn title(&self) -> String;
}

impl Titled for Hero {
    fn title(&self) -> String {
        let own = self.translations().find(|(tag, _)| *tag == language::tag());
        own.map_or(self.name.as_str(), |(_, name)| name).into()
    }
}

impl Titled for Player {
    fn title(&self) -> String {
        player_title(self.name(), self.account)
    }
}

impl Titled for Participant {
    fn title(&self) -> String {
        title_or_anonymous(self.name.as_ref(), self.account)
    }
}

impl Titled for Team {
    fn title(&self) -> String {
        team_title(self.name.as_ref().or(self.tag.as_ref()), self.id)
    }
}

impl Titled for League {
    fn title(&self) -> String {
        self.name.clone().unwrap_or_else(|| say!(league_number, id = self.id))
    }
}

pub trait HeroNames {
    /// The hero's name, even if the roster lacks the hero.
    fn name_of(&self, id: Option<HeroId>) -> String;
}

impl HeroNames for Roster {
    fn name_of(&self, id: Option<HeroId>) -> String {
        let name = |id| self.by_id(id).map_or_else(|| say!(hero_number, id), |entry| entry.hero.title());
        id.map_or_else(|| say!(unknown_hero).into(), name)
    }
}

pub fn player_title(name: Option<&String>, account: AccountId) -> String {
    name.cloned().unwrap_or_else(|| say!(player_number, account))
}

/// For somebody who may hide their account.
pub fn title_or_anonymous(name: Option<&String>, account: Option<AccountId>) -> String {
    account.map_or_else(|| say!(anonymous).into(), |account| player_title(name, account))
}

pub fn team_title(name: Option<&String>, id: TeamId) -> String {
    name.cloned().unwrap_or_else(|| say!(unnamed_team_id, id))
}

pub fn opponent_title(game: &TeamMatch) -> String {
    team_title(game.opponent_name.as_ref(), game.opponent)
}

pub fn medal_name(rank: Rank) -> String {
    let medal = match rank.bracket() {
        _ if rank.is_immortal() => return say!(immortal).into(),
        Scope::Divine => say!(divine),
        bracket => bracket.label(),
    };
    match rank.stars() {
        0 => medal.into(),
        stars => format!("{medal} {stars}"),
    }
}

pub fn medal_of(player: &Player) -> String {
    match (player.rank, player.leaderboard_place) {
        // The place is never cleared, so it is stale for anyone who has left Immortal.
        (Some(rank), Some(place)) if rank.is_immortal() => say!(immortal_rank_place, place),
        (Some(rank), _) => medal_name(rank),
        (None, _) => say!(no_medal).into(),
    }
}
