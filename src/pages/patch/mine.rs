//! What a patch did to the heroes that I play, and to those in my pools.

use dota::hero::Hero;
use dota::matchup::most_played;
use dota::notes::Patch;
use leptos::prelude::*;
use opendota::players::HeroesPlayedBy;
use slice_store::{Shared, use_memo, use_selector};

use super::hero_row;
use crate::components::headings::Section;
use crate::components::loading::{Loading, subject};
use crate::format;
use crate::language::say;
use crate::pages::changes::NotesRenderer;
use crate::pages::hooks::{use_api_if, use_roster};
use crate::pages::my_heroes::WhyNoHeroes;
use crate::store::me::Me;
use crate::store::pools::Pools;
use crate::words::Titled;

const MOST_PLAYED: usize = 10;

#[component]
pub fn MyHeroes(patch: Shared<Patch>, renderer: NotesRenderer) -> impl IntoView {
    let roster = use_roster();
    let me = use_selector(Me::id);
    let patch = StoredValue::new(patch);
    let played = use_api_if(move || me.get().map(|account| HeroesPlayedBy { account, with_turbo: true }));
    let pooled =
        use_selector(|pools: &Pools| pools.all.iter().flat_map(|pool| pool.heroes.clone()).collect::<Vec<_>>());
    let notes = move || {
        let roster = roster.get();
        let patch = patch.get_value();
        let played = most_played(&played.data().unwrap_or_default(), MOST_PLAYED);
        let is_pooled = |hero: &&Hero| !played.contains(&hero.id) && pooled.read().contains(&hero.key);
        let mine =
            played.iter().filter_map(|id| Some(&roster.by_id(*id)?.hero)).chain(roster.heroes().filter(is_pooled));
        let mut rows = Vec::new();
        let mut unchanged = Vec::new();
        for hero in mine {
            match patch.heroes.iter().find(|changes| changes.of == hero.key) {
                Some(changes) => rows.push(hero_row(hero, changes, renderer)),
                None => unchanged.push(hero.title()),
            }
        }
        view! {
            <div class="changes">{rows}</div>
            <p>{(!unchanged.is_empty()).then(|| say!(no_notes_for, heroes = format::commas(&unchanged)))}</p>
        }
    };
    let lacks_heroes = use_memo(move || me.get().filter(|_| played.data().is_some_and(|heroes| heroes.is_empty())));
    let whose = move || match lacks_heroes.get() {
        Some(account) => view! { <WhyNoHeroes account least_games=1 /> }.into_any(),
        None => view! { <p class="note">{say!(your_heroes_note, most = MOST_PLAYED)}</p> }.into_any(),
    };
    let invitation = || view! { <p class="note">{say!(your_heroes_invitation)}</p> };
    view! {
        <Show when=move || me.get().is_some() || !pooled.read().is_empty() fallback=invitation>
            <Section title=say!(changed_for_you)>
                <Show when=move || me.get().is_some()>
                    {whose}
                    <Loading subject=subject!(load_your_heroes) request=played />
                </Show>
                {notes}
            </Section>
        </Show>
    }
}
