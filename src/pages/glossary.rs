//! Getting the heroes' further names, which no page needs until somebody searches.

use leptos::prelude::*;
use opendota::files::glossary::HeroGlossary;

use super::hooks::{Api, use_api_if};
use crate::components::loading::{Loadable, Loading, subject};
use crate::language;

/// Once they are here, the roster knows them for good.
pub fn use_hero_glossary(is_wanted: impl Fn() -> bool + 'static) -> Api<HeroGlossary> {
    use_api_if(move || (!language::is_english() || is_wanted()).then_some(HeroGlossary))
}

/// Most searches do without a glossary, so only its failure is worth a line.
#[component]
pub fn GlossaryFailure(#[prop(into)] request: Loadable) -> impl IntoView {
    view! {
        <Show when=move || request.status.read().failure.is_some()>
            <Loading subject=subject!(load_nicknames) request />
        </Show>
    }
}
