//! Reducing text to the letters that matter.

/// Each accented letter of the Latin alphabets, after the plain letter that it stands for.
const ACCENTED: &str = "aàáâãäåāăącçćčdďđeèéêëēėęěgğiìíîïīįılłľnñńňoòóôõöøōőrřsśšşßtťţuùúûüūůűyýÿzźżž";

/// Full-width letters and digits, as East Asian keyboards type them, become ASCII.
pub fn narrow(letter: char) -> char {
    match letter {
        '！'..='～' => char::from_u32(letter as u32 - 0xFEE0).unwrap_or(letter),
        other => other,
    }
}

/// Lower case without accents.
fn plain(letter: char) -> char {
    let lower = narrow(letter).to_lowercase().next().unwrap_or(letter);
    let accented_at = ACCENTED.find(lower).filter(|_| !lower.is_ascii());
    accented_at.and_then(|at| ACCENTED[..at].chars().rfind(char::is_ascii)).unwrap_or(lower)
}

pub fn words(text: &str) -> Vec<String> {
    let is_silent = |letter: &char| {
        matches!(letter, '\'' | '`' | '´' | '‘' | '’' | 'ʼ')
            || matches!(letter, '\u{300}'..='\u{36F}' | '\u{200B}'..='\u{200F}' | '\u{FEFF}')
    };
    let is_gap = |letter: char| {
        letter.is_whitespace() || letter.is_ascii_punctuation() || matches!(letter, '‐'..='―' | '−' | '“' | '”')
    };
    let plain: String = text.chars().map(plain).filter(|letter| !is_silent(letter)).collect();
    plain.split(is_gap).filter(|word| !word.is_empty()).map(String::from).collect()
}

/// The form in which texts are compared.
pub fn fold(text: &str) -> String {
    words(text).concat()
}

/// Whether anything of `text` would show. People make names of fillers and zero-width letters.
pub fn is_visible(text: &str) -> bool {
    let is_blank = |letter: char| {
        letter.is_whitespace()
            || letter.is_control()
            || matches!(
                letter,
                '\u{AD}' | '\u{34F}' | '\u{61C}' | '\u{115F}' | '\u{1160}' | '\u{17B4}' | '\u{17B5}' | '\u{180B}'
                    ..='\u{180F}'
            )
            || matches!(letter, '\u{200B}'..='\u{200F}' | '\u{202A}'..='\u{202E}' | '\u{2060}'..='\u{206F}')
            || matches!(letter, '\u{2800}' | '\u{3164}')
            || matches!(letter, '\u{FE00}'..='\u{FE0F}' | '\u{FEFF}' | '\u{FFA0}' | '\u{E0000}'..='\u{E0FFF}')
    };
    !text.chars().all(is_blank)
}
