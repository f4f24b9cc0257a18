//! Each hero's part in one fight.

use dota::Choice;
use dota::matches::Match;
use dota::matches::fight::FightPart;
use leptos::prelude::*;
use opendota::files::catalog::{Items, Skills};
use slice_store::{Shared, use_memo};

use crate::components::links::name_link;
use crate::components::loading::{Loading, subject};
use crate::components::sentence::{GAP, filled};
use crate::components::table::{Cell, Column, Rows, Table};
use crate::format::{commas, dotted, or_dash, signed};
use crate::language::say;
use crate::pages::hooks::{use_api, use_roster};
use crate::route::Route;
use crate::words::{self, LogNames, MatchWords, NamedAmount};

#[component]
pub fn Parts(game: Shared<Match>, parts: Shared<Vec<FightPart>>) -> impl IntoView {
    let roster = use_roster();
    let items = use_api(|| Items);
    let skills = use_api(|| Skills);
    let game = StoredValue::new(game);
    let parts = StoredValue::new(parts);
    let change = |change: Option<i32>| {
        let change = change.map(f64::from);
        Cell::number(change, or_dash(change.map(|change| signed(change, 0))))
    };
    let sheet = use_memo(move || {
        let game = game.get_value();
        let roster = roster.get();
        Rows::of(parts.get_value())
            .column(Column::name(say!(hero)).width(7), move |part| {
                let note = dotted([(part.deaths > 0).then_some(say!(died)), Some(words::team(&game, part.side))]);
                Cell::hero_by_id(&roster, game.players[part.who].hero).with_note(note)
            })
            .column(Column::number(say!(dmg)).width(3).sortable("damage"), |part| Cell::count(part.damage))
            .column(Column::number(say!(heal)).width(3).sortable("healing"), |part| Cell::count(part.healing))
            .column(Column::number(say!(gold)).width(3).sortable("gold"), move |part| change(part.gold))
            .column(Column::number(say!(xp)).width(3).sortable("experience"), move |part| change(part.experience))
            .sheet()
    });
    let uses = move || {
        let game = game.get_value();
        let roster = roster.get();
        let skills = skills.data()?;
        let items = items.data()?;
        let wording = MatchWords::new(&game, &roster);
        let log_names = LogNames { skills: &skills, items: &items };
        let line = |part: &FightPart| {
            let uses: Vec<_> = log_names
                .by_name(part.uses.iter().map(|(key, times)| (Some(key.as_str()), *times)))
                .into_iter()
                .map(used)
                .collect();
            (!uses.is_empty()).then(|| {
                view! {
                    <div data-tint=part.side.key()>
                        <dt>{wording.hero(part.who)}</dt>
                        <dd class="value">{filled(&commas(&vec![GAP.to_string(); uses.len()]), uses)}</dd>
                    </div>
                }
            })
        };
        Some(parts.get_value().iter().filter_map(line).collect_view())
    };
    view! {
        <div class="columns even">
            <div class="tight">
                <Table label=say!(each_heros_part) sheet />
            </div>
            <div>
                <Loading subject=subject!(load_item_names) request=items />
                <Loading subject=subject!(load_ability_names) request=skills>
                    <h3>{say!(spells_and_items_used)}</h3>
                    <dl class="uses">{uses}</dl>
                </Loading>
            </div>
        </div>
    }
}

/// `Arcane Bolt ×6`
fn used(NamedAmount { name, item, amount, .. }: NamedAmount) -> AnyView {
    (name_link(name, item.map(Route::item_by_slug)), (amount > 1).then(|| format!("\u{a0}×{amount}"))).into_any()
}
