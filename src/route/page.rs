use dota::roster::Roster;
use leptos::prelude::AnyView;
use opendota::endpoint::Endpoint;

use super::registry::RouteVariant;
use super::{CodeSection, Url, fill};
use crate::language::Text;

/// The one declaration of a page. A value of the type is one of the page's addresses.
///
/// `pages/mod.rs` lists the pages. The router, the menu, the sections and the boot script's table all come from there.
pub trait Page: RouteVariant {
    /// Such as `/teams/{id}`. A `?` makes the last segment optional, as in `{tab?}`. The boot script knows `{id}` for a
    /// number and `{hero}` for a hero, and can put those into requests.
    const PATH: &'static str;
    const MENU: Menu;
    /// Where its code goes. Make it with `section!`.
    const SECTION: CodeSection;

    /// The keys that `{tab?}` can be.
    #[cfg_attr(target_arch = "wasm32", expect(dead_code, reason = "it is for the boot table"))]
    const TABS: &'static [&'static str] = &[];
    /// For a page that keeps the code of all tabs but the first apart.
    const TAB_SECTION: Option<CodeSection> = None;
    /// An example of each way in which the query changes its requests. For an address with any other query, the boot
    /// script starts only the requests that these all share.
    #[cfg_attr(target_arch = "wasm32", expect(dead_code, reason = "it is for the boot table"))]
    const QUERIES: &'static [&'static str] = &[];

    /// `None` if the address means nothing.
    fn parse(url: &Url) -> Option<Self>;

    /// The address that [`parse`](Self::parse) reads back as `self`.
    fn url(&self) -> String {
        fill(Self::PATH, &[], &[])
    }

    /// The address without what the view follows by itself. The view is built anew only when this changes.
    fn identity(&self) -> Self {
        self.clone()
    }

    /// What the view will ask for at once, the most wanted first. It is only a head start: the view asks in any case.
    fn requests(&self, _roster: &Roster, _requests: &mut impl Requests) {}

    /// `self` is the page's [`identity`](Self::identity).
    fn view(self) -> AnyView;
}

/// A page's place in the main menu.
#[derive(Clone, Copy)]
pub enum Menu {
    /// A link that is always in sight.
    Main(Text),
    /// A link that a narrow screen keeps behind More.
    More(Text),
    /// It has no link, and belongs to the one with this address.
    Under(&'static str),
    Absent,
}

/// Collects a page's first requests.
pub trait Requests {
    fn add<E: Endpoint>(&mut self, endpoint: E);

    /// Whether the app has this reply already. At its start it has none.
    fn holds<E: Endpoint>(&self, _endpoint: E) -> bool {
        false
    }
}
