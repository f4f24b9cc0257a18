//! What the boot script may start for each address, before the app has arrived. `web/routes.ts` reads it.
//!
//! Each page is asked for its requests at sample addresses, and the samples then give way to placeholders.

use std::collections::BTreeMap;

use dota::hero::Hero;
use dota::ids::HeroId;
use dota::roster::Roster;
use opendota::endpoint::Endpoint;
use opendota::resource::{Resource, Source};
use opendota::roster::CATALOG;
use serde::Serialize;

use super::url::{Segment, segments_of};
use super::{Page, Requests, Route, Url};

const SAMPLE_ID: u32 = 987_654_321;
/// Stands for what the boot script cannot work out. A request that holds it is left to the app.
const UNKNOWN: &str = "unknowable";

#[derive(Serialize)]
struct BootTable {
    /// Each hero's slug at the place of its id.
    heroes: Vec<String>,
    rows: Vec<BootRow>,
}

#[derive(Debug, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct BootRow {
    /// With no leading slash, and no optional segment.
    pub path: String,
    pub sections: Vec<&'static str>,
    /// They start with `{api}`, `{data}` or `{site}`, and may hold `{id}` and `{language}`.
    pub requests: Vec<String>,
    /// Further requests, for an address with just this query.
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    pub by_query: BTreeMap<&'static str, Vec<String>>,
}

/// The table, as JSON.
///
/// # Errors
/// Those of `serde_json`.
pub fn json() -> serde_json::Result<String> {
    let last_id = CATALOG.iter().map(|hero| hero.id.0).max().unwrap_or_default();
    let slug = |id| CATALOG.iter().find(|hero| hero.id == HeroId(id)).map(Hero::slug).unwrap_or_default();
    serde_json::to_string(&BootTable { heroes: (0..=last_id).map(slug).collect(), rows: Route::boot_rows() })
}

pub(crate) fn rows<P: Page>() -> Vec<BootRow> {
    paths::<P>().into_iter().filter_map(|path| row::<P>(&path)).collect()
}

/// The page's path with and without its optional segment, and with each tab.
fn paths<P: Page>() -> Vec<Vec<Segment>> {
    let mut segments: Vec<_> = segments_of(P::PATH).collect();
    let endings = match segments.pop_if(|last| matches!(last, Segment::Optional(_))) {
        Some(Segment::Optional("tab")) => {
            P::TABS.iter().filter(|tab| !tab.is_empty()).map(|tab| Segment::Fixed(tab)).collect()
        }
        other => Vec::from_iter(other),
    };
    let longer = endings.into_iter().map(|ending| [&segments[..], &[ending]].concat());
    [segments.clone()].into_iter().chain(longer).collect()
}

fn row<P: Page>(segments: &[Segment]) -> Option<BootRow> {
    let joined = |placeholder: fn(&str) -> String| {
        let texts = segments.iter().map(|segment| match segment {
            Segment::Fixed(word) => (*word).to_owned(),
            Segment::Required(name) | Segment::Optional(name) => placeholder(name),
        });
        texts.collect::<Vec<_>>().join("/")
    };
    let sample = joined(|name| if matches!(name, "id" | "hero") { SAMPLE_ID.to_string() } else { UNKNOWN.into() });
    let mut by_query = BTreeMap::new();
    for query in [""].iter().chain(P::QUERIES) {
        by_query.insert(*query, requests_at::<P>(&format!("/{sample}?{query}"))?);
    }
    let mut requests = by_query[""].clone();
    requests.retain(|request| by_query.values().all(|all| all.contains(request)));
    by_query.retain(|_, own| {
        own.retain(|request| !requests.contains(request));
        !own.is_empty()
    });
    let has_tab = matches!(segments.last(), Some(Segment::Fixed(word)) if P::TABS.contains(word));
    let sections = [P::SECTION].into_iter().chain(P::TAB_SECTION.filter(|_| has_tab));
    Some(BootRow {
        path: joined(|name| format!("{{{name}}}")),
        sections: sections.map(|section| section.name).filter(|name| !name.is_empty()).collect(),
        requests,
        by_query,
    })
}

fn requests_at<P: Page>(url: &str) -> Option<Vec<String>> {
    let hero = Hero { id: HeroId(SAMPLE_ID), key: UNKNOWN.into(), is_in_catalog: true, ..Hero::default() };
    let mut resources = Vec::new();
    P::parse(&Url::fitting(P::PATH, url)?)?.requests(&Roster::new(&[hero], &[]), &mut resources);
    Some(resources.iter().filter(|resource| !resource.path.contains(UNKNOWN)).filter_map(template).collect())
}

fn template(resource: &Resource) -> Option<String> {
    let path = resource.path.replace(&SAMPLE_ID.to_string(), "{id}");
    match resource.source {
        Source::OpenDota => Some(format!("{{api}}{path}")),
        Source::Bundled if resource.is_translated => {
            Some(format!("{{data}}{}", path.replace(".json", "{language}.json")))
        }
        Source::Bundled => Some(format!("{{data}}{path}")),
        Source::Deployed => Some(format!("{{site}}{path}")),
        Source::Users => None,
    }
}

impl Requests for Vec<Resource> {
    fn add<E: Endpoint>(&mut self, endpoint: E) {
        self.push(endpoint.resource());
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::route::PAGES;

    fn row_of(path: &str) -> BootRow {
        Route::boot_rows().into_iter().find(|row| row.path == path).unwrap()
    }

    #[test]
    fn a_row_has_its_section_and_its_requests_with_placeholders() {
        let row = row_of("matches/{id}");
        assert_eq!(row.sections, ["matches"]);
        assert_eq!(row_of("matches/{id}/vision").sections, ["matches", "match_tabs"]);
        assert_eq!(row.requests, ["{api}/matches/{id}", "{data}/items{language}.json"]);
    }

    #[test]
    fn a_request_that_the_query_changes_is_only_for_the_queries_that_are_known() {
        let row = row_of("heroes/{hero}/players");
        assert_eq!(row.requests, ["{api}/rankings?hero_id={id}"]);
        assert_eq!(row.by_query[""], ["{api}/benchmarks?hero_id={id}"]);
    }

    #[test]
    fn a_request_that_needs_more_than_an_id_is_left_to_the_app() {
        assert_eq!(row_of("heroes/{hero}/changes").requests, [""; 0]);
    }

    #[test]
    fn every_section_is_started_for_some_address() {
        let started: Vec<_> = Route::boot_rows().into_iter().flat_map(|row| row.sections).collect();
        for section in PAGES.iter().flat_map(|page| page.tab_section.into_iter().chain([page.section])) {
            assert!(section.name.is_empty() || started.contains(&section.name), "{}", section.name);
        }
    }
}
