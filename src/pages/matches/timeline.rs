use dota::Choice;
use dota::matches::Match;
use dota::matches::deaths::UntimedDeaths;
use dota::matches::event::{Event, Topic};
use dota::side::Side;
use leptos::prelude::*;
use slice_store::Shared;

use super::Lacking;
use crate::components::fields::{Select, SelectOption, Switch};
use crate::components::headings::Section;
use crate::format::clock;
use crate::language::say;
use crate::pages::hooks::use_roster;
use crate::words::{self, Labelled, MatchWords};

#[component]
pub fn Timeline(game: Shared<Match>) -> impl IntoView {
    if game.events.is_empty() && (!game.is_parsed || game.untimed_deaths.is_empty()) {
        return view! { <Lacking game part="timeline" /> }.into_any();
    }
    let roster = use_roster();
    let hidden = RwSignal::new(vec![Topic::Chat]);
    let side = RwSignal::new(None::<Side>);
    let switch = move |topic: Topic| {
        let show = move |is_on: bool| {
            if is_on { hidden.write().retain(|other| *other != topic) } else { hidden.write().push(topic) }
        };
        view! { <Switch label=topic.label() is_on=move || !hidden.read().contains(&topic) on_change=show /> }
    };
    let sides = Side::all().map(|side| SelectOption::new(side.key(), words::team(&game, side)));
    let sides: Vec<_> = [SelectOption::none(say!(both))].into_iter().chain(sides).collect();
    let untold = words::untold_kills(&game);
    let entries = move || {
        let is_shown = |event: &&Event| {
            !hidden.read().contains(&event.what.topic()) && side.get().is_none_or(|side| event.side == Some(side))
        };
        let entry = |event: &Event| {
            view! {
                <li data-tint=event.side.map(Choice::key) data-topic=event.what.topic().key()>
                    <b>{clock(event.time)}</b>
                    " "
                    <small>{event.side.map(|side| words::team(&game, side).to_owned())}</small>
                    " "
                    <span>{MatchWords::new(&game, &roster.read()).event(event)}</span>
                </li>
            }
        };
        let entries: Vec<_> = game.events.iter().filter(is_shown).map(entry).collect();
        let untimed = untimed_deaths(MatchWords::new(&game, &roster.read()), side.get());
        let untimed = untimed.filter(|_| !hidden.read().contains(&Topic::Kills));
        view! {
            <p class="empty">{(entries.is_empty() && untimed.is_none()).then_some(say!(no_such_events))}</p>
            <ol class="timeline">{entries}</ol>
            {untimed}
        }
    };
    view! {
        <div class="filters">
            <Select
                label=say!(side)
                options=sides
                value=move || side.get().map_or("", Choice::key).to_owned()
                on_change=move |key: String| side.set(Side::from_key(&key))
            />
            {Topic::all().map(switch).collect_view()}
        </div>
        <p class="note">
            {move || (!hidden.read().contains(&Topic::Chat)).then_some(say!(chat_note))}
        </p>
        <p class="note">{untold}</p>
        {entries}
    }
    .into_any()
}

/// With a side, those of its enemies.
fn untimed_deaths(wording: MatchWords, side: Option<Side>) -> Option<impl IntoView + use<>> {
    let game = wording.game;
    let is_shown =
        |deaths: &&UntimedDeaths| side.is_none() || deaths.what.victim().and_then(|who| game.side_of(who)) != side;
    let line = |deaths| view! { <li>{wording.untimed(deaths)}</li> };
    let lines: Vec<_> = game.untimed_deaths.iter().filter(is_shown).map(line).collect();
    (!lines.is_empty()).then(|| {
        view! {
            <Section title=say!(untimed_deaths)>
                <ul class="untimed">{lines}</ul>
            </Section>
        }
    })
}
