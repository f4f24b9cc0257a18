//! The ways in which people write down a Steam account or a match.

use super::ids::{AccountId, MatchId};
use super::spelling::{fold, narrow};

const STEAM64_OFFSET: u64 = 76_561_197_960_265_728;
/// Far above any match so far, and below Steam's 64-bit ids even with a digit missing.
const LARGEST_MATCH: u64 = 1_000_000_000_000_000;
const ANONYMOUS: u32 = u32::MAX;

/// What the game and its players write before an id, folded.
const ACCOUNT_LABELS: &str = "id friendid accountid playerid steamid dotaid idдруга idигрока 好友id 玩家id";
const MATCH_LABELS: &str =
    "id match matchid game gameid dota2matchid матч idматча номерматча 比赛 比赛id 比赛编号 比賽 比賽id 比賽編號";
/// With fewer, as in `game2024`, it is likelier a Steam name.
const FEWEST_LABELLED_DIGITS: usize = 6;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Lookup {
    Account(AccountId),
    /// `steamcommunity.com/id/name`, which only Steam's keyed API resolves.
    Vanity,
    /// It has the form of an id, but no account can have it.
    Impossible,
}

/// The account with this 32-bit or 64-bit id.
pub fn account(id: u64) -> Option<AccountId> {
    let account = u32::try_from(id.checked_sub(STEAM64_OFFSET).unwrap_or(id)).ok()?;
    (account != 0 && account != ANONYMOUS).then_some(AccountId(account))
}

/// Reads an id or a profile link. Anything else is a name, and gives `None`.
pub fn lookup(text: &str) -> Option<Lookup> {
    let text = tidy(text);
    id(without_label(&text, ACCOUNT_LABELS)).or_else(|| friend_link(&text)).or_else(|| link(&text))
}

/// Whether `text` holds a web address, which may hold a secret too.
pub fn has_link(text: &str) -> bool {
    let is_address = |word: &str| {
        let host = word.split('/').next().unwrap_or_default();
        let ending = host.rsplit_once('.').map(|(_, ending)| ending);
        host.len() < word.len()
            && ending
                .is_some_and(|ending| ending.len() > 1 && ending.chars().all(|letter| letter.is_ascii_alphabetic()))
    };
    text.split_whitespace().map(tidy).any(|word| word.contains("://") || word.starts_with("www.") || is_address(&word))
}

/// `s.team/p/bc-df/TOKEN`: the account in hexadecimal, written with consonants.
fn friend_link(text: &str) -> Option<Lookup> {
    const DIGITS: &str = "bcdfghjkmnpqrtvw";
    let (_, rest) = text.split_once("s.team/p/").or_else(|| text.split_once("steamcommunity.com/user/"))?;
    let mut code = rest.split(['/', '?', '#']).next()?.chars().filter(|letter| *letter != '-');
    let id = code.try_fold(0_u64, |id, letter| id.checked_mul(16)?.checked_add(DIGITS.find(letter)? as u64));
    Some(id.and_then(account).map_or(Lookup::Impossible, Lookup::Account))
}

/// Reads a match's id, or its link in the game or on OpenDota, Dotabuff or STRATZ.
pub fn match_id(text: &str) -> Option<MatchId> {
    let text = tidy(text);
    let digits = match path_on_known_site(&text) {
        Some(mut path) => path.find(|part| matches!(*part, "matches" | "match")).and(path.next())?,
        // The game's own link may go on with a time.
        None => without_label(text.split("&matchtime").next()?, MATCH_LABELS),
    };
    let is_plain = digits.bytes().all(|digit| digit.is_ascii_digit());
    digits.parse().ok().filter(|id| is_plain && (1..LARGEST_MATCH).contains(id)).map(MatchId)
}

/// The number of `Match ID: 8647647238`, if `labels` has its label. Any other text stays as it is.
fn without_label<'a>(text: &'a str, labels: &str) -> &'a str {
    let unstopped = text.trim_end_matches(['.', '。']);
    let (label, number) = unstopped.split_at(unstopped.trim_end_matches(|letter: char| letter.is_ascii_digit()).len());
    let is_known = matches!(label, "#" | "№") || labels.split(' ').any(|known| known == fold(label));
    if is_known && number.len() >= FEWEST_LABELLED_DIGITS { number } else { text }
}

fn tidy(text: &str) -> String {
    let is_padding = |letter: &char| {
        letter.is_whitespace() || matches!(letter, '<' | '>' | '"' | '\u{200B}'..='\u{200F}' | '\u{FEFF}')
    };
    text.chars().map(narrow).filter(|letter| !is_padding(letter)).map(|letter| letter.to_ascii_lowercase()).collect()
}

fn id(text: &str) -> Option<Lookup> {
    let number = |digits: &str| {
        (!digits.is_empty() && digits.bytes().all(|digit| digit.is_ascii_digit()))
            .then(|| digits.parse().unwrap_or(u64::MAX))
    };
    let id = match text.trim_matches(['[', ']']).split(':').collect::<Vec<_>>()[..] {
        ["steam_0" | "steam_1", low_bit @ ("0" | "1"), half] => number(half)?.saturating_mul(2) | number(low_bit)?,
        ["u", "1", digits] | [digits] => number(digits)?,
        _ => return None,
    };
    Some(account(id).map_or(Lookup::Impossible, Lookup::Account))
}

fn path_on_known_site(text: &str) -> Option<impl Iterator<Item = &str>> {
    let address = text.split(['?', '#']).next()?;
    let address = ["https://", "http://"].iter().find_map(|scheme| address.strip_prefix(scheme)).unwrap_or(address);
    let mut parts = address.split('/').filter(|part| !part.is_empty());
    let host = parts.next()?;
    let is_on =
        |site: &str| host.strip_suffix(site).is_some_and(|subdomain| subdomain.is_empty() || subdomain.ends_with('.'));
    ["opendota.com", "dotabuff.com", "stratz.com", "steamcommunity.com"].into_iter().any(is_on).then_some(parts)
}

fn link(text: &str) -> Option<Lookup> {
    let mut parts = path_on_known_site(text)?;
    match parts.find(|part| matches!(*part, "players" | "player" | "profiles" | "id"))? {
        "id" => Some(Lookup::Vanity),
        // Dotabuff's esports links append the player's name.
        _ => id(parts.next()?.split('-').next()?),
    }
}
