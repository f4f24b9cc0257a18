//! The English messages as Rust, for `src/language/mod.rs`. Each stays where it is used, and so loads with its section.

use crate::Phrasebook;
use crate::message::Message;

/// Its messages are used only outside the browser.
const NATIVE_FILE: &str = "snapshot.ftl";

impl Phrasebook {
    /// A constant for a message with no variables, and for any other a struct with a field for each.
    #[must_use]
    pub fn rust(&self) -> String {
        let languages: Vec<_> = self.0.iter().map(|language| (&language.tag, &language.name)).collect();
        let tables: Vec<_> = self.0.iter().map(|language| self.table(language).join("\n")).collect();
        let plurals = &self.0[0].plurals;
        let count = self.in_app().count();
        let head = format!(
            "pub const LANGUAGES: &[(&str, &str)] = &{languages:?};
            pub(super) const COUNT: usize = {count};
            pub(super) const ENGLISH_RULES: [&str; 2] = {:?};
            #[cfg(not(target_arch = \"wasm32\"))] pub(super) const TABLES: &[&str] = &{tables:?};\n",
            [&plurals.cardinal, &plurals.ordinal],
        );
        let items = self.in_app().enumerate().map(|(index, (key, message))| item(index, key, message));
        [head].into_iter().chain(items).collect()
    }
}

fn item(index: usize, key: &str, message: &Message) -> String {
    let identifier = |name: &str| format!("r#{}", name.replace('-', "_"));
    let name = identifier(key);
    let english = message.compiled(message);
    let only = if message.file == NATIVE_FILE { "#[cfg(not(target_arch = \"wasm32\"))]" } else { "" };
    let text = format!("super::Text {{ index: {index}, english: {english:?} }}");
    if message.variables.is_empty() {
        return format!("{only} pub const {name}: super::Text = {text};\n");
    }
    let field = |(name, is_number): (&String, &bool)| {
        let name = identifier(name);
        let kind = if *is_number { "Number" } else { "Words" };
        (format!("pub {name}: super::{kind}<'a>,"), format!("self.{name}.0,"))
    };
    let (fields, arguments): (String, String) = message.variables.iter().map(field).unzip();
    format!(
        "{only} pub struct {name}<'a> {{ {fields} }}
        {only} impl {name}<'_> {{ #[inline(always)] pub fn said(self) -> String {{ {text}.filled(&[{arguments}]) }} }}\n"
    )
}
