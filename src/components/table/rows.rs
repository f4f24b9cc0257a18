use dota::matchup::HeroRecord;
use dota::record::Record;
use dota::roster::Roster;
use slice_store::Shared;

use super::{Cell, Column, Sheet};
use crate::language::say;
use crate::route::Sort;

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

impl Rows<Vec<HeroRecord>, HeroRecord> {
    /// Heroes, each with its games and win rate.
    pub fn of_heroes(records: Shared<Vec<HeroRecord>>, roster: Shared<Roster>, label: &str) -> Self {
        let mut rows = Self::of(records);
        rows.column(Column::name(label).sortable("name"), move |row| Cell::hero_by_id(&roster, Some(row.hero)));
        rows.record(|row| row.record);
        rows
    }
}

impl<S: Send + Sync + 'static, T: 'static> Rows<S, T> {
    pub fn within(source: Shared<S>, items: fn(&S) -> &[T]) -> Self {
        Self { sheet: Sheet { length: items(&source).len(), ..Sheet::default() }, source, items }
    }

    pub fn column(&mut self, column: Column, cell: impl Fn(&T) -> Cell + Send + Sync + 'static) -> &mut Self {
        self.column_in(column, move |_, _, item| cell(item))
    }

    /// A column that also needs the source, or the item's position in it.
    pub fn column_in(
        &mut self,
        column: Column,
        cell: impl Fn(&S, usize, &T) -> Cell + Send + Sync + 'static,
    ) -> &mut Self {
        let source = self.source.clone();
        let items = self.items;
        self.sheet.columns.push(column);
        self.sheet.keys.push(None);
        self.sheet.cells.push(Box::new(move |row| cell(&source, row, &items(&source)[row])));
        self
    }

    pub fn games(&mut self, record: fn(&T) -> Record) -> &mut Self {
        self.column(Column::number(say!(games)).width(4).sortable("games"), move |item| {
            Cell::count(Some(record(item).games()))
        })
    }

    /// Games and win rate, with thin samples marked.
    pub fn record(&mut self, record: fn(&T) -> Record) -> &mut Self {
        self.games(record)
            .column(Column::number(say!(win_rate)).sortable("win"), move |item| Cell::win_rate(Some(record(item))))
    }

    /// Says that the rows already come sorted by the column just added.
    pub fn presorted(&mut self, descending: bool) -> &mut Self {
        let key = self.sheet.columns.last().and_then(|column| column.key);
        self.sheet.natural = key.map(|key| Sort { key: key.into(), descending });
        self
    }

    /// Sorts the column just added by `key`: for words that have an order, and so that a long table formats no cell.
    pub fn keyed(&mut self, key: impl Fn(&T) -> Option<f64> + Send + Sync + 'static) -> &mut Self {
        let source = self.source.clone();
        let items = self.items;
        self.sheet.keys.pop();
        self.sheet.keys.push(Some(Box::new(move |row| key(&items(&source)[row]))));
        self
    }

    pub fn sheet(&mut self) -> Shared<Sheet> {
        Shared::new(std::mem::take(&mut self.sheet))
    }
}
