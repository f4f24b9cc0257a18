//! How many rem a text takes in a cell. It is a generous guess, since a table's widths are fixed before any text is drawn.

use az::SaturatingAs;

const PADDING: f64 = 1.0;
const CELL_FONT: f64 = 0.875;
const HEADING_FONT: f64 = 0.8125;

/// Chinese and its neighbours have square letters, and a line can break between any two.
fn is_square(letter: char) -> bool {
    letter >= '\u{2E80}'
}

fn ems(text: &str, letter_width: f64) -> f64 {
    let of = |letter: char| match letter {
        _ if is_square(letter) => 1.0,
        _ if letter.is_alphanumeric() => letter_width,
        _ => 0.34,
    };
    text.chars().map(of).sum()
}

fn rem(ems: f64, font: f64) -> u32 {
    (ems * font + PADDING).ceil().saturating_as()
}

pub fn room_for_line(text: &str) -> u32 {
    rem(ems(text, 0.61), CELL_FONT)
}

/// On two lines.
pub fn room_for_heading(text: &str) -> u32 {
    // Heavier than a cell's text.
    let ems = |text| ems(text, 0.68);
    let breaks = text.char_indices().filter(|(_, letter)| *letter == ' ' || is_square(*letter));
    let widest = |(at, _)| ems(&text[..at]).max(ems(text[at..].trim_start()));
    rem(breaks.map(widest).fold(ems(text), f64::min), HEADING_FONT)
}
