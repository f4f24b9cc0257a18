//! The words of a message, which must come out as one line.

/// The characters below U+0020 mark a compiled message's parts.
pub fn checked(text: &str) -> Result<String, String> {
    match text.chars().find(|letter| letter.is_control() && !matches!(letter, '\t' | '\n')) {
        Some(letter) => Err(format!("has the control character U+{:04X}", u32::from(letter))),
        None => Ok(text.into()),
    }
}

/// A line break becomes a space, or nothing beside a script that is written without spaces.
pub fn on_one_line(text: &str) -> String {
    let mut lines = text.split('\n');
    let first = lines.next().unwrap_or_default().to_owned();
    lines.fold(first, |start, line| {
        let start = start.trim_end_matches(' ');
        let line = line.trim_start_matches(' ');
        let gap = if start.ends_with(is_unspaced) || line.starts_with(is_unspaced) { "" } else { " " };
        [start, gap, line].concat()
    })
}

/// Chinese and Japanese, with their punctuation.
fn is_unspaced(letter: char) -> bool {
    matches!(letter, '\u{3000}'..='\u{30ff}' | '\u{3400}'..='\u{9fff}' | '\u{ff00}'..='\u{ff9f}')
}
