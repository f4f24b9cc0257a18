//! The files that users bring: pool exports and the game's hero grids. Errors are sentences for the user.

pub mod grids;
mod json;
mod pools;
#[cfg(test)]
mod tests;

use dota::grid::Grid;
use dota::pool::Pool;

use crate::language::say;

pub const LARGEST_KB: u32 = 500;

#[derive(Debug, PartialEq)]
pub enum Contents {
    /// Their heroes are as written.
    Pools(Vec<Pool>),
    Grids(Vec<Grid>),
}

/// `read` is not awaited for a file that is too large.
pub async fn bytes_of(size: f64, read: impl Future<Output = Option<Vec<u8>>>) -> Result<Vec<u8>, String> {
    if size > f64::from(LARGEST_KB * 1000) {
        return Err(say!(file_too_large, largest_kb = LARGEST_KB));
    }
    read.await.ok_or_else(|| say!(file_not_opened).into())
}

pub fn contents(bytes: &[u8]) -> Result<Contents, String> {
    let json = json::repaired(bytes)?;
    let file = json::Object::read(&json)?;
    match (file.get("configs"), file.get("data")) {
        (Some(_), _) => grids::read(&file).map(Contents::Grids),
        (None, Some(_)) => pools::read(&file).map(Contents::Pools),
        (None, None) => Err(say!(file_of_unknown_kind).into()),
    }
}
