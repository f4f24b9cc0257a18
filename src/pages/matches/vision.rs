use dota::Choice;
use dota::matches::Match;
use dota::matches::vision::{Ward, WardKind};
use dota::side::Side;
use leptos::prelude::*;
use slice_store::Shared;

use super::Lacking;
use crate::components::fact::Fact;
use crate::components::fields::Switch;
use crate::components::headings::Method;
use crate::format::{self, clock, or_dash};
use crate::language::say;
use crate::words;

/// Players are on the map from then.
const FIRST_SECOND: i32 = -90;

#[component]
pub fn Vision(game: Shared<Match>) -> impl IntoView {
    if game.players.iter().all(|player| player.wards.is_empty()) {
        return view! { <Lacking game part="wards" /> }.into_any();
    }
    let time = RwSignal::new(game.end().min(600));
    let shows_all = RwSignal::new(true);
    let slide = move |event| {
        shows_all.set(false);
        time.set(event_target_value(&event).parse().unwrap_or(0));
    };
    let wards: Vec<_> =
        game.players.iter().flat_map(|player| player.wards.iter().map(|ward| (player.side, *ward))).collect();
    let shown = Signal::derive(move || {
        wards.iter().copied().filter(|(_, ward)| shows_all.get() || ward.is_up_at(time.get())).collect()
    });
    view! {
        <div class="columns even">
            <div>
                <div class="filters">
                    <div class="field slider clock">
                        <label for="ward-time">{say!(time)}</label>
                        <input
                            id="ward-time"
                            type="range"
                            min=FIRST_SECOND.to_string()
                            max=game.end().to_string()
                            step="10"
                            aria-valuetext=move || clock(time.get())
                            prop:value=move || time.get().to_string()
                            on:input=slide
                        />
                        <b aria-hidden="true">
                            {move || if shows_all.get() { say!(all_times).into() } else { clock(time.get()) }}
                        </b>
                    </div>
                    <Switch label=say!(whole_game) is_on=shows_all on_change=move |is_on| shows_all.set(is_on) />
                </div>
                <WardMap game=game.clone() wards=shown />
            </div>
            <div class="ward-figures">
                {Side::all().map(|side| view! { <WardFigures game=game.clone() side /> }).collect_view()}
                <Method>
                    {say!(vision_method)}
                </Method>
            </div>
        </div>
    }
    .into_any()
}

/// In the game's own coordinates, which run upward from Radiant's corner.
#[component]
fn WardMap(game: Shared<Match>, wards: Signal<Vec<(Side, Ward)>>) -> impl IntoView {
    // A team's name would not fit its base, and the caption says whose wards are which.
    let on_base = |side, name| game.side(side).name.is_none().then_some(name);
    let radiant = on_base(Side::Radiant, say!(radiant_on_map));
    let dire = on_base(Side::Dire, say!(dire_on_map));
    let teams = StoredValue::new(words::teams(&game));
    let team = move |side: Side| teams.read_value()[side as usize].clone();
    let mark = move |(side, ward): (Side, Ward)| {
        // Radiant's are round and Dire's square.
        let size = if ward.kind == WardKind::Observer { 4.0 } else { 2.6 };
        let rounding = if side == Side::Radiant { "9" } else { "0" };
        let corner = |centre: f64| format!("{:.1}", centre - size / 2.0);
        let (from, to) = (clock(ward.placed), clock(ward.end()));
        let (class, about) = match ward.kind {
            WardKind::Observer => ("observer", say!(observer_ward, side = team(side), from, to)),
            WardKind::Sentry => ("sentry", say!(sentry_ward, side = team(side), from, to)),
        };
        view! {
            <rect
                class=class
                data-tint=side.key()
                x=corner(ward.x)
                y=corner(256.0 - ward.y)
                width=size.to_string()
                height=size.to_string()
                rx=rounding
            >
                <title>{about}</title>
            </rect>
        }
    };
    let summary = move || {
        let count = |side, kind| wards.read().iter().filter(|(own, ward)| *own == side && ward.kind == kind).count();
        let side = |side: Side| {
            let (observers, sentries) = (count(side, WardKind::Observer), count(side, WardKind::Sentry));
            say!(wards_of_side, side = team(side), observers, sentries)
        };
        format::paragraph(Side::all().map(side).chain([say!(
            ward_legend,
            radiant = team(Side::Radiant),
            dire = team(Side::Dire)
        )]))
    };
    view! {
        <figure class="ward-map">
            <svg viewBox="56 56 144 144" aria-hidden="true">
                <path class="river" d="M60 84 Q100 100 128 128 T196 174" />
                <path class="lane" d="M78 178 V80 H178 V178 Z M78 178 L178 80" />
                <circle class="base" data-tint="radiant" cx="78" cy="178" r="15" />
                <circle class="base" data-tint="dire" cx="178" cy="80" r="15" />
                <text x="78" y="180">
                    {radiant}
                </text>
                <text x="178" y="82">
                    {dire}
                </text>
                {move || wards.get().into_iter().map(mark).collect_view()}
            </svg>
            <figcaption class="note">
                {summary}
            </figcaption>
        </figure>
    }
}

#[component]
fn WardFigures(game: Shared<Match>, side: Side) -> impl IntoView {
    let placed = |kind| format::count(game.wards(side, kind).count());
    let killed = |kind| or_dash(game.wards_killed_by(side, kind).map(format::count));
    let seconds = game.seconds_with_vision(side);
    let share = format::percent((game.end() > 0).then(|| f64::from(seconds) / f64::from(game.end())));
    view! {
        <section class="card">
            <h2 data-tint=side.key()>{words::team(&game, side).to_owned()}</h2>
            <dl class="lines pairs">
                <Fact label=say!(observers_placed) value=placed(WardKind::Observer) />
                <Fact label=say!(sentries_placed) value=placed(WardKind::Sentry) />
                <Fact label=say!(enemy_observers_killed) value=killed(WardKind::Observer) />
                <Fact label=say!(enemy_sentries_killed) value=killed(WardKind::Sentry) />
                <Fact label=say!(time_with_vision) value=format!("{} ({share})", clock(seconds)) />
            </dl>
        </section>
    }
}
