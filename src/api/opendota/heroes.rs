use super::hero_record;
use super::players::player;
use crate::api::endpoint::{Endpoint, unreadable};
use crate::api::json::Json;
use crate::api::pictures::picture;
use crate::dota::Choice;
use crate::dota::hero::{Base, Hero, HeroId};
use crate::dota::item::Purchases;
use crate::dota::matchup::{self, HeroRecord};
use crate::dota::meta::{Benchmark, LengthBin};
use crate::dota::player::Player;
use crate::dota::record::Record;
use crate::dota::scope::{DAYS, SCOPES, Scope, Tallies, Tally};
use crate::{format, sort};

const FIGURES: [(Base, &str); 25] = [
    (Base::Strength, "base_str"),
    (Base::Agility, "base_agi"),
    (Base::Intelligence, "base_int"),
    (Base::StrengthGain, "str_gain"),
    (Base::AgilityGain, "agi_gain"),
    (Base::IntelligenceGain, "int_gain"),
    (Base::Health, "base_health"),
    (Base::HealthRegen, "base_health_regen"),
    (Base::Mana, "base_mana"),
    (Base::ManaRegen, "base_mana_regen"),
    (Base::ManaPerStrength, "mana_per_str"),
    (Base::ManaRegenPerStrength, "mana_regen_per_str"),
    (Base::DamageMin, "base_attack_min"),
    (Base::DamageMax, "base_attack_max"),
    (Base::Armor, "base_armor"),
    (Base::MagicResistance, "base_mr"),
    // The API's names for these two are misleading.
    (Base::AttackSpeed, "base_attack_time"),
    (Base::AttackTime, "attack_rate"),
    (Base::Range, "attack_range"),
    (Base::ProjectileSpeed, "projectile_speed"),
    (Base::MoveSpeed, "move_speed"),
    (Base::TurnRate, "turn_rate"),
    (Base::DayVision, "day_vision"),
    (Base::NightVision, "night_vision"),
    (Base::Legs, "legs"),
];

/// The fields of wins, picks and bans, in the order of `Scope`. Bracket 8 is always empty.
const COUNTERS: [(&str, &str, Option<&str>); SCOPES] = [
    ("pub_win", "pub_pick", None),
    ("1_win", "1_pick", None),
    ("2_win", "2_pick", None),
    ("3_win", "3_pick", None),
    ("4_win", "4_pick", None),
    ("5_win", "5_pick", None),
    ("6_win", "6_pick", None),
    ("7_win", "7_pick", None),
    ("turbo_wins", "turbo_picks", None),
    ("pro_win", "pro_pick", Some("pro_ban")),
];

pub fn stats() -> Endpoint<Vec<(Hero, Tallies)>> {
    Endpoint::opendota("/heroStats".into(), 10, |json, reader| {
        reader.distinct_rows(json, "id", |row| Some((hero(row)?, tallies(row)?)))
    })
}

pub fn matchups(hero: HeroId) -> Endpoint<Vec<HeroRecord>> {
    Endpoint::opendota(format!("/heroes/{hero}/matchups"), 360, |json, reader| {
        reader.distinct_rows(json, "hero_id", hero_record).map(matchup::ranked)
    })
}

pub fn lengths(hero: HeroId) -> Endpoint<Vec<LengthBin>> {
    Endpoint::opendota(format!("/heroes/{hero}/durations"), 360, |json, reader| {
        reader.rows(json, |row| {
            Some(LengthBin {
                from_minute: row.get("duration_bin").count()? / 60,
                record: row.record("wins", "games_played")?,
            })
        })
    })
}

pub fn purchases(hero: HeroId) -> Endpoint<Purchases> {
    Endpoint::opendota(format!("/heroes/{hero}/itemPopularity"), 360, |json, reader| {
        let phases =
            ["start_game_items", "early_game_items", "mid_game_items", "late_game_items"].map(|phase| json.get(phase));
        if !phases.iter().any(|phase| matches!(phase, Json::Object(_))) {
            return Err(unreadable("it has none of the four phases"));
        }
        Ok(phases.map(|phase| {
            let counts = phase.fields().iter().filter_map(|(item, count)| {
                let purchase = item.parse().ok().zip(count.count());
                reader.skipped += u32::from(purchase.is_none());
                purchase
            });
            sort::descending(counts.collect(), |purchase: &(u32, u32)| purchase.1.into())
        }))
    })
}

