//! Checks the Fluent files of every language against the English ones, and compiles them.
//!
//! English becomes Rust, one item for each message. Every other language becomes a table that `src/language` reads at
//! run time. docs/languages.md has the rules.

mod check;
mod choice;
mod message;
mod plurals;
mod rust;
#[cfg(test)]
mod tests;
mod text;
mod variable;

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;

use icu_locale_core::Locale;
use message::Message;
use plurals::Plurals;

/// Their messages are for the build's scripts, and are in no table.
const SCRIPT_FILES: [&str; 2] = ["page.ftl", "abilities.ftl"];
/// A table's line for a message that is not translated, as `src/language` knows it.
const UNTRANSLATED: &str = "\x1d";

pub struct Language {
    pub tag: String,
    /// In the language itself.
    pub name: String,
    /// What Valve's files call it.
    pub valves_name: String,
    plurals: Plurals,
    messages: BTreeMap<String, Message>,
}

/// English first.
pub struct Phrasebook(pub Vec<Language>);

impl Phrasebook {
    /// Reads `languages.txt` in `folder`, and the folder of each language that it lists.
    ///
    /// # Errors
    /// Every problem that it finds, one on a line.
    pub fn read(folder: &Path) -> Result<Self, String> {
        let read = |path: &Path| fs::read_to_string(path).map_err(|error| format!("{}: {error}", path.display()));
        let files_of = |tag: &str| {
            // Translators' tools name a folder `pt_BR` as often as `pt-BR`.
            let spellings = [tag.replace('_', "-"), tag.replace('-', "_")].map(|name| folder.join(name));
            let own = spellings.into_iter().find(|own| own.is_dir()).unwrap_or_else(|| folder.join(tag));
            let entries = fs::read_dir(&own).map_err(|error| format!("the folder {tag}: {error}"))?;
            let names = entries.flatten().filter_map(|entry| entry.file_name().into_string().ok());
            let names = names.filter(|name| Path::new(name).extension().is_some_and(|ending| ending == "ftl"));
            names.map(|name| read(&own.join(&name)).map(|text| (name, text))).collect()
        };
        Self::new(&read(&folder.join("languages.txt"))?, files_of)
    }

    fn new(list: &str, files_of: impl Fn(&str) -> Result<Vec<(String, String)>, String>) -> Result<Self, String> {
        let mut languages = Vec::<Language>::new();
        let mut problems = Vec::new();
        for line in without_mark(list).lines().filter(|line| !line.trim().is_empty() && !line.starts_with('#')) {
            let [tag, name, valves_name] = line.split(',').map(str::trim).collect::<Vec<_>>()[..] else {
                return Err(format!("languages.txt: “{line}” is not a tag, a name and Valve's name"));
            };
            let unknown = || format!("languages.txt: “{tag}” is not a language tag");
            let locale: Locale = tag.replace('_', "-").parse().map_err(|_| unknown())?;
            if languages.iter().any(|other| other.tag == locale.to_string()) {
                return Err(format!("languages.txt: “{tag}” is there twice"));
            }
            let mut messages = BTreeMap::new();
            for (file, text) in files_of(tag)? {
                let found = message::read(&file, without_mark(&text), &mut messages);
                problems.extend(found.into_iter().map(|problem| format!("{tag}/{file}: {problem}")));
            }
            let plurals = Plurals::of(&locale).ok_or_else(unknown)?;
            languages.push(Language {
                tag: locale.to_string(),
                name: name.into(),
                valves_name: valves_name.into(),
                plurals,
                messages,
            });
        }
        let english = languages.first().filter(|first| first.tag == "en").ok_or("languages.txt must start with en")?;
        problems.extend(languages.iter().flat_map(|language| check::against(english, language)));
        if problems.is_empty() { Ok(Self(languages)) } else { Err(problems.join("\n")) }
    }

    /// The messages that each language lacks, a file on a line.
    #[must_use]
    pub fn warnings(&self) -> Vec<String> {
        self.0.iter().flat_map(|language| check::untranslated(&self.0[0], language)).collect()
    }

    /// The lines of a language's table: its tag, its two kinds of plural rule, and its messages in the order of English.
    #[must_use]
    pub fn table(&self, language: &Language) -> Vec<String> {
        let head = [language.tag.clone(), language.plurals.cardinal.clone(), language.plurals.ordinal.clone()];
        let messages = self.in_app().map(|(key, english)| {
            language.messages.get(key).map_or_else(|| UNTRANSLATED.into(), |own| own.compiled(english))
        });
        head.into_iter().chain(messages).collect()
    }

    /// The messages of the scripts' files, by their keys.
    #[must_use]
    pub fn for_scripts<'a>(&'a self, language: &Language) -> BTreeMap<&'a str, String> {
        let own = self.0[0].messages.iter().filter(|(_, english)| SCRIPT_FILES.contains(&english.file.as_str()));
        own.map(|(key, english)| (key.as_str(), language.messages.get(key).unwrap_or(english).compiled(english)))
            .collect()
    }

    /// File by file, since neighbours then compress better.
    fn in_app(&self) -> impl Iterator<Item = (&String, &Message)> {
        let mut all: Vec<_> = self.0[0].messages.iter().collect();
        all.sort_by_key(|(_, english)| (&english.file, english.position));
        all.into_iter().filter(|(_, english)| !SCRIPT_FILES.contains(&english.file.as_str()))
    }
}

/// Some editors start a file with a byte-order mark.
fn without_mark(text: &str) -> &str {
    text.trim_start_matches('\u{feff}')
}
