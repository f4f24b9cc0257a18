//! One row in the page. When the sheet changes, only the cells that differ are touched.

use std::collections::VecDeque;

use leptos::prelude::*;
use leptos::tachys::view::any_view::AnyViewState;
use web_sys::Element;

use super::{Cell, Sheet};

pub struct Row {
    pub element: Element,
    cells: Vec<Shown>,
}

struct Shown {
    column: Option<&'static str>,
    cell: Cell,
    view: AnyViewState,
}

impl Row {
    pub fn new() -> Self {
        Self { element: Dom::create_element("tr", None), cells: Vec::new() }
    }

    pub fn show(&mut self, sheet: &Sheet, position: usize) {
        let mut before = VecDeque::from(std::mem::take(&mut self.cells));
        for (column, cell) in sheet.cells(position) {
            let view = || cell.clone().view(column.kind, position);
            let same_column = before.iter().position(|shown| shown.column == column.key);
            before.drain(..same_column.unwrap_or(0)).for_each(|mut gone| gone.view.unmount());
            let view = if let Some(mut shown) = same_column.and_then(|_| before.pop_front()) {
                if shown.cell != cell {
                    view().rebuild(&mut shown.view);
                }
                shown.view
            } else {
                let mut view = view().build();
                let next = before.front().and_then(|next| next.view.elements().pop());
                view.mount(&self.element, next.as_deref());
                view
            };
            self.cells.push(Shown { column: column.key, cell, view });
        }
        for mut gone in before {
            gone.view.unmount();
        }
    }
}

/// The same rows as a view, for HTML that is made outside a browser.
pub fn prerender(sheet: &Sheet, order: &[usize]) -> AnyView {
    let row = |&position: &usize| {
        view! { <tr>{sheet.cells(position).map(|(column, cell)| cell.view(column.kind, position)).collect_view()}</tr> }
    };
    order.iter().map(row).collect_view().into_any()
}
