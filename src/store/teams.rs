use serde::{Deserialize, Serialize};
use slice_store::{Shared, slice};

use super::App;
use super::fetch::{Fetch, Need, Remotes};
use crate::api::opendota::teams as api;
use crate::dota::matchup::HeroRecord;
use crate::dota::team::{Member, Ranking, Team, TeamMatch};
use crate::route::Route;

const MOST_PAGES: usize = 30;

#[derive(Debug, Default, Serialize, Deserialize)]
pub struct Teams {
    /// The pages, joined whenever one arrives.
    pub ranking: Shared<Ranking>,
    pub last_page: u32,
    pub pages: Remotes<Vec<Team>, MOST_PAGES>,
    pub details: Remotes<Team>,
    pub members: Remotes<Vec<Member>>,
    pub heroes: Remotes<Vec<HeroRecord>>,
    pub matches: Remotes<Vec<TeamMatch>>,
}

#[slice(serde)]
impl Teams {
    #[action(staged)]
    fn page(&mut self, step: &Fetch<Vec<Team>>) {
        if self.pages.apply(step) {
            let pages = (0..=self.last_page).filter_map(|page| self.pages.data(&api::page(page)));
            self.ranking = Shared::new(Ranking::new(pages.flat_map(|page| page.iter())));
        }
    }

    fn load_more(&mut self) {
        self.last_page += u32::from(self.has_more());
    }

    #[action(staged)]
    fn detail(&mut self, step: &Fetch<Team>) {
        self.details.apply(step);
    }

    #[action(staged)]
    fn members(&mut self, step: &Fetch<Vec<Member>>) {
        self.members.apply(step);
    }

    #[action(staged)]
    fn heroes(&mut self, step: &Fetch<Vec<HeroRecord>>) {
        self.heroes.apply(step);
    }

    #[action(staged)]
    fn matches(&mut self, step: &Fetch<Vec<TeamMatch>>) {
        self.matches.apply(step);
    }
}

impl Teams {
    /// Whether the last page has arrived and was full.
    pub fn has_more(&self) -> bool {
        let page = api::page(self.last_page);
        let skipped = self.pages.status(&page).receipt.map_or(0, |receipt| receipt.skipped_rows as usize);
        self.last_page as usize + 1 < MOST_PAGES
            && self.pages.data(&page).is_some_and(|teams| teams.len() + skipped >= api::PAGE_SIZE)
    }

    pub(super) fn need_page(&self, page: u32) -> Need {
        Need::new(api::page(page), &self.pages, TeamsAction::page)
    }
}

pub(super) fn needs(app: &App, needs: &mut Vec<Need>) {
    let teams = &app.teams;
    match app.router.location {
        Route::Teams(_) => needs.extend((0..=teams.last_page).map(|page| teams.need_page(page))),
        Route::Team { id, .. } => {
            needs.push(Need::new(api::detail(id), &teams.details, TeamsAction::detail));
            needs.push(Need::new(api::members(id), &teams.members, TeamsAction::members));
            needs.push(Need::new(api::heroes(id), &teams.heroes, TeamsAction::heroes));
            needs.push(Need::new(api::matches(id), &teams.matches, TeamsAction::matches));
        }
        _ => {}
    }
}
