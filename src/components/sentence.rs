use leptos::prelude::*;

/// Stands in a message for a link or other markup.
pub const GAP: char = '\u{FFFC}';

/// A whole sentence, with its children where it has [`GAP`].
#[component]
pub fn Sentence(text: String, children: Children) -> impl IntoView {
    let (before, after) = text.split_once(GAP).unwrap_or((&text, ""));
    (before.to_owned(), children(), after.to_owned())
}
