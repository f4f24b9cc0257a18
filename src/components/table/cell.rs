use leptos::prelude::*;
use slice_store::{Clock, SystemClock};

use super::Kind;
use crate::components::chart::Scale;
use crate::components::picture::Picture;
use crate::dota::hero::{Hero, HeroId};
use crate::dota::record::Record;
use crate::dota::roster::Roster;
use crate::format::{self, DASH};
use crate::route::Route;

#[derive(Default)]
pub struct Cell {
    pub text: String,
    /// What it sorts by, if not by its text.
    pub number: Option<f64>,
    /// A second, smaller line.
    pub note: String,
    /// Picks a look in the style sheet.
    pub tone: &'static str,
    pub(super) tooltip: Option<String>,
    pub(super) shape: Shape,
}

#[derive(Default)]
pub(super) enum Shape {
    #[default]
    Plain,
    /// A bar behind the text, from one percentage of the cell's width to another, with a mark.
    Bar(u64, u64, Option<u64>),
    Subject(Picture, Option<String>),
    Sparkline(String),
    Toggle(bool),
}

impl Cell {
    pub fn text(text: Option<String>) -> Self {
        Self { text: text.filter(|text| !text.is_empty()).unwrap_or_else(|| DASH.into()), ..Self::default() }
    }

    pub fn number(number: Option<f64>, text: String) -> Self {
        Self { text, number, ..Self::default() }
    }

    pub fn fixed(number: Option<f64>, decimals: u8) -> Self {
        Self::number(number, number.map_or_else(|| DASH.into(), |number| format::fixed(number, decimals)))
    }

    pub fn count(count: Option<u32>) -> Self {
        Self::fixed(count.map(f64::from), 0)
    }

    pub fn percent(rate: Option<f64>) -> Self {
        Self::number(rate, format::percent(rate))
    }

    /// A rate whose bar is full at `full`.
    pub fn share(rate: Option<f64>, full: f64) -> Self {
        Self::percent(rate).bar(rate.map(|rate| (0.0, rate / full)), None)
    }

    pub fn win_rate(record: Option<Record>) -> Self {
        let Some((record, rate)) = record.and_then(|record| Some((record, record.rate()?))) else {
            return Self::percent(None);
        };
        // The bar grows from an even record, to the edge at ±15 points.
        let end = 0.5 + (rate - 0.5) / 0.3;
        Self {
            tone: if record.is_thin() {
                "thin"
            } else if rate >= 0.5 {
                "good"
            } else {
                "bad"
            },
            tooltip: Some([&format::count(record.wins()), " won of ", &format::games(record.games())].concat()),
            ..Self::percent(Some(rate)).bar(Some((end.min(0.5), end.max(0.5))), None)
        }
    }

    pub fn result(won: Option<bool>) -> Self {
        let (text, tone) = won.map_or(("Unknown", ""), |won| if won { ("Win", "won") } else { ("Loss", "lost") });
        Self { text: text.into(), tone, ..Self::default() }
    }

    /// How long ago a Unix time was, over its date.
    pub fn when(time: Option<u64>) -> Self {
        let Some(time) = time else { return Self::text(None) };
        Self {
            note: format::date(time),
            ..Self::number(Some(format::float(time)), format::ago(time, SystemClock.now() / 1000))
        }
    }

    pub fn length(seconds: Option<u32>) -> Self {
        Self { number: seconds.map(f64::from), ..Self::text(seconds.map(format::sixtieths)) }
    }

    pub fn subject(name: String, picture: Picture, to: Option<Route>) -> Self {
        Self { text: name, shape: Shape::Subject(picture, to.map(|route| route.href())), ..Self::default() }
    }

    /// A team, player or item.
    pub fn named(name: String, picture: Option<&String>, to: Option<Route>) -> Self {
        let picture = Picture::new(&name, picture);
        Self::subject(name, picture, to)
    }

    pub fn hero(hero: &Hero) -> Self {
        Self::subject(hero.name.clone(), Picture::icon(hero), Some(Route::hero(hero)))
    }

    pub fn hero_by_id(roster: &Roster, id: Option<HeroId>) -> Self {
        match id.and_then(|id| roster.by_id(id)) {
            Some(entry) => Self::hero(&entry.hero),
            None => Self::named(id.map_or_else(|| "Unknown hero".into(), |id| format!("Hero {id}")), None, None),
        }
    }

    /// Sorts by the change from the first rate to the last.
    pub fn sparkline(rates: &[Option<f64>]) -> Self {
        let (Some(Some(first)), Some(Some(last))) = (rates.first(), rates.last()) else { return Self::text(None) };
        let text = ["From ", &format::percent(Some(*first)), " to ", &format::percent(Some(*last))].concat();
        Self {
            shape: Shape::Sparkline(Scale::fitting(rates, None, 0.03).line(rates)),
            ..Self::number(Some(last - first), text)
        }
    }

    pub fn toggle(name: String, is_on: bool) -> Self {
        Self { text: name, shape: Shape::Toggle(is_on), ..Self::default() }
    }

    /// Draws `span` and `mark`, as fractions of the cell's width.
    pub fn bar(self, span: Option<(f64, f64)>, mark: Option<f64>) -> Self {
        let percent = |fraction: f64| format::whole(fraction * 100.0).min(100);
        Self {
            shape: span.map_or(Shape::Plain, |(from, to)| Shape::Bar(percent(from), percent(to), mark.map(percent))),
            ..self
        }
    }

    pub(super) fn is_missing(&self) -> bool {
        self.text == DASH
    }

    pub(super) fn view(self, kind: Kind, row: usize) -> AnyView {
        let Self { text, note, tone, tooltip, shape, .. } = self;
        let (class, tone) = (kind.class(), Some(tone).filter(|tone| !tone.is_empty()));
        let note = (!note.is_empty()).then(|| view! { <small>" "{note}</small> });
        let style = match shape {
            Shape::Plain => None,
            Shape::Bar(from, to, None) => Some(format!("--from:{from};--to:{to}")),
            Shape::Bar(from, to, Some(mark)) => Some(format!("--from:{from};--to:{to};--mark:{mark}")),
            Shape::Subject(picture, href) => {
                return view! {
                    <th scope="row" class="name">{picture.view()}<a href=href dir="auto">{text}{note}</a></th>
                }
                .into_any();
            }
            Shape::Sparkline(path) => {
                return view! {
                    <td class="figure">
                        <svg viewBox="0 0 100 100" preserveAspectRatio="none" role="img" aria-label=text>
                            <path d=path />
                        </svg>
                    </td>
                }
                .into_any();
            }
            Shape::Toggle(is_on) => {
                let pressed = if is_on { "true" } else { "false" };
                return view! {
                    <td class="figure">
                        <button type="button" value=row.to_string() aria-pressed=pressed aria-label=text />
                    </td>
                }
                .into_any();
            }
        };
        view! { <td class=class data-tone=tone title=tooltip style=style>{text}{note}</td> }.into_any()
    }
}
