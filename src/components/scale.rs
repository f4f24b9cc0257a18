//! The one scale of every chart: where a value lies, and which round values to mark.

use az::SaturatingAs;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Scale {
    low: f64,
    high: f64,
}

impl Scale {
    pub fn spanning(values: impl IntoIterator<Item = f64>) -> Self {
        let ends = values.into_iter().map(|value| (value, value)).reduce(|(a, b), (c, d)| (a.min(c), b.max(d)));
        let (low, high) = ends.unwrap_or_default();
        Self { low, high }
    }

    /// So that noise does not look like a swing.
    pub fn at_least(self, span: f64) -> Self {
        let margin = (span - (self.high - self.low)).max(0.0) / 2.0;
        let below = if self.low >= 0.0 { margin.min(self.low) } else { margin };
        Self { low: self.low - below, high: self.high + 2.0 * margin - below }
    }

    /// The least of 1, 2, 5, 10, 20… times `unit` that crosses the scale in at most `steps`.
    pub fn round_step(self, unit: f64, steps: f64) -> f64 {
        let tens = std::iter::successors(Some(unit), |step| Some(step * 10.0)).take(20);
        let mut round = tens.flat_map(|ten| [ten, 2.0 * ten, 5.0 * ten]);
        round.find(|step| step * steps >= self.high - self.low).unwrap_or(f64::MAX)
    }

    /// Out to the next multiples of `step`.
    pub fn rounded(self, step: f64) -> Self {
        let (low, high) = ((self.low / step + SLACK).floor(), (self.high / step - SLACK).ceil());
        Self { low: low * step, high: high.max(low + 1.0) * step }
    }

    /// The multiples of `step` that lie on the scale.
    pub fn ticks(self, step: f64) -> impl Iterator<Item = f64> {
        let first: i32 = (self.low / step - SLACK).ceil().saturating_as();
        let last: i32 = (self.high / step + SLACK).floor().saturating_as();
        (first..=last).map(move |multiple| f64::from(multiple) * step)
    }

    /// From 0 at the low end to 1 at the high end.
    pub fn fraction(self, value: f64) -> f64 {
        if self.high > self.low { ((value - self.low) / (self.high - self.low)).clamp(0.0, 1.0) } else { 0.5 }
    }

    /// In percent from the left.
    pub fn across(self, value: f64) -> String {
        coordinate(100.0 * self.fraction(value))
    }

    /// In percent from the top.
    pub fn down(self, value: f64) -> String {
        coordinate(100.0 - 100.0 * self.fraction(value))
    }
}

/// Keeps a rounding error from adding a step or dropping a tick.
const SLACK: f64 = 1e-9;

/// SVG and CSS read a decimal point, whatever the reader does.
fn coordinate(percent: f64) -> String {
    let tenths: u32 = (percent * 10.0).round().max(0.0).saturating_as();
    format!("{}.{}", tenths / 10, tenths % 10)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::format;

    #[test]
    #[cfg(not(target_arch = "wasm32"))]
    fn coordinates_have_a_point_in_russian_too() {
        crate::language::choose("ru").unwrap();
        let scale = Scale::spanning([0.0, 8.0]);
        assert_eq!([scale.across(1.0), scale.down(1.0)], ["12.5", "87.5"]);
    }

    #[test]
    fn ticks_are_round_and_enclose_the_values() {
        let ticks = |values: &[f64], unit| {
            let scale = Scale::spanning(values.iter().copied());
            let step = scale.round_step(unit, 4.0);
            scale.rounded(step).ticks(step).map(|tick| format::fixed(tick, 2)).collect::<Vec<_>>().join(" ")
        };
        assert_eq!(ticks(&[-403.0, 14_867.0], 1.0), "−5,000.00 0.00 5,000.00 10,000.00 15,000.00");
        assert_eq!(ticks(&[0.35, 0.58], 0.01), "0.30 0.40 0.50 0.60");
        assert_eq!([ticks(&[], 1.0), ticks(&[7.0], 1.0)], ["0.00 1.00", "7.00 8.00"]);
    }
}
