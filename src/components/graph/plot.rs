//! What a graph shows.

use dota::side::Side;

use super::Axis;
use crate::bidi::isolated;
use crate::components::scale::Scale;
use crate::format;
use crate::language::say;

/// A colour and a dash. `style/graph.css` gives each its own, by `data-look`.
#[derive(Clone, Copy)]
pub enum Look {
    /// From 0 to 4.
    Nth(usize),
    Side(Side),
}

pub struct Line {
    pub label: String,
    pub look: Look,
    pub values: Vec<f64>,
}

/// Something that happened at a place on the axis.
pub struct Mark {
    pub at: f64,
    /// Its shape.
    pub kind: &'static str,
    /// Its colour, and whether it goes above or below the plot.
    pub side: Option<Side>,
    pub text: String,
}

#[derive(PartialEq)]
pub(super) enum PlotShape {
    Lines,
    /// Each value holds until the next.
    Stairs,
    /// Radiant's are above zero. The first line is shaded in the colour of the side that is ahead.
    /// It holds the two sides' names.
    Leads([String; 2]),
}

type Formatter = Box<dyn Fn(f64) -> String + Send + Sync>;

pub struct Plot {
    pub(super) axis: Axis,
    pub(super) lines: Vec<Line>,
    pub(super) marks: Vec<Mark>,
    pub(super) shape: PlotShape,
    pub(super) value_text: Formatter,
    pub(super) tick_text: Formatter,
    tick_unit: f64,
    included: Vec<f64>,
}

impl Plot {
    pub fn new(axis: Axis, lines: Vec<Line>, value_text: impl Fn(f64) -> String + Send + Sync + 'static) -> Self {
        Self {
            axis,
            lines,
            marks: Vec::new(),
            shape: PlotShape::Lines,
            value_text: Box::new(value_text),
            tick_text: Box::new(format::short),
            tick_unit: 1.0,
            included: Vec::new(),
        }
    }

    /// Keeps a value on the scale: a baseline, or the top of a graph beside this one.
    pub fn including(mut self, value: f64) -> Self {
        self.included.push(value);
        self
    }

    /// Ticks are multiples of `unit`.
    pub fn ticked(self, unit: f64, text: impl Fn(f64) -> String + Send + Sync + 'static) -> Self {
        Self { tick_unit: unit, tick_text: Box::new(text), ..self }
    }

    pub fn marked(self, marks: Vec<Mark>) -> Self {
        Self { marks, ..self }
    }

    pub fn in_stairs(self) -> Self {
        Self { shape: PlotShape::Stairs, ..self }
    }

    pub fn of_leads(self, sides: [String; 2]) -> Self {
        Self { shape: PlotShape::Leads(sides), ..self }
            .including(1.0)
            .including(-1.0)
            .ticked(1000.0, |lead| format::short(lead.abs()))
    }

    /// With the step between its ticks.
    pub(super) fn scale(&self) -> (Scale, f64) {
        let scale = Scale::spanning(self.lines.iter().flat_map(|line| &line.values).chain(&self.included).copied());
        let step = scale.round_step(self.tick_unit, 6.0);
        (scale.rounded(step), step)
    }

    pub(super) fn last(&self) -> usize {
        self.axis.points.len().saturating_sub(1)
    }

    pub(super) fn value_at(&self, line: &Line, point: usize) -> String {
        format::or_dash(line.values.get(point).map(|value| (self.value_text)(*value)))
    }

    /// What is marked up to `point`, since the one before. The last also has what follows it.
    pub(super) fn marks_at(&self, point: usize) -> String {
        let point_of = |mark: &Mark| self.axis.points.partition_point(|(at, _)| *at < mark.at).min(self.last());
        let marks = self.marks.iter().filter(|mark| point_of(mark) == point);
        marks.map(|mark| mark.text.as_str()).collect::<Vec<_>>().join(say!(event_gap))
    }

    pub(super) fn longest_marks(&self) -> String {
        (0..=self.last()).map(|point| self.marks_at(point)).max_by_key(String::len).unwrap_or_default()
    }

    pub(super) fn read_aloud(&self, point: usize) -> String {
        let values = self.lines.iter().map(|line| format!("{} {}", isolated(&line.label), self.value_at(line, point)));
        format!("{}: {}. {}", self.axis.points[point].1, values.collect::<Vec<_>>().join(", "), self.marks_at(point))
    }
}
