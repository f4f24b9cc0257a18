//! What a translation must share with the English.

use std::collections::BTreeMap;

use crate::Language;
use crate::choice::Choice;
use crate::message::Message;

pub fn against(english: &Language, language: &Language) -> Vec<String> {
    let tag = &language.tag;
    let wrong = language.messages.iter().flat_map(|(key, message)| {
        let problems = match english.messages.get(key) {
            Some(original) => differences(original, message, language),
            None => vec!["is not among the English messages".into()],
        };
        problems.into_iter().map(move |problem| format!("{tag}/{}: {key} {problem}", message.file))
    });
    wrong.collect()
}

/// A line for each file that lacks messages.
pub fn untranslated(english: &Language, language: &Language) -> Vec<String> {
    let mut by_file = BTreeMap::<&str, Vec<&str>>::new();
    for (key, original) in english.messages.iter().filter(|(key, _)| !language.messages.contains_key(*key)) {
        by_file.entry(&original.file).or_default().push(key);
    }
    let line = |(file, keys): (&str, Vec<&str>)| {
        format!("{}/{file}: not translated, and so shown in English: {}", language.tag, keys.join(", "))
    };
    by_file.into_iter().map(line).collect()
}

fn differences(original: &Message, message: &Message, language: &Language) -> Vec<String> {
    // A hint serves only English grammar.
    let lost = original.placeholders.difference(&message.placeholders).filter(|name| !name.ends_with("-hint"));
    let lost = lost.map(|name| format!("lacks ${name}"));
    let variables = message.variables.keys().filter_map(|name| match original.variables.get(name) {
        None => Some(format!("has ${name}, which the English has not")),
        Some(false) if message.counts.contains(name) => {
            Some(format!("takes ${name} for a number, which the English does not"))
        }
        Some(_) => None,
    });
    let cases = message.choices.iter().flat_map(|choice| {
        let lacking = needed_keys(choice, original, language).into_iter().filter(|key| !choice.has(key));
        lacking.map(|key| format!("lacks the form [{key}] of ${}", choice.variable.name))
    });
    let unchosen = original.choices.iter().filter(|choice| choice.is_list()).map(|choice| &choice.variable.name);
    let unchosen = unchosen.filter(|name| !message.variables.contains_key(*name));
    let unchosen = unchosen.map(|name| format!("does not choose by ${name}"));
    lost.chain(variables).chain(cases).chain(unchosen).collect()
}

fn needed_keys<'a>(choice: &Choice, original: &'a Message, language: &Language) -> Vec<&'a str> {
    let like = || original.choices.iter().filter(|other| other.variable.name == choice.variable.name);
    if choice.is_by_form() || like().any(Choice::is_by_form) {
        return needed_forms(choice, language);
    }
    // A default of another name, such as `other`, stands for the English one.
    let is_covered = |list: &Choice, key: &str| key == list.default && !list.has(&choice.default);
    let keys = |list: &'a Choice| list.keys.iter().map(String::as_str).filter(move |key| !is_covered(list, key));
    like().filter(|other| other.is_list()).flat_map(keys).collect()
}

fn needed_forms(choice: &Choice, language: &Language) -> Vec<&'static str> {
    let forms: Vec<_> = language.plurals.forms(choice.variable.is_ordinal).collect();
    // Where `other` is only for fractions, as in Russian, many tools write it for `many`.
    let is_covered = |form: &str| form == "many" && choice.default == "other" && !forms.contains(&"other");
    let is_one_wording = choice.keys == ["other"];
    forms.iter().copied().filter(|form| !is_one_wording && !is_covered(form)).collect()
}
