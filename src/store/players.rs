use serde::{Deserialize, Serialize};
use slice_store::slice;

use super::App;
use super::fetch::{Fetch, Need, Remotes};
use crate::api::opendota::players as api;
use crate::dota::matchup::HeroRecord;
use crate::dota::player::{Player, PlayerMatch};
use crate::dota::record::Record;
use crate::route::Route;

#[derive(Debug, Default, Serialize, Deserialize)]
pub struct Players {
    pub profiles: Remotes<Player>,
    pub records: Remotes<Record>,
    pub heroes: Remotes<Vec<HeroRecord>>,
    pub matches: Remotes<Vec<PlayerMatch>>,
}

#[slice(serde)]
impl Players {
    #[action(staged)]
    fn profile(&mut self, step: &Fetch<Player>) {
        self.profiles.apply(step);
    }

    #[action(staged)]
    fn record(&mut self, step: &Fetch<Record>) {
        self.records.apply(step);
    }

    #[action(staged)]
    fn heroes(&mut self, step: &Fetch<Vec<HeroRecord>>) {
        self.heroes.apply(step);
    }

    #[action(staged)]
    fn matches(&mut self, step: &Fetch<Vec<PlayerMatch>>) {
        self.matches.apply(step);
    }
}

pub(super) fn needs(app: &App, needs: &mut Vec<Need>) {
    let (players, route) = (&app.players, &app.router.location);
    let (account, with_turbo) = match (route, &app.me.account) {
        (&Route::Player { account, with_turbo }, _) => (account, with_turbo),
        (Route::User(_), Some(mine)) => (mine.id, false),
        _ => return,
    };
    needs.push(Need::new(api::profile(account), &players.profiles, PlayersAction::profile));
    needs.push(Need::new(api::record(account, with_turbo), &players.records, PlayersAction::record));
    if matches!(route, Route::Player { .. }) {
        needs.push(Need::new(api::heroes(account, with_turbo), &players.heroes, PlayersAction::heroes));
        needs.push(Need::new(api::recent_matches(account), &players.matches, PlayersAction::matches));
    }
}
