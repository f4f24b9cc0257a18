//! The names that a search knows beyond those on the page. The build writes the files.

use std::time::Duration;

use dota::names::Glossary;
use serde::Serialize;

use crate::endpoint::Endpoint;
use crate::failure::Cause;
use crate::reader::Reader;
use crate::resource::Source;

#[derive(Clone, Serialize)]
pub struct HeroGlossary;

impl Endpoint for HeroGlossary {
    const NAME: &str = "hero_glossary";
    const FRESH_FOR: Duration = Duration::MAX;
    const SOURCE: Source = Source::Bundled;
    type Data = Glossary;

    fn path(&self) -> String {
        "/hero-glossary.json".into()
    }

    fn read(reply: &mut Reader) -> Result<Glossary, Cause> {
        reply.object()
    }
}

/// It has the stats too.
#[derive(Clone, Serialize)]
pub struct ItemGlossary;

impl Endpoint for ItemGlossary {
    const NAME: &str = "item_glossary";
    const FRESH_FOR: Duration = Duration::MAX;
    const SOURCE: Source = Source::Bundled;
    type Data = Glossary;

    fn path(&self) -> String {
        "/item-glossary.json".into()
    }

    fn read(reply: &mut Reader) -> Result<Glossary, Cause> {
        reply.object()
    }
}
