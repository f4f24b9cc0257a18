//! How the list's figures are counted.

use leptos::prelude::*;

use super::{HeroesRoute, HeroesView};
use crate::format::paragraph;
use crate::language::say;
use crate::pages::hooks::{use_address, use_positions, use_roster};
use crate::route::{CodeSection, Route, section};
use crate::words::{coverage, positions_basis, stats_basis};

pub const METHOD: CodeSection = section!(hero, fn method_view);

fn method_view(_: Route) -> AnyView {
    let roster = use_roster();
    let positions = use_positions();
    let shown = use_address(|route: &HeroesRoute| (route.view, route.scope));
    let figures = move || match shown.get() {
        (HeroesView::Stats, _) => stats_basis(roster.read().heroes()),
        (HeroesView::Rates, scope) => {
            let trend = scope.has_days().then(|| say!(week_trend_method).into());
            paragraph([coverage(scope), say!(pick_rate_method).into()].into_iter().chain(trend))
        }
    };
    view! {
        <p>{figures}</p>
        <p>{move || positions_basis(&positions.read())}</p>
    }
    .into_any()
}
