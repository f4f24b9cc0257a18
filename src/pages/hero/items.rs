use dota::ids::HeroId;
use dota::item::{BuildLine, build};
use dota::positions::Position;
use dota::scenarios::Timing;
use leptos::prelude::*;
use opendota::files::catalog::Items;
use opendota::heroes::PurchasesOf;
use opendota::scenarios::TimingsOf;
use slice_store::Shared;

use crate::components::fields::Switch;
use crate::components::headings::Section;
use crate::components::loading::{Loading, subject};
use crate::components::picture::Image;
use crate::components::table::{Cell, Column, Rows, Sheet, Table};
use crate::language::say;
use crate::pages::build::{HeroBuild, PositionLinks};
use crate::pages::hooks::use_api;
use crate::pages::timings::Timings;
use crate::route::Route;

/// Each phase's title, and what OpenDota leaves out of it.
fn phases() -> [(&'static str, &'static str); 4] {
    [
        (say!(starting_items), say!(items_at_start_note)),
        (say!(early_game), say!(early_game_note)),
        (say!(mid_game), say!(mid_game_note)),
        (say!(late_game), say!(late_game_note)),
    ]
}

#[component]
pub fn Builds(
    id: HeroId,
    position: Memo<Option<Position>>,
    route: impl Fn(Position) -> Route + Copy + Send + Sync + 'static,
) -> impl IntoView {
    // The counts cost two requests, so they wait until they are wanted.
    let wants_counts = RwSignal::new(false);
    view! {
        <Section title=say!(item_builds) is_tab=true>
            <PositionLinks hero=id position route />
            <HeroBuild hero=id position />
            <details class="all-purchases">
                <summary on:click=move |_| wants_counts.set(true)>{say!(all_purchases)}</summary>
                <Show when=move || wants_counts.get()>
                    <PurchaseCounts id />
                </Show>
            </details>
        </Section>
    }
}

/// It has what a build leaves out: the rarer items and those of the late game.
#[component]
fn PurchaseCounts(id: HeroId) -> impl IntoView {
    let items = use_api(|| Items);
    let purchases = use_api(move || PurchasesOf(id));
    let with_components = RwSignal::new(false);
    let phase = move |(phase, (label, note)): (usize, (&'static str, &'static str))| {
        let sheet = purchases.sheet(move |purchases| {
            let Some(items) = items.data() else { return Shared::default() };
            let mut build = build(&purchases, phase, &items);
            build.retain(|bought| with_components.get() || !bought.is_component);
            sheet(build)
        });
        let table = move || {
            let at_first = if with_components.get() { usize::MAX } else { 10 };
            view! { <Table label sheet at_first empty=say!(no_purchases_are_recorded) /> }
        };
        view! {
            <Section title=label note>
                {table}
            </Section>
        }
    };
    let finished = move |timing: &Timing| {
        items.data()?.iter().find(|item| item.key == timing.item && item.is_finished()).map(Cell::item)
    };
    view! {
        <div class="filters">
            <Switch
                label=say!(include_components)
                is_on=with_components
                on_change=move |is_on| with_components.set(is_on)
            />
            <p class="note">
                {say!(purchases_note)}
            </p>
        </div>
        <Loading subject=subject!(load_item_names) request=items />
        <Loading subject=subject!(load_purchases) request=purchases>
            <div class="columns even">{phases().into_iter().enumerate().map(phase).collect_view()}</div>
        </Loading>
        <div class="columns even">
            <Show when=move || items.data().is_some()>
                <Timings title=say!(usual_timings) of=TimingsOf::Hero(id) heading=say!(item) name=finished />
            </Show>
        </div>
    }
}

fn sheet(build: Vec<BuildLine>) -> Shared<Sheet> {
    let most = f64::from(build.iter().map(|bought| bought.count).max().unwrap_or(1).max(1));
    Rows::of(Shared::new(build))
        .column(Column::name(say!(item)).sortable("name"), |bought| {
            let unknown = || Cell::subject(say!(item_number, id = bought.id), Image::item(None), None);
            bought
                .item
                .as_ref()
                .map_or_else(unknown, Cell::item)
                .with_note(bought.is_component.then_some(say!(component)))
        })
        .column(Column::number(say!(bought)).width(6).sortable("count"), move |bought| {
            Cell::count(Some(bought.count)).with_bar(Some((0.0, f64::from(bought.count) / most)), None)
        })
        .sheet()
}
