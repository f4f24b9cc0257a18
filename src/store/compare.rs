use dota::roster::{Roster, RosterEntry};
use serde::{Deserialize, Serialize};
use slice_store::router::RouterAction;
use slice_store::{Reacts, slice};

use crate::pages::compare::CompareRoute;
use crate::route::{Level, Route};

pub const MOST_HEROES: usize = 5;

/// The heroes gathered for comparison, as they are written in its URL. This is a stored format.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Compare {
    pub keys: Vec<String>,
}

#[slice(serde)]
impl Compare {
    fn choose(&mut self, keys: Vec<String>) {
        self.keys = keys;
    }
}

impl Compare {
    /// The heroes that are compared.
    pub fn entries<'a>(&self, roster: &'a Roster) -> Vec<&'a RosterEntry> {
        self.named(roster).into_iter().take(MOST_HEROES).collect()
    }

    /// The distinct heroes named, past the limit too.
    pub fn named<'a>(&self, roster: &'a Roster) -> Vec<&'a RosterEntry> {
        let mut entries: Vec<&RosterEntry> = Vec::new();
        for entry in self.keys.iter().filter_map(|key| roster.find(key)) {
            if !entries.iter().any(|other| other.hero.id == entry.hero.id) {
                entries.push(entry);
            }
        }
        entries
    }

    /// The keys with `entry` taken out if it is there, or else added. It gives `None` if there is no room.
    pub fn toggled(&self, roster: &Roster, entry: &RosterEntry) -> Option<Vec<String>> {
        let mut entries = self.named(roster);
        match entries.iter().take(MOST_HEROES).position(|other| other.hero.id == entry.hero.id) {
            Some(position) => drop(entries.remove(position)),
            None if entries.len() >= MOST_HEROES => return None,
            None => entries.push(entry),
        }
        Some(entries.iter().take(MOST_HEROES).map(|entry| entry.hero.slug()).collect())
    }

    pub fn route(&self, level: Level) -> Route {
        Route::Compare(CompareRoute { heroes: self.keys.clone(), level })
    }
}

/// On the comparison page, the URL decides.
impl Reacts<RouterAction<Route>> for Compare {
    fn react(&mut self, action: &RouterAction<Route>) -> bool {
        let RouterAction::LocationChanged(Route::Compare(CompareRoute { heroes, .. }), _) = action else {
            return false;
        };
        self.keys.clone_from(heroes);
        true
    }
}
