use dota::roster::Roster;
use leptos::prelude::*;
use opendota::files::builds::BuildsOf;
use opendota::files::catalog::{AllAbilities, Items, Skills};
use opendota::files::pairs::PairTable;
use opendota::hero_stats::HeroStats;
use serde::{Deserialize, Serialize};

use super::DraftPage;
use crate::language::messages;
use crate::route::{CodeSection, Menu, Page, Requests, Url, fill, flag, section};

/// Allies, enemies and bans, each with commas between, and then my hero.
pub type Parts = [String; 4];

/// As it is written. The page works out what it means, which takes the heroes' names.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct DraftRoute {
    pub parts: Parts,
    pub scope: String,
    pub position: String,
    pub pool: String,
    /// Only the heroes that "This is me" plays.
    pub only_mine: bool,
}

impl Page for DraftRoute {
    const PATH: &str = "/draft";
    const MENU: Menu = Menu::Main(messages::draft_section);
    const SECTION: CodeSection = section!(draft, DraftRoute);

    fn parse(url: &Url) -> Option<Self> {
        let parts = ["allies", "enemies", "bans", "me"].map(|name| url.parameter(name));
        Some(Self {
            parts,
            scope: url.parameter("scope"),
            position: url.parameter("position"),
            pool: url.parameter("pool"),
            only_mine: url.is_on("mine"),
        })
    }

    fn url(&self) -> String {
        let Self { parts: [allies, enemies, bans, me], scope, position, pool, only_mine } = self;
        let mine = flag(*only_mine);
        fill(
            Self::PATH,
            &[],
            &[
                ("allies", allies),
                ("enemies", enemies),
                ("bans", bans),
                ("me", me),
                ("scope", scope),
                ("position", position),
                ("pool", pool),
                ("mine", mine),
            ],
        )
    }

    fn identity(&self) -> Self {
        Self::default()
    }

    fn requests(&self, roster: &Roster, requests: &mut impl Requests) {
        requests.add(HeroStats);
        requests.add(PairTable);
        let [.., me] = &self.parts;
        if let Some(entry) = roster.find(me) {
            requests.add(BuildsOf(entry.hero.id));
            requests.add(Items);
            requests.add(Skills);
            requests.add(AllAbilities);
        }
    }

    fn view(self) -> AnyView {
        view! { <DraftPage /> }.into_any()
    }
}
