//! Scores a table of positions on league games, for `scripts/score-positions`.
//!
//! Usage: `score-positions POSITIONS_JSON < PLAYERS_JSONL`

use std::collections::BTreeMap;
use std::error::Error;
use std::process::ExitCode;
use std::{env, fs, io};

use az::Az;
use dota::Choice;
use dota::ids::{HeroId, MatchId};
use dota::positions::{Guess, LineUp, Position, PositionTable, Seating, Shares, TEAM};
use opendota::endpoint::Endpoint;
use opendota::failure::Cause;
use opendota::files::positions::PositionFile;
use serde::Deserialize;

/// The slots from this one on are Dire's.
const FIRST_DIRE_SLOT: u8 = 128;

#[derive(Deserialize)]
struct LeaguePlayer {
    match_id: MatchId,
    player_slot: u8,
    hero_id: HeroId,
    last_hits: u32,
    position: Option<u8>,
}

struct SeatedTeam {
    heroes: [HeroId; TEAM],
    last_hits: [u32; TEAM],
    truth: Seating,
}

fn main() -> ExitCode {
    match run() {
        Ok(report) => {
            println!("{report}");
            ExitCode::SUCCESS
        }
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        }
    }
}

fn run() -> Result<String, Box<dyn Error>> {
    let path = env::args().nth(1).ok_or("usage: score-positions POSITIONS_JSON < PLAYERS_JSONL")?;
    let file = fs::read_to_string(&path).map_err(|error| format!("{path}: {error}"))?;
    let table = PositionFile::value_in(&file).map_err(|failure| match failure.cause {
        Cause::NewerFormat(version) => format!("{path} is in format {version}, which is newer than this program"),
        _ => format!("{path} is no table of positions"),
    })?;
    Ok(report(&table, &teams(&io::read_to_string(io::stdin())?)?))
}

/// Those whose five positions are all known.
fn teams(lines: &str) -> Result<Vec<SeatedTeam>, String> {
    let mut sides = BTreeMap::<_, Vec<LeaguePlayer>>::new();
    let lines = lines.trim_start_matches('\u{FEFF}').lines().zip(1..);
    for (line, number) in lines.filter(|(line, _)| !line.trim().is_empty()) {
        let player: LeaguePlayer =
            serde_json::from_str(line).map_err(|error| format!("line {number} is not a player: {error}"))?;
        sides.entry((player.match_id, player.player_slot < FIRST_DIRE_SLOT)).or_default().push(player);
    }
    let team = |players: &Vec<LeaguePlayer>| {
        let players = <&[LeaguePlayer; TEAM]>::try_from(players.as_slice()).ok()?.each_ref();
        let truth = players.iter().map(|player| Position::numbered(player.position?));
        Some(SeatedTeam {
            truth: truth.collect::<Option<Vec<_>>>()?.try_into().ok()?,
            heroes: players.map(|player| player.hero_id),
            last_hits: players.map(|player| player.last_hits),
        })
    };
    let teams: Vec<_> = sides.values().filter_map(team).collect();
    if teams.is_empty() { Err("the file has no team of five players with positions".into()) } else { Ok(teams) }
}

/// A Markdown table.
fn report(table: &PositionTable, teams: &[SeatedTeam]) -> String {
    let percent = |part: usize, whole: usize| format!("{:.1}%", 100.0 * part.az::<f64>() / whole.max(1).az::<f64>());
    let players = teams.len() * TEAM;
    let truths = || teams.iter().flat_map(|team| team.truth);
    let row = |name: &str, guess: &dyn Fn(&SeatedTeam) -> Seating| {
        let guesses: Vec<_> = teams.iter().flat_map(guess).zip(truths()).collect();
        let right =
            |is_right: fn(&&(Position, Position)) -> bool| percent(guesses.iter().filter(is_right).count(), players);
        let exact = right(|(guess, truth)| guess == truth);
        let broad = right(|(guess, truth)| guess.broad() == truth.broad());
        let core = right(|(guess, truth)| guess.is_support() == truth.is_support());
        format!("| {name} | {exact} | {broad} | {core} |")
    };
    let named = |name: &str, line_up: &dyn Fn(&SeatedTeam) -> LineUp| {
        let guesses = teams.iter().map(line_up).flat_map(|own| (0..TEAM).map(move |seat| own.position_of(seat)));
        let sure: Vec<_> = guesses.zip(truths()).filter(|(guess, _)| matches!(guess, Guess::Likely(_))).collect();
        let right = sure.iter().filter(|(guess, truth)| *guess == Guess::Likely(truth.broad())).count();
        let (share, right) = (percent(sure.len(), players), percent(right, sure.len()));
        format!("{name}, one position is named for {share} of players, and {right} of those are right.")
    };
    let alone = |team: &SeatedTeam| table.line_up(&team.heroes);
    let with_last_hits = |team: &SeatedTeam| alone(team).given_last_hits(team.last_hits);
    let lines = [
        format!("| On {} teams | Exact | With 4 and 5 as one | Core or support |", teams.len()),
        "| --- | --- | --- | --- |".into(),
        row("The hero's usual position", &|team| team.heroes.map(|hero| usual(table.shares(hero)))),
        row("The line-up's likeliest seating", &|team| alone(team).likeliest()),
        row("The same, with last hits", &|team| with_last_hits(team).likeliest()),
        String::new(),
        named("From the line-up", &alone),
        named("With last hits", &with_last_hits),
    ];
    lines.join("\n")
}

fn usual(shares: Option<Shares>) -> Position {
    let shares = Position::all().zip(shares.unwrap_or(Shares::EVEN).0);
    shares.max_by(|(_, one), (_, other)| one.total_cmp(other)).map_or(Position::Carry, |(position, _)| position)
}
