use leptos::prelude::*;
use slice_store::Shared;

use super::Lacking;
use crate::api::catalog::{Items, Skills};
use crate::components::headings::Method;
use crate::components::loading::Loading;
use crate::components::picture::{Image, Picture};
use crate::dota::Choice;
use crate::dota::ability::Skill;
use crate::dota::ids::SkillId;
use crate::dota::item::Item;
use crate::dota::matches::Match;
use crate::dota::matches::participant::{Participant, TimedPurchase};
use crate::dota::modes::ABILITY_DRAFT;
use crate::dota::side::Side;
use crate::format;
use crate::pages::hero_choice::HeroLink;
use crate::pages::hooks::use_api;
use crate::words;

#[component]
pub fn Builds(game: Shared<Match>) -> impl IntoView {
    let (items, skills) = (use_api(|| Items), use_api(|| Skills));
    let lacks_timings = game.players.iter().all(|player| player.purchases.is_empty());
    let lack = lacks_timings.then(|| view! { <Lacking game=game.clone() what="item timings" /> });
    let sides = move || {
        let (items, skills, is_drafted) = (items.data()?, skills.data()?, game.mode == Some(ABILITY_DRAFT));
        let build = |player: &Participant| {
            view! { <Build player=player.clone() items=items.clone() skills=skills.clone() is_drafted /> }
        };
        let side = |side: Side| {
            view! {
                <section>
                    <h2 data-tint=side.key()>{words::team(&game, side).to_owned()}</h2>
                    {game.players_of(side).map(build).collect_view()}
                </section>
            }
        };
        Some(Side::all().map(side).collect_view())
    };
    view! {
        {lack}
        <Loading subject="the item names" request=items />
        <Loading subject="the ability names" request=skills>
            {sides}
        </Loading>
        <Method>
            "Items are those made of others, and those from 900 gold that have an ability or no upgrade. Sales are not "
            "recorded. Skill points are numbered in the order taken, which is not the hero’s level. Names are today’s."
        </Method>
    }
}

#[component]
fn Build(player: Participant, items: Shared<Vec<Item>>, skills: Shared<Vec<Skill>>, is_drafted: bool) -> impl IntoView {
    let step = |TimedPurchase { time, key }: &TimedPurchase| {
        let item = items.iter().find(|item| item.key == *key && item.is_finished())?;
        let image = Image::item(&item.name, item.picture.as_ref());
        Some(view! {
            <li>
                <b>{format::clock(*time)}</b>
                <Picture image />
                <span>{item.name.clone()}</span>
            </li>
        })
    };
    let steps: Vec<_> = player.purchases.iter().filter_map(step).collect();
    let spells: Vec<_> = player.spells(&skills).iter().map(|spell| spell.name.clone()).collect();
    let drafted = (is_drafted && !spells.is_empty()).then(|| format!("Drafted {}.", format::listed(&spells)));
    view! {
        <div class="card build">
            <h3>
                <HeroLink id=player.hero />
                " "
                <small dir="auto">{player.title()}</small>
            </h3>
            <p>{drafted}</p>
            {(!steps.is_empty()).then(|| view! { <ol class="item-line">{steps}</ol> })}
            <SkillOrder taken=player.skills skills />
        </div>
    }
}

/// A line for each skill, with the numbers of the points that went into it.
#[component]
fn SkillOrder(taken: Vec<SkillId>, skills: Shared<Vec<Skill>>) -> impl IntoView {
    let mut lines: Vec<(SkillId, Vec<usize>)> = Vec::new();
    for (id, point) in taken.iter().zip(1..) {
        match lines.iter_mut().find(|(other, _)| other == id) {
            Some((_, points)) => points.push(point),
            None => lines.push((*id, vec![point])),
        }
    }
    let is_talent = |id| Skill::find(&skills, id).is_some_and(|skill| skill.is_talent);
    lines.sort_by_key(|(id, _)| is_talent(*id));
    let line = |(id, points): (SkillId, Vec<usize>)| {
        let name = Skill::find(&skills, id).map_or_else(|| format!("Ability {id}"), |skill| skill.name.clone());
        let points =
            points.into_iter().map(|point| view! { <b style=format!("grid-column:{point}")>{format!("{point} ")}</b> });
        view! {
            <div class:talent=is_talent(id)>
                <dt>{name}</dt>
                <dd>{points.collect_view()}</dd>
            </div>
        }
    };
    let none = taken.is_empty().then_some("No skill order is recorded.");
    view! {
        <dl class="skill-order">{lines.into_iter().map(line).collect_view()}</dl>
        <p class="note">{none}</p>
    }
}
