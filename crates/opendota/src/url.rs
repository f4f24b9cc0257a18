//! Writing paths and query strings.

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};

const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'-').remove(b'_').remove(b'.').remove(b',');

pub fn encode(text: &str) -> String {
    utf8_percent_encode(text, ESCAPED).collect()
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
