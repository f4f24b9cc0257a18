use dota::Choice;
use dota::draft::{Draft, DraftPart};
use dota::ids::HeroId;
use dota::roster::Roster;

/// Whom the text in the box means. Enter adds only a hero that is plainly meant, never the next best.
#[derive(Clone, Copy, PartialEq)]
pub enum Typed {
    Nothing,
    Free(HeroId),
    Taken(HeroId, DraftPart),
    /// It fits several heroes, or one only loosely.
    Unclear,
    Unknown,
}

impl Typed {
    pub fn read(text: &str, roster: &Roster, draft: &Draft) -> Self {
        if text.trim().is_empty() {
            return Self::Nothing;
        }
        // `resolve` also takes an id, which the grid would not show.
        if roster.search(text).is_empty() {
            return Self::Unknown;
        }
        let Ok(hero) = roster.resolve(text).map(|entry| entry.hero.id) else { return Self::Unclear };
        let part = DraftPart::all().find(|part| draft.of(*part).contains(&hero));
        part.map_or(Self::Free(hero), |part| Self::Taken(hero, part))
    }
}
