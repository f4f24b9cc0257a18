//! The draft that the address holds, and the changes to it.

use dota::Choice;
use dota::draft::{Draft, DraftPart, Refusal};
use dota::ids::HeroId;
use dota::roster::Roster;
use leptos::prelude::*;
use slice_store::{Shared, use_memo};

use super::DraftRoute;
use crate::language::say;
use crate::pages::hooks::{Navigator, use_address, use_navigator, use_roster};
use crate::words::Titled;

#[derive(Clone, Copy)]
pub struct Board {
    pub query: Memo<DraftRoute>,
    pub draft: Memo<Draft>,
    /// What Undo goes back through.
    earlier: RwSignal<Vec<Draft>>,
    roster: Memo<Shared<Roster>>,
    navigator: Navigator,
}

/// With a sentence for each hero that was ignored.
pub fn read(query: &DraftRoute, roster: &Roster) -> (Draft, Vec<String>) {
    let mut draft = Draft::default();
    let mut problems = Vec::new();
    for (part, keys) in DraftPart::all().zip(&query.parts) {
        for key in keys.split(',').map(str::trim).filter(|key| !key.is_empty()) {
            match roster.find(key).map(|entry| (draft.add(part, entry.hero.id), entry.hero.title())) {
                None => problems.push(say!(no_such_hero, key)),
                Some((Err(Refusal::Repeated), hero)) => problems.push(say!(hero_twice, hero)),
                Some((Err(Refusal::TooMany), hero)) => problems.push(say!(hero_over_limit, hero, most = part.most())),
                Some((Ok(()), _)) => {}
            }
        }
    }
    (draft, problems)
}

impl Board {
    pub fn new() -> Self {
        let roster = use_roster();
        let query = use_address(DraftRoute::clone);
        let draft = use_memo(move || read(&query.read(), &roster.read()).0);
        Self { query, draft, earlier: RwSignal::default(), roster, navigator: use_navigator() }
    }

    pub fn add(self, part: DraftPart, hero: HeroId) {
        self.change(|draft| _ = draft.add(part, hero));
    }

    pub fn change(self, change: impl FnOnce(&mut Draft)) {
        let before = self.draft.get();
        let mut after = self.draft.get();
        change(&mut after);
        if after != before {
            self.earlier.write().push(before);
            self.show(&after);
        }
    }

    /// A draft that came with the address has no changes to undo.
    pub fn can_undo(self) -> bool {
        !self.earlier.read().is_empty()
    }

    pub fn undo(self) {
        if let Some(draft) = self.earlier.try_update(Vec::pop).flatten() {
            self.show(&draft);
        }
    }

    /// The address is replaced, or leaving the page would take a Back for every pick.
    pub fn set(self, change: impl FnOnce(&mut DraftRoute)) {
        let mut query = self.query.get();
        change(&mut query);
        self.navigator.replace(query);
    }

    fn show(self, draft: &Draft) {
        let roster = self.roster.get();
        let slugs = |part| {
            draft.of(part).iter().filter_map(|id| Some(roster.by_id(*id)?.hero.slug())).collect::<Vec<_>>().join(",")
        };
        self.set(|query| query.parts = [DraftPart::Allies, DraftPart::Enemies, DraftPart::Bans].map(slugs));
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use opendota::roster::CATALOG;

    #[test]
    fn unknown_repeated_and_surplus_heroes_are_named_and_ignored() {
        let parts = ["axe, ,nobody,1,3,4,5,6", "斧王,medusa", ""].map(String::from);
        let (draft, problems) = read(&DraftRoute { parts, ..DraftRoute::default() }, &Roster::new(&CATALOG, &[]));
        assert_eq!(
            (draft.of(DraftPart::Allies), draft.of(DraftPart::Enemies)),
            (&[2, 1, 3, 4, 5].map(HeroId)[..], &[HeroId(94)][..])
        );
        let expected = [
            "No hero goes by “nobody”.",
            "Drow Ranger was left out, since 5 is the most.",
            "Axe is there twice, and counts once.",
        ];
        assert_eq!(problems, expected);
    }
}
