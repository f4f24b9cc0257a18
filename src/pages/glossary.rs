//! Getting the heroes' further names, which no page needs until somebody searches.

use leptos::prelude::*;
use opendota::files::glossary::HeroGlossary;

use super::hooks::{Api, use_api_if};
use crate::components::loading::{Loading, subject};
use crate::route::{CodeSection, Route, section};

/// Fetches the glossary for a page of the first download, which thus need not hold the code for it.
pub const GLOSSARY: CodeSection = section!(search, fn glossary_view);

fn glossary_view(_: Route) -> AnyView {
    view! { <Loading subject=subject!(load_nicknames) request=use_hero_glossary(|| true) /> }.into_any()
}

/// Once they are here, the roster knows them for good.
pub fn use_hero_glossary(is_wanted: impl Fn() -> bool + 'static) -> Api<HeroGlossary> {
    use_api_if(move || is_wanted().then_some(HeroGlossary))
}
