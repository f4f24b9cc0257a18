use leptos::prelude::*;
use slice_store::use_selector;

use super::edit;
use crate::components::controls::{Options, button, level_slider, options_of, search_field, select};
use crate::components::{group, live, maybe, notice, stack};
use crate::dota::Choice;
use crate::dota::hero::{Attack, Attribute, Role};
use crate::dota::scope::Scope;
use crate::pages::hooks::use_navigator;
use crate::route::{HeroesQuery, HeroesView, Route};
use crate::store::me::Me;
use crate::store::pools::Pools;

pub fn filters(query: Memo<HeroesQuery>) -> AnyView {
    let navigator = use_navigator();
    let retype = move |change: &dyn Fn(&mut HeroesQuery)| {
        navigator.replace(&|route| {
            if let Route::Heroes(query) = route {
                change(query);
            }
        });
    };
    let filter =
        move |label, options: Signal<Options>, get: fn(&HeroesQuery) -> &str, set: fn(&mut HeroesQuery, &str)| {
            let value = Memo::new(move |_| get(&query.read()).to_owned());
            select(
                label,
                options,
                value.into(),
                Callback::new(move |key: String| edit(navigator, &|query| set(query, &key))),
            )
        };

    let pools = use_selector(|pools: &Pools| {
        pools.all.iter().map(|pool| (pool.name.clone(), pool.name.clone())).collect::<Options>()
    });
    let has_pools = Memo::new(move |_| !pools.read().is_empty());
    let pool_options = Signal::derive(move || [vec![(String::new(), "Any".into())], pools.get()].concat());
    let shows_stats = Memo::new(move |_| query.read().view == HeroesView::Stats);
    let scope_or_level = live(move || {
        if shows_stats.get() {
            level_slider(
                Signal::derive(move || query.read().level),
                Callback::new(move |level| retype(&|query| query.level = level)),
            )
        } else {
            filter(
                "Scope",
                options_of::<Scope>("").into(),
                |query| query.scope.key(),
                |query, key| query.scope = Scope::from_key(key).unwrap_or_default(),
            )
        }
    });
    let my_bracket = use_selector(Me::bracket);
    let controls = [
        search_field(
            "Filter by name",
            Signal::derive(move || query.read().text.clone()),
            Callback::new(move |text: String| retype(&|query| query.text.clone_from(&text))),
        ),
        filter(
            "Show",
            options_of::<HeroesView>("").into(),
            |query| query.view.key(),
            |query, key| query.view = HeroesView::from_key(key).unwrap_or_default(),
        ),
        scope_or_level,
        filter(
            "Attribute",
            options_of::<Attribute>("Any").into(),
            |query| query.attribute.map_or("", Choice::key),
            |query, key| query.attribute = Choice::from_key(key),
        ),
        filter(
            "Attack",
            options_of::<Attack>("Any").into(),
            |query| query.attack.map_or("", Choice::key),
            |query, key| query.attack = Choice::from_key(key),
        ),
        filter(
            "Role",
            options_of::<Role>("Any").into(),
            |query| query.role.map_or("", Choice::key),
            |query, key| query.role = Choice::from_key(key),
        ),
        maybe(move || {
            let set = |query: &mut HeroesQuery, name: &str| {
                query.pool = Some(name.to_owned()).filter(|name| !name.is_empty());
            };
            has_pools
                .get()
                .then(|| filter("Pool", pool_options, |query| query.pool.as_deref().unwrap_or_default(), set))
        }),
        maybe(move || {
            let scope = my_bracket.get()?;
            let choose = move || edit(navigator, &|query| (query.scope, query.view) = (scope, HeroesView::Rates));
            Some(button("", &["My rank: ", scope.label()].concat(), choose))
        }),
    ];
    let problems =
        use_selector(move |pools: &Pools| Some(problems(&query.read(), pools)).filter(|text| !text.is_empty()));
    stack([group("filters", controls), maybe(move || problems.get().map(|text| notice(&text)))])
}

fn problems(query: &HeroesQuery, pools: &Pools) -> String {
    let ignored =
        query.ignored.iter().map(|(name, value)| format!("“{value}” is not a value of “{name}”, so it was ignored."));
    let lost_pool = query
        .pool
        .iter()
        .filter(|name| pools.named(name).is_none())
        .map(|name| format!("This browser has no pool called “{name}”, so it was ignored."));
    ignored.chain(lost_pool).collect::<Vec<_>>().join(" ")
}
