//! What a cell holds.

use az::{Az, SaturatingAs};
use dota::hero::Hero;
use dota::ids::{HeroId, MatchId};
use dota::item::Item;
use dota::record::Record;
use dota::roster::Roster;
use leptos::prelude::AnyView;
use slice_store::Shared;

use super::Tone;
use crate::components::clock::{local, local_date};
use crate::components::picture::Image;
use crate::components::scale::Scale;
use crate::format::{self, DASH, or_dash};
use crate::language::say;
use crate::route::Route;
use crate::words::{HeroNames, Titled};

/// A view that one page needs. Its code then loads with that page, and not with the table.
pub(super) type Drawing = Shared<Box<dyn Fn() -> AnyView + Send + Sync>>;

#[derive(Clone, Default, PartialEq)]
pub struct Cell {
    pub text: String,
    /// What it sorts by, if not by its text.
    pub number: Option<f64>,
    /// A second, smaller line.
    pub(super) note: Option<String>,
    pub tone: Option<Tone>,
    pub(super) tooltip: Option<String>,
    pub(super) shape: Shape,
}

#[derive(Clone, Default, PartialEq)]
pub(super) enum Shape {
    #[default]
    Plain,
    /// A bar behind the text. All are percentages of the cell's width.
    Bar {
        from: u8,
        to: u8,
        mark: Option<u8>,
    },
    Subject {
        image: Image,
        href: Option<String>,
    },
    Link(String),
    Drawn(Drawing),
    Sparkline(String),
    Toggle(bool),
}

impl Cell {
    pub fn text(text: Option<String>) -> Self {
        Self { text: or_dash(text.filter(|text| !text.is_empty())), ..Self::default() }
    }

    pub fn number(number: Option<f64>, text: String) -> Self {
        Self { text, number, ..Self::default() }
    }

    pub fn fixed(number: Option<f64>, decimals: u8) -> Self {
        Self::number(number, or_dash(number.map(|number| format::fixed(number, decimals))))
    }

    pub fn count(count: Option<u32>) -> Self {
        Self::fixed(count.map(f64::from), 0)
    }

    pub fn percent(rate: Option<f64>) -> Self {
        Self::number(rate, format::percent(rate))
    }

    /// A rate whose bar is full at `full`.
    pub fn share(rate: Option<f64>, full: f64) -> Self {
        Self::percent(rate).with_bar(rate.map(|rate| (0.0, rate / full)), None)
    }

    pub fn win_rate(record: Option<Record>) -> Self {
        let Some((record, rate)) = record.and_then(|record| Some((record, record.rate()?))) else {
            return Self::percent(None);
        };
        // The bar grows from an even record, to the edge at ±15 points.
        let end = 0.5 + (rate - 0.5) / 0.3;
        let tone = match rate {
            _ if record.is_thin() => Tone::Thin,
            0.5.. => Tone::Good,
            _ => Tone::Bad,
        };
        let tooltip = Some(say!(won_of_games, wins = record.wins(), games = record.games()));
        Self {
            tone: Some(tone),
            tooltip,
            ..Self::percent(Some(rate)).with_bar(Some((end.min(0.5), end.max(0.5))), None)
        }
    }

    /// The 95% interval of a win rate, on a bar from 0% to 100%. It sorts by its low end.
    pub fn interval(record: Record, mark: Option<f64>) -> Self {
        let interval = record.interval();
        let text = interval
            .map(|(low, high)| say!(rate_range, low = format::percent(Some(low)), high = format::percent(Some(high))));
        Self::number(interval.map(|(low, _)| low), or_dash(text)).toned(Tone::Interval).with_bar(interval, mark)
    }

    pub fn result(won: Option<bool>) -> Self {
        let says = |text: &str| Self::text(Some(text.into()));
        match won {
            Some(true) => says(say!(win)).toned(Tone::Won),
            Some(false) => says(say!(loss)).toned(Tone::Lost),
            None => says(say!(unknown_result)),
        }
    }

    /// The day of a Unix time, in the reader's zone.
    pub fn date(time: Option<u32>) -> Self {
        Self::number(time.map(f64::from), or_dash(time.map(local_date)))
    }

