/// What a deployer sets in `index.html`. No URL here ends in a slash.
#[derive(Clone, Debug, Default)]
pub struct Config {
    /// The path that the app is served under; empty at the root.
    pub base: String,
    /// The folder of the bundled catalog and sample users.
    pub data_url: String,
    /// OpenDota's API.
    pub api_url: String,
    /// The user service, if there is one.
    pub user_url: Option<String>,
    /// Whom `/user` shows.
    pub default_user: Option<String>,
    /// The most OpenDota requests in any 60 seconds.
    pub requests_per_minute: usize,
    /// Whether the figures are invented.
    pub is_demo: bool,
}
