use dota::Choice;
use dota::ability::Skill;
use dota::item::Item;
use dota::matches::Match;
use dota::matches::participant::{Participant, TimedPurchase};
use dota::matches::skills::Learned;
use dota::modes::ABILITY_DRAFT;
use dota::side::Side;
use leptos::prelude::*;
use opendota::files::catalog::{Items, Skills};
use slice_store::Shared;

use super::Lacking;
use crate::bidi::isolated;
use crate::components::headings::Method;
use crate::components::loading::{Loading, subject};
use crate::components::picture::{Image, Picture};
use crate::format;
use crate::language::say;
use crate::pages::hero_choice::HeroLink;
use crate::pages::hooks::use_api;
use crate::route::Route;
use crate::words;
use crate::words::Titled;

#[component]
pub fn Builds(game: Shared<Match>) -> impl IntoView {
    let items = use_api(|| Items);
    let skills = use_api(|| Skills);
    let lacks_timings = game.players.iter().all(|player| player.purchases.is_empty());
    let lack = lacks_timings.then(|| view! { <Lacking game=game.clone() part="timings" /> });
    let unnamed = (!game.has_catalog_talents()).then_some(say!(talents_unnamed));
    let sides = move || {
        let items = items.data()?;
        let skills = skills.data()?;
        let build = |player: &Participant| {
            view! { <Build game=game.clone() player=player.clone() items=items.clone() skills=skills.clone() /> }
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
        <p class="note">{unnamed}</p>
        <Loading subject=subject!(load_item_names) request=items />
        <Loading subject=subject!(load_ability_names) request=skills>
            {sides}
        </Loading>
        <Method>
            {say!(builds_method)}
        </Method>
    }
}

#[component]
fn Build(
    game: Shared<Match>,
    player: Participant,
    items: Shared<Vec<Item>>,
    skills: Shared<Vec<Skill>>,
) -> impl IntoView {
    let step = |TimedPurchase { time, key }: &TimedPurchase| {
        let item = items.iter().find(|item| item.key == *key && item.is_finished())?;
        Some(view! {
            <li>
                <b>{format::clock(*time)}</b>
                <a href=Route::item(item).href()>
                    <Picture image=Image::item(Some(item)) />
                    <span>{item.name.clone()}</span>
                </a>
            </li>
        })
    };
    let steps: Vec<_> = player.purchases.iter().filter_map(step).collect();
    let order = game.skill_order(&player, &skills);
    let drafted =
        words::drafted(order.iter().map(|(learned, _)| *learned)).filter(|_| game.mode == Some(ABILITY_DRAFT));
    view! {
        <div class="card build">
            <h3>
                <HeroLink id=player.hero />
                " "
                <small>{isolated(&player.title()).into_owned()}</small>
            </h3>
            <p>{drafted}</p>
            {(!steps.is_empty()).then(|| view! { <ol class="item-line">{steps}</ol> })}
            {skill_order(order)}
        </div>
    }
}

fn skill_order(lines: Vec<(Learned, Vec<usize>)>) -> impl IntoView + use<> {
    let line = |(learned, points): (Learned, Vec<usize>)| {
        let points =
            points.into_iter().map(|point| view! { <b style=format!("grid-column:{point}")>{format!("{point} ")}</b> });
        view! {
            <div class:talent=learned.is_talent()>
                <dt>{words::learned(learned)}</dt>
                <dd>{points.collect_view()}</dd>
            </div>
        }
    };
    let none = lines.is_empty().then_some(say!(no_skill_order_is_recorded));
    view! {
        <dl class="skill-order">{lines.into_iter().map(line).collect_view()}</dl>
        <p class="note">{none}</p>
    }
}