    pub fn date_and_time(time: Option<u32>) -> Self {
        Self::date(time).with_note(time.map(|time| format::time_of_day(local(time))))
    }

    pub fn length(seconds: Option<u32>) -> Self {
        Self::number(seconds.map(f64::from), or_dash(seconds.map(format::clock)))
    }

    pub fn subject(name: String, image: Image, to: Option<Route>) -> Self {
        Self { text: name, shape: Shape::Subject { image, href: to.map(|route| route.href()) }, ..Self::default() }
    }

    /// A team or a player.
    pub fn named(name: String, picture: Option<&String>, to: Option<Route>) -> Self {
        let image = Image::new(&name, picture);
        Self::subject(name, image, to)
    }

    pub fn hero(hero: &Hero) -> Self {
        Self::subject(hero.title(), Image::icon(hero), Some(Route::hero(hero)))
    }

    pub fn hero_by_id(roster: &Roster, id: Option<HeroId>) -> Self {
        match id.and_then(|id| roster.by_id(id)) {
            Some(entry) => Self::hero(&entry.hero),
            None => Self::named(roster.name_of(id), None, None),
        }
    }

    pub fn item(item: &Item) -> Self {
        Self::subject(item.name.clone(), Image::item(Some(item)), Some(Route::item(item)))
    }

    /// Daily rates as a line, and beside it the change from `first` to `last`, which it sorts by.
    pub fn sparkline(rates: &[Option<f64>], first: f64, last: f64) -> Self {
        let tooltip = say!(rate_change, first = format::percent(Some(first)), last = format::percent(Some(last)));
        let days = Scale::spanning([-0.5, rates.len().az::<f64>() - 0.5]);
        let scale = Scale::spanning(rates.iter().flatten().copied()).at_least(0.03);
        let point =
            |(day, rate): (usize, &Option<f64>)| Some(format!("{},{}", days.across(day.az()), scale.down((*rate)?)));
        let shape = Shape::Sparkline(rates.iter().enumerate().filter_map(point).collect::<Vec<_>>().join(" "));
        Self { shape, tooltip: Some(tooltip), ..Self::number(Some(last - first), format::points(last - first)) }
    }

    /// `draw` gives the whole `<td>`. Such a cell is not sorted or exported.
    pub fn drawn(draw: impl Fn() -> AnyView + Send + Sync + 'static) -> Self {
        Self { shape: Shape::Drawn(Shared::new(Box::new(draw))), ..Self::default() }
    }

    pub fn match_link(id: MatchId) -> Self {
        Self::text(Some(id.to_string())).linked(Some(Route::of_match(id)))
    }

    pub fn toggle(name: String, is_on: bool) -> Self {
        Self { text: name, shape: Shape::Toggle(is_on), ..Self::default() }
    }

    pub fn with_note(self, note: Option<impl Into<String>>) -> Self {
        Self { note: note.map(Into::into), ..self }
    }

    /// Makes a link of its text, or changes where it leads.
    pub fn linked(self, to: Option<Route>) -> Self {
        let shape = match (self.shape, to.map(|route| route.href())) {
            (Shape::Subject { image, .. }, href) => Shape::Subject { image, href },
            (shape, href) => href.map_or(shape, Shape::Link),
        };
        Self { shape, ..self }
    }

    pub fn toned(self, tone: impl Into<Option<Tone>>) -> Self {
        Self { tone: tone.into(), ..self }
    }

    /// Draws `span` and `mark`, as fractions of the cell's width.
    pub fn with_bar(self, span: Option<(f64, f64)>, mark: Option<f64>) -> Self {
        let percent = |fraction: f64| (fraction * 100.0).round().max(0.0).saturating_as::<u8>().min(100);
        let bar = |(from, to)| Shape::Bar { from: percent(from), to: percent(to), mark: mark.map(percent) };
        Self { shape: span.map_or(Shape::Plain, bar), ..self }
    }

    pub(super) fn is_missing(&self) -> bool {
        self.text == DASH
    }
}
