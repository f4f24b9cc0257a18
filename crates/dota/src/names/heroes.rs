//! The names of a hero that are part of the program. A [`Glossary`](super::Glossary) adds the others.

use super::searchable::{NameKind, Searchable};
use crate::hero::Hero;
use crate::spelling::words;

/// A line for each hero: its internal name, then what people call it in English. docs/data.md has the sources.
const NICKNAMES: &str = include_str!("../../../../catalog/nicknames.txt");

/// Pairs of an internal name and a key that links rely on. It wins over any other hero's initials or nickname.
const KEYS: &str = "antimage magina,crystal_maiden rylai,drow_ranger traxex,earthshaker es,earthshaker shaker,\
    juggernaut yurnero,mirana potm,vengefulspirit venge,windrunner wr,kunkka admiral,shadow_shaman rhasta,\
    tidehunter tide,necrolyte necro,beastmaster bm,queenofpain akasha,faceless_void void,skeleton_king leoric,\
    phantom_assassin mortred,templar_assassin lanaya,rattletrap clock,rattletrap clockwork,life_stealer naix,\
    life_stealer ls,night_stalker balanar,bounty_hunter gondar,spirit_breaker bara,spirit_breaker barathrum,\
    brewmaster panda,lone_druid sylla,treant tree,undying dirge,medusa dusa,\
    bristleback bb,skywrath_mage sky,legion_commander tresdin,abyssal_underlord pitlord,terrorblade tb,\
    arc_warden zet,monkey_king wukong,hoodwink squirrel,snapfire granny,bloodseeker bs,jakiro thd,invoker kael,\
    dawnbreaker db,ancient_apparition kaldr,techies goblin";

/// The first halves of names that are two words in one. People take an initial from each half.
const FIRST_HALVES: &str = "bat beast blood brew bristle brood clock dawn earth grim gyro hood jugger life morph necro \
    omni out ring sky snap terror tide timber under veno war wind";

impl Searchable {
    pub fn of_hero(hero: &Hero) -> Self {
        let key = hero.key.as_str();
        let keys = KEYS.split(',').filter_map(|pair| pair.strip_prefix(key)?.strip_prefix(' '));
        let line = NICKNAMES.lines().find_map(|line| line.strip_prefix(key)?.strip_prefix(','));
        let nicknames = line.into_iter().flat_map(|line| line.split(','));
        Self::new(&hero.name, keys.chain([key]).chain(hero.former_name.as_deref()))
            .with(NameKind::Own, hero.translations().map(|(_, name)| name))
            .with(NameKind::Nickname, nicknames.chain(hero.aliases.iter().map(String::as_str)))
            .with(NameKind::Halves, [initials_of_halves(&hero.name).as_str()])
    }
}

fn initials_of_halves(name: &str) -> String {
    let initials = |word: &String| {
        let second_half = FIRST_HALVES.split(' ').find_map(|half| word.strip_prefix(half));
        [word.as_str()].into_iter().chain(second_half).filter_map(|half| half.chars().next()).collect::<String>()
    };
    words(name).iter().map(initials).collect()
}
