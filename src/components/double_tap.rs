//! Keeps the second half of a double tap from pressing whatever has moved under the finger.

use leptos::ev::MouseEvent;
use leptos::prelude::*;

use crate::browser::dom;

/// The longest pause that systems take for a double click, by default.
const PAUSE_MS: f64 = 500.0;
/// About half a fingertip.
const REACH_PX: i32 = 24;

/// A `<div>` whose buttons move when one is pressed.
#[component]
pub fn DoubleTapGuard(class: &'static str, children: Children) -> impl IntoView {
    let last_press = StoredValue::new_local(None::<MouseEvent>);
    let guard = move |click: MouseEvent| {
        if last_press.read_value().as_ref().is_some_and(|first| repeats(&click, first)) {
            click.stop_propagation();
            click.prevent_default();
        } else {
            // A key that presses a button counts no clicks.
            let is_tap = click.detail() > 0 && dom::closest(&click, "button").is_some();
            last_press.set_value(is_tap.then_some(click));
        }
    };
    view! {
        <div class=class style:touch-action="manipulation" on:click:capture=guard on:input=move |_| last_press.set_value(None)>
            {children()}
        </div>
    }
}

fn repeats(click: &MouseEvent, first: &MouseEvent) -> bool {
    let distance = (click.client_x() - first.client_x()).abs().max((click.client_y() - first.client_y()).abs());
    distance <= REACH_PX && click.time_stamp() - first.time_stamp() < PAUSE_MS
}
