//! Makes one type of the list of pages.

use super::{CodeSection, Menu, Page, Route, Url};

/// A page's address as a case of [`Route`]. `pages!` implements it.
pub trait RouteVariant: Clone + Into<Route> + 'static {
    fn of(route: &Route) -> Option<&Self>;
}

/// What the router and the shell know of a page, whatever its type.
pub struct PageInfo {
    pub path: &'static str,
    pub menu: Menu,
    pub section: CodeSection,
    pub tab_section: Option<CodeSection>,
    pub(super) parse: fn(&Url) -> Option<Route>,
}

impl PageInfo {
    pub const fn of<P: Page>() -> Self {
        Self {
            path: P::PATH,
            menu: P::MENU,
            section: P::SECTION,
            tab_section: P::TAB_SECTION,
            parse: |url| P::parse(url).map(Into::into),
        }
    }
}

/// Declares [`Route`], with a case for each [`Page`], and the list `PAGES`.
macro_rules! pages {
    ($($case:ident($page:ty),)+) => {
        /// Any address of the site.
        #[derive(Clone, Debug, PartialEq, serde::Serialize, serde::Deserialize)]
        pub enum Route {
            $($case($page)),+
        }

        pub static PAGES: &[$crate::route::PageInfo] = &[$($crate::route::PageInfo::of::<$page>()),+];

        impl Route {
            pub fn page(&self) -> &'static $crate::route::PageInfo {
                match self { $(Self::$case(_) => &const { $crate::route::PageInfo::of::<$page>() }),+ }
            }

            pub fn url(&self) -> String {
                match self { $(Self::$case(page) => $crate::route::Page::url(page)),+ }
            }

            /// See [`Page::identity`](crate::route::Page::identity).
            pub fn identity(&self) -> Self {
                match self { $(Self::$case(page) => Self::$case($crate::route::Page::identity(page))),+ }
            }

            #[cfg(not(target_arch = "wasm32"))]
            pub fn boot_rows() -> Vec<$crate::route::boot_table::BootRow> {
                [$($crate::route::boot_table::rows::<$page>()),+].into_iter().flatten().collect()
            }
        }

        $(
            impl From<$page> for Route {
                fn from(page: $page) -> Self {
                    Self::$case(page)
                }
            }

            impl $crate::route::RouteVariant for $page {
                fn of(route: &Route) -> Option<&Self> {
                    if let Route::$case(page) = route { Some(page) } else { None }
                }
            }
        )+
    };
}
pub(crate) use pages;
