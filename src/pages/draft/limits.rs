//! Whose rates the advice uses, and which heroes it chooses among.

use dota::Choice;
use dota::ids::{AccountId, HeroId};
use dota::positions::Position;
use dota::scope::Scope;
use leptos::prelude::*;
use opendota::players::HeroesPlayedBy;
use slice_store::{use_memo, use_selector};

use super::DraftRoute;
use super::board::Board;
use super::plan::MyHero;
use crate::components::fields::{Choose, Select, SelectOption};
use crate::components::loading::{Loading, subject};
use crate::language::say;
use crate::pages::hooks::{Api, use_address, use_api_if, use_app_dispatch, use_positions, use_roster};
use crate::pages::my_heroes::WhyNoHeroes;
use crate::route::Ignored;
use crate::store::me::{Me, MeAction};
use crate::store::pools::Pools;

/// So many games make a hero one that I play.
const LEAST_GAMES: u32 = 10;
/// An option's value that no pool's can be.
const MINE: &str = "mine";

#[derive(Clone, Copy)]
pub struct Limits {
    pub scope: Memo<Scope>,
    pub position: Memo<Option<Position>>,
    /// `None` while my heroes are unknown, or if I have none.
    pub candidates: Memo<Option<Vec<HeroId>>>,
    /// A sentence for each part of the address that was ignored.
    pub problems: Memo<Vec<String>>,
    played: Api<HeroesPlayedBy>,
    /// My account, if my heroes are asked for and it has none.
    lacks_heroes: Memo<Option<AccountId>>,
}

impl Limits {
    pub fn new(board: Board) -> Self {
        let query = board.query;
        let roster = use_roster();
        let me = use_selector(Me::id);
        let bracket = use_selector(Me::bracket);
        let my_position = use_selector(|me: &Me| me.position);
        let position = use_memo(move || Position::from_key(query.read().position.trim()).or(my_position.get()));
        let positions = use_positions();
        let is_open = use_address(|_: &DraftRoute| true);
        let mine = use_memo(move || me.get().filter(|_| query.read().only_mine));
        let played = use_api_if(move || mine.get().map(|account| HeroesPlayedBy { account, with_turbo: false }));
        let my_heroes = use_memo(move || {
            let played = played.data()?;
            Some(played.iter().filter(|row| row.record.games() >= LEAST_GAMES).map(|row| row.hero).collect::<Vec<_>>())
        });
        let lacks_heroes =
            use_memo(move || mine.get().filter(|_| my_heroes.read().as_ref().is_some_and(Vec::is_empty)));
        let pool = use_selector(move |pools: &Pools| Some(pools.named(&query.read().pool)?.heroes.clone()));
        let candidates = use_memo(move || {
            let roster = roster.get();
            let pool = pool.get();
            let mine = if mine.get().is_some() { Some(my_heroes.get().filter(|all| !all.is_empty())?) } else { None };
            let plays = |id| mine.as_ref().is_none_or(|all| all.contains(&id));
            let positions = positions.get();
            let suits = |id| position.get().is_none_or(|position| positions.plays(id, position.broad()));
            let fits = roster.heroes().filter(|hero| {
                plays(hero.id) && suits(hero.id) && pool.as_ref().is_none_or(|pool| pool.contains(&hero.key))
            });
            Some(fits.map(|hero| hero.id).collect())
        });
        let problems = use_memo(move || {
            let query = query.get();
            let is_bad_scope = !query.scope.is_empty() && Scope::from_key(&query.scope).is_none();
            let is_bad_position = !query.position.is_empty() && Position::from_key(query.position.trim()).is_none();
            let problems = [
                is_bad_scope.then(|| Ignored { name: "scope".into(), value: query.scope }.to_string()),
                is_bad_position.then(|| Ignored { name: "position".into(), value: query.position }.to_string()),
                (!query.pool.is_empty() && pool.read().is_none()).then(|| say!(no_such_pool, name = query.pool)),
                (query.only_mine && me.get().is_none()).then(|| say!(mine_needs_me).into()),
            ];
            problems.into_iter().flatten().collect()
        });
        let scope = use_memo(move || Scope::from_key(&query.read().scope).or(bracket.get()).unwrap_or_default());
        // Or a friend who opens the address would get advice for another rank or position.
        Effect::new(move || {
            let mut address = query.get();
            let mine = [bracket.get().map(Choice::key), my_position.get().map(Choice::key)];
            for (written, mine) in [&mut address.scope, &mut address.position].into_iter().zip(mine) {
                if written.is_empty() {
                    *written = mine.unwrap_or_default().into();
                }
            }
            if is_open.get() && address != *query.read() {
                untrack(|| board.set(|query| *query = address));
            }
        });
        Self { scope, position, candidates, problems, played, lacks_heroes }
    }
}

#[component]
pub fn LimitFields(board: Board, limits: Limits) -> impl IntoView {
    let me = use_selector(Me::id);
    let value_of = |pool: &str| format!("pool {pool}");
    let options = use_selector(move |pools: &Pools| {
        let mine = SelectOption::new(MINE, say!(heroes_i_play, games = LEAST_GAMES));
        let pools = pools.all.iter().map(|pool| SelectOption::new(value_of(&pool.name), &pool.name));
        [SelectOption::none(say!(all_heroes)), mine].into_iter().chain(pools).collect::<Vec<_>>()
    });
    let value = use_selector(move |pools: &Pools| {
        board.query.with(|query| if query.only_mine { MINE.into() } else { value_of(&pools.spelling_of(&query.pool)) })
    });
    let limit = move |value: String| {
        board.set(|query| {
            (query.only_mine, query.pool) = (value == MINE, value.strip_prefix("pool ").unwrap_or_default().into());
        });
    };
    let dispatch = use_app_dispatch();
    let choose_position = move |position: Option<Position>| {
        dispatch.send(MeAction::choose_position(position));
        board.set(|query| query.position = position.map_or("", Choice::key).into());
    };
    view! {
        <div class="filters limits">
            <Choose
                label=say!(rank_of_games)
                value=move || Some(limits.scope.get())
                on_change=move |scope| board.set(|query| query.scope = scope.map_or("", Scope::key).into())
            />
            <Choose label=say!(position) any=say!(any) value=move || limits.position.get() on_change=choose_position />
            <Show when=move || board.mine.get().is_none() fallback=move || view! { <MyHero board /> }>
                <Select label=say!(suggest_from) options value on_change=limit />
            </Show>
        </div>
        <Show when=move || board.query.read().only_mine && me.get().is_some()>
            <Loading subject=subject!(load_your_heroes) request=limits.played />
        </Show>
        {move || limits.lacks_heroes.get().map(|account| view! { <WhyNoHeroes account least_games=LEAST_GAMES /> })}
    }
}
