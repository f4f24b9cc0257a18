use dota::hero::Hero;
use dota::item::Item;
use dota::item_search::ItemSearch;
use dota::names::NameMatch;
use dota::player::Player;
use dota::steam::{self, Lookup};
use dota::team::{Ranking, Team};
use leptos::prelude::*;
use opendota::files::catalog::Items;
use opendota::files::glossary::{HeroGlossary, ItemGlossary};
use opendota::search::PlayersNamed;
use opendota::teams::TeamsByRating;
use slice_store::{Shared, use_memo};

use crate::bidi::isolated;
use crate::components::clock::{local, now};
use crate::components::picture::{Image, Picture};
use crate::format;
use crate::language::say;
use crate::pages::glossary::use_hero_glossary;
use crate::pages::hooks::{Api, use_api, use_api_if, use_roster};
use crate::pages::items::ShopRoute;
use crate::route::Route;
use crate::store::search::is_name;
use crate::words::Titled;

#[derive(Clone, Copy, PartialEq)]
pub enum HitGroup {
    Id,
    Hero,
    Item,
    Team,
    Player,
}

#[derive(Clone, PartialEq)]
pub struct Hit {
    pub group: HitGroup,
    pub route: Route,
    /// The text names this and nothing else, so Enter may go straight there.
    pub is_exact: bool,
    image: Image,
    name: String,
    note: String,
}

#[derive(Clone, Copy)]
pub struct Results {
    pub hits: Memo<Vec<Hit>>,
    pub items: Api<Items>,
    pub hero_glossary: Api<HeroGlossary>,
    pub item_glossary: Api<ItemGlossary>,
    pub teams: Api<TeamsByRating>,
    pub players: Api<PlayersNamed>,
}

/// Players are asked for only while `may_ask`.
pub fn use_results(text: Signal<String>, may_ask: Signal<bool>, most_of_each: usize) -> Results {
    let roster = use_roster();
    let items = use_api_if(move || is_name(&text.read()).then_some(Items));
    let hero_glossary = use_hero_glossary(|| true);
    let item_glossary = use_api(|| ItemGlossary);
    let item_search = use_memo(move || {
        let glossary = item_glossary.data().as_deref().cloned().unwrap_or_default();
        Shared::new(ItemSearch::new(items.data().unwrap_or_default().iter(), glossary))
    });
    let teams = use_api_if(move || is_name(&text.read()).then_some(TeamsByRating(0)));
    let players = use_api_if(move || PlayersNamed::new(&text.read()).filter(|_| may_ask.get()));
    let ranking = use_memo(move || Shared::new(Ranking::new(teams.data().unwrap_or_default().iter(), Team::title)));
    let hits = use_memo(move || {
        let text = text.get();
        let roster = roster.get();
        let ranking = ranking.get();
        let mut hits = Hit::by_id(&text);
        if is_name(&text) {
            let heroes = roster.search(&text).into_iter().take(most_of_each);
            hits.extend(heroes.map(|(row, fit)| Hit::hero(&roster.entries[row].hero, fit)));
            let items = items.data().unwrap_or_default();
            let item_search = item_search.get();
            hits.extend(item_search.is_stat(&text).then(|| Hit::stat(text.trim())));
            let named = item_search.named(&text).into_iter().take(most_of_each);
            hits.extend(named.map(|(row, fit)| Hit::item(&items[row], fit)));
            hits.extend(ranking.filter(&text).into_iter().take(most_of_each).map(|row| Hit::team(&ranking.teams[row])));
            hits.extend(players.data().unwrap_or_default().iter().take(most_of_each).map(Hit::player));
        }
        hits
    });
    Results { hits, items, hero_glossary, item_glossary, teams, players }
}

impl Hit {
    fn new(group: HitGroup, route: Route, name: String, picture: Option<&String>, note: String) -> Self {
        Self { group, route, is_exact: false, image: Image::new(&name, picture), name, note }
    }

    /// A number can be both an account and a match.
    fn by_id(text: &str) -> Vec<Self> {
        let account = match steam::lookup(text) {
            Some(Lookup::Account(account)) => {
                Some((Route::player(account), say!(account_number, account), say!(player)))
            }
            _ => None,
        };
        let game = steam::match_id(text).map(|id| (Route::of_match(id), say!(match_number, id), say!(match_noun)));
        let is_exact = account.is_none() || game.is_none();
        let hit = |(route, name, note): (_, _, &str)| Self {
            group: HitGroup::Id,
            route,
            is_exact,
            image: Image::new("#", None),
            name,
            note: note.into(),
        };
        account.into_iter().chain(game).map(hit).collect()
    }

    fn hero(hero: &Hero, fit: NameMatch) -> Self {
        let hit = Self::new(HitGroup::Hero, Route::hero(hero), hero.title(), None, say!(hero).into());
        Self { is_exact: fit == NameMatch::Exact, image: Image::icon(hero), ..hit }
    }

    fn item(item: &Item, fit: NameMatch) -> Self {
        let note = if item.standing.is_removed() { say!(removed_item) } else { say!(item) };
        let hit = Self::new(HitGroup::Item, Route::item(item), item.name.clone(), item.picture.as_ref(), note.into());
        Self { is_exact: fit == NameMatch::Exact, ..hit }
    }

    fn stat(name: &str) -> Self {
        let hit =
            Self::new(HitGroup::Item, ShopRoute(name.into()).into(), name.into(), None, say!(items_with_stat).into());
        Self { image: Image::new("+", None), ..hit }
    }

    fn team(team: &Team) -> Self {
        // Dozens of names are shared by several teams.
        let note =
            team.last_match.map_or_else(|| say!(team).into(), |time| say!(team_played, year = local(time).year()));
        Self::new(HitGroup::Team, Route::team(team.id), team.title(), team.logo.as_ref(), note)
    }

    fn player(player: &Player) -> Self {
        // Dozens of accounts have nearly one name, and the one that is meant has usually played lately.
        let ago = player.last_match.map(|time| format::ago(time.into(), now() / 1000));
        let ago = ago.map(|ago| say!(last_played_ago, ago));
        let number = say!(player_number, account = player.account);
        let note = format::dotted([Some(number.as_str()), ago.as_deref()]).unwrap_or_default();
        Self::new(HitGroup::Player, Route::player(player.account), player.title(), player.avatar.as_ref(), note)
    }
}

#[component]
pub fn HitLink(hit: Hit) -> impl IntoView {
    view! {
        <a class="hit" class:two-lines=hit.group == HitGroup::Player href=hit.route.href()>
            <Picture image=hit.image />
            <span>{isolated(&hit.name).into_owned()}</span>
            " "
            <small>{hit.note}</small>
        </a>
    }
}

/// Why a text that looks like an account leads nowhere.
pub fn advice(text: &str) -> Option<&'static str> {
    let Some(lookup) = steam::lookup(text) else {
        let advice = say!(unknown_link);
        return (steam::has_link(text) && steam::match_id(text).is_none()).then_some(advice);
    };
    match lookup {
        Lookup::Account(_) => None,
        Lookup::Impossible if steam::match_id(text).is_some() => None,
        Lookup::Impossible => Some(say!(impossible_id)),
        Lookup::Vanity => Some(say!(vanity_link)),
    }
}
