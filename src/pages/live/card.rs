use dota::Choice;
use dota::ids::LeagueId;
use dota::live::{FollowedGame, LivePlayer};
use dota::side::Side;
use leptos::prelude::*;
use opendota::leagues::LeagueById;
use slice_store::use_memo;

use crate::components::freshness::provide_freshness;
use crate::components::links::name_link;
use crate::components::picture::{Image, Picture};
use crate::format::{self, or_dash};
use crate::language::say;
use crate::pages::hooks::{use_api, use_roster};
use crate::pages::series::{TeamLine, team_or_side};
use crate::route::Route;
use crate::words::{HeroNames, Titled};

/// Its links stay in place while its figures change, so a refresh does not take the focus.
#[component]
pub fn LiveCard(followed: Memo<FollowedGame>) -> impl IntoView {
    let game = use_memo(move || followed.read().game.clone());
    let id = game.read_untracked().id;
    let league = game.read_untracked().league.map(|id| view! { <LeagueLink id /> });
    let is_over = move || followed.read().over_since.is_some();
    let standing = move || match (is_over(), game.read().ended) {
        (true, Some(_)) => say!(game_ended).into(),
        (true, None) => say!(game_not_followed).into(),
        (false, _) => or_dash(game.read().seconds.map(format::clock)),
    };
    let about = move || {
        let game = game.read();
        let facts = [
            game.average_rating.map(|rating| say!(average_rating, rating)),
            game.delay.map(|delay| say!(delayed_by, time = format::clock(delay))),
            game.spectators.map(|count| say!(watching, count)),
        ];
        facts.into_iter().flatten().map(|fact| view! { <span>{fact}</span> }).collect_view()
    };
    let lead = move || {
        let game = game.read();
        let gold = game.lead.filter(|_| !is_over())?.unsigned_abs();
        let side = Side::ahead_by(game.lead?.into())?;
        Some(say!(leads_by, team = team_or_side(&game.lineups[side as usize].team, side), gold))
    };
    let side = move |side: Side| {
        let lineup = use_memo(move || game.read().lineups[side as usize].clone());
        let score = Signal::derive(move || or_dash(game.read().kills[side as usize].map(format::count)));
        move || {
            let lineup = lineup.get();
            view! {
                <div class="lineup" data-tint=side.key()>
                    <TeamLine team=lineup.team side score />
                    <ul>{lineup.players.into_iter().map(|player| view! { <Player player /> }).collect_view()}</ul>
                </div>
            }
        }
    };
    view! {
        <li class="card live" class:over=is_over data-match=id.to_string()>
            <div class="note circumstances">{league}{about}</div>
            <p class="standing">
                <b>{standing}</b>
                " "
                <span>{lead}</span>
            </p>
            {Side::all().map(side).collect_view()}
            <a class="to-match" href=Route::of_match(id).href()>
                {say!(match_number, id)}
            </a>
        </li>
    }
}

/// The list has only the league's id, which stands in until its name arrives.
#[component]
fn LeagueLink(id: LeagueId) -> impl IntoView {
    // A name is kept for an hour, and must not count toward the age of the scores.
    provide_freshness();
    let league = use_api(move || LeagueById(id));
    view! {
        <a href=Route::league(id).href() dir="auto">
            {move || league.data().map_or_else(|| say!(league_number, id), |league| league.title())}
        </a>
    }
}

#[component]
fn Player(player: LivePlayer) -> impl IntoView {
    let roster = use_roster().get_untracked();
    let LivePlayer { hero, account, name } = player;
    let page = hero.and_then(|id| roster.by_id(id)).map(|entry| Route::hero(&entry.hero));
    let hero_name = hero.map_or_else(|| say!(not_picked_yet).into(), |id| roster.name_of(Some(id)));
    view! {
        <li>
            <Picture image=Image::icon_by_id(&roster, hero) />
            {name_link(hero_name, page)}
            {name.map(|name| name_link(name, account.map(Route::player)))}
        </li>
    }
}
