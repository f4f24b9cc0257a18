use slice_store::Shared;

use super::Cell;
use crate::dota::names::fold;
use crate::dota::record::Record;
use crate::route::Sort;
use crate::{format, sort};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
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
    /// Its name in `?sort=`. A column without one cannot be sorted.
    pub key: &'static str,
    pub label: String,
    pub kind: Kind,
    /// The least width, in rem. Spare room is shared in proportion.
    pub width: u32,
}

impl Column {
    pub fn new(kind: Kind, key: &'static str, label: &str, width: u32) -> Self {
        Self { key, label: label.into(), kind, width }
    }

    pub fn name(key: &'static str, label: &str) -> Self {
        Self::new(Kind::Name, key, label, 10)
    }

    pub fn text(key: &'static str, label: &str, width: u32) -> Self {
        Self::new(Kind::Text, key, label, width)
    }

    pub fn number(key: &'static str, label: &str, width: u32) -> Self {
        Self::new(Kind::Number, key, label, width)
    }
}

type CellOfRow = Box<dyn Fn(usize) -> Cell + Send + Sync>;

/// A table's content. Cells are made only when they are shown, sorted or exported.
#[derive(Default)]
pub struct Sheet {
    pub(super) columns: Vec<Column>,
    pub(super) length: usize,
    cells: Vec<CellOfRow>,
    /// The column by which the rows already come, and whether descending.
    natural: Option<(usize, bool)>,
}

/// Builds a [`Sheet`] over the items of `S`.
pub struct Rows<S, T> {
    source: Shared<S>,
    items: fn(&S) -> &[T],
    sheet: Sheet,
}

impl<T: Send + Sync + 'static> Rows<Vec<T>, T> {
    pub fn of(list: Shared<Vec<T>>) -> Self {
        Self::within(list, Vec::as_slice)
    }
}

impl<S: Send + Sync + 'static, T: 'static> Rows<S, T> {
    pub fn within(source: Shared<S>, items: fn(&S) -> &[T]) -> Self {
        Self { sheet: Sheet { length: items(&source).len(), ..Sheet::default() }, source, items }
    }

    pub fn column(&mut self, column: Column, cell: impl Fn(&T) -> Cell + Send + Sync + 'static) -> &mut Self {
        self.boxed(column, Box::new(move |_, _, item| cell(item)))
    }

    /// A column that also needs the source, or the item's position in it.
    pub fn column_in(
        &mut self,
        column: Column,
        cell: impl Fn(&S, usize, &T) -> Cell + Send + Sync + 'static,
    ) -> &mut Self {
        self.boxed(column, Box::new(cell))
    }

    /// Games and win rate, with thin samples marked.
    pub fn record(&mut self, record: fn(&T) -> Record) -> &mut Self {
        self.column(Column::number("games", "Games", 4), move |item| Cell::count(Some(record(item).games())));
        self.column(Column::number("win", "Win rate", 5), move |item| Cell::win_rate(Some(record(item))))
    }

    /// Says that the rows already come sorted by the column just added.
    pub fn presorted(&mut self, descending: bool) -> &mut Self {
        self.sheet.natural = Some((self.sheet.columns.len() - 1, descending));
        self
    }

    pub fn sheet(&mut self) -> Shared<Sheet> {
        Shared::new(std::mem::take(&mut self.sheet))
    }

    #[expect(clippy::type_complexity, reason = "boxed here so that the rest is compiled once for each item type")]
    fn boxed(&mut self, column: Column, cell: Box<dyn Fn(&S, usize, &T) -> Cell + Send + Sync>) -> &mut Self {
        let (source, items) = (self.source.clone(), self.items);
        self.sheet.columns.push(column);
        self.sheet.cells.push(Box::new(move |row| cell(&source, row, &items(&source)[row])));
        self
    }
}

impl Sheet {
    pub(super) fn cells(&self, row: usize) -> impl Iterator<Item = (&Column, Cell)> {
        self.columns.iter().zip(self.cells.iter().map(move |cell| cell(row)))
    }

    /// The position of the column that orders the rows, and whether descending.
    pub(super) fn sorted_by(&self, sort: Option<&Sort>) -> Option<(usize, bool)> {
        self.chosen(sort).or(self.natural)
    }

    /// Sorts `rows`. Missing values go last in both directions, and ties keep their order.
    pub(super) fn arrange(&self, mut rows: Vec<usize>, sort: Option<&Sort>) -> Vec<usize> {
        rows.retain(|row| *row < self.length);
        let Some((column, descending)) = self.chosen(sort) else { return rows };
        let mut keys = vec![None; self.length];
        for &row in &rows {
            let cell = self.cells[column](row);
            keys[row] = match cell.number {
                Some(number) => Some((number, String::new())),
                None => (!cell.is_missing()).then(|| (0.0, fold(&cell.text))),
            };
        }
        sort::sort_indices(&mut rows, &|a, b| match (&keys[a], &keys[b]) {
            (Some(a), Some(b)) => {
                let order = a.0.total_cmp(&b.0).then_with(|| a.1.cmp(&b.1));
                if descending { order.reverse() } else { order }
            }
            (a, b) => b.is_some().cmp(&a.is_some()),
        });
        rows
    }

    pub(super) fn describe(&self, rows: usize, sort: Option<&Sort>) -> String {
        let order = self.chosen(sort).map(|(column, descending)| {
            format!(
                ", sorted by {}, {}",
                self.columns[column].label,
                if descending { "descending" } else { "ascending" }
            )
        });
        if self.columns.is_empty() {
            String::new()
        } else {
            format::counted(rows, "row", "rows") + &order.unwrap_or_default()
        }
    }

    /// Widths that do not depend on the content, so that nothing moves when figures arrive.
    pub(super) fn layout(&self) -> String {
        let track = |column: &Column| {
            format!("minmax({}rem,{}fr)", column.width, column.width * if column.kind == Kind::Name { 2 } else { 1 })
        };
        format!(
            "--columns:{};--width:{}rem",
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
            _ => "scroller",
        }
    }

    fn width(&self) -> u32 {
        self.columns.iter().map(|column| column.width).sum()
    }

    fn chosen(&self, sort: Option<&Sort>) -> Option<(usize, bool)> {
        let sort = sort?;
        Some((self.columns.iter().position(|column| column.key == sort.key)?, sort.descending))
    }
}
