use crate::api::endpoint::{Endpoint, unreadable};
use crate::api::failure::Cause;
use crate::api::json::Json;
use crate::api::pictures::picture;
use crate::dota::matchup::HeroRecord;
use crate::dota::player::{Player, PlayerMatch, Rank};
use crate::dota::record::Record;
use crate::dota::steam::{self, AccountId};
use crate::url::encode;

const FIRST_DIRE_SLOT: u32 = 128;

pub fn profile(account: AccountId) -> Endpoint<Player> {
    Endpoint::opendota(format!("/players/{account}"), 10, |json, _| match json {
        // Older servers answer for an unknown account with 200 and no profile.
        Json::Object(_) if json.get("profile").is_null() => Err(Cause::NotFound),
        _ => player(json.get("profile"), json).ok_or_else(|| unreadable("the profile has no account id")),
    })
}

pub fn record(account: AccountId, with_turbo: bool) -> Endpoint<Record> {
    Endpoint::opendota(filtered(account, "wl", with_turbo), 10, |json, _| {
        let counts = json.get("win").count().zip(json.get("lose").count());
        counts
            .and_then(|(wins, losses)| Record::from_wins_and_losses(wins, losses))
            .ok_or_else(|| unreadable("wins and losses are missing"))
    })
}

/// Only the heroes that were played.
pub fn heroes(account: AccountId, with_turbo: bool) -> Endpoint<Vec<HeroRecord>> {
    Endpoint::opendota(filtered(account, "heroes", with_turbo), 10, |json, reader| {
        let mut heroes = reader.distinct_rows(json, "hero_id", |row| {
            Some(HeroRecord { hero: row.get("hero_id").count()?, record: row.record("win", "games")? })
        })?;
        heroes.retain(|hero| hero.record.games() > 0);
        Ok(heroes)
    })
}

pub fn recent_matches(account: AccountId) -> Endpoint<Vec<PlayerMatch>> {
    Endpoint::opendota(format!("/players/{account}/recentMatches"), 5, |json, reader| {
        reader.distinct_rows(json, "match_id", |row| {
            let is_radiant = row.get("player_slot").count().map(|slot| slot < FIRST_DIRE_SLOT);
            Some(PlayerMatch {
                id: row.get("match_id").long()?,
                hero: row.get("hero_id").count().filter(|hero| *hero > 0),
                won: is_radiant
                    .zip(row.get("radiant_win").flag())
                    .map(|(is_radiant, radiant_won)| is_radiant == radiant_won),
                started: row.get("start_time").time(),
                seconds: row.get("duration").count(),
                kills_deaths_assists: ["kills", "deaths", "assists"].map(|field| row.get(field).count()),
                mode: row.get("game_mode").count(),
            })
        })
    })
}

/// `None` where asking would waste a request: ids and links are read here, short texts find nobody,
/// and the server fails on numbers such as `322.` and `1e3`.
pub fn search(text: &str) -> Option<Endpoint<Vec<Player>>> {
    let text = text.trim();
    (text.chars().count() >= 3 && !is_number(text) && steam::lookup(text).is_none()).then(|| {
        let mut endpoint = Endpoint::opendota(["/search?q=", &encode(text)].concat(), 60, |json, reader| {
            reader.distinct_rows(json, "account_id", |row| player(row, row))
        });
        endpoint.resource.is_costly = true;
        endpoint
    })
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

fn filtered(account: AccountId, route: &str, with_turbo: bool) -> String {
    format!("/players/{account}/{route}{}", if with_turbo { "?significant=0" } else { "" })
}

/// A profile keeps the rank beside the person; other replies have both in one row.
pub(super) fn player(person: &Json, standing: &Json) -> Option<Player> {
    Some(Player {
        account: steam::account(person.get("account_id").long()?)?,
        steam_name: person.get("personaname").text(),
        pro_name: person.get("name").text(),
        avatar: picture(person.get("avatarfull")).or_else(|| picture(person.get("avatar"))),
        rank: standing.get("rank_tier").count().and_then(Rank::from_tier),
        leaderboard_place: standing.get("leaderboard_rank").count(),
        // The server sends a professional's history whatever the setting.
        is_private: person.get("fh_unavailable").flag() == Some(true) && person.get("name").text().is_none(),
    })
}
