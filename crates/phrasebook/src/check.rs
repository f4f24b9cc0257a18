//! What a translation must share with the English.

use crate::Language;
use crate::message::{Choice, Message};

pub fn against(english: &Language, language: &Language) -> Vec<String> {
    let tag = &language.tag;
    let missing = english.messages.iter().filter(|(key, _)| !language.messages.contains_key(*key));
    let missing = missing.map(|(key, original)| format!("{tag}/{}: {key} is missing", original.file));
    let wrong = language.messages.iter().flat_map(|(key, message)| {
        let problems = match english.messages.get(key) {
            Some(original) => differences(original, message, language),
            None => vec!["is not among the English messages".into()],
        };
        problems.into_iter().map(move |problem| format!("{tag}/{}: {key} {problem}", message.file))
    });
    missing.chain(wrong).collect()
}

fn differences(original: &Message, message: &Message, language: &Language) -> Vec<String> {
    // A hint serves only English grammar.
    let lost = original.placeholders.difference(&message.placeholders).filter(|name| !name.ends_with("-hint"));
    let lost = lost.map(|name| format!("lacks ${name}"));
    let variables = message.variables.iter().filter_map(|(name, is_number)| match original.variables.get(name) {
        None => Some(format!("has ${name}, which the English has not")),
        Some(false) if *is_number => Some(format!("takes ${name} for a number, which the English does not")),
        Some(_) => None,
    });
    let cases = message.choices.iter().flat_map(|choice| {
        let lacking = needed_keys(choice, original, language).into_iter().filter(|key| !choice.keys.contains(*key));
        lacking.map(|key| format!("lacks the form [{key}] of ${}", choice.variable))
    });
    let unchosen = original.choices.iter().filter(|choice| !choice.is_by_number());
    let unchosen = unchosen.filter(|choice| !message.variables.contains_key(&choice.variable));
    let unchosen = unchosen.map(|choice| format!("does not choose by ${}", choice.variable));
    lost.chain(variables).chain(cases).chain(unchosen).collect()
}

fn needed_keys<'a>(choice: &Choice, original: &'a Message, language: &Language) -> Vec<&'a str> {
    let like = || original.choices.iter().filter(|other| other.variable == choice.variable);
    if choice.is_by_form() || like().any(Choice::is_by_form) {
        language.plurals.forms(choice.is_ordinal).collect()
    } else {
        like().filter(|other| !other.is_by_number()).flat_map(|other| &other.keys).map(String::as_str).collect()
    }
}
