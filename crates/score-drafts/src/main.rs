//! Scores a table of pairs on games that it has not seen, for `scripts/score-drafts`.
//!
//! Usage: `score-drafts PAIRS_JSON SIDE < GAMES_CSV`

use std::error::Error;
use std::process::ExitCode;
use std::{env, fs, io};

use az::Az;
use dota::draft::Adviser;
use dota::ids::HeroId;
use dota::pairs::chance;
use opendota::endpoint::Endpoint;
use opendota::failure::Cause;
use opendota::files::pairs::PairTable;

struct PublicGame {
    radiant_won: bool,
    teams: [Vec<HeroId>; 2],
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
    let [path, side] = &env::args().skip(1).collect::<Vec<_>>()[..] else {
        return Err("usage: score-drafts PAIRS_JSON SIDE < GAMES_CSV".into());
    };
    let table = fs::read_to_string(path).map_err(|error| format!("{path}: {error}"))?;
    score(&table, &io::read_to_string(io::stdin())?, side)
}

/// A Markdown table of accuracy and log loss on the ranked All Pick games of `games`, a CSV.
/// `side` is Radiant's win rate.
fn score(table: &str, games: &str, side: &str) -> Result<String, Box<dyn Error>> {
    let side = side
        .parse()
        .ok()
        .filter(|side: &f64| *side > 0.0 && *side < 1.0)
        .ok_or("the side's rate must be between 0 and 1")?;
    let table = PairTable::value_in(table).map_err(|failure| match failure.cause {
        Cause::NewerFormat(version) => {
            format!("the table of pairs is in format {version}, which is newer than this program")
        }
        Cause::Shape(_) => "the counts in the table of pairs are missing or do not add up".into(),
        Cause::CutOff => "the table of pairs is cut off".into(),
        _ => "the table of pairs is not JSON".into(),
    })?;
    let games = ranked(games)?;
    let adviser = Adviser { pairs: Some(&table.pairs), rates: None };
    let strength = |team: &[HeroId]| team.iter().filter_map(|hero| adviser.strength(*hero)).sum::<f64>();
    let row = |name: &str, log_odds: &dyn Fn(&[HeroId], &[HeroId]) -> f64| {
        let said = |PublicGame { radiant_won, teams: [radiant, dire] }: &PublicGame| {
            let radiants = chance((side / (1.0 - side)).ln() + log_odds(radiant, dire));
            if *radiant_won { radiants } else { 1.0 - radiants }
        };
        let mean = |of: fn(f64) -> f64| games.iter().map(said).map(of).sum::<f64>() / games.len().az::<f64>();
        format!("| {name} | {:.4} | {:.4} |", mean(|said| (said > 0.5).into()), mean(|said| -said.ln()))
    };
    let lines = [
        format!("| On {} ranked games | Accuracy | Log loss |\n| --- | --- | --- |", games.len()),
        row("The side alone", &|_, _| 0.0),
        row("The side and strength", &|radiant, dire| strength(radiant) - strength(dire)),
        row("The side, strength and pairs", &|radiant, dire| adviser.log_odds(radiant, dire)),
    ];
    Ok(lines.join("\n"))
}

fn ranked(csv: &str) -> Result<Vec<PublicGame>, String> {
    let mut lines = csv.lines().zip(1..).filter(|(line, _)| !line.is_empty());
    let names: Vec<_> = lines.next().ok_or("the file of games is empty")?.0.split(',').collect();
    let game = |(line, number): (&str, usize)| {
        let field = |name| {
            let found = names.iter().zip(line.split(',')).find(|(own, _)| **own == name);
            let numbers = found.and_then(|(_, field)| field.split(' ').map(|part| part.parse().ok()).collect());
            numbers.ok_or_else(|| format!("line {number} of the games has no numbers as its {name}"))
        };
        let teams: [Vec<HeroId>; 2] =
            [field("radiant_team")?, field("dire_team")?].map(|team: Vec<u32>| team.into_iter().map(HeroId).collect());
        let game = PublicGame { radiant_won: field("radiant_win")? == [1], teams };
        Ok((field("lobby_type")? == [7] && field("game_mode")? == [22]).then_some(game))
    };
    let games: Vec<_> = lines.map(game).filter_map(Result::transpose).collect::<Result<_, String>>()?;
    if games.is_empty() { Err("the file has no ranked All Pick game".into()) } else { Ok(games) }
}
