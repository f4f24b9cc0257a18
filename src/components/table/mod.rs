//! The one table. Pages describe columns in a [`Sheet`]; this sorts, shows and exports it.

mod body;
mod cell;
mod csv;
mod sheet;
#[cfg(test)]
mod tests;

use body::Body;
pub use cell::Cell;
use leptos::html;
use leptos::prelude::*;
pub use sheet::{Column, Kind, Rows, Sheet};
use slice_store::Shared;

use super::controls::button;
use super::{live, maybe, paragraph};
use crate::browser::dom;
use crate::dota::record::FEW_GAMES;
use crate::route::Sort;

#[component]
pub fn Table(
    /// What the table holds, for screen readers.
    label: &'static str,
    sheet: Memo<Shared<Sheet>>,
    /// Shown when the sheet has columns but no row to show.
    empty: &'static str,
    /// The rows to show, in their order when nothing is sorted. All of them by default.
    #[prop(optional)]
    rows: Option<Memo<Vec<usize>>>,
    /// The sort, and how to change it. By default the table keeps its own.
    #[prop(optional)]
    sorting: Option<(Memo<Option<Sort>>, Callback<Sort>)>,
    /// Shows only this many rows until the user asks for all.
    #[prop(optional)]
    at_first: Option<usize>,
    /// Called with the row whose toggle was pressed.
    #[prop(optional)]
    on_toggle: Option<Callback<usize>>,
) -> impl IntoView {
    let (sort, on_sort) = sorting.unwrap_or_else(|| {
        let own = RwSignal::new(None);
        (Memo::new(move |_| own.get()), Callback::new(move |sort| own.set(Some(sort))))
    });
    let is_expanded = RwSignal::new(false);
    let order = Memo::new(move |_| {
        let sheet = sheet.get();
        let mut order =
            sheet.arrange(rows.map_or_else(|| (0..sheet.length).collect(), |rows| rows.get()), sort.get().as_ref());
        order.truncate(at_first.filter(|_| !is_expanded.get()).unwrap_or(usize::MAX));
        order
    });

    let element = NodeRef::<html::Tbody>::new();
    Effect::new(move |body: Option<Option<Body>>| {
        let body = body.flatten().or_else(|| Some(Body::new(element.get()?.into())))?;
        body.show(sheet.get(), order.get());
        Some(body)
    });
    let toggle = move |event: leptos::ev::MouseEvent| {
        let row = dom::closest(&event, "button[value]").and_then(|button| button.get_attribute("value")?.parse().ok());
        row.zip(on_toggle).inspect(|(row, on_toggle)| on_toggle.run(*row));
    };

    let headers = live(move || {
        let sheet = sheet.get();
        let current = sheet.sorted_by(sort.get().as_ref());
        let header = |(position, column)| {
            header(column, current.filter(|current| current.0 == position).map(|current| current.1), on_sort)
        };
        sheet.columns.iter().enumerate().map(header).collect::<Vec<_>>()
    });
    let announcement = live(move || sheet.read().describe(order.read().len(), sort.get().as_ref()));
    let emptiness =
        maybe(move || (order.read().is_empty() && !sheet.read().columns.is_empty()).then(|| paragraph("empty", empty)));
    let expander = maybe(move || {
        let length = Some(sheet.read().length).filter(|length| at_first.is_some_and(|shown| *length > shown))?;
        let label = if is_expanded.get() { "Show fewer".into() } else { format!("Show all {length}") };
        Some(button("more", &label, move || is_expanded.set(!is_expanded.get())))
    });
    let scroller_class = move || if order.read().is_empty() { "hidden" } else { sheet.read().size_class() };
    view! {
        <div class="table" style=move || Some(format!("{};--rows:{}", sheet.read().layout(), order.read().len()))>
            <div class=scroller_class role="group" tabindex="0" aria-label=label>
                <table>
                    <caption class="visually-hidden">{label}</caption>
                    <thead><tr>{headers}</tr></thead>
                    <tbody node_ref=element on:click=toggle />
                </table>
            </div>
            {paragraph("note scroll-hint", "Scroll sideways for more columns")}
            <span class="visually-hidden" role="status">{announcement}</span>
            {expander}
            {emptiness}
            {paragraph("note thin-legend", &format!("† From fewer than {FEW_GAMES} games, so mostly chance."))}
        </div>
    }
    .into_any()
}

/// `descending` is set on the column that the rows are sorted by.
fn header(column: &Column, descending: Option<bool>, on_sort: Callback<Sort>) -> AnyView {
    let (label, key) = (column.label.clone(), column.key);
    let next = descending.map_or(column.kind == Kind::Number, |descending| !descending);
    let content = if key.is_empty() {
        label.into_any()
    } else {
        button("sort", &label, move || on_sort.run(Sort { key: key.into(), descending: next }))
    };
    let direction = descending.map(|descending| if descending { "descending" } else { "ascending" });
    view! { <th scope="col" class=column.kind.class() aria-sort=direction>{content}</th> }.into_any()
}
