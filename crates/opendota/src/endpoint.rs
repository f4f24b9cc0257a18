use std::time::Duration;

use serde::Serialize;
use serde::de::DeserializeOwned;

use super::failure::{Cause, Failure};
use super::reader::Reader;
use super::resource::{Resource, Source};

pub const MINUTE: Duration = Duration::from_secs(60);
pub const HOUR: Duration = Duration::from_secs(3600);

/// The one definition of something that the app fetches. A value of the type is the request's argument.
pub trait Endpoint: Clone + Serialize + 'static {
    /// What its actions are called.
    const NAME: &'static str;
    const FRESH_FOR: Duration;
    /// How often to ask again while a page shows it.
    const REFRESH_EVERY: Option<Duration> = None;
    const SOURCE: Source = Source::OpenDota;
    /// Whether the build writes the file for each language too, as `items.ru.json` beside `items.json`.
    const IS_TRANSLATED: bool = false;
    /// Whether the server works long on it. It is then neither prefetched nor retried.
    const IS_COSTLY: bool = false;
    /// All games of a player or a team: too much to download on a guess.
    const IS_WHOLE_HISTORY: bool = false;
    /// What it counts as against the rate limit.
    const CALLS: usize = 1;
    /// But for players' histories, no real reply passes 1 MB.
    const LARGEST_MB: u32 = 12;
    /// Whether prerendered pages show it.
    const IS_IN_SNAPSHOT: bool = false;

    type Data: Serialize + DeserializeOwned + Send + Sync;

    fn path(&self) -> String;

    fn read(reply: &mut Reader) -> Result<Self::Data, Cause>;

    /// Whether `data` is empty where it never truly is. Such a reply must not replace a saved one.
    fn is_blank(&self, _data: &Self::Data) -> bool {
        false
    }

    fn resource(&self) -> Resource {
        Resource {
            source: Self::SOURCE,
            path: self.path(),
            is_translated: Self::IS_TRANSLATED,
            fresh_for: Self::FRESH_FOR,
            is_costly: Self::IS_COSTLY,
            calls: Self::CALLS,
            largest_mb: Self::LARGEST_MB,
        }
    }

    fn decode(body: &str) -> Result<Decoded<Self::Data>, Cause> {
        let mut reply = Reader::new(body)?;
        let value = Self::read(&mut reply)?;
        Ok(Decoded { value, skipped_rows: reply.skipped_rows })
    }

    /// For a reply that goes to an effect, not into the cache.
    fn value_in(body: &str) -> Result<Self::Data, Failure> {
        Reader::new(body)
            .and_then(|mut reply| Self::read(&mut reply))
            .map_err(|cause| Failure { source: Self::SOURCE, cause })
    }
}

#[derive(Debug)]
pub struct Decoded<T> {
    pub value: T,
    pub skipped_rows: u32,
}
