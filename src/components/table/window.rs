//! Which rows of a very long table are near the screen.

use std::ops::Range;

use az::SaturatingAs;
use leptos::html;
use leptos::prelude::*;
use slice_store::use_memo;

use crate::browser::dom;

/// The window moves by this many rows, and reaches at least as far past both edges of the screen.
const STEP: usize = 10;

/// A function, so that its code loads with the one page that needs it.
pub type Window = fn(NodeRef<html::Tbody>, Memo<Vec<usize>>) -> Memo<Option<Range<usize>>>;

/// Rows have the height of the header.
pub fn near_screen(body: NodeRef<html::Tbody>, order: Memo<Vec<usize>>) -> Memo<Option<Range<usize>>> {
    let moved = ArcTrigger::new();
    for event in ["scroll", "resize"] {
        let moved = moved.clone();
        dom::listen(event, move |_| moved.notify());
    }
    let length = use_memo(move || order.read().len());
    use_memo(move || {
        let length = length.get();
        let body = body.get()?;
        moved.track();
        let row_height = body.previous_element_sibling()?.get_bounding_client_rect().height().max(1.0);
        let rows = |pixels: f64| (pixels / row_height).max(0.0).saturating_as::<usize>();
        let above = rows(-body.get_bounding_client_rect().top()) / STEP * STEP;
        let screenful = rows(window().inner_height().ok()?.as_f64()?);
        let end = (above + screenful + 2 * STEP).min(length);
        Some(above.saturating_sub(STEP).min(end)..end)
    })
}
