//! The reader's language. It is set once, before anything is worded, and a change of it reloads the page.
//!
//! The messages are the Fluent files of `languages`, which `build.rs` compiles. [`say!`] words one.

mod pattern;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;

#[allow(clippy::all, clippy::pedantic, non_camel_case_types, non_upper_case_globals, reason = "generated")]
pub mod messages {
    include!(concat!(env!("OUT_DIR"), "/messages.rs"));
}

use std::cell::Cell;

use pattern::Argument;
pub use pattern::{Number, Words};

/// A table's line for a message that is not translated yet.
const UNTRANSLATED: &str = "\x1d";

struct MessageTable {
    tag: &'static str,
    rules: [&'static str; 2],
    messages: Vec<&'static str>,
}

thread_local! {
    /// English has none.
    static TABLE: Cell<Option<&'static MessageTable>> = const { Cell::new(None) };
}

/// Words a message: `say!(wins)` is a `&'static str`, and `say!(hero_died, hero = name)` a `String`.
macro_rules! say {
    ($key:ident) => {
        $crate::language::messages::$key.said()
    };
    ($key:ident, $($name:ident $(= $value:expr)?),+ $(,)?) => {
        $crate::language::messages::$key { $($name: From::from(&$crate::language::say!(@value $name $($value)?))),+ }.said()
    };
    (@value $name:ident) => { $name };
    (@value $name:ident $value:expr) => { $value };
}
pub(crate) use say;

/// Takes up a table as `phrasebook` writes it. With one that does not fit this build, the language stays as it is.
pub fn adopt(table: &'static str) -> Option<()> {
    let mut lines = table.split('\n');
    let tag = lines.next()?;
    let rules = [lines.next()?, lines.next()?];
    let messages = lines.collect::<Vec<_>>();
    (messages.len() == messages::COUNT)
        .then(|| TABLE.set(Some(Box::leak(Box::new(MessageTable { tag, rules, messages })))))
}

/// Outside a browser every table is built in.
#[cfg(not(target_arch = "wasm32"))]
pub fn choose(tag: &str) -> Option<()> {
    adopt(messages::TABLES.iter().find(|table| table.lines().next() == Some(tag))?)
}

pub fn tag() -> &'static str {
    TABLE.get().map_or("en", |table| table.tag)
}

pub fn is_english() -> bool {
    tag() == "en"
}

/// For a table's export and its order, which must not change with the language.
pub fn in_english<T>(work: impl FnOnce() -> T) -> T {
    let own = TABLE.take();
    let made = work();
    TABLE.set(own);
    made
}

/// A message's place in a table, and its English.
#[derive(Clone, Copy)]
pub struct Text {
    index: u16,
    english: &'static str,
}

impl Text {
    pub fn said(&self) -> &'static str {
        self.with_rules().0
    }

    /// For what is stored, or goes into a file.
    pub fn english(&self) -> &'static str {
        self.english
    }

    fn filled(&self, arguments: &[Argument]) -> String {
        let (message, rules) = self.with_rules();
        pattern::fill(message, *rules, arguments)
    }

    /// The message, and the plural rules of the language that it is in.
    fn with_rules(&self) -> (&'static str, &'static [&'static str; 2]) {
        let own = TABLE.get().and_then(|table| Some((*table.messages.get(usize::from(self.index))?, &table.rules)));
        own.filter(|(message, _)| *message != UNTRANSLATED).unwrap_or((self.english, &messages::ENGLISH_RULES))
    }
}
