use slice_store::Shared;

use super::{Cell, Column, Rows, Sheet};
use crate::route::Sort;

fn sheet(rows: &[(&'static str, Option<f64>)]) -> Shared<Sheet> {
    Rows::of(Shared::new(rows.to_vec()))
        .column(Column::name("Name").sortable("name"), |row| Cell::text(Some(row.0.into())))
        .column(Column::number("Games").sortable("games"), |row| Cell::fixed(row.1, 0))
        .column(Column::figure("Compare"), |_| Cell::toggle(String::new(), false))
        .sheet()
}

#[test]
fn counts_sort_as_numbers_and_missing_values_come_last_both_ways() {
    let sheet = sheet(&[("", None), ("b", Some(9.0)), ("Á", Some(100.0)), ("C", Some(20.0))]);
    let order = |key: &str, descending| sheet.arrange(vec![0, 1, 2, 3], Some(&Sort { key: key.into(), descending }));
    assert_eq!([order("games", true), order("games", false)], [[2, 3, 1, 0], [1, 3, 2, 0]]);
    assert_eq!(
        [order("name", false), order("name", true), order("unknown", true)],
        [[2, 1, 3, 0], [3, 1, 2, 0], [0, 1, 2, 3]]
    );
}

#[test]
fn csv_has_plain_numbers_quoted_text_and_no_formula() {
    let sheet = sheet(&[("=1+1", Some(1264.0)), ("a \"b\", c", Some(-2.0)), (" @x", None), ("filtered out", None)]);
    let expected = "\u{FEFF}\"Name\",\"Games\"\r\n\"'=1+1\",1264\r\n\"a \"\"b\"\", c\",-2\r\n\"' @x\",\r\n";
    assert_eq!(sheet.csv(vec![0, 1, 2], None), expected);
}
