use leptos::prelude::*;
use opendota::players::RecordOf;
use slice_store::use_selector;

use crate::components::fact::RecordFacts;
use crate::components::headings::Section;
use crate::components::loading::{Loading, subject};
use crate::language::say;
use crate::pages::hooks::{use_api, use_app_dispatch};
use crate::route::Route;
use crate::store::me::{Account, Me, MeAction};
use crate::words::medal_name;

/// The account that is marked "This is me".
#[component]
pub fn DotaAccount() -> impl IntoView {
    let mine = use_selector(|me: &Me| me.account.clone());
    let account = move || match mine.get() {
        Some(account) => view! { <MyAccount account /> }.into_any(),
        None => view! { <p>{say!(find_yourself)}</p> }.into_any(),
    };
    view! { <Section title=say!(your_dota_account)>{account}</Section> }
}

#[component]
fn MyAccount(account: Account) -> impl IntoView {
    let Account { id, name, rank } = account;
    let record = use_api(move || RecordOf { account: id, with_turbo: false });
    let best = rank.map(|rank| Route::best_heroes(rank.bracket(), None).href());
    view! {
        <div class="page-head">
            <a class="strong" href=Route::player(id).href()>
                {name}
            </a>
            <p class="note">{rank.map_or_else(|| say!(no_medal).into(), medal_name)}</p>
        </div>
        <Loading subject=subject!(load_record) request=record>
            <dl class="tiles three">{move || view! { <RecordFacts record=record.data().as_deref().copied() /> }}</dl>
        </Loading>
        <div class="actions">
            {best.map(|href| view! { <a class="button" href=href>{say!(best_heroes_at_my_rank)}</a> })}
            <button type="button" on:click=use_app_dispatch().bind(|_| MeAction::forget())>
                {say!(this_is_not_me)}
            </button>
        </div>
    }
}
