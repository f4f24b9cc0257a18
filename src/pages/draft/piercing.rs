//! The enemies' spells that Black King Bar does not stop.

use dota::ability::{Ability, HeroAbilities};
use dota::hero::Hero;
use dota::ids::HeroId;
use dota::stats::PATCH;
use leptos::prelude::*;
use opendota::files::catalog::AllAbilities;

use super::board::Board;
use super::line_ups::Line;
use crate::components::loading::{Loading, subject};
use crate::components::picture::{Image, Picture};
use crate::language::say;
use crate::pages::english::marked;
use crate::pages::hero::{HeroRoute, HeroTab};
use crate::pages::hooks::{use_api, use_roster};
use crate::route::Route;
use crate::words::Titled;

#[component]
pub fn PiercingSpells(board: Board) -> impl IntoView {
    let roster = use_roster();
    let kits = use_api(|| AllAbilities);
    let spells = move || {
        let roster = roster.get();
        let kits = kits.data()?;
        let of_enemy = |id: &HeroId| {
            let hero = &roster.by_id(*id)?.hero;
            let Some(kit) = kits.iter().find(|kit| kit.hero == hero.key) else {
                let unknown = say!(labelled, label = hero.title(), value = say!(newer_than_patch, patch = PATCH));
                return Some(view! { <span class="note">{unknown}</span> }.into_any());
            };
            kit.abilities.iter().any(|ability| ability.pierces).then(|| spells_of(hero, kit).into_any())
        };
        let spells: Vec<_> = board.enemies.read().iter().filter_map(of_enemy).collect();
        let none = spells.is_empty().then(|| view! { <span class="note">{say!(no_spell_pierces)}</span> });
        Some((none, spells))
    };
    view! {
        <Show when=move || !board.enemies.read().is_empty()>
            <Loading subject=subject!(load_abilities) request=kits />
            <Show when=move || kits.data().is_some()>
                <Line label=say!(through_black_king_bar)>{spells}</Line>
            </Show>
        </Show>
    }
}

fn spells_of(hero: &Hero, kit: &HeroAbilities) -> impl IntoView + use<> {
    let href = Route::from(HeroRoute { key: hero.slug(), tab: HeroTab::Abilities, ..HeroRoute::default() }).href();
    let spell = |Ability { name, picture, .. }: &Ability| {
        let image = Image::new(name, picture.as_ref());
        view! {
            <a class="chip" href=href.clone()>
                <Picture image />
                {marked(name, &kit.untranslated)}
            </a>
        }
    };
    view! {
        <span class="spells">
            <small>{hero.title()}</small>
            " "
            {kit.abilities.iter().filter(|ability| ability.pierces).map(spell).collect_view()}
        </span>
    }
}
