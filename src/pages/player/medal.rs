use az::SaturatingAs;
use dota::player::Rank;
use leptos::prelude::*;
use opendota::medals::{AllMedals, MedalsOf};

use super::selection::Selection;
use crate::components::graph::{Axis, Graph, Line, Look, Plot};
use crate::components::headings::Section;
use crate::components::loading::{Loading, subject};
use crate::format;
use crate::language::say;
use crate::pages::hooks::use_api;
use crate::words::medal_name;

/// The top step of the ladder.
const IMMORTAL: f64 = 35.0;

#[component]
pub fn Medal(selection: Selection) -> impl IntoView {
    let changes = use_api(move || MedalsOf(selection.account));
    let everyone = use_api(|| AllMedals);
    let standing = move || {
        let rank = selection.player.data()?.rank?;
        let everyone = everyone.data()?;
        let share = format::percent(Some(everyone.share_below(rank)?));
        let accounts = format::fixed(everyone.accounts(), 0);
        Some(say!(medal_standing, medal = medal_name(rank), share, accounts))
    };
    let graph = move || {
        let changes = changes.data()?;
        let values = changes.iter().map(|change| change.rank.step().into()).collect();
        let times: Vec<_> = changes.iter().map(|change| change.time).collect();
        let line = Line { label: say!(medal).into(), look: Look::Nth(0), values };
        let medal = |step: f64| medal_name(Rank::at_step(step.saturating_as()));
        let tick = move |step| if step > IMMORTAL { String::new() } else { medal(step) };
        let plot = Plot::new(Axis::dates(&times), vec![line], medal).ticked(1.0, tick).in_stairs();
        let none = (changes.len() < 2).then_some(say!(no_medal_change));
        Some(view! {
            <Graph title=say!(medal_over_time) plot />
            <p class="note">{none}</p>
        })
    };
    view! {
        <Section title=say!(medal)>
            <Loading subject=subject!(load_everyones_medals) request=everyone />
            <p>{standing}</p>
            <Loading subject=subject!(load_medal_over_time) request=changes>
                {graph}
            </Loading>
        </Section>
    }
}
