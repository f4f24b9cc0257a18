//! The game and its figures. Nothing here knows of the browser, the wire or the store.

pub mod ability;
pub mod draft;
pub mod grid;
pub mod hero;
pub mod history;
pub mod ids;
pub mod item;
pub mod live;
pub mod matches;
pub mod matchup;
pub mod meta;
pub mod modes;
pub mod names;
pub mod notes;
pub mod pairs;
pub mod player;
pub mod pool;
pub mod record;
pub mod roster;
pub mod scenarios;
pub mod scope;
pub mod series;
pub mod shop;
pub mod side;
pub mod spelling;
pub mod stats;
pub mod steam;
pub mod team;

#[cfg(test)]
mod tests;

/// A closed set whose members have a key, for URLs and the wire, and a label, for people.
pub trait Choice: Copy + PartialEq + 'static {
    const ALL: &'static [(Self, &'static str, crate::language::Text)];

    fn all() -> impl Iterator<Item = Self> {
        Self::ALL.iter().map(|&(member, ..)| member)
    }

    fn from_key(key: &str) -> Option<Self> {
        Self::ALL.iter().find(|(_, own, _)| own.eq_ignore_ascii_case(key)).map(|&(member, ..)| member)
    }

    fn key(self) -> &'static str {
        Self::ALL.iter().find(|(member, ..)| *member == self).map_or("", |(_, key, _)| key)
    }

    fn label(self) -> &'static str {
        Self::ALL.iter().find(|(member, ..)| *member == self).map_or("", |(.., label)| label.said())
    }
}

/// Declares an enum and its [`Choice`] table together, so that neither can miss a member.
macro_rules! choice {
    ($(#[$attribute:meta])* $name:ident { $($(#[$default:meta])? $member:ident = $key:literal $label:ident,)+ }) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
        $(#[$attribute])*
        pub enum $name { $($(#[$default])? #[serde(rename = $key)] $member),+ }

        impl $crate::dota::Choice for $name {
            const ALL: &'static [(Self, &'static str, $crate::language::Text)] =
                &[$((Self::$member, $key, $crate::language::messages::$label)),+];
        }
    };
}
pub(crate) use choice;
