//! Percent-encoding and query strings.

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};

const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'-').remove(b'_').remove(b'.').remove(b',');

pub struct Query<'a>(pub &'a str);

impl Query<'_> {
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

pub fn encode(text: &str) -> String {
    utf8_percent_encode(text, ESCAPED).collect()
}

pub fn decode(text: &str) -> String {
    percent_decode_str(text).decode_utf8_lossy().into_owned()
}

/// Leaves out empty segments and values.
pub fn print(segments: &[&str], pairs: &[(&str, &str)]) -> String {
    let mut url = String::new();
    for segment in segments.iter().filter(|segment| !segment.is_empty()) {
        url.extend(["/", &encode(segment)]);
    }
    for (position, (name, value)) in pairs.iter().filter(|pair| !pair.1.is_empty()).enumerate() {
        url.extend([if position == 0 { "?" } else { "&" }, name, "=", &encode(value)]);
    }
    url
}
