//! The browser's history and storage, behind the store's traits.

mod history;
mod storage;

pub use history::BrowserHistory;
pub use storage::LocalStorage;
