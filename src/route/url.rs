//! Reading and writing an address by its page's [`PATH`](super::Page::PATH).

use percent_encoding::percent_decode_str;

/// An address whose path fits a page's.
pub struct Url<'a> {
    pattern: &'static str,
    segments: Vec<String>,
    query: &'a str,
}

/// One segment of a page's path.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Segment {
    Fixed(&'static str),
    Required(&'static str),
    Optional(&'static str),
}

pub(super) fn segments_of(pattern: &'static str) -> impl Iterator<Item = Segment> {
    pattern.split('/').filter(|segment| !segment.is_empty()).map(|segment| {
        match segment.strip_prefix('{').and_then(|rest| rest.strip_suffix('}')) {
            Some(name) => name.strip_suffix('?').map_or(Segment::Required(name), Segment::Optional),
            None => Segment::Fixed(segment),
        }
    })
}

impl<'a> Url<'a> {
    pub(super) fn fitting(pattern: &'static str, url: &'a str) -> Option<Self> {
        let (path, query) = url.split_once('?').unwrap_or((url, ""));
        let segments: Vec<_> = path.split('/').filter(|segment| !segment.is_empty()).map(decode).collect();
        let mut actual = segments.iter();
        let fits = segments_of(pattern).all(|expected| match (expected, actual.next()) {
            (Segment::Fixed(word), Some(segment)) => segment == word,
            (Segment::Optional(_), _) | (Segment::Required(_), Some(_)) => true,
            (_, None) => false,
        });
        (fits && actual.next().is_none()).then_some(Self { pattern, segments, query })
    }

    /// What stands in the place of `{name}`. An optional segment that is absent is empty.
    pub fn segment(&self, name: &'static str) -> &str {
        let is_named = |segment| segment == Segment::Required(name) || segment == Segment::Optional(name);
        segments_of(self.pattern)
            .position(is_named)
            .and_then(|place| self.segments.get(place))
            .map_or("", String::as_str)
    }

    /// The first value of a query parameter, decoded once, or an empty string.
    pub fn parameter(&self, name: &str) -> String {
        let value = self.query.split('&').find_map(|pair| pair.strip_prefix(name)?.strip_prefix('='));
        decode(&value.unwrap_or_default().replace('+', " "))
    }

    pub fn is_on(&self, name: &str) -> bool {
        matches!(self.parameter(name).as_str(), "1" | "true")
    }
}

/// `pattern` with `values` in the places of its placeholders, in order. Empty values and parameters are left out.
pub fn fill(pattern: &'static str, values: &[&str], parameters: &[(&str, &str)]) -> String {
    let mut values = values.iter().copied();
    let segments = segments_of(pattern).map(|segment| match segment {
        Segment::Fixed(word) => word,
        Segment::Required(_) | Segment::Optional(_) => values.next().unwrap_or_default(),
    });
    opendota::url::print(&segments.collect::<Vec<_>>(), parameters)
}

pub fn flag(is_on: bool) -> &'static str {
    if is_on { "1" } else { "" }
}

fn decode(text: &str) -> String {
    percent_decode_str(text).decode_utf8_lossy().into_owned()
}
