use dota::item::{Availability, Item};
use dota::scenarios::{LEAST_TIMED_COST, Timing};
use dota::shop::{ItemAbility, Shop, ShopItem};
use dota::stats::PATCH;
use leptos::prelude::*;
use opendota::files::catalog::ShopItems;
use opendota::files::notes::ChangesTo;
use opendota::scenarios::TimingsOf;
use slice_store::{Shared, use_memo};

use super::{ShopRoute, add_style, terms};
use crate::components::headings::{Heading, ProfileHead, Section};
use crate::components::loading::{Loading, subject};
use crate::components::picture::Image;
use crate::components::table::{Cell, Column, Rows, Table, Tone};
use crate::language::say;
use crate::pages::changes::History;
use crate::pages::english::{figures, lang_of, marked};
use crate::pages::hooks::{use_api, use_roster};
use crate::pages::not_found::NotFound;
use crate::pages::timings::Timings;

#[component]
pub fn ItemPage(key: String) -> impl IntoView {
    add_style();
    let shop_items = use_api(|| ShopItems);
    move || {
        match shop_items.data().map(|shop| (shop.find(&key).cloned(), shop)) {
        Some((Some(shop_item), shop)) => view! { <KnownItem shop_item shop /> }.into_any(),
        Some((None, _)) => view! {
            <NotFound title=say!(item_not_found) explanation=say!(no_such_item, key) way_on=(say!(items), ShopRoute::default().into()) />
        }
        .into_any(),
        None => view! {
            <Heading title=say!(item) />
            <Loading subject=subject!(load_items) request=shop_items />
        }
        .into_any(),
    }
    }
}

#[component]
fn KnownItem(shop_item: ShopItem, shop: Shared<Shop>) -> impl IntoView {
    let item = &shop_item.item;
    let notice = match &item.standing {
        Availability::Removed(Some(patch)) => Some(say!(removed_in_patch, patch)),
        Availability::Removed(None) => Some(say!(removed_from_game).into()),
        Availability::Unsold => Some(say!(unsold_note).into()),
        _ => None,
    };
    let image = Image::item(Some(item));
    let title = item.name.clone();
    let title_lang = lang_of(&title, &shop_item.untranslated);
    let subtitle = if notice.is_none() { terms(item) } else { String::new() };
    let history = view! { <History of=shop_item.notes.clone().map(ChangesTo::Item) /> };
    view! {
        <ProfileHead image title subtitle nostrip:title_lang=title_lang />
        <p class="notice">{notice}</p>
        <div class="columns even">
            <div>{effects(&shop_item)}{made_of(&shop_item, &shop)}{builds_into(item, &shop)}</div>
            <div>{buyers(item)}</div>
        </div>
        <Section title=say!(changes)>{history}</Section>
    }
}

fn effects(ShopItem { stats, powers, untranslated, .. }: &ShopItem) -> Option<impl IntoView + use<>> {
    let power = |ItemAbility { kind, name, description, costs }: &ItemAbility| {
        view! {
            <div>
                <h2>{marked(name, untranslated)}" "<small class="note">{marked(kind, untranslated)}</small></h2>
                <p class="description">{marked(description, untranslated)}</p>
                {figures(costs, untranslated)}
            </div>
        }
    };
    (stats.len() + powers.len() > 0).then(|| {
        view! {
            <div class="card effects">{figures(stats, untranslated)}{powers.iter().map(power).collect_view()}</div>
            <p class="note">{say!(abilities_credit, patch = PATCH)}</p>
        }
    })
}

/// A removed item's parts have changed their prices since.
fn made_of(shop_item: &ShopItem, shop: &Shop) -> Option<impl IntoView + use<>> {
    let price = shop_item.item.price().filter(|_| !shop_item.parts.is_empty())?;
    let parts = shop.parts_of(shop_item).into_iter().map(|part| (Cell::item(part), Cell::count(part.price())));
    let recipe = shop_item.recipe.map(|cost| {
        (Cell::subject(say!(recipe).into(), Image::new(say!(recipe), None).wide(), None), Cell::count(Some(cost)))
    });
    let total = (Cell::text(Some(say!(total).into())).toned(Tone::Total), Cell::count(Some(price)));
    Some(prices(say!(built_from), parts.chain(recipe).chain([total]).collect()))
}

fn builds_into(item: &Item, shop: &Shop) -> Option<impl IntoView + use<>> {
    let rows: Vec<_> =
        shop.upgrades_of(item).into_iter().map(|one| (Cell::item(one), Cell::count(one.price()))).collect();
    (!rows.is_empty()).then(|| prices(say!(builds_into), rows))
}

fn prices(title: &'static str, rows: Vec<(Cell, Cell)>) -> impl IntoView {
    let sheet = Rows::of(Shared::new(rows))
        .column(Column::name(say!(item)), |(name, _)| name.clone())
        .column(Column::number(say!(gold)).width(4), |(_, price)| price.clone())
        .sheet();
    view! {
        <Section title>
            <Table label=title sheet=use_memo(move || sheet.clone()) />
        </Section>
    }
}

fn buyers(item: &Item) -> Option<AnyView> {
    let roster = use_roster();
    let title = say!(who_buys_it);
    let hero = move |timing: &Timing| Some(Cell::hero_by_id(&roster.read(), Some(timing.hero)));
    Some(if item.price()? >= LEAST_TIMED_COST {
        view! { <Timings title of=TimingsOf::Item(item.key.clone()) heading=say!(hero) name=hero /> }.into_any()
    } else {
        view! {
            <Section title>
                <p class="empty">{say!(too_cheap_to_time, gold = LEAST_TIMED_COST)}</p>
            </Section>
        }
        .into_any()
    })
}
