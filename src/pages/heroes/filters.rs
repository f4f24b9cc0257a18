use leptos::prelude::*;
use slice_store::use_selector;

use super::{Address, HeroesRoute, HeroesView};
use crate::components::fields::{Choose, LevelSlider, Select, SelectOption, TextField};
use crate::components::filters::MoreFilters;
use crate::format::paragraph;
use crate::language::say;
use crate::pages::hooks::use_app_dispatch;
use crate::store::me::{Me, MeAction};
use crate::store::pools::Pools;
use crate::words::Labelled;

/// Its children join the filters that a phone folds away.
#[component]
pub fn Filters(address: Address, children: Children) -> impl IntoView {
    let query = address.query;
    let in_use = move || {
        let HeroesRoute { attribute, attack, role, pool, .. } = &*query.read();
        [attribute.is_some(), attack.is_some(), role.is_some(), pool.is_some()]
            .into_iter()
            .filter(|is_set| *is_set)
            .count()
    };
    view! {
        <div class="filters">
            <TextField
                label=say!(filter_by_name)
                kind="search"
                value=move || query.read().text.clone()
                on_input=move |text| address.retype(|query| query.text = text)
            />
            <ScopeOrLevel address />
            <PositionFilter address />
            <MoreFilters in_use>
                <Choose
                    label=say!(show)
                    value=move || Some(query.read().view)
                    on_change=move |view| address.choose(|query| query.view = view.unwrap_or_default())
                />
                <Choose
                    label=say!(attribute)
                    any=say!(any)
                    value=move || query.read().attribute
                    on_change=move |attribute| address.choose(|query| query.attribute = attribute)
                />
                <Choose
                    label=say!(attack)
                    any=say!(any)
                    value=move || query.read().attack
                    on_change=move |attack| address.choose(|query| query.attack = attack)
                />
                <Choose
                    label=say!(role)
                    any=say!(any)
                    value=move || query.read().role
                    on_change=move |role| address.choose(|query| query.role = role)
                />
                <PoolFilter address />
                <MyRank address />
                {children()}
            </MoreFilters>
        </div>
    }
}

#[component]
fn ScopeOrLevel(address: Address) -> impl IntoView {
    let query = address.query;
    let scope = move || {
        view! {
            <Choose
                label=say!(scope)
                value=move || Some(query.read().scope)
                on_change=move |scope| address.choose(|query| query.scope = scope.unwrap_or_default())
            />
        }
    };
    view! {
        <Show when=move || query.read().view == HeroesView::Stats fallback=scope>
            <LevelSlider
                level=move || query.read().level
                on_input=move |level| address.retype(|query| query.level = level)
            />
        </Show>
    }
}

/// My position is offered, not applied: the list is also where any hero is looked up.
#[component]
fn PositionFilter(address: Address) -> impl IntoView {
    let dispatch = use_app_dispatch();
    let offered = use_selector(move |me: &Me| me.position.filter(|_| address.query.read().position.is_none()));
    let choose = move |position: Option<_>| {
        address.choose(|query| query.position = position);
        if position.is_some() {
            dispatch.send(MeAction::choose_position(position));
        }
    };
    let offer = move || offered.get().map(|position| say!(my_position, position = position.label()));
    view! {
        <Choose label=say!(position) any=say!(any) value=move || address.query.read().position on_change=choose />
        <Offer label=offer on_accept=move || choose(offered.get()) />
    }
}

/// A button for a choice of mine, if I have one.
#[component]
fn Offer(#[prop(into)] label: Signal<Option<String>>, #[prop(into)] on_accept: Callback<()>) -> impl IntoView {
    let button =
        move |label: String| view! { <button type="button" on:click=move |_| on_accept.run(())>{label}</button> };
    move || label.get().map(button)
}

#[component]
fn PoolFilter(address: Address) -> impl IntoView {
    let options = use_selector(|pools: &Pools| {
        let names = pools.all.iter().map(|pool| SelectOption::new(&pool.name, &pool.name));
        [SelectOption::none(say!(any))].into_iter().chain(names).collect::<Vec<_>>()
    });
    let value =
        use_selector(move |pools: &Pools| pools.spelling_of(address.query.read().pool.as_deref().unwrap_or_default()));
    let choose = move |name: String| address.choose(|query| query.pool = Some(name).filter(|name| !name.is_empty()));
    view! {
        <Show when=move || { options.read().len() > 1 }>
            <Select label=say!(pool) options value on_change=choose />
        </Show>
    }
}

#[component]
fn MyRank(address: Address) -> impl IntoView {
    let bracket = use_selector(Me::bracket);
    let label = move || bracket.get().map(|scope| say!(my_rank, medal = scope.label()));
    let choose = move || {
        address.choose(|query| (query.scope, query.view) = (bracket.get().unwrap_or_default(), HeroesView::Rates));
    };
    view! { <Offer label on_accept=choose /> }
}

#[component]
pub fn IgnoredFilters(query: Memo<HeroesRoute>) -> impl IntoView {
    let text = use_selector(move |pools: &Pools| {
        let query = query.read();
        let lost_pool = query.pool.as_ref().filter(|name| pools.named(name).is_none());
        let lost_pool = lost_pool.map(|name| say!(no_such_pool, name));
        paragraph(query.ignored.iter().map(ToString::to_string).chain(lost_pool))
    });
    view! { <p class="notice">{Signal::<String>::from(text)}</p> }
}
