//! A table's rows, brought up to date a screenful first.
//!
//! `<For>` would update every row before the next paint, and rebuild each row that a filter brings
//! back. Here a row is built once, then moved, and what lies below the first screen follows in slices.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::rc::{Rc, Weak};
use std::time::Duration;

use leptos::prelude::*;
use leptos::tachys::view::any_view::AnyViewState;
use slice_store::Shared;
use web_sys::Element;

use super::Sheet;

const FIRST_SCREEN: usize = 24;
const SLICE: usize = 64;

pub struct Body(Rc<RefCell<State>>);

struct State {
    element: Element,
    sheet: Shared<Sheet>,
    /// By position in the sheet.
    rows: Vec<Option<Row>>,
    wanted: Vec<usize>,
    /// How many of `wanted` are in place, at the top.
    placed: usize,
    /// The rows under those, in the page's order. One that has since moved up is no longer `is_below`.
    below: VecDeque<usize>,
    awaits_frame: bool,
    /// Tells the current run of slices from one that it has overtaken.
    pass: u64,
}

struct Row {
    view: AnyViewState,
    element: Element,
    is_current: bool,
    is_below: bool,
}

impl Body {
    pub fn new(element: Element) -> Self {
        // Leptos may hand over an element that held another page's table.
        element.set_text_content(None);
        let state = State {
            element,
            sheet: Shared::default(),
            rows: Vec::new(),
            wanted: Vec::new(),
            placed: 0,
            below: VecDeque::new(),
            awaits_frame: false,
            pass: 0,
        };
        Self(Rc::new(RefCell::new(state)))
    }

    pub fn show(&self, sheet: Shared<Sheet>, wanted: Vec<usize>) {
        let mut state = self.0.borrow_mut();
        state.restart(sheet, wanted);
        let _ = state.element.set_attribute("aria-busy", "true");
        // Waiting for the frame lets replies that arrive together cost one pass.
        if !std::mem::replace(&mut state.awaits_frame, true) {
            state.pass += 1;
            let (state, pass) = (Rc::downgrade(&self.0), state.pass);
            request_animation_frame(move || run(state, pass, FIRST_SCREEN));
        }
    }
}

fn run(state: Weak<RefCell<State>>, pass: u64, budget: usize) {
    let Some(strong) = state.upgrade().filter(|state| state.borrow().pass == pass) else { return };
    let mut current = strong.borrow_mut();
    current.awaits_frame = false;
    if !current.advance(budget) {
        set_timeout(move || run(state, pass, SLICE), Duration::ZERO);
    }
}

impl State {
    fn restart(&mut self, sheet: Shared<Sheet>, wanted: Vec<usize>) {
        let rows = &mut self.rows;
        self.below.retain(|position| rows[*position].as_ref().is_some_and(|row| row.is_below));
        for &position in self.wanted[..self.placed].iter().rev() {
            rows[position].iter_mut().for_each(|row| row.is_below = true);
            self.below.push_front(position);
        }
        if sheet != self.sheet {
            rows.iter_mut().flatten().for_each(|row| row.is_current = false);
            rows.resize_with(rows.len().max(sheet.length), || None);
        }
        (self.sheet, self.wanted, self.placed) = (sheet, wanted, 0);
    }

    /// Places up to `budget` rows, or removes as many left over, which the style sheet clips meanwhile.
    /// Returns whether all is done.
    fn advance(&mut self, budget: usize) -> bool {
        for _ in 0..budget {
            let next_below = self.next_below();
            if let Some(&position) = self.wanted.get(self.placed) {
                self.refresh(position);
                let element = |position: usize| self.rows[position].as_ref().map(|row| &*row.element);
                if let Some(row) = element(position).filter(|_| next_below != Some(position)) {
                    let _ = self.element.insert_before(row, next_below.and_then(element));
                }
                self.placed += 1;
            } else if let Some(row) = next_below.and_then(|position| self.rows[position].as_mut()) {
                row.element.remove();
                row.is_below = false;
            } else {
                let _ = self.element.remove_attribute("aria-busy");
                return true;
            }
        }
        false
    }

    fn next_below(&mut self) -> Option<usize> {
        while !self.rows[*self.below.front()?].as_ref().is_some_and(|row| row.is_below) {
            self.below.pop_front();
        }
        self.below.front().copied()
    }

    /// Builds the row, or updates what differs if the sheet has changed since it was last shown.
    fn refresh(&mut self, position: usize) {
        let view = || {
            let cells: Vec<AnyView> =
                self.sheet.cells(position).map(|(column, cell)| cell.view(column.kind, position)).collect();
            view! { <tr>{cells}</tr> }.into_any()
        };
        if let Some(row) = &mut self.rows[position] {
            if !row.is_current {
                view().rebuild(&mut row.view);
            }
            (row.is_current, row.is_below) = (true, false);
        } else {
            let view = view().build();
            self.rows[position] =
                view.elements().pop().map(|element| Row { view, element, is_current: true, is_below: false });
        }
    }
}
