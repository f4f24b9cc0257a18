use super::json::Json;

/// The API's own host no longer serves pictures.
const STEAM_CDN: &str = "https://cdn.cloudflare.steamstatic.com";

/// An https URL from an absolute URL or from a path on Steam's CDN. Any other scheme gives none.
pub fn picture(field: &Json) -> Option<String> {
    let text = field.str()?.trim_end_matches('?');
    match text.split_once(':') {
        Some((scheme, rest)) => {
            let is_web = ["https", "http"].iter().any(|web| web.eq_ignore_ascii_case(scheme)) && rest.starts_with("//");
            is_web.then(|| ["https:", rest].concat())
        }
        None if text.starts_with("//") => Some(["https:", text].concat()),
        None => Some([STEAM_CDN, "/", text.trim_start_matches('/')].concat()),
    }
}
