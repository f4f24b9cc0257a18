use az::SaturatingAs;
use slice_store::Shared;

use super::{Cell, Column, Kind, Sheet};
use crate::language::in_english;
use crate::route::Sort;

/// The sheet that `build` gives, in English whatever the reader's language: scripts and formulas rely on the file.
pub fn export(build: impl FnOnce() -> Shared<Sheet>, rows: Vec<usize>, sort: Option<&Sort>) -> String {
    in_english(|| build().csv(rows, sort))
}

impl Sheet {
    /// `rows` as they are shown. The byte-order mark makes spreadsheets read it as UTF-8.
    pub(super) fn csv(&self, rows: Vec<usize>, sort: Option<&Sort>) -> String {
        let line = |fields: Vec<String>| fields.join(",") + "\r\n";
        let labels =
            self.columns.iter().filter(|column| column.kind != Kind::Figure).map(|column| quoted(&column.label));
        let mut csv = String::from("\u{FEFF}") + &line(labels.collect());
        for row in self.arrange(rows, sort) {
            csv += &line(
                self.cells(row)
                    .filter(|(column, _)| column.kind != Kind::Figure)
                    .map(|(column, cell)| field(column, &cell))
                    .collect(),
            );
        }
        csv
    }
}

fn field(column: &Column, cell: &Cell) -> String {
    match (cell.number, column.exported) {
        _ if cell.is_missing() => String::new(),
        (Some(number), Some(text)) => text(number.saturating_as()),
        (Some(_), None) => cell.text.replace(',', "").replace('−', "-"),
        (None, _) => quoted(&cell.text),
    }
}

/// A leading apostrophe keeps a spreadsheet from running the text as a formula.
fn quoted(text: &str) -> String {
    let is_formula = text.trim_start().starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠']);
    format!("\"{}{}\"", if is_formula { "'" } else { "" }, text.replace('"', "\"\""))
}
