//! Where a player's skill points went.

use super::Match;
use super::participant::Participant;
use crate::ability::Skill;
use crate::ids::SkillId;
use crate::stats::PATCH;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Learned<'a> {
    /// By name, since one spell can have several ids.
    Spell(&'a str),
    Talent(&'a str),
    UnnamedTalent,
    Unknown(SkillId),
}

impl Learned<'_> {
    pub fn is_talent(self) -> bool {
        matches!(self, Self::Talent(_) | Self::UnnamedTalent)
    }
}

impl Match {
    /// Patches reuse talents' ids, so the catalog's names hold only for its own.
    pub fn has_catalog_talents(&self) -> bool {
        self.patch_name() == Some(PATCH)
    }

    /// Each thing learned, talents last, with the numbers of the points that went into it.
    pub fn skill_order<'a>(&self, player: &Participant, known: &'a [Skill]) -> Vec<(Learned<'a>, Vec<usize>)> {
        let mut lines: Vec<(Learned, Vec<usize>)> = Vec::new();
        for (&id, point) in player.skills.iter().zip(1..) {
            let learned = match Skill::find(known, id).map(|skill| (skill.is_talent, skill.name.as_deref())) {
                Some((true, Some(name))) if self.has_catalog_talents() => Learned::Talent(name),
                Some((true, _)) => Learned::UnnamedTalent,
                Some((false, Some(name))) => Learned::Spell(name),
                _ => Learned::Unknown(id),
            };
            match lines.iter_mut().find(|(other, _)| *other == learned) {
                Some((_, points)) => points.push(point),
                None => lines.push((learned, vec![point])),
            }
        }
        lines.sort_by_key(|(learned, _)| learned.is_talent());
        lines
    }
}
