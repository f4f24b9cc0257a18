use dota::ability::LabelledValue;
use dota::item::Availability;
use dota::item_search::{ItemSearch, ShopResults};
use dota::shop::{Shop, ShopItem};
use dota::stats::PATCH;
use leptos::prelude::*;
use opendota::files::catalog::ShopItems;
use opendota::files::glossary::ItemGlossary;
use slice_store::{Shared, use_memo};

use super::{ShopRoute, add_style, terms};
use crate::components::fields::TextField;
use crate::components::headings::{PageHead, Section};
use crate::components::loading::{Loading, subject};
use crate::components::picture::{Image, Picture};
use crate::format;
use crate::language::say;
use crate::pages::hooks::{use_address, use_api, use_navigator};
use crate::route::Route;

#[component]
pub fn ShopPage() -> impl IntoView {
    add_style();
    let navigator = use_navigator();
    let shop = use_api(|| ShopItems);
    let text = use_address(|ShopRoute(text)| text.clone());
    let glossary = use_api(|| ItemGlossary);
    let search = use_memo(move || {
        let shop = shop.data()?;
        let items = shop.items.iter().map(|shop_item| &shop_item.item);
        Some(Shared::new(ItemSearch::new(items, glossary.data().as_deref().cloned().unwrap_or_default())))
    });
    let found = use_memo(move || {
        let text = text.get();
        if text.trim().is_empty() {
            return None;
        }
        Some(search.get()?.in_shop(&shop.data()?.items, &text))
    });
    let content = move || {
        let shop = shop.data()?;
        Some(found.get().map_or_else(|| shelves(&shop).into_any(), |found| results(&shop, &found).into_any()))
    };
    let count = move || match found.read().as_ref()?.items.len() {
        0 if glossary.status().is_pending() => Some(say!(loading).into()),
        0 => Some(say!(no_item_matches).into()),
        count => Some(say!(items_found, count)),
    };
    view! {
        <PageHead title=say!(items)>
            <p class="note">{say!(patch_name, patch = PATCH)}</p>
        </PageHead>
        <div class="filters">
            <TextField
                label=say!(name_or_stat)
                kind="search"
                value=text
                on_input=move |text| navigator.replace(ShopRoute(text))
            />
        </div>
        <p class="note" role="status">
            {count}
        </p>
        <Loading subject=subject!(load_nicknames) request=glossary />
        <Loading subject=subject!(load_items) request=shop>
            {content}
        </Loading>
    }
}

/// What can be bought or crafted today. The rest is found by a search.
fn shelves(shop: &Shop) -> impl IntoView + use<> {
    let shelf = |shop_items: &[ShopItem]| {
        let title = match shop_items[0].item.standing {
            Availability::Consumable => say!(consumables).into(),
            Availability::Basic => say!(basic_items).into(),
            Availability::Upgrade => say!(upgrades).into(),
            Availability::Neutral(tier) => say!(neutral_tier, tier),
            _ => return None,
        };
        let cards = view! { <ul class="shop-items">{shop_items.iter().map(|shop_item| card(shop_item, false)).collect_view()}</ul> };
        Some(view! { <Section title>{cards}</Section> })
    };
    shop.items.chunk_by(|one, next| one.item.standing == next.item.standing).filter_map(shelf).collect_view()
}

fn results(shop: &Shop, ShopResults { items, auras }: &ShopResults) -> impl IntoView + use<> {
    let auras = (!auras.is_empty()).then(|| list(shop, auras));
    (list(shop, items), auras.map(|auras| view! { <Section title=say!(through_aura)>{auras}</Section> }))
}

fn list(shop: &Shop, rows: &[usize]) -> impl IntoView + use<> {
    view! { <ul class="shop-items">{rows.iter().map(|row| card(&shop.items[*row], true)).collect_view()}</ul> }
}

/// Off its shelf, one with no price says what it is.
fn card(ShopItem { item, stats, powers, .. }: &ShopItem, is_off_shelf: bool) -> impl IntoView + use<> {
    let stats = stats.iter().map(|LabelledValue { label, value }| say!(stat_line, label, value));
    let gives: Vec<_> = stats.chain(powers.iter().map(|power| power.name.clone())).collect();
    view! {
        <li>
            <a href=Route::item(item).href()>
                <Picture image=Image::item(Some(item)) />
                <b>{item.name.clone()}</b>
                " "
                <span>{item.price().map(format::count).or_else(|| is_off_shelf.then(|| terms(item)))}</span>
                " "
                <small>{format::dotted(gives.iter().map(|text| Some(text.as_str())))}</small>
            </a>
        </li>
    }
}
