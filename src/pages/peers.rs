//! The table of a player's record with and against others.

use slice_store::Shared;

use crate::components::table::{Cell, Column, Rows, Sheet};
use crate::dota::player::Peer;
use crate::route::Route;

pub fn peer_sheet(peers: Shared<Vec<Peer>>) -> Shared<Sheet> {
    Rows::of(peers)
        .column(Column::name("name", "Player"), |Peer { player, .. }| {
            Cell::named(player.title(), player.avatar.as_ref(), Some(Route::player(player.account)))
        })
        .column(Column::number("with", "Games with", 4), |peer| Cell::count(Some(peer.with.games())))
        .column(Column::number("with-win", "Win rate with", 5), |peer| Cell::win_rate(Some(peer.with)))
        .column(Column::number("against", "Games against", 5), |peer| Cell::count(Some(peer.against.games())))
        .column(Column::number("against-win", "Win rate against", 5), |peer| Cell::win_rate(Some(peer.against)))
        .column(Column::number("last", "Last met", 7), |peer| Cell::date(peer.last_met))
        .sheet()
}
