//! The tabs after the overview. They are a section of their own, so that a link to a match opens sooner.

use dota::matches::Match;
use leptos::prelude::*;
use slice_store::Shared;

use super::builds::Builds;
use super::combat::CombatTab;
use super::economy::Economy;
use super::fights::Fights;
use super::timeline::Timeline;
use super::vision::Vision;
use super::{MatchRoute, MatchTab};
use crate::route::{CodeSection, Route, section};

/// What the page hands to its tabs, as a context.
#[derive(Clone, Copy)]
pub struct LoadedMatch(pub Memo<Option<Shared<Match>>>);

pub const TABS: CodeSection = section!(match_tabs, fn tab_view);

/// The page builds it anew for each tab and each reply.
fn tab_view(route: Route) -> AnyView {
    let LoadedMatch(game) = expect_context();
    let (Route::Match(MatchRoute { tab, .. }), Some(game)) = (route, game.get_untracked()) else {
        return ().into_any();
    };
    match tab {
        MatchTab::Overview => ().into_any(),
        MatchTab::Economy => view! { <Economy game /> }.into_any(),
        MatchTab::Builds => view! { <Builds game /> }.into_any(),
        MatchTab::Combat => view! { <CombatTab game /> }.into_any(),
        MatchTab::Fights => view! { <Fights game /> }.into_any(),
        MatchTab::Vision => view! { <Vision game /> }.into_any(),
        MatchTab::Timeline => view! { <Timeline game /> }.into_any(),
    }
}
