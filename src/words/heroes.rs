//! Words for a hero's traits, stats and rates.

use dota::hero::Hero;
use dota::scope::Scope;
use dota::stats::{PATCH, Stat, damage};

use super::{Labelled, Titled};
use crate::format::{commas, dotted, fixed, or_dash, paragraph};
use crate::language::say;

/// `Strength · Melee · Initiator, Durable`
pub fn traits_of(hero: &Hero) -> String {
    let roles = (!hero.roles.is_empty()).then(|| role_list(hero));
    dotted([hero.attribute.map(Labelled::label), hero.attack.map(Labelled::label), roles.as_deref()])
        .unwrap_or_default()
}

pub fn role_list(hero: &Hero) -> String {
    commas(&hero.roles.iter().map(|role| role.label()).collect::<Vec<_>>())
}

pub fn stat_text(stat: Stat, hero: &Hero, level: u8) -> String {
    let shown = |value| fixed(value, stat.decimals());
    or_dash(match stat {
        Stat::Damage => damage(hero, level).map(|(least, most)| format!("{}–{}", shown(least), shown(most))),
        Stat::MagicResistance => stat.at(hero, level).map(|value| say!(percent, number = shown(value))),
        Stat::AttackTime => stat.at(hero, level).map(|value| say!(seconds, number = shown(value))),
        _ => stat.at(hero, level).map(shown),
    })
}

/// What the stats of `heroes` stand for, as a sentence or two.
pub fn stats_basis<'a>(heroes: impl IntoIterator<Item = &'a Hero>) -> String {
    let newcomers: Vec<_> = heroes.into_iter().filter(|hero| !hero.is_in_catalog).map(Hero::title).collect();
    let caveat = (!newcomers.is_empty()).then(|| say!(stats_of_newcomers, heroes = commas(&newcomers)));
    paragraph([say!(stats_basis, patch = PATCH)].into_iter().chain(caveat))
}

/// Which games a scope's rates are of.
pub fn coverage(scope: Scope) -> String {
    match scope {
        Scope::Public => say!(covers_public).into(),
        Scope::Turbo => say!(covers_turbo).into(),
        Scope::Pro => say!(covers_pro).into(),
        Scope::Divine => say!(covers_divine).into(),
        bracket => say!(covers_medal, medal = bracket.label()),
    }
}

/// A benchmark's measure. One that is new goes by OpenDota's key.
pub fn metric_name(metric: &str) -> String {
    say!(metric_name, metric, plain = metric.replace('_', " "))
}
