use dota::notes::Release;
use dota::roster::Roster;
use leptos::prelude::*;
use opendota::files::catalog::Items;
use opendota::files::notes::NotesOfPatch;
use serde::{Deserialize, Serialize};

use super::PatchPage;
use crate::language::messages;
use crate::route::{CodeSection, Menu, Page, Requests, Url, fill, section};

/// An empty version stands for the newest.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct PatchRoute(pub String);

impl Page for PatchRoute {
    const PATH: &str = "/patches/{version?}";
    const MENU: Menu = Menu::More(messages::patches);
    const SECTION: CodeSection = section!(reference, PatchRoute);

    fn parse(url: &Url) -> Option<Self> {
        Some(Self(url.segment("version").into()))
    }

    fn url(&self) -> String {
        fill(Self::PATH, &[&self.0], &[])
    }

    fn identity(&self) -> Self {
        Self::default()
    }

    fn requests(&self, _: &Roster, requests: &mut impl Requests) {
        if let Some(release) = Release::find(&self.0) {
            requests.add(NotesOfPatch(release.version));
        }
        requests.add(Items);
    }

    fn view(self) -> AnyView {
        view! { <PatchPage /> }.into_any()
    }
}
