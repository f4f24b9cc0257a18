use dota::Choice;
use dota::hero::{Attribute, Hero};
use dota::roster::Roster;
use dota::stats::Stat;
use leptos::prelude::*;

use crate::components::fact::Fact;
use crate::components::fields::LevelSlider;
use crate::components::headings::Section;
use crate::components::tint::Tint;
use crate::format::{self, DASH};
use crate::language::say;
use crate::pages::hooks::use_roster;
use crate::route::Level;
use crate::words;
use crate::words::{Labelled, stat_text, stats_basis};

#[component]
pub fn Stats(hero: StoredValue<Hero>, level: Memo<Level>, set_level: impl Fn(Level) + Send + 'static) -> impl IntoView {
    let roster = use_roster();
    let facts = move |are_attributes: bool| {
        let stats = Stat::all().filter(|stat| stat.attribute().is_some() == are_attributes);
        stats.map(|stat| fact(stat, &hero.read_value(), &roster.read(), level.get().0)).collect_view()
    };
    let Hero { attribute, in_captains_mode, .. } = *hero.read_value();
    let universal = say!(universal_note);
    view! {
        <Section title=say!(stats)>
            <LevelSlider level=move || level.get() on_input=set_level />
            <dl class="tiles three">{move || facts(true)}</dl>
            {(attribute == Some(Attribute::Universal)).then(|| view! { <p class="note">{universal}</p> })}
            <dl class="lines">
                {move || facts(false)}
                <Fact
                    label=say!(captains_mode)
                    value=in_captains_mode.map_or(DASH, |is_in| if is_in { say!(yes) } else { say!(no) })
                />
            </dl>
            <p class="note">{stats_basis([&*hero.read_value()])}</p>
        </Section>
    }
}

fn fact(stat: Stat, hero: &Hero, roster: &Roster, level: u8) -> impl IntoView + use<> {
    let place = match stat.standing(hero, level, roster.heroes()) {
        None if hero.lacks_mana && matches!(stat, Stat::Mana | Stat::ManaRegen) => Some(say!(has_no_mana).into()),
        standing => standing.map(words::standing),
    };
    let gain = stat.growth(hero).map(|growth| say!(gain_per_level, gain = format::fixed(growth.gain, 1)));
    let is_primary = stat.attribute().is_some() && stat.attribute() == hero.attribute;
    let label = if is_primary { say!(primary_attribute, attribute = stat.label()) } else { stat.label().into() };
    let lines: Vec<_> = gain.into_iter().chain(place).collect();
    let value = stat_text(stat, hero, level);
    let note = (!lines.is_empty()).then(|| lines.join("\n"));
    view! { <Fact label value nostrip:note=note nostrip:tint=stat.attribute().map(Tint::Attribute) /> }
}
