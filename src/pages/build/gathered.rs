//! A build from the table.

use dota::ability::Skill;
use dota::builds::{Build, HeroBuilds};
use dota::dates::parse_date;
use dota::item::Item;
use dota::positions::Position;
use dota::stats::PATCH;
use leptos::prelude::*;
use opendota::files::builds::BuildsOf;
use opendota::files::catalog::{Items, Skills};

use super::item_rows::{NamedItem, TimedItem, core_items, starting_items};
use super::row::most_common;
use super::skill_rows::{skill_order, talents};
use crate::components::headings::Method;
use crate::components::loading::{Loading, subject};
use crate::format;
use crate::language::say;
use crate::pages::hooks::{Api, use_api};
use crate::words::Labelled;

#[component]
pub fn GatheredBuild(table: Api<BuildsOf>, position: Signal<Option<Position>>, items: Api<Items>) -> impl IntoView {
    let skills = use_api(|| Skills);
    let content = move || {
        // Both at once, so that nothing moves. If one fails, the other's rows still show.
        let table = table.data().filter(|_| !items.status().is_pending() && !skills.status().is_pending())?;
        let wanted = position.get();
        let build = table.nearest(wanted)?;
        let lacking = wanted.filter(|wanted| *wanted != build.position);
        Some(view! {
            <p class="notice">{lacking.map(|wanted| say!(build_too_few_at, position = wanted.label()))}</p>
            <p class="build-source">{source(&table, build, wanted)}</p>
            <p class="note">{patch_caveat(&table)}</p>
            <div class="build-rows">
                {items.data().map(|items| item_rows(build, &items))}
                {skills.data().map(|skills| skill_rows(&table, build, &skills))}
            </div>
            <Method>{say!(build_method)}</Method>
        })
    };
    view! {
        <Loading subject=subject!(load_ability_names) request=skills />
        {content}
    }
}

/// Whose games they are, and how many.
fn source(table: &HeroBuilds, build: &Build, wanted: Option<Position>) -> impl IntoView + use<> {
    let is_stand_in = wanted.is_none_or(|wanted| wanted != build.position);
    let is_most_played = table.builds.iter().all(|other| other.games <= build.games);
    let label = build.position.label();
    let position =
        if is_stand_in && is_most_played { say!(most_played_position, position = label) } else { label.into() };
    let games = build.games;
    let games = if table.is_invented { say!(invented_games, games) } else { say!(league_games, games) };
    let date = table.last_day.as_deref().and_then(parse_date).map(|day| say!(build_up_to, date = format::date(day)));
    let patch = table.patch.as_deref().filter(|_| table.is_of_catalog_patch());
    view! {
        <b>{position}</b>
        " "
        <span class="note">{format::dotted([Some(games.as_str()), date.as_deref(), patch])}</span>
    }
}

fn patch_caveat(table: &HeroBuilds) -> Option<String> {
    match &table.patch {
        _ if table.is_of_catalog_patch() => None,
        Some(patch) => Some(say!(build_of_other_patch, patch, current = PATCH)),
        None => Some(say!(build_of_unknown_patch).into()),
    }
}

fn item_rows(build: &Build, items: &[Item]) -> impl IntoView + use<> {
    let start = build.start.as_ref().map(|start| {
        let copies: Vec<_> = start.items.iter().map(|key| NamedItem::by_key(key, items)).collect();
        starting_items(&copies, Some(most_common(start.games, build.games)))
    });
    let core = build.core.iter().map(|core| TimedItem {
        item: NamedItem::by_key(&core.item, items),
        time: format::clock(core.time),
        note: format::whole_percent(f64::from(core.games) / f64::from(build.games)),
    });
    (start, core_items(core.collect(), Some(say!(core_legend).into())))
}

fn skill_rows(table: &HeroBuilds, build: &Build, skills: &[Skill]) -> impl IntoView + use<> {
    let order = build.skills.as_ref().map(|order| skill_order(order, build.games, skills));
    (order, table.is_of_catalog_patch().then(|| talents(&build.talents, skills)))
}
