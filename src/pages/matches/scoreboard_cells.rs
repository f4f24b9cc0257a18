//! The cells that only a scoreboard has.

use leptos::prelude::*;

use crate::components::picture::{Image, Picture};
use crate::components::table::Cell;
use crate::language::say;

/// Figures with slashes between, each marked if it is the best of its kind.
pub fn figure_cell(figures: Vec<(String, bool)>) -> Cell {
    let figure = |(position, (text, is_best)): (usize, (String, bool))| {
        view! {
            {(position > 0).then_some("/")}
            <span class:best=is_best title=is_best.then_some(say!(best_of_match))>
                {text}
            </span>
        }
    };
    Cell::drawn(move || {
        view! { <td class="number">{figures.iter().cloned().enumerate().map(figure).collect_view()}</td> }.into_any()
    })
}

/// Groups of pictures, each with its name.
pub fn item_cell(groups: Vec<Vec<(Image, String)>>) -> Cell {
    let picture = |(image, name): (Image, String)| view! { <Picture image name /> };
    let group = move |group: Vec<_>| view! { <span>{group.into_iter().map(picture).collect_view()}</span> };
    Cell::drawn(move || {
        view! { <td class="pictures">{groups.iter().cloned().map(group).collect_view()}</td> }.into_any()
    })
}
