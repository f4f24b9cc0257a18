use std::time::Duration;

use dota::player::Player;
use dota::steam;
use serde::Serialize;

use super::rows::PersonRow;
use crate::endpoint::{Endpoint, HOUR};
use crate::failure::Cause;
use crate::reader::Reader;
use crate::url::encode;

#[derive(Clone, Serialize)]
pub struct PlayersNamed(String);

impl PlayersNamed {
    /// `None` where asking would waste a request: ids and links are read here, short texts find nobody,
    /// and the server fails on numbers such as `322.` and `1e3`.
    pub fn new(text: &str) -> Option<Self> {
        let text = text.trim();
        let is_id = is_number(text)
            || steam::lookup(text).is_some()
            || steam::has_link(text)
            || steam::match_id(text).is_some();
        (text.chars().count() >= 3 && !is_id).then(|| Self(text.into()))
    }
}

impl Endpoint for PlayersNamed {
    const NAME: &str = "player_search";
    const FRESH_FOR: Duration = HOUR;
    const IS_COSTLY: bool = true;
    type Data = Vec<Player>;

    fn path(&self) -> String {
        format!("/search?q={}", encode(&self.0))
    }

    fn read(reply: &mut Reader) -> Result<Self::Data, Cause> {
        reply.distinct_rows(PersonRow::into_player, |player| Some(player.account.0.into()))
    }
}

/// Whether JavaScript's `Number`, which the server applies, would read `text`.
fn is_number(text: &str) -> bool {
    let text = text.to_ascii_lowercase();
    let in_radix = |(prefix, radix)| {
        text.strip_prefix(prefix).is_some_and(|digits: &str| digits.chars().all(|digit| digit.is_digit(radix)))
    };
    let is_decimal = text.contains(|letter: char| letter.is_ascii_digit()) && text.parse::<f64>().is_ok();
    is_decimal || [("0x", 16), ("0o", 8), ("0b", 2)].into_iter().any(in_radix)
}
