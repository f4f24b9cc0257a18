use leptos::prelude::*;

/// Stands in a message for a link or other markup.
pub const GAP: char = '\u{FFFC}';

/// A whole sentence, with its children where it has [`GAP`].
#[component]
pub fn Sentence(text: String, children: Children) -> impl IntoView {
    filled(&text, vec![children()])
}

/// A text with one of `parts` at each [`GAP`].
pub fn filled(text: &str, parts: Vec<AnyView>) -> impl IntoView + use<> {
    let mut parts = parts.into_iter();
    text.split(GAP).map(|words| (words.to_owned(), parts.next())).collect_view()
}
