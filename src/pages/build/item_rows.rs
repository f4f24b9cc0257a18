//! A build's rows of items.

use dota::item::Item;
use leptos::prelude::*;

use super::row::{caption, row};
use crate::components::picture::{Image, Picture};
use crate::language::say;
use crate::route::Route;

#[derive(Clone, PartialEq)]
pub struct NamedItem {
    name: String,
    image: Image,
    href: Option<String>,
}

pub struct TimedItem {
    pub item: NamedItem,
    pub time: String,
    pub note: String,
}

impl From<&Item> for NamedItem {
    fn from(item: &Item) -> Self {
        Self { name: item.name.clone(), image: Image::item(Some(item)), href: Some(Route::item(item).href()) }
    }
}

impl NamedItem {
    /// One that the catalog lacks goes by its key.
    pub fn by_key(key: &str, items: &[Item]) -> Self {
        let unknown = || Self { name: key.replace('_', " "), image: Image::item(None), href: None };
        items.iter().find(|item| item.key == key).map_or_else(unknown, Self::from)
    }
}

pub fn starting_items(copies: &[NamedItem], share: Option<String>) -> Option<AnyView> {
    let name = |same: &[NamedItem]| match same {
        [first, _, ..] => format!("{}\u{a0}×{}", first.name, same.len()),
        _ => same.iter().map(|item| item.name.as_str()).collect(),
    };
    let names: Vec<_> = copies.chunk_by(PartialEq::eq).map(name).collect();
    let picture = |NamedItem { name, image, href }| {
        view! {
            <li>
                <a href=href>
                    <Picture image name />
                </a>
            </li>
        }
    };
    let pictures = view! { <ul class="starting-items">{copies.iter().cloned().map(picture).collect_view()}</ul> };
    (!copies.is_empty()).then(|| row(say!(starting_items), share, (pictures, caption(&names)).into_any()))
}

pub fn core_items(core: Vec<TimedItem>, legend: Option<String>) -> Option<AnyView> {
    let step = |TimedItem { item: NamedItem { name, image, href }, time, note }| {
        view! {
            <li>
                <a href=href>
                    <Picture image />
                    <span class="item-name">{name}</span>
                    " "
                    <b>{time}</b>
                    " "
                    <small>{note}</small>
                </a>
            </li>
        }
    };
    (!core.is_empty()).then(|| {
        let steps = view! { <ol class="core-items">{core.into_iter().map(step).collect_view()}</ol> };
        row(say!(core_items), legend, steps.into_any())
    })
}
