//! How a cell looks.

use leptos::prelude::*;

use super::cell::{Cell, Shape};
use super::{Kind, Tone};
use crate::bidi::isolated;
use crate::components::picture::Picture;

impl Cell {
    pub(super) fn view(self, kind: Kind, row: usize) -> AnyView {
        let Self { text, note, tone, tooltip, shape, .. } = self;
        let text = isolated(&text).into_owned();
        let tone = tone.map(Tone::key);
        let note = note.map(|note| view! { <small>{format!(" {note}")}</small> });
        let plain = |text, note, tooltip, bar: Option<String>| {
            view! {
                <td class=kind.class() data-tone=tone title=tooltip style=bar>
                    {text}
                    {note}
                </td>
            }
            .into_any()
        };
        match shape {
            Shape::Plain => plain(text, note, tooltip, None),
            Shape::Bar { from, to, mark } => {
                let mark = mark.map(|mark| format!(";--mark:{mark}")).unwrap_or_default();
                plain(text, note, tooltip, Some(format!("--from:{from};--to:{to}{mark}")))
            }
            Shape::Subject { image, href } => view! {
                <th scope="row" class="name" data-tone=tone>
                    <Picture image />
                    <a href=href>
                        {text}
                        {note}
                    </a>
                </th>
            }
            .into_any(),
            Shape::Link(href) => view! {
                <td class=kind.class() data-tone=tone>
                    <a href=href>
                        {text}
                    </a>
                    {note}
                </td>
            }
            .into_any(),
            Shape::Drawn(draw) => draw(),
            Shape::Sparkline(points) => view! {
                <td class="figure trend" title=tooltip.clone()>
                    <svg viewBox="0 0 100 100" preserveAspectRatio="none" role="img" aria-label=tooltip.clone()>
                        <polyline points=points />
                    </svg>
                    {text}
                </td>
            }
            .into_any(),
            Shape::Toggle(is_on) => view! {
                <td class="figure">
                    <button type="button" value=row.to_string() aria-pressed=is_on.to_string() aria-label=text />
                </td>
            }
            .into_any(),
        }
    }
}
