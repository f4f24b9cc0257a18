use super::dom::attribute_of;
use crate::config::Config;

/// Reads `<base>` and the `<meta name="herodex-…">` settings of the page.
pub fn read() -> Config {
    let setting = |name: &str| {
        let value = attribute_of(&format!("meta[name=herodex-{name}]"), "content")?;
        Some(value.trim().trim_end_matches('/').to_owned()).filter(|value| !value.is_empty())
    };
    let base = attribute_of("base", "href").unwrap_or_default().trim_end_matches('/').to_owned();
    Config {
        data_url: format!("{base}/{}", setting("data").as_deref().unwrap_or("data")),
        base,
        api_url: setting("api-url").unwrap_or_else(|| "https://api.opendota.com/api".into()),
        user_url: setting("user-url"),
        default_user: setting("default-user"),
        requests_per_minute: setting("requests-per-minute").and_then(|limit| limit.parse().ok()).unwrap_or(55),
        is_demo: setting("demo").is_some(),
    }
}
