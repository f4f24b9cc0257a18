//! Why a page that lists my heroes has none.

use dota::ids::AccountId;
use dota::matchup::HeroRecord;
use leptos::prelude::*;
use opendota::players::{HeroesPlayedBy, ProfileOf};

use super::hooks::use_api;
use crate::components::loading::{Loading, subject};
use crate::language::say;

/// For a list that takes the heroes with `least_games`, and found none.
#[component]
pub fn WhyNoHeroes(account: AccountId, least_games: u32) -> impl IntoView {
    let profile = use_api(move || ProfileOf(account));
    let in_all_modes = use_api(move || HeroesPlayedBy { account, with_turbo: true });
    let reason = move || {
        if profile.status().is_pending() || in_all_modes.status().is_pending() {
            return None;
        }
        let has_enough = |hero: &HeroRecord| hero.record.games() >= least_games;
        Some(match in_all_modes.data() {
            _ if profile.data().is_some_and(|player| player.is_private) => say!(your_profile_is_private).into(),
            Some(heroes) if heroes.is_empty() => say!(you_have_no_games).into(),
            Some(heroes) if heroes.iter().any(has_enough) => say!(your_games_are_turbo, games = least_games),
            Some(_) => say!(you_have_too_few_games, games = least_games),
            None => return None,
        })
    };
    view! {
        <Loading subject=subject!(load_your_heroes) request=in_all_modes />
        <p class="notice">{reason}</p>
    }
}
