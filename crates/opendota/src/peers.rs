use std::time::Duration;

use dota::history::filter::Filter;
use dota::ids::AccountId;
use dota::player::Peer;
use dota::side::Side;
use serde::{Deserialize, Serialize};

use super::rows::{PersonRow, record};
use crate::endpoint::{Endpoint, HOUR};
use crate::failure::Cause;
use crate::reader::Reader;
use crate::url;
use crate::wire::{self, Maybe, Time};

/// At most 200, each met five times or more.
#[derive(Clone, Serialize)]
pub struct PeersOf {
    account: AccountId,
    /// The server's own filters.
    filters: Vec<(&'static str, String)>,
}

impl PeersOf {
    /// The server has no range of dates, so that part of `filter` is left out.
    pub fn new(account: AccountId, filter: &Filter) -> Self {
        let filters = [
            ("significant", filter.takes_all_modes().then_some(0)),
            ("hero_id", filter.hero.map(|hero| hero.0)),
            ("game_mode", filter.mode),
            ("lobby_type", filter.lobby),
            ("is_radiant", filter.side.map(|side| (side == Side::Radiant).into())),
            ("win", filter.won.map(u32::from)),
            ("party_size", filter.party),
            ("with_account_id", filter.with.map(|account| account.0)),
            ("against_account_id", filter.against.map(|account| account.0)),
        ];
        Self {
            account,
            filters: filters.into_iter().filter_map(|(name, value)| Some((name, value?.to_string()))).collect(),
        }
    }
}

#[derive(Deserialize)]
struct PeerRow {
    with_win: Maybe<u32>,
    with_games: Maybe<u32>,
    against_win: Maybe<u32>,
    against_games: Maybe<u32>,
    last_played: Maybe<Time>,
}

impl Endpoint for PeersOf {
    const NAME: &str = "peers";
    const FRESH_FOR: Duration = HOUR;
    type Data = Vec<Peer>;

    fn path(&self) -> String {
        let filters: Vec<_> = self.filters.iter().map(|(name, value)| (*name, value.as_str())).collect();
        url::print(&["players", &self.account.to_string(), "peers"], &filters)
    }

    fn read(reply: &mut Reader) -> Result<Self::Data, Cause> {
        let peer = |json: &str| {
            let row: PeerRow = wire::object(json)?;
            Some(Peer {
                player: wire::object::<PersonRow>(json)?.into_player()?,
                with: record(row.with_win, row.with_games)?,
                against: record(row.against_win, row.against_games)?,
                last_met: row.last_played.time(),
            })
        };
        reply.distinct_texts(peer, |peer| Some(peer.player.account.0.into()))
    }
}
