//! Keeps a name's direction of writing from reaching the text around it.

use std::borrow::Cow;

const ISOLATE: char = '\u{2068}';
const END_OF_ISOLATE: char = '\u{2069}';

/// Letters that are written from the right, and the controls that set a direction.
fn turns_text(letter: char) -> bool {
    matches!(letter,
        '\u{590}'..='\u{8FF}' | '\u{200F}' | '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}'
        | '\u{FB1D}'..='\u{FDFF}' | '\u{FE70}'..='\u{FEFC}' | '\u{10800}'..='\u{10FFF}' | '\u{1E800}'..='\u{1EFFF}')
}

/// Puts the text between Unicode's isolating marks, which also hold in a tab's title and in an option.
/// A text that cannot disturb its neighbours stays as it is, and so does one whose names are isolated already.
pub fn isolated(text: &str) -> Cow<'_, str> {
    if !text.contains(turns_text) {
        return text.into();
    }
    let mut balanced = String::new();
    let mut open = 0_usize;
    let mut reaches_out = false;
    for letter in text.chars() {
        match letter {
            '\u{2066}'..=ISOLATE => open += 1,
            END_OF_ISOLATE if open > 0 => open -= 1,
            // These would end the isolation early: a stray end, and the end of a paragraph.
            END_OF_ISOLATE => continue,
            '\n' | '\r' | '\u{1C}'..='\u{1E}' | '\u{85}' | '\u{2029}' => {
                balanced.push(' ');
                continue;
            }
            _ => reaches_out |= open == 0 && turns_text(letter),
        }
        balanced.push(letter);
    }
    balanced.extend(std::iter::repeat_n(END_OF_ISOLATE, open));
    if reaches_out { format!("{ISOLATE}{balanced}{END_OF_ISOLATE}") } else { balanced }.into()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::language::say;

    #[test]
    fn only_what_could_turn_its_neighbours_is_isolated_and_it_cannot_break_out() {
        let cases = [
            ("Силы Света 天辉", "Силы Света 天辉"),
            ("\u{202E}maeT", "\u{2068}\u{202E}maeT\u{2069}"),
            ("فريق 7", "\u{2068}فريق 7\u{2069}"),
            ("\u{2069}\u{2029}\u{202E}a", "\u{2068} \u{202E}a\u{2069}"),
            ("a\u{2067}b", "a\u{2067}b\u{2069}"),
        ];
        for (name, safe) in cases {
            assert_eq!([isolated(name), isolated(safe)], [safe; 2]);
        }
    }

    #[test]
    fn every_message_isolates_its_arguments() {
        assert_eq!(say!(won_in, team = "\u{202E}maeT", length = "24:57"), "\u{2068}\u{202E}maeT\u{2069} won in 24:57");
    }
}