pub fn benchmarks(hero: HeroId) -> Endpoint<Vec<Benchmark>> {
    Endpoint::opendota(format!("/benchmarks?hero_id={hero}"), 60, |json, _| {
        let Json::Object(metrics) = json.get("result") else { return Err(unreadable("it has no result")) };
        let point = |point: &Json| {
            Some((format::whole(point.get("percentile").number()? * 100.0), point.get("value").number()?))
        };
        let benchmarks = metrics.iter().map(|(metric, points)| Benchmark {
            metric: metric_label(metric),
            percentiles: points.items().iter().filter_map(point).collect(),
        });
        Ok(benchmarks.filter(|benchmark| !benchmark.percentiles.is_empty()).collect())
    })
}

/// Players and their scores, best first.
pub fn rankings(hero: HeroId) -> Endpoint<Vec<(Player, Option<f64>)>> {
    Endpoint::opendota(format!("/rankings?hero_id={hero}"), 360, |json, reader| {
        reader.distinct_rows(json.get("rankings"), "account_id", |row| {
            Some((player(row, row)?, row.get("score").number()))
        })
    })
}

pub(in crate::api) fn hero(row: &Json) -> Option<Hero> {
    let internal_name = row.get("name").str()?;
    let key = internal_name.strip_prefix("npc_dota_hero_").unwrap_or(internal_name);
    let mut hero = Hero {
        id: row.get("id").count()?,
        key: key.into(),
        name: row.get("localized_name").text()?,
        former_name: row.get("former_name").text(),
        lacks_mana: row.get("has_mana").flag() == Some(false),
        attribute: row.get("primary_attr").str().and_then(Choice::from_key),
        attack: row.get("attack_type").str().and_then(Choice::from_key),
        roles: row.get("roles").items().iter().filter_map(|role| Choice::from_key(role.str()?)).collect(),
        in_captains_mode: row.get("cm_enabled").flag(),
        portrait: picture(row.get("img")),
        icon: picture(row.get("icon")),
        ..Hero::default()
    };
    for (figure, field) in FIGURES {
        hero.figures[figure as usize] = row.get(field).number();
    }
    Some(hero)
}

/// Absent counters leave a scope empty. Counters that cannot be true spoil the row.
fn tallies(row: &Json) -> Option<Tallies> {
    let mut tallies = Tallies::default();
    for (scope, (tally, (wins, picks, bans))) in tallies.iter_mut().zip(COUNTERS).enumerate() {
        if !row.get(wins).is_null() && !row.get(picks).is_null() {
            *tally = Some(Tally {
                record: row.record(wins, picks)?,
                bans: bans.and_then(|bans| row.get(bans).count()),
                days: Scope::ALL[scope].0.has_days().then(|| days(row, wins, picks)).flatten(),
            });
        }
    }
    Some(tallies)
}

fn days(row: &Json, wins: &str, picks: &str) -> Option<[Record; DAYS]> {
    let [wins, picks] = [wins, picks].map(|field| row.get(&[field, "_trend"].concat()).items());
    let mut days = [Record::default(); DAYS];
    for (day, record) in days.iter_mut().enumerate() {
        *record = Record::new(wins.get(day)?.count()?, picks.get(day)?.count()?)?;
    }
    (picks.len() == DAYS).then_some(days)
}

fn metric_label(metric: &str) -> String {
    let words = metric.split('_').map(|word| match word {
        "xp" => "XP",
        "min" => "minute",
        word => word,
    });
    let mut label = words.collect::<Vec<_>>().join(" ");
    if let Some(first) = label.get_mut(..1) {
        first.make_ascii_uppercase();
    }
    label
}
