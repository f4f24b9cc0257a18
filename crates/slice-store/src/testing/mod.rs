//! Tests of reducers and effects with no browser and no real time.

mod fake_clock;
mod test_store;

pub use fake_clock::FakeClock;
pub use test_store::TestStore;
