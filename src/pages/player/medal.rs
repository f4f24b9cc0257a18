use az::SaturatingAs;
use leptos::prelude::*;

use super::selection::Selection;
use crate::api::opendota::medals::{AllMedals, MedalsOf};
use crate::components::graph::{Axis, Graph, Line, Look, Plot};
use crate::components::headings::Section;
use crate::components::loading::Loading;
use crate::dota::player::Rank;
use crate::format;
use crate::pages::hooks::use_api;

/// The top step of the ladder.
const IMMORTAL: f64 = 35.0;

#[component]
pub fn Medal(selection: Selection) -> impl IntoView {
    let (changes, everyone) = (use_api(move || MedalsOf(selection.account)), use_api(|| AllMedals));
    let standing = move || {
        let (rank, everyone) = (selection.player.data()?.rank?, everyone.data()?);
        let (share, accounts) =
            (format::percent(Some(everyone.share_below(rank)?)), format::fixed(everyone.accounts(), 0));
        Some(format!(
            "{} is above {share} of the {accounts} ranked accounts that OpenDota knows, active or not.",
            rank.label()
        ))
    };
    let graph = move || {
        let changes = changes.data()?;
        let values = changes.iter().map(|change| change.rank.step().into()).collect();
        let times: Vec<_> = changes.iter().map(|change| change.time).collect();
        let line = Line { label: "Medal".into(), look: Look::Nth(0), values };
        let medal = |step: f64| Rank::at_step(step.saturating_as()).label();
        let tick = move |step| if step > IMMORTAL { String::new() } else { medal(step) };
        let plot = Plot::new(Axis::dates(&times), vec![line], medal).ticked(1.0, tick).in_stairs();
        let none = (changes.len() < 2).then_some("OpenDota has recorded no change of medal.");
        Some(view! {
            <Graph title="Medal over time" plot />
            <p class="note">{none}</p>
        })
    };
    view! {
        <Section title="Medal">
            <Loading subject="everyone’s medals" request=everyone />
            <p>{standing}</p>
            <Loading subject="the medal over time" request=changes>
                {graph}
            </Loading>
        </Section>
    }
}
