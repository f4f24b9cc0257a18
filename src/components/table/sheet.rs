use dota::spelling::fold;
use leptos::prelude::AnyView;
use slice_store::Shared;

use super::Cell;
use super::cell::Drawing;
use super::room::{room_for_heading, room_for_line};
use crate::format;
use crate::language;
use crate::language::{in_english, say};
use crate::route::Sort;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Kind {
    /// What the row is about.
    Name,
    Text,
    Number,
    /// A drawing or a control, which is not exported.
    Figure,
}

impl Kind {
    pub(super) fn class(self) -> &'static str {
        match self {
            Self::Name => "name",
            Self::Text => "text",
            Self::Number => "number",
            Self::Figure => "figure",
        }
    }
}

pub struct Column {
    pub(super) label: String,
    pub(super) kind: Kind,
    pub(super) heading: Option<Drawing>,
    pub(super) key: Option<&'static str>,
    pub(super) exported: Option<fn(u32) -> String>,
    /// As chosen for English.
    width: u32,
    /// What another language's words take.
    needed: u32,
}

impl Column {
    fn new(kind: Kind, label: String, width: u32) -> Self {
        Self { needed: room_for_heading(&label), label, kind, heading: None, key: None, exported: None, width }
    }

    pub fn name(label: impl Into<String>) -> Self {
        Self::new(Kind::Name, label.into(), 10)
    }

    pub fn text(label: impl Into<String>) -> Self {
        Self::new(Kind::Text, label.into(), 7)
    }

    pub fn number(label: impl Into<String>) -> Self {
        Self::new(Kind::Number, label.into(), 5)
    }

    pub fn date(label: impl Into<String>) -> Self {
        // A day in the month whose name tends to be the longest.
        Self::number(label).width(7).fitting(&[&format::date(format::calendar(1_764_244_800).date())])
    }

    pub fn result() -> Self {
        Self::text(say!(result)).width(4).fitting(&[say!(win), say!(loss)])
    }

    pub fn figure(label: impl Into<String>) -> Self {
        Self::new(Kind::Figure, label.into(), 5)
    }

    /// The least width. Spare room is shared in proportion.
    pub fn width(self, rem: u32) -> Self {
        Self { width: rem, ..self }
    }

    /// Widens it for texts that its cells will hold on one line.
    pub fn fitting(self, texts: &[&str]) -> Self {
        Self { needed: texts.iter().copied().map(room_for_line).fold(self.needed, u32::max), ..self }
    }

    /// Widens it for a heading that comes from data, such as a name.
    pub fn fitting_heading(self) -> Self {
        Self { width: self.width.max(self.needed), ..self }
    }

    fn rem(&self) -> u32 {
        if language::is_english() || self.heading.is_some() { self.width } else { self.width.max(self.needed) }
    }

    /// Shows `draw` in place of its label.
    pub fn headed(self, draw: impl Fn() -> AnyView + Send + Sync + 'static) -> Self {
        Self { heading: Some(Shared::new(Box::new(draw))), ..self }
    }

    /// Lets the reader sort by it. `key` is its name in `?sort=`.
    pub fn sortable(self, key: &'static str) -> Self {
        Self { key: Some(key), ..self }
    }

    /// Exports a cell's number as `text`, where a spreadsheet would misread what is shown.
    pub fn exported(self, text: fn(u32) -> String) -> Self {
        Self { exported: Some(text), ..self }
    }
}

type OfRow<T> = Box<dyn Fn(usize) -> T + Send + Sync>;

/// A table's content. Cells are made only when they are shown, sorted or exported.
#[derive(Default)]
pub struct Sheet {
    pub(super) columns: Vec<Column>,
    pub(super) length: usize,
    pub(super) cells: Vec<OfRow<Cell>>,
    /// For each column, what it sorts by, if not by its cells.
    pub(super) keys: Vec<Option<OfRow<Option<f64>>>>,
    /// The order in which the rows already come.
    pub(super) natural: Option<Sort>,
}

impl Sheet {
    pub(super) fn cells(&self, row: usize) -> impl Iterator<Item = (&Column, Cell)> {
        self.columns.iter().zip(self.cells.iter().map(move |cell| cell(row)))
    }

    /// The order that the rows are in when `sort` is asked for.
    pub(super) fn sorted_by(&self, sort: Option<Sort>) -> Option<Sort> {
        sort.filter(|sort| self.chosen(Some(sort)).is_some()).or_else(|| self.natural.clone())
    }

    /// Sorts `rows`. Missing values go last in both directions, and ties keep their order.
    pub(super) fn arrange(&self, mut rows: Vec<usize>, sort: Option<&Sort>) -> Vec<usize> {
        rows.retain(|row| *row < self.length);
        let Some((column, descending)) = self.chosen(sort) else { return rows };
        let key = |row: usize| match &self.keys[column] {
            Some(key) => Some((key(row)?, String::new())),
            // Text is in the order of its English, as the heroes are at first.
            None => match in_english(|| self.cells[column](row)) {
                Cell { number: Some(number), .. } => Some((number, String::new())),
                cell => (!cell.is_missing()).then(|| (0.0, fold(&cell.text))),
            },
        };
        let mut keyed: Vec<_> = rows.into_iter().enumerate().map(|(place, row)| (key(row), place, row)).collect();
        keyed.sort_unstable_by(|(a, a_place, _), (b, b_place, _)| {
            let order = match (a, b) {
                (Some((a_number, a_text)), Some((b_number, b_text))) => {
                    let order = a_number.total_cmp(b_number).then_with(|| a_text.cmp(b_text));
                    if descending { order.reverse() } else { order }
                }
                _ => b.is_some().cmp(&a.is_some()),
            };
            order.then(a_place.cmp(b_place))
        });
        keyed.into_iter().map(|(.., row)| row).collect()
    }

    pub(super) fn describe(&self, rows: usize, sort: Option<&Sort>) -> String {
        match self.chosen(sort).map(|(column, descending)| (&self.columns[column].label, descending)) {
            _ if self.columns.is_empty() => String::new(),
            Some((column, true)) => say!(rows_descending, rows, column),
            Some((column, false)) => say!(rows_ascending, rows, column),
            None => say!(rows_count, rows),
        }
    }

    /// Widths that do not depend on the content, so that nothing moves when figures arrive.
    pub(super) fn layout(&self) -> String {
        let track = |column: &Column| {
            format!("minmax({}rem,{}fr)", column.rem(), column.rem() * if column.kind == Kind::Name { 2 } else { 1 })
        };
        format!(
            "--columns:{};--width:{}rem;--fit:calc(50/{1})",
            self.columns.iter().map(track).collect::<Vec<_>>().join(" "),
            self.width()
        )
    }

    /// Tells the style sheet from what width on the table fits, and its header can stick.
    pub(super) fn size_class(&self) -> &'static str {
        match self.width() {
            0..=19 => "scroller tiny",
            20..=34 => "scroller small",
            35..=50 => "scroller medium",
            51..=68 => "scroller large",
            69..=71 => "scroller full",
            _ => "scroller",
        }
    }

    fn width(&self) -> u32 {
        self.columns.iter().map(Column::rem).sum()
    }

    fn chosen(&self, sort: Option<&Sort>) -> Option<(usize, bool)> {
        let sort = sort?;
        Some((self.columns.iter().position(|column| column.key == Some(&sort.key))?, sort.descending))
    }
}
