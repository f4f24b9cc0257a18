//! Each hero's part in one fight.

use leptos::prelude::*;
use slice_store::Shared;

use crate::api::catalog::{Items, Skills};
use crate::components::fact::Fact;
use crate::components::loading::Loading;
use crate::components::loading::subject;
use crate::components::table::{Cell, Column, Rows, Table};
use crate::components::tint::Tint;
use crate::dota::Choice;
use crate::dota::matches::Match;
use crate::dota::matches::fight::Part;
use crate::format::{dotted, or_dash, signed};
use crate::language::say;
use crate::pages::hooks::{use_api, use_roster};
use crate::words::{Glossary, Teller};

#[component]
pub fn Parts(game: Shared<Match>, parts: Shared<Vec<Part>>) -> impl IntoView {
    let (roster, items, skills) = (use_roster(), use_api(|| Items), use_api(|| Skills));
    let (game, parts) = (StoredValue::new(game), StoredValue::new(parts));
    let change = |change: Option<i32>| {
        let change = change.map(f64::from);
        Cell::number(change, or_dash(change.map(|change| signed(change, 0))))
    };
    let sheet = Memo::new(move |_| {
        let (game, roster) = (game.get_value(), roster.get());
        Rows::of(parts.get_value())
            .column(Column::name(say!(hero)).width(7), move |part| {
                let note = dotted([Some(part.side.label()), (part.deaths > 0).then_some(say!(died))]);
                Cell::hero_by_id(&roster, game.players[part.who].hero).with_note(note)
            })
            .column(Column::number(say!(dmg)).width(3).sortable("damage"), |part| Cell::count(part.damage))
            .column(Column::number(say!(heal)).width(3).sortable("healing"), |part| Cell::count(part.healing))
            .column(Column::number(say!(gold)).width(3).sortable("gold"), move |part| change(part.gold))
            .column(Column::number(say!(xp)).width(3).sortable("experience"), move |part| change(part.experience))
            .sheet()
    });
    let uses = move || {
        let (game, roster, skills, items) = (game.get_value(), roster.get(), skills.data()?, items.data()?);
        let (teller, glossary) = (Teller::new(&game, &roster), Glossary { skills: &skills, items: &items });
        let line = |part: &Part| {
            let value = teller.uses(part, glossary)?;
            Some(view! { <Fact label=teller.hero(part.who) value tint=Tint::Side(part.side) /> })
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
