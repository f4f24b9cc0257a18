//! The draft that the address holds, and the changes to it.

use dota::Choice;
use dota::draft::{Draft, DraftPart, Refusal};
use dota::ids::HeroId;
use dota::roster::Roster;
use leptos::prelude::*;
use slice_store::{Dispatch, Shared, use_memo, use_selector};

use super::{DraftRoute, Parts};
use crate::language::say;
use crate::pages::hooks::{Navigator, use_address, use_app_dispatch, use_navigator, use_roster};
use crate::store::App;
use crate::store::draft::{LastDraft, LastDraftAction};
use crate::words::Titled;

#[derive(Clone, Copy)]
pub struct Board {
    pub query: Memo<DraftRoute>,
    pub draft: Memo<Draft>,
    pub mine: Memo<Option<HeroId>>,
    pub enemies: Memo<Vec<HeroId>>,
    /// What Undo goes back to.
    previous: Memo<Option<Parts>>,
    roster: Memo<Shared<Roster>>,
    dispatch: Dispatch<App>,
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
    let [.., me] = &query.parts;
    match roster.find(me).map(|entry| (draft.claim(entry.hero.id), entry.hero.title())) {
        None if !me.trim().is_empty() => problems.push(say!(no_such_hero, key = me)),
        Some((Err(_), hero)) => problems.push(say!(hero_is_not_mine, hero)),
        _ => {}
    }
    (draft, problems)
}

fn write(draft: &Draft, roster: &Roster) -> Parts {
    let slugs = |heroes: &[HeroId]| {
        heroes.iter().filter_map(|id| Some(roster.by_id(*id)?.hero.slug())).collect::<Vec<_>>().join(",")
    };
    let [allies, enemies, bans] = [DraftPart::Allies, DraftPart::Enemies, DraftPart::Bans].map(|part| draft.of(part));
    [allies, enemies, bans, draft.mine().as_slice()].map(slugs)
}

impl Board {
    pub fn new() -> Self {
        let roster = use_roster();
        let query = use_address(DraftRoute::clone);
        let draft = use_memo(move || read(&query.read(), &roster.read()).0);
        let mine = use_memo(move || draft.read().mine());
        let enemies = use_memo(move || draft.read().of(DraftPart::Enemies).to_vec());
        let previous = use_selector(|last: &LastDraft| last.earlier.last().cloned());
        Self { query, draft, mine, enemies, previous, roster, dispatch: use_app_dispatch(), navigator: use_navigator() }
    }

    pub fn add(self, part: DraftPart, hero: HeroId) {
        self.change(|draft| _ = draft.add(part, hero));
    }

    pub fn change(self, change: impl FnOnce(&mut Draft)) {
        let mut draft = self.draft.get();
        change(&mut draft);
        if draft != *self.draft.read() {
            let parts = write(&draft, &self.roster.read());
            self.dispatch.send(LastDraftAction::changed(parts.clone()));
            self.set(|query| query.parts = parts);
        }
    }

    pub fn can_undo(self) -> bool {
        self.previous.read().is_some()
    }

    pub fn undo(self) {
        if let Some(parts) = self.previous.get() {
            self.dispatch.send(LastDraftAction::undone());
            self.set(|query| query.parts = parts);
        }
    }

    /// The address is replaced, or leaving the page would take a Back for every pick.
    pub fn set(self, change: impl FnOnce(&mut DraftRoute)) {
        let mut query = self.query.get();
        change(&mut query);
        self.navigator.replace(query);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use opendota::roster::CATALOG;

    #[test]
    fn unknown_repeated_and_surplus_heroes_are_named_and_ignored() {
        let parts = ["axe, ,nobody,1,3,4,5,6", "斧王,medusa", "", "medusa"].map(String::from);
        let (draft, problems) = read(&DraftRoute { parts, ..DraftRoute::default() }, &Roster::new(&CATALOG, &[]));
        assert_eq!(
            (draft.of(DraftPart::Allies), draft.of(DraftPart::Enemies)),
            (&[2, 1, 3, 4, 5].map(HeroId)[..], &[HeroId(94)][..])
        );
        let expected = [
            "No hero goes by “nobody”.",
            "Drow Ranger was left out, since 5 is the most.",
            "Axe is there twice, and counts once.",
            "Medusa cannot be yours, since it is not in your team.",
        ];
        assert_eq!(problems, expected);
    }
}
