//! The one table. Pages describe columns in a [`Sheet`]; this sorts, shows and exports it.

mod body;
mod cell;
mod cell_view;
mod csv;
mod memory;
mod room;
mod row;
mod rows;
mod sheet;
#[cfg(test)]
mod tests;
mod tone;
mod window;

use body::Body;
pub use cell::Cell;
pub use csv::export as csv;
use dota::record::FEW_GAMES;
use leptos::ev::MouseEvent;
use leptos::html;
use leptos::prelude::*;
pub use memory::provide_table_memory;
use memory::{Choices, use_choices};
pub use rows::Rows;
use sheet::Kind;
pub use sheet::{Column, Sheet};
use slice_store::{Shared, use_memo};
pub use tone::Tone;
use window::Window;
pub use window::near_screen;

use crate::browser::{IN_BROWSER, dom};
use crate::language::say;
use crate::route::Sort;

/// So few rows are all drawn, as a screenshot of the whole page needs, and each is as tall as its text.
/// More have one height, and are drawn as they near the screen.
const SHORT: usize = 40;

/// A sort that lives outside the table, such as in the URL.
#[derive(Clone, Copy)]
pub struct Sorting {
    pub sort: Memo<Option<Sort>>,
    pub on_sort: Callback<Sort>,
}

#[component]
pub fn Table(
    /// What the table holds, for screen readers. No two on a page have the same.
    #[prop(into)]
    label: String,
    sheet: Memo<Shared<Sheet>>,
    /// Shown when the sheet has columns but no row to show.
    #[prop(optional)]
    empty: Option<&'static str>,
    /// The rows to show, in their order when nothing is sorted. All of them by default.
    #[prop(optional)]
    rows: Option<Memo<Vec<usize>>>,
    /// By default the table keeps its own.
    #[prop(optional)]
    sorting: Option<Sorting>,
    /// Shows only this many rows until the user asks for all.
    #[prop(optional)]
    at_first: Option<usize>,
    /// For thousands of rows: only those near the screen are in the page. Pass [`near_screen`].
    #[prop(optional)]
    window: Option<Window>,
    /// Called with the row whose toggle was pressed.
    #[prop(optional, into)]
    on_toggle: Option<Callback<usize>>,
) -> impl IntoView {
    let choices = use_choices(&label);
    let Sorting { sort, on_sort } = sorting.unwrap_or_else(|| Sorting {
        sort: use_memo(move || choices.read().sort.clone()),
        on_sort: Callback::new(move |sort| choices.write().sort = Some(sort)),
    });
    let order = use_memo(move || {
        let sheet = sheet.get();
        let rows = rows.map_or_else(|| (0..sheet.length).collect(), |rows| rows.get());
        let mut order = sheet.arrange(rows, sort.get().as_ref());
        order.truncate(at_first.filter(|_| !choices.read().is_expanded).unwrap_or(usize::MAX));
        order
    });
    let size_class = move || if order.read().is_empty() { "hidden" } else { sheet.read().size_class() };
    let layout = move || {
        let rows = order.read().len();
        let layout = sheet.read().layout();
        format!("{layout};--rows:{rows};--few-games:\"{}\"", say!(few_games))
    };
    let is_long = move || order.read().len() > SHORT;
    let has_more = move || at_first.is_some_and(|shown| sheet.read().length > shown);
    view! {
        <div class="table" class:long=is_long style=layout>
            <div class=size_class role="group" tabindex="0" aria-label=label.clone()>
                <table aria-rowcount=move || (order.read().len() + 1).to_string()>
                    <caption class="visually-hidden">{label.clone()}</caption>
                    <thead>
                        <Headers sheet sort on_sort />
                    </thead>
                    <TableBody sheet order window on_toggle />
                </table>
            </div>
            <p class="note scroll-hint">{say!(scroll_hint)}</p>
            <span class="visually-hidden" role="status">
                {move || sheet.read().describe(order.read().len(), sort.get().as_ref())}
            </span>
            <Show when=has_more>
                <Expander sheet choices />
            </Show>
            <p class="empty">
                {move || empty.filter(|_| order.read().is_empty() && !sheet.read().columns.is_empty())}
            </p>
            <p class="note thin-legend">{say!(thin_legend, few_games = FEW_GAMES)}</p>
        </div>
    }
}

#[component]
fn Headers(sheet: Memo<Shared<Sheet>>, sort: Memo<Option<Sort>>, on_sort: Callback<Sort>) -> impl IntoView {
    let header = move |column: &Column, sorted: Option<&Sort>| {
        let label = column.label.clone();
        let key = column.key;
        let descending = sorted.filter(|sort| key == Some(&sort.key)).map(|sort| sort.descending);
        let next = descending.map_or(matches!(column.kind, Kind::Number | Kind::Figure), |descending| !descending);
        let content = if let Some(key) = key {
            let sort = move |_| on_sort.run(Sort { key: key.into(), descending: next });
            view! {
                <button type="button" class="sort" on:click=sort>
                    {label}
                </button>
            }
            .into_any()
        } else {
            column.heading.as_ref().map_or_else(|| label.into_any(), |draw| draw())
        };
        let direction = descending.map(|descending| if descending { "descending" } else { "ascending" });
        view! {
            <th scope="col" class=column.kind.class() aria-sort=direction>
                {content}
            </th>
        }
    };
    let headers = move || {
        let sheet = sheet.get();
        let sorted = sheet.sorted_by(sort.get());
        sheet.columns.iter().map(|column| header(column, sorted.as_ref())).collect_view()
    };
    view! { <tr>{headers}</tr> }
}

#[component]
fn TableBody(
    sheet: Memo<Shared<Sheet>>,
    order: Memo<Vec<usize>>,
    window: Option<Window>,
    on_toggle: Option<Callback<usize>>,
) -> impl IntoView {
    let element = NodeRef::<html::Tbody>::new();
    let window = window.map(|window| window(element, order));
    Effect::new(move |body: Option<Option<Body>>| {
        let body = body.flatten().or_else(|| Some(Body::new(element.get()?.into())))?;
        body.show(sheet.get(), &order.read(), window.and_then(|window| window.get()));
        Some(body)
    });
    let toggle = move |event: MouseEvent| {
        let row = dom::closest(&event, "button[value]").and_then(|button| button.get_attribute("value")?.parse().ok());
        if let (Some(row), Some(on_toggle)) = (row, on_toggle) {
            on_toggle.run(row);
        }
    };
    let prerendered = (!IN_BROWSER).then(|| row::prerender(&sheet.get(), &order.get()));
    view! {
        <tbody node_ref=element on:click=toggle>
            {prerendered}
        </tbody>
    }
}

#[component]
fn Expander(sheet: Memo<Shared<Sheet>>, choices: RwSignal<Choices>) -> impl IntoView {
    let is_expanded = move || choices.read().is_expanded;
    view! {
        <button type="button" class="more" on:click=move |_| choices.update(|choices| choices.is_expanded ^= true)>
            {move || {
                if is_expanded() {
                    say!(show_fewer).into()
                } else {
                    say!(show_all_rows, rows = sheet.read().length)
                }
            }}
        </button>
    }
}
