//! One hero's file in `builds`, which `scripts/gather` writes. docs/deployment.md has the format.

use std::time::Duration;

use dota::Choice;
use dota::builds::{Build, CoreItem, HeroBuilds, SkillOrder, StartingItems, TalentChoice};
use dota::ids::HeroId;
use dota::positions::Position;
use serde::{Deserialize, Serialize};

use super::of_version;
use crate::endpoint::{Endpoint, HOUR};
use crate::failure::{Cause, Flaw};
use crate::reader::Reader;
use crate::resource::Source;
use crate::wire::Maybe;

const VERSION: u32 = 1;

#[derive(Clone, Serialize)]
pub struct BuildsOf(pub HeroId);

#[derive(Deserialize)]
struct BuildsFile {
    to: Maybe<String>,
    patch: Maybe<String>,
    invented: Maybe<bool>,
    builds: Vec<BuildRow>,
}

#[derive(Deserialize)]
struct BuildRow {
    position: u8,
    games: u32,
    start: Option<StartingItems>,
    core: Vec<CoreItem>,
    skills: Option<SkillOrder>,
    talents: Vec<TalentChoice>,
}

impl Endpoint for BuildsOf {
    const NAME: &str = "builds";
    const FRESH_FOR: Duration = HOUR;
    const SOURCE: Source = Source::Deployed;
    type Data = HeroBuilds;

    fn path(&self) -> String {
        format!("/builds/{}.json", self.0)
    }

    fn read(reply: &mut Reader) -> Result<HeroBuilds, Cause> {
        of_version(VERSION, reply)?.and_then(BuildsFile::into_builds).ok_or(Cause::Shape(Flaw::BadCounts))
    }
}

impl BuildsFile {
    fn into_builds(self) -> Option<HeroBuilds> {
        let build = |BuildRow { position, games, start, core, skills, talents }| {
            let position = Position::numbered(position)?;
            Some(Build { position, games, start, core, skills, talents }).filter(Build::adds_up)
        };
        let builds: Vec<_> = self.builds.into_iter().map(build).collect::<Option<_>>()?;
        builds.is_sorted_by(|one, next| one.position < next.position).then(|| HeroBuilds {
            builds,
            last_day: self.to.ok(),
            patch: self.patch.ok(),
            is_invented: self.invented.is_true(),
        })
    }
}

#[cfg(test)]
mod tests {
    use serde_json::{Value, json};

    use super::*;

    #[test]
    fn a_file_is_read_whole_or_refused_with_its_cause() {
        let read = |pointer: &str, value: Value| {
            let mut file = json!({ "version": 1, "to": "2026-06-28", "builds": [
                { "position": 1, "games": 20, "core": [], "talents": [] },
                { "position": 3, "games": 30, "start": { "items": ["tango"], "games": 9 },
                    "core": [{ "item": "blink", "time": 900, "games": 30 }], "skills": { "order": [5008], "games": 9 },
                    "talents": [{ "level": 10, "talent": 7, "games": 5, "of": 6 }] },
            ] });
            *file.pointer_mut(pointer).unwrap() = value;
            BuildsOf::value_in(&file.to_string()).map(|file| file.builds.len()).map_err(|failure| failure.cause)
        };
        assert_eq!([read("/to", json!(null)), read("/builds", json!([]))], [Ok(2), Ok(0)]);
        assert_eq!(read("/version", json!(2)), Err(Cause::NewerFormat(2)));
        let damages = [
            ("/version", json!(0)),
            ("/builds", json!(null)),
            ("/builds/0/position", json!(0)),
            ("/builds/0/position", json!(3)),
            ("/builds/1/position", json!(6)),
            ("/builds/0/games", json!(0)),
            ("/builds/1/start/games", json!(31)),
            ("/builds/1/core/0/games", json!(31)),
            ("/builds/1/core/0/time", json!(-1)),
            ("/builds/1/skills/order", json!("5008")),
            ("/builds/1/talents/0/games", json!(7)),
        ];
        for (pointer, value) in damages {
            assert_eq!(read(pointer, value), Err(Cause::Shape(Flaw::BadCounts)), "{pointer}");
        }
    }
}
