//! The table of a player's record with and against others.

use slice_store::Shared;

use crate::components::table::{Cell, Column, Rows, Sheet};
use crate::dota::history::filter::Filter;
use crate::dota::player::Peer;
use crate::route::Route;

pub fn peer_sheet(peers: Shared<Vec<Peer>>, filter: &Filter) -> Shared<Sheet> {
    let mut rows = Rows::of(peers);
    rows.column(Column::name("Player").sortable("name"), |Peer { player, .. }| {
        Cell::named(player.title(), player.avatar.as_ref(), Some(Route::player(player.account)))
    });
    rows.column(Column::number("Games with").width(4).sortable("with"), |peer| Cell::count(Some(peer.with.games())));
    if filter.has_both_results() {
        rows.column(Column::number("Win rate with").sortable("with-win"), |peer| Cell::win_rate(Some(peer.with)));
    }
    rows.column(Column::number("Games against").sortable("against"), |peer| Cell::count(Some(peer.against.games())));
    if filter.has_both_results() {
        rows.column(Column::number("Win rate against").sortable("against-win"), |peer| {
            Cell::win_rate(Some(peer.against))
        });
    }
    rows.column(Column::number("Last met").width(7).sortable("last"), |peer| Cell::date(peer.last_met)).sheet()
}
