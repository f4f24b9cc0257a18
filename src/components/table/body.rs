//! A table's rows, brought up to date a screenful first.
//!
//! `<For>` would update every row before the next paint, and rebuild each row that a filter brings
//! back. Here a row is built once, then moved, and what lies below the first screen follows in slices.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::ops::Range;
use std::rc::{Rc, Weak};
use std::time::Duration;

use leptos::prelude::*;
use slice_store::Shared;
use web_sys::Element;

use super::Sheet;
use super::row::Row;

const FIRST_SCREEN: usize = 24;
const SLICE: usize = 64;

pub struct Body(Rc<RefCell<State>>);

struct State {
    element: Element,
    sheet: Shared<Sheet>,
    /// By position in the sheet.
    slots: Vec<Option<Box<Slot>>>,
    wanted: Vec<usize>,
    /// How many rows lie above `wanted`, if that is only a window on them.
    skipped: Option<usize>,
    /// How many of `wanted` are in place, at the top.
    placed: usize,
    /// The rows under those, in the page's order. One that has since moved up is no longer `is_below`.
    below: VecDeque<usize>,
    awaits_frame: bool,
    /// Tells the current run of slices from one that it has overtaken.
    pass: u64,
}

struct Slot {
    row: Row,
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
            slots: Vec::new(),
            wanted: Vec::new(),
            skipped: None,
            placed: 0,
            below: VecDeque::new(),
            awaits_frame: false,
            pass: 0,
        };
        Self(Rc::new(RefCell::new(state)))
    }

    pub fn show(&self, sheet: Shared<Sheet>, order: &[usize], window: Option<Range<usize>>) {
        let mut state = self.0.borrow_mut();
        state.skipped = window.as_ref().map(|window| window.start);
        state.restart(sheet, window.and_then(|window| order.get(window)).unwrap_or(order).to_vec());
        let _ = state.element.set_attribute("aria-busy", "true");
        // Waiting for the frame lets replies that arrive together cost one pass.
        if !std::mem::replace(&mut state.awaits_frame, true) {
            state.pass += 1;
            let pass = state.pass;
            let state = Rc::downgrade(&self.0);
            request_animation_frame(move || run(state, pass, FIRST_SCREEN));
        }
    }
}

fn run(state: Weak<RefCell<State>>, pass: u64, budget: usize) {
    let Some(strong) = state.upgrade().filter(|state| state.borrow().pass == pass) else { return };
    let mut current = strong.borrow_mut();
    current.awaits_frame = false;
    let budget = if current.skipped.is_some() { current.move_window() } else { budget };
    if !current.advance(budget) {
        set_timeout(move || run(state, pass, SLICE), Duration::ZERO);
    }
}

impl State {
    fn restart(&mut self, sheet: Shared<Sheet>, wanted: Vec<usize>) {
        let slots = &mut self.slots;
        self.below.retain(|position| slots[*position].as_ref().is_some_and(|slot| slot.is_below));
        for &position in self.wanted[..self.placed].iter().rev() {
            slots[position].iter_mut().for_each(|slot| slot.is_below = true);
            self.below.push_front(position);
        }
        if sheet != self.sheet {
            slots.iter_mut().flatten().for_each(|slot| slot.is_current = false);
            slots.resize_with(slots.len().max(sheet.length), || None);
        }
        (self.sheet, self.wanted, self.placed) = (sheet, wanted, 0);
    }

    /// Forgets the rows that have left the window, so that those that stay need not move, and keep the focus.
    /// Returns a budget that fills it.
    fn move_window(&mut self) -> usize {
        for position in self.below.iter().filter(|position| !self.wanted.contains(position)) {
            if let Some(slot) = self.slots[*position].take() {
                slot.row.element.remove();
            }
        }
        let _ = self.element.set_attribute("style", &format!("--skipped:{}", self.skipped.unwrap_or(0)));
        self.wanted.len() + 1
    }

    /// Places up to `budget` rows, or removes as many left over, which the style sheet clips meanwhile.
    /// Returns whether all is done.
    fn advance(&mut self, budget: usize) -> bool {
        for _ in 0..budget {
            let next_below = self.next_below();
            if let Some(&position) = self.wanted.get(self.placed) {
                self.refresh(position);
                let element = |position: usize| self.slots[position].as_ref().map(|slot| &*slot.row.element);
                if let Some(row) = element(position).filter(|_| next_below != Some(position)) {
                    let _ = self.element.insert_before(row, next_below.and_then(element));
                }
                self.placed += 1;
            } else if let Some(slot) = next_below.and_then(|position| self.slots[position].as_mut()) {
                slot.row.element.remove();
                slot.is_below = false;
            } else {
                let _ = self.element.remove_attribute("aria-busy");
                return true;
            }
        }
        false
    }

    fn next_below(&mut self) -> Option<usize> {
        while !self.slots[*self.below.front()?].as_ref().is_some_and(|slot| slot.is_below) {
            self.below.pop_front();
        }
        self.below.front().copied()
    }

    /// Builds the row, or updates it if the sheet has changed since it was last shown.
    fn refresh(&mut self, position: usize) {
        let slot = self.slots[position]
            .get_or_insert_with(|| Box::new(Slot { row: Row::new(), is_current: false, is_below: false }));
        if !slot.is_current {
            slot.row.show(&self.sheet, position);
        }
        if let Some(skipped) = self.skipped {
            let _ = slot.row.element.set_attribute("aria-rowindex", &(skipped + self.placed + 2).to_string());
        }
        (slot.is_current, slot.is_below) = (true, false);
    }
}
