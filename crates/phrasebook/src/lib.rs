//! Checks the Fluent files of every language against the English ones, and compiles them.
//!
//! English becomes Rust, one item for each message. Every other language becomes a table that `src/language` reads at
//! run time. docs/languages.md has the rules.

mod check;
mod message;
mod plurals;
mod rust;
#[cfg(test)]
mod tests;

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;

use message::Message;
use plurals::Plurals;

/// Their messages are for the build's scripts, and are in no table.
const SCRIPT_FILES: [&str; 2] = ["page.ftl", "abilities.ftl"];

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
            let entries = fs::read_dir(folder.join(tag)).map_err(|error| format!("the folder {tag}: {error}"))?;
            let names = entries.flatten().filter_map(|entry| entry.file_name().into_string().ok());
            let names = names.filter(|name| Path::new(name).extension().is_some_and(|ending| ending == "ftl"));
            names.map(|name| read(&folder.join(tag).join(&name)).map(|text| (name, text))).collect()
        };
        Self::new(&read(&folder.join("languages.txt"))?, files_of)
    }

    fn new(list: &str, files_of: impl Fn(&str) -> Result<Vec<(String, String)>, String>) -> Result<Self, String> {
        let mut languages = Vec::new();
        let mut problems = Vec::new();
        for line in list.lines().filter(|line| !line.trim().is_empty() && !line.starts_with('#')) {
            let [tag, name, valves_name] = line.split(',').map(str::trim).collect::<Vec<_>>()[..] else {
                return Err(format!("languages.txt: “{line}” is not a tag, a name and Valve's name"));
            };
            let mut messages = BTreeMap::new();
            for (file, text) in files_of(tag)? {
                let found = message::read(&file, &text, &mut messages);
                problems.extend(found.into_iter().map(|problem| format!("{tag}/{file}: {problem}")));
            }
            let plurals = Plurals::of(tag)?;
            languages.push(Language {
                tag: tag.into(),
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

    /// The lines of a language's table: its tag, its two kinds of plural rule, and its messages in the order of English.
    #[must_use]
    pub fn table(&self, language: &Language) -> Vec<String> {
        let head = [language.tag.clone(), language.plurals.cardinal.clone(), language.plurals.ordinal.clone()];
        let messages = self.in_app().map(|(key, english)| language.messages[key].compiled(english));
        head.into_iter().chain(messages).collect()
    }

    /// The messages of the scripts' files, by their keys.
    #[must_use]
    pub fn for_scripts<'a>(&'a self, language: &Language) -> BTreeMap<&'a str, String> {
        let own = self.0[0].messages.iter().filter(|(_, english)| SCRIPT_FILES.contains(&english.file.as_str()));
        own.map(|(key, english)| (key.as_str(), language.messages[key].compiled(english))).collect()
    }

    /// File by file, since neighbours then compress better.
    fn in_app(&self) -> impl Iterator<Item = (&String, &Message)> {
        let mut all: Vec<_> = self.0[0].messages.iter().collect();
        all.sort_by_key(|(_, english)| (&english.file, english.position));
        all.into_iter().filter(|(_, english)| !SCRIPT_FILES.contains(&english.file.as_str()))
    }
}
