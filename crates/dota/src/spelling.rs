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

pub fn lower_case(letter: char) -> char {
    match letter.to_lowercase().next() {
        // Both are the capital Σ.
        Some('ς') => 'σ',
        lower => lower.unwrap_or(letter),
    }
}

/// Lower case without accents.
fn plain(letter: char) -> char {
    match lower_case(narrow(letter)) {
        'ё' => 'е',
        lower if lower.is_ascii() => lower,
        lower => ACCENTED.find(lower).and_then(|at| ACCENTED[..at].chars().rfind(char::is_ascii)).unwrap_or(lower),
    }
}

/// Apostrophes, combining accents and marks that take no room.
fn is_silent(letter: char) -> bool {
    matches!(letter, '\'' | '`' | '´' | '‘' | '’' | 'ʼ' | '\u{AD}' | '\u{300}'..='\u{36F}')
        || matches!(letter, '\u{200B}'..='\u{200F}' | '\u{202A}'..='\u{202E}' | '\u{2060}'..='\u{206F}' | '\u{FEFF}')
}

/// Spaces, and the punctuation of the Latin, Cyrillic, Arabic and East Asian scripts.
fn is_gap(letter: char) -> bool {
    letter.is_whitespace()
        || letter.is_ascii_punctuation()
        || matches!(letter, '¡'..='¿' | '،' | '؛' | '؟' | '‐'..='⁞' | '−')
        || matches!(letter, '、'..='〄' | '〈'..='〠' | '・' | '︐'..='﹫' | '｟'..='･')
}

/// Chinese has no spaces, and is shortened by leaving characters out. So each counts as a word.
pub fn is_chinese(letter: char) -> bool {
    matches!(letter, '\u{3400}'..='\u{9FFF}')
}

pub fn words(text: &str) -> Vec<String> {
    let mut spaced = String::new();
    for letter in text.chars().map(plain).filter(|letter| !is_silent(*letter)) {
        if is_chinese(letter) {
            spaced.extend([' ', letter, ' ']);
        } else {
            spaced.push(letter);
        }
    }
    spaced.split(is_gap).filter(|word| !word.is_empty()).map(String::from).collect()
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
