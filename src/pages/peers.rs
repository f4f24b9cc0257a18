//! The table of a player's record with and against others.

use dota::history::filter::Filter;
use dota::ids::AccountId;
use dota::player::Peer;
use dota::record::Record;
use slice_store::Shared;

use crate::components::table::{Cell, Column, Rows, Sheet};
use crate::language::say;
use crate::pages::player::{PlayerFilter, PlayerQuery, PlayerRoute, PlayerTab};
use crate::route::Route;
use crate::words::Titled;

/// A number of games leads to those games, among `account`'s under `query`.
pub fn peer_sheet(peers: Shared<Vec<Peer>>, account: AccountId, query: &PlayerQuery, filter: &Filter) -> Shared<Sheet> {
    // The peers were counted over all time.
    let query = query.clone().with(PlayerFilter::From, String::new()).with(PlayerFilter::To, String::new());
    let games = |relation: PlayerFilter, record: fn(&Peer) -> Record| {
        let query = query.clone();
        move |peer: &Peer| {
            let games = record(peer).games();
            let query = query.clone().with(relation, peer.player.account.to_string());
            Cell::count(Some(games)).linked((games > 0).then_some(Route::Player(PlayerRoute {
                account,
                tab: PlayerTab::Matches,
                query,
            })))
        }
    };
    let mut rows = Rows::of(peers);
    rows.column(Column::name(say!(player)).sortable("name"), |Peer { player, .. }| {
        Cell::named(player.title(), player.avatar.as_ref(), Some(Route::player(player.account)))
    });
    rows.column(
        Column::number(say!(games_with)).width(4).sortable("with"),
        games(PlayerFilter::With, |peer| peer.with),
    );
    if filter.has_both_results() {
        rows.column(Column::number(say!(win_rate_with)).sortable("with-win"), |peer| Cell::win_rate(Some(peer.with)));
    }
    rows.column(
        Column::number(say!(games_against)).sortable("against"),
        games(PlayerFilter::Against, |peer| peer.against),
    );
    if filter.has_both_results() {
        rows.column(Column::number(say!(win_rate_against)).sortable("against-win"), |peer| {
            Cell::win_rate(Some(peer.against))
        });
    }
    rows.column(Column::date(say!(last_met)).sortable("last"), |peer| Cell::date(peer.last_met)).sheet()
}
