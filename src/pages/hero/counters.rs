use dota::ids::HeroId;
use dota::pairs::{Effect, POINTS, Relation};
use dota::roster::Roster;
use leptos::prelude::*;
use opendota::files::pairs::PairTable;
use slice_store::Shared;

use crate::components::headings::{Method, Section};
use crate::components::table::{Cell, Column, Rows, Sheet, Table, Tone};
use crate::format;
use crate::language::say;
use crate::pages::hooks::{use_api, use_roster};
use crate::pages::pair_table::{TableState, caveat, points};

#[component]
pub fn Counters(id: HeroId) -> impl IntoView {
    let roster = use_roster();
    let table = use_api(|| PairTable);
    let list = move |(label, relation, is_better): (&'static str, Relation, bool)| {
        let sheet = table.sheet(move |table| {
            let mut listed = table.pairs.listed(id, relation);
            listed.retain(|(_, effect)| (effect.size > 0.0) == is_better);
            if !is_better {
                listed.reverse();
            }
            sheet(listed, roster.get())
        });
        view! {
            <div>
                <h3>{label}</h3>
                <Table label sheet at_first=8 empty=say!(no_pair_passes) />
            </div>
        }
    };
    let lists = move || {
        let lists = [
            (say!(wins_less_against), Relation::Against, false),
            (say!(wins_more_against), Relation::Against, true),
            (say!(wins_more_with), Relation::With, true),
            (say!(wins_less_with), Relation::With, false),
        ];
        match table.data()?.pairs.strength(id) {
            Some(_) => Some(view! { <div class="columns even">{lists.map(list)}</div> }.into_any()),
            None => Some(view! { <p class="empty">{say!(hero_not_in_pairs)}</p> }.into_any()),
        }
    };
    view! {
        <Section title=say!(counters_and_allies) is_tab=true>
            <TableState table without=say!(counters_need_pairs) />
            <p class="note">{move || table.data().map(|table| caveat(&table))}</p>
            {lists}
            <Method>{say!(counters_method)}</Method>
        </Section>
    }
}

fn sheet(listed: Vec<(HeroId, Effect)>, roster: Shared<Roster>) -> Shared<Sheet> {
    Rows::of(Shared::new(listed))
        .column(Column::name(say!(hero)), move |(hero, _)| Cell::hero_by_id(&roster, Some(*hero)))
        .column(Column::number(say!(win_rate_points)).width(4), |(_, effect)| {
            let margin = format!("± {}", format::fixed(effect.margin() * POINTS, 1));
            let tone = if effect.size > 0.0 { Tone::Good } else { Tone::Bad };
            Cell::number(Some(effect.size), points(effect.size)).with_note(Some(margin)).toned(tone)
        })
        .column(Column::number(say!(games)).width(4), |(_, effect)| Cell::count(Some(effect.games)))
        .sheet()
}
