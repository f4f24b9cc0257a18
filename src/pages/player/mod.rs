//! `/players/{id}`

mod overview;

use leptos::prelude::*;
use overview::Overview;
use slice_store::use_selector;

use super::hooks::{Api, use_api, use_app_dispatch};
use super::not_found::NotFound;
use crate::api::failure::Cause;
use crate::api::opendota::players::ProfileOf;
use crate::components::headings::ProfileHead;
use crate::components::loading::Loading;
use crate::components::picture::Image;
use crate::dota::player::{Player, player_title};
use crate::dota::steam::AccountId;
use crate::format;
use crate::store::me::{Account, Me, MeAction};

const SETTING: &str = "“Expose Public Match Data” in Dota 2’s social settings";

#[component]
pub fn PlayerPage(account: AccountId) -> impl IntoView {
    let player = use_api(move || ProfileOf(account));
    let unknown = move || {
        let explanation = format!("OpenDota has never seen account {account}. Check the id, or search by name.");
        view! { <NotFound title="Player not found" explanation /> }
    };
    let private = || {
        let notice = format!("This profile is private: its owner has turned off {SETTING}, so no history is shown.");
        view! { <p class="notice">{notice}</p> }
    };
    view! {
        <Show when=move || player.status().cause() != Some(&Cause::NotFound) fallback=unknown>
            <Head account player />
            <Loading subject="the profile" request=player />
            <Show when=move || player.data().is_none_or(|player| !player.is_private) fallback=private>
                <Overview account player />
            </Show>
        </Show>
    }
}

#[component]
fn Head(account: AccountId, player: Api<ProfileOf>) -> impl IntoView {
    let (dispatch, is_me) = (use_app_dispatch(), use_selector(move |me: &Me| me.is(account)));
    let claim = move |_| match player.data() {
        _ if is_me.get() => dispatch.send(MeAction::forget()),
        Some(player) => dispatch.send(MeAction::remember(Account::from(&*player))),
        None => {}
    };
    view! {
        <ProfileHead
            image=move || player.data().map_or_else(|| Image::new("", None), |player| Image::new(&player.title(), player.avatar.as_ref()))
            title=move || player.data().map_or_else(|| player_title(None, account), |player| player.title())
            subtitle=move || player.data().map_or_else(|| format!("Account {account}"), |player| subtitle(&player))
        >
            <button type="button" disabled=move || player.data().is_none() on:click=claim>
                {move || if is_me.get() { "This is not me" } else { "This is me" }}
            </button>
        </ProfileHead>
    }
}

fn subtitle(player: &Player) -> String {
    let alias =
        player.steam_name.as_ref().filter(|_| player.pro_name.is_some()).map(|name| format!("On Steam: {name}"));
    format::dotted([player.medal().as_str(), &format!("Account {}", player.account), &alias.unwrap_or_default()])
}
