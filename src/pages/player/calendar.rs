use dota::history::Game;
use dota::history::trends::calendar;
use dota::record::Record;
use leptos::prelude::*;
use slice_store::Shared;
use time::Date;

use crate::browser::dom;
use crate::components::clock::local;
use crate::components::graph::add_graph_style;
use crate::components::sentence::{GAP, Sentence};
use crate::format;
use crate::language::say;

/// The side of a day with its gap, in the drawing's units.
const PITCH: usize = 10;

/// A column for each week, shaded by the games of each day.
#[component]
pub fn Calendar(games: Shared<Vec<Game>>) -> impl IntoView {
    add_graph_style();
    let days = Shared::new(calendar(&games, |time| local(time).date()));
    let last = days.len().checked_sub(1)?;
    let chosen = RwSignal::new(last);
    let read = days.clone();
    let read_out = Signal::derive(move || {
        let (date, record) = read[chosen.get().min(last)];
        say!(day_read_out, date = format::date(date), games = record.games(), wins = record.wins())
    });
    let (x, y) = (|day: usize| (day / 7 * PITCH).to_string(), |day: usize| (day % 7 * PITCH).to_string());
    let square = |(day, (_, record)): (usize, &(Date, Record))| {
        let shade = [0, 2, 4].partition_point(|games| *games < record.games());
        let place = day.to_string();
        let shade = shade.to_string();
        view! { <rect x=x(day) y=y(day) width="8" height="8" rx="1.5" data-day=place data-shade=shade /> }
    };
    let quarters = days.iter().enumerate().filter(|(_, (date, _))| date.day() == 1 && u8::from(date.month()) % 3 == 1);
    let quarters = quarters.map(|(day, (date, _))| {
        let month = format::month_and_year(*date);
        view! { <span style=format!("--x:{}%", day * 100 / last)>{month}</span> }
    });
    let point = move |event: leptos::ev::PointerEvent| {
        if let Some(day) =
            dom::closest(&event, "[data-day]").and_then(|day| day.get_attribute("data-day")?.parse().ok())
        {
            chosen.set(day);
        }
    };
    let total: Record = days.iter().map(|(_, record)| *record).sum();
    let active = days.iter().filter(|(_, record)| record.games() > 0).count();
    Some(view! {
        <figure class="graph calendar">
            <figcaption>
                {say!(calendar_title, games = total.games(), days = active, date = format::date(days[last].0))}
            </figcaption>
            <svg viewBox=format!("0 0 {} {}", 53 * PITCH, 7 * PITCH) aria-hidden="true" on:pointerover=point>
                {days.iter().enumerate().map(square).collect_view()}
                <rect
                    class="chosen"
                    width="8"
                    height="8"
                    rx="1.5"
                    x=move || x(chosen.get())
                    y=move || y(chosen.get())
                />
            </svg>
            <div class="quarters" aria-hidden="true">
                {quarters.collect_view()}
            </div>
            <input
                class="visually-hidden"
                type="range"
                max=last.to_string()
                aria-label=say!(day_of_calendar)
                aria-valuetext=read_out
                prop:value=move || chosen.get().to_string()
                on:input=move |event| chosen.set(event_target_value(&event).parse().unwrap_or(last))
            />
            <p class="note">
                <Sentence text=say!(calendar_legend, day = GAP)>
                    <b>{read_out}</b>
                </Sentence>
            </p>
        </figure>
    })
}
