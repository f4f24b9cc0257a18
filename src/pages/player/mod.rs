//! `/players/{id}` and its tabs.

mod calendar;
mod circumstances;
mod company;
mod date_field;
mod filter_bar;
mod heroes;
mod matches;
mod medal;
mod overview;
mod peers;
mod records;
mod route;
mod selection;
mod totals;
mod trends;

use company::Company;
use dota::ids::AccountId;
use dota::player::Player;
use filter_bar::FilterBar;
use heroes::Heroes;
use leptos::prelude::*;
use matches::Matches;
use opendota::failure::Cause;
use opendota::players::ProfileOf;
use overview::Overview;
use peers::Peers;
use records::Records;
pub use route::{PlayerFilter, PlayerQuery, PlayerRoute, PlayerTab};
use selection::Selection;
use slice_store::use_selector;
use totals::Totals;
use trends::Trends;

use super::hooks::{Api, use_api, use_app_dispatch};
use super::not_found::NotFound;
use crate::browser::dom;
use crate::components::headings::ProfileHead;
use crate::components::links::Tabs;
use crate::components::loading::{Loading, subject};
use crate::components::picture::Image;
use crate::components::sentence::{GAP, Sentence};
use crate::format;
use crate::language::say;
use crate::route::Route;
use crate::store::me::{Account, Me, MeAction};
use crate::words::{Titled, medal_of, player_title};

#[component]
fn PlayerPage(account: AccountId) -> impl IntoView {
    dom::add_style("player", include_str!("../../../style/player.css"));
    let player = use_api(move || ProfileOf(account));
    let unknown = move || {
        let explanation = say!(no_such_player, account);
        view! { <NotFound title=say!(player_not_found) explanation /> }
    };
    let private = || {
        let notice = say!(private_profile);
        view! { <p class="notice">{notice}</p> }
    };
    view! {
        <Show when=move || player.status().cause() != Some(&Cause::NotFound) fallback=unknown>
            <Head account player />
            <Loading subject=subject!(load_profile) request=player />
            <Show when=move || player.data().is_none_or(|player| !player.is_private) fallback=private>
                <Games account player />
            </Show>
        </Show>
    }
}

#[component]
fn Games(account: AccountId, player: Api<ProfileOf>) -> impl IntoView {
    let selection = Selection::new(account, player);
    let Selection { tab, query, history, .. } = selection;
    let content = move || match tab.get() {
        PlayerTab::Overview => view! { <Overview selection /> }.into_any(),
        PlayerTab::Matches => view! { <Matches selection /> }.into_any(),
        PlayerTab::Heroes => view! { <Heroes selection /> }.into_any(),
        PlayerTab::Trends => view! { <Trends selection /> }.into_any(),
        PlayerTab::Peers => view! { <Peers selection /> }.into_any(),
        PlayerTab::Records => view! { <Records selection /> }.into_any(),
    };
    view! {
        <Tabs
            label=say!(about_this_player)
            current=tab
            route=move |tab| Route::Player(PlayerRoute {
                account,
                tab,
                query: query.get().sorted(None),
            })
        />
        <FilterBar selection />
        <Company selection />
        <Loading subject=subject!(load_history) request=history>
            <Totals selection />
        </Loading>
        {content}
        <p class="note">
            <Sentence text=say!(games_missing, link = GAP)>
                <a href=format!("https://www.opendota.com/players/{account}")>{say!(games_missing_link)}</a>
            </Sentence>
        </p>
    }
}

#[component]
fn Head(account: AccountId, player: Api<ProfileOf>) -> impl IntoView {
    let dispatch = use_app_dispatch();
    let is_me = use_selector(move |me: &Me| me.is(account));
    let claim = move |_| match player.data() {
        _ if is_me.get() => dispatch.send(MeAction::forget()),
        Some(player) => dispatch.send(MeAction::remember(Account::from(&*player))),
        None => {}
    };
    view! {
        <ProfileHead
            image=move || {
                player
                    .data()
                    .map_or_else(Image::unknown, |player| Image::new(&player.title(), player.avatar.as_ref()))
            }
            title=move || player.data().map_or_else(|| player_title(None, account), |player| player.title())
            subtitle=move || player.data().map_or_else(|| say!(account_number, account), |player| subtitle(&player))
        >
            <button type="button" disabled=move || player.data().is_none() on:click=claim>
                {move || if is_me.get() { say!(this_is_not_me) } else { say!(this_is_me) }}
            </button>
        </ProfileHead>
    }
}

fn subtitle(player: &Player) -> String {
    let alias = player.steam_name.as_ref().filter(|_| player.pro_name.is_some()).map(|name| say!(on_steam_name, name));
    let account = say!(account_number, account = player.account);
    format::dotted([Some(medal_of(player).as_str()), Some(&account), alias.as_deref()]).unwrap_or_default()
}
