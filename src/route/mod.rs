//! Addresses, and what a page declares about itself. docs/routes.md is the contract.

#[cfg(not(target_arch = "wasm32"))]
pub mod boot_table;
mod page;
mod registry;
mod section;
#[cfg(test)]
mod tests;
mod url;
mod values;

use std::sync::OnceLock;

pub use page::{Menu, Page, Requests};
pub(crate) use registry::pages;
pub use registry::{PageInfo, RouteVariant};
pub(crate) use section::section;
pub use section::{CodeSection, NotLoaded, SectionCode};
use slice_store::router::Location;
pub use url::{Url, fill, flag};
pub use values::{Ignored, Level, Sort};

use crate::pages::home::HomeRoute;
use crate::pages::not_found::NotFoundRoute;
pub use crate::pages::{PAGES, Route};

static BASE: OnceLock<String> = OnceLock::new();

impl Route {
    /// The route of a link within the app.
    pub fn of_href(href: &str) -> Option<Self> {
        Self::recognise(href.strip_prefix(base()).filter(|url| url.starts_with('/'))?)
    }

    /// Sets the path that the app is served under.
    pub fn set_base(base: &str) {
        BASE.get_or_init(|| base.to_owned());
    }

    pub fn href(&self) -> String {
        href_of(&self.url())
    }

    fn recognise(url: &str) -> Option<Self> {
        if Url::fitting("/index.html", url).is_some() {
            return Some(Self::default());
        }
        PAGES.iter().find_map(|page| (page.parse)(&Url::fitting(page.path, url)?))
    }
}

/// `url` under the path that the app is served under.
pub fn href_of(url: &str) -> String {
    format!("{}{url}", base())
}

fn base() -> &'static str {
    BASE.get().map_or("", String::as_str)
}

impl Default for Route {
    fn default() -> Self {
        HomeRoute.into()
    }
}

impl Location for Route {
    fn parse(url: &str) -> Self {
        Self::recognise(url).unwrap_or_else(|| NotFoundRoute(url.into()).into())
    }

    fn url(&self) -> String {
        Self::url(self)
    }
}
