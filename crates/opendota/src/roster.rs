//! Who the heroes are: from the catalog, or from OpenDota for those that it lacks. Both have one shape.

use std::sync::LazyLock;

use dota::Choice;
use dota::hero::{Base, Growth, Hero};
use dota::ids::HeroId;
use serde::Deserialize;

use super::reader::Reader;
use super::wire::{List, Maybe, Picture, STEAM_CDN};

/// Part of the program, so that no view waits for it or mixes it with another patch.
pub static CATALOG: LazyLock<Vec<Hero>> = LazyLock::new(|| {
    let row = |row: HeroRow| {
        let hero = row.into_hero()?;
        let picture = |folder| Some(format!("{STEAM_CDN}/apps/dota2/images/dota_react/{folder}/{}.png", hero.key));
        Some(Hero { is_in_catalog: true, portrait: picture("heroes"), icon: picture("heroes/icons"), ..hero })
    };
    let heroes = Reader::new(include_str!("../../../catalog/heroes.json")).and_then(|mut file| file.rows(row));
    heroes.unwrap_or_default()
});

#[derive(Deserialize)]
pub(super) struct HeroRow {
    id: Maybe<HeroId>,
    name: Maybe<String>,
    localized_name: Maybe<String>,
    former_name: Maybe<String>,
    aliases: List<Maybe<String>>,
    primary_attr: Maybe<String>,
    attack_type: Maybe<String>,
    roles: List<Maybe<String>>,
    cm_enabled: Maybe<bool>,
    img: Maybe<Picture>,
    icon: Maybe<Picture>,
    has_mana: Maybe<bool>,
    base_str: Maybe<f64>,
    base_agi: Maybe<f64>,
    base_int: Maybe<f64>,
    str_gain: Maybe<f64>,
    agi_gain: Maybe<f64>,
    int_gain: Maybe<f64>,
    base_health: Maybe<f64>,
    base_health_regen: Maybe<f64>,
    base_mana: Maybe<f64>,
    base_mana_regen: Maybe<f64>,
    mana_per_str: Maybe<f64>,
    mana_regen_per_str: Maybe<f64>,
    base_attack_min: Maybe<f64>,
    base_attack_max: Maybe<f64>,
    base_armor: Maybe<f64>,
    base_mr: Maybe<f64>,
    base_attack_time: Maybe<f64>,
    attack_rate: Maybe<f64>,
    attack_range: Maybe<f64>,
    projectile_speed: Maybe<f64>,
    move_speed: Maybe<f64>,
    turn_rate: Maybe<f64>,
    day_vision: Maybe<f64>,
    night_vision: Maybe<f64>,
    legs: Maybe<f64>,
}

impl HeroRow {
    pub fn into_hero(self) -> Option<Hero> {
        let growth = |base: Maybe<f64>, gain: Maybe<f64>| Some(Growth { base: base.ok()?, gain: gain.ok()? });
        Some(Hero {
            id: self.id.ok()?,
            key: self.name.ok()?.trim_start_matches("npc_dota_hero_").into(),
            name: self.localized_name.ok()?,
            former_name: self.former_name.ok(),
            aliases: self.aliases.values().collect(),
            is_in_catalog: false,
            lacks_mana: self.has_mana.ok() == Some(false),
            attribute: self.primary_attr.ok().and_then(|key| Choice::from_key(&key)),
            attack: self.attack_type.ok().and_then(|key| Choice::from_key(&key)),
            roles: self.roles.values().filter_map(|key| Choice::from_key(&key)).collect(),
            in_captains_mode: self.cm_enabled.ok(),
            portrait: self.img.url(),
            icon: self.icon.url(),
            base: Base {
                strength: growth(self.base_str, self.str_gain),
                agility: growth(self.base_agi, self.agi_gain),
                intelligence: growth(self.base_int, self.int_gain),
                health: self.base_health.ok(),
                health_regen: self.base_health_regen.ok(),
                mana: self.base_mana.ok(),
                mana_regen: self.base_mana_regen.ok(),
                mana_per_strength: self.mana_per_str.ok(),
                mana_regen_per_strength: self.mana_regen_per_str.ok(),
                damage_min: self.base_attack_min.ok(),
                damage_max: self.base_attack_max.ok(),
                armor: self.base_armor.ok(),
                magic_resistance: self.base_mr.ok(),
                // The API's names for these two are misleading.
                attack_speed: self.base_attack_time.ok(),
                attack_time: self.attack_rate.ok(),
                range: self.attack_range.ok(),
                projectile_speed: self.projectile_speed.ok(),
                move_speed: self.move_speed.ok(),
                turn_rate: self.turn_rate.ok(),
                day_vision: self.day_vision.ok(),
                night_vision: self.night_vision.ok(),
                legs: self.legs.ok(),
            },
        })
    }
}
