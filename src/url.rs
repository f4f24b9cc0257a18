//! Percent-encoding and query strings.

pub use opendota::url::print;
use percent_encoding::percent_decode_str;

pub struct QueryString<'a>(pub &'a str);

impl QueryString<'_> {
    /// The first value of `name`, decoded once, or an empty string.
    pub fn get(&self, name: &str) -> String {
        let value = self.0.split('&').find_map(|pair| pair.strip_prefix(name)?.strip_prefix('='));
        decode(&value.unwrap_or_default().replace('+', " "))
    }

    pub fn is_on(&self, name: &str) -> bool {
        matches!(self.get(name).as_str(), "1" | "true")
    }
}

pub fn flag(is_on: bool) -> &'static str {
    if is_on { "1" } else { "" }
}

pub fn decode(text: &str) -> String {
    percent_decode_str(text).decode_utf8_lossy().into_owned()
}
