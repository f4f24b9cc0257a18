//! Who plays where in one team, given that each position is taken once.

use std::sync::LazyLock;

use super::{BroadPosition, Position, Shares, TEAM};
use crate::Choice;

/// Said at this chance, a position is right about as often. Below it, two are named.
const SURE: f64 = 0.7;
/// What is less likely than this is not worth a word.
const POSSIBLE: f64 = 0.15;
/// The ways to seat five heroes.
const WAYS: usize = 120;

/// The position of each seat.
pub type Seating = [Position; TEAM];

static SEATINGS: LazyLock<Vec<Seating>> = LazyLock::new(|| {
    let mut seatings = vec![[Position::Carry; TEAM]];
    for seat in 0..TEAM {
        let continuations = |start: Seating| {
            Position::all().filter(move |position| !start[..seat].contains(position)).map(move |position| {
                let mut seating = start;
                seating[seat] = position;
                seating
            })
        };
        seatings = seatings.into_iter().flat_map(continuations).collect();
    }
    seatings
});

/// As much as the chances allow to be said.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Guess<T> {
    Likely(T),
    /// The likelier first.
    Either(T, T),
    Perhaps(T),
    Unknown,
}

impl<T: Copy> Guess<T> {
    fn among(chances: impl Iterator<Item = (T, f64)>) -> Self {
        let mut chances: Vec<_> = chances.filter(|(_, chance)| *chance >= POSSIBLE).collect();
        chances.sort_unstable_by(|(_, one), (_, other)| other.total_cmp(one));
        match chances[..] {
            [(first, chance), ..] if chance >= SURE => Self::Likely(first),
            [(first, one), (second, other), ..] if one + other >= SURE => Self::Either(first, second),
            [(first, chance), ..] if chance >= 0.5 => Self::Perhaps(first),
            _ => Self::Unknown,
        }
    }

    /// The likelier first.
    pub fn named(self) -> impl Iterator<Item = T> {
        let named = match self {
            Self::Likely(one) | Self::Perhaps(one) => [Some(one), None],
            Self::Either(one, other) => [Some(one), Some(other)],
            Self::Unknown => [None, None],
        };
        named.into_iter().flatten()
    }

    pub fn map<U>(self, change: impl Fn(T) -> U) -> Guess<U> {
        match self {
            Self::Likely(one) => Guess::Likely(change(one)),
            Self::Either(one, other) => Guess::Either(change(one), change(other)),
            Self::Perhaps(one) => Guess::Perhaps(change(one)),
            Self::Unknown => Guess::Unknown,
        }
    }
}

/// The chance of each seating.
#[derive(Clone, Debug, PartialEq)]
pub struct LineUp([f64; WAYS]);

impl LineUp {
    /// No share may be zero, or five carries would have no seating at all.
    pub fn new(seats: [Shares; TEAM]) -> Self {
        let weight = |seating: Seating| seats.iter().zip(seating).map(|(own, at)| own.0[at as usize]).product();
        let seatings = &*SEATINGS;
        Self::in_proportion(&std::array::from_fn(|way| weight(seatings[way])))
    }

    /// What follows once `holds` is known. Some seating must pass.
    pub fn given(&self, holds: impl Fn(&Seating) -> bool) -> Self {
        Self::in_proportion(&std::array::from_fn(|way| if holds(&SEATINGS[way]) { self.0[way] } else { 0.0 }))
    }

    /// The three with the most last hits are nearly always the cores.
    pub fn given_last_hits(&self, last_hits: [u32; TEAM]) -> Self {
        self.given(|seating| {
            let of = |supports| (0..TEAM).filter(move |seat| seating[*seat].is_support() == supports);
            of(true).all(|support| of(false).all(|core| last_hits[support] <= last_hits[core]))
        })
    }

    fn in_proportion(weights: &[f64; WAYS]) -> Self {
        let total: f64 = weights.iter().sum();
        Self(weights.map(|weight| weight / total))
    }

    fn ways(&self) -> impl Iterator<Item = (&'static Seating, f64)> {
        SEATINGS.iter().zip(self.0.iter().copied())
    }

    /// Each seat's chance of each position.
    pub fn chances(&self) -> [Shares; TEAM] {
        let mut chances = [Shares([0.0; TEAM]); TEAM];
        for (seating, chance) in self.ways() {
            for (seat, position) in chances.iter_mut().zip(seating) {
                seat.0[*position as usize] += chance;
            }
        }
        chances
    }

    pub fn likeliest(&self) -> Seating {
        *self.ways().max_by(|(_, one), (_, other)| one.total_cmp(other)).map_or(&SEATINGS[0], |(seating, _)| seating)
    }

    pub fn position_of(&self, seat: usize) -> Guess<BroadPosition> {
        let chances = self.chances()[seat];
        Guess::among(BroadPosition::all().map(|position| (position, chances.at(position))))
    }

    /// With 4 and 5 apart, if that can be told.
    pub fn exact_position_of(&self, seat: usize) -> Option<Position> {
        Position::all().zip(self.chances()[seat].0).find(|(_, chance)| *chance >= SURE).map(|(position, _)| position)
    }

    /// Which of the first `picked` seats has `position`.
    pub fn seat_at(&self, position: Position, picked: usize) -> Guess<usize> {
        Guess::among(self.chances().into_iter().take(picked).map(|seat| seat.0[position as usize]).enumerate())
    }

    /// Whether `position` is likely to be none of the first `picked` seats'.
    pub fn is_open(&self, position: Position, picked: usize) -> bool {
        self.chances().iter().skip(picked).map(|seat| seat.0[position as usize]).sum::<f64>() >= SURE
    }

    /// What the seats after the first `picked` must fill. Support comes twice if both are missing.
    pub fn lacks(&self, picked: usize) -> Vec<Guess<BroadPosition>> {
        let chance_of_open = |position: BroadPosition, count: usize| -> f64 {
            let open = |seating: &Seating| seating.iter().skip(picked).filter(|own| own.broad() == position).count();
            self.ways().filter(|(seating, _)| open(seating) >= count).map(|(_, chance)| chance).sum()
        };
        let chances = Position::all()
            .map(|own| (own.broad(), chance_of_open(own.broad(), 1 + usize::from(own == Position::HardSupport))));
        let (sure, mut unsure): (Vec<_>, Vec<_>) = chances.partition(|(_, chance)| *chance >= SURE);
        unsure.dedup_by_key(|(position, _)| *position);
        let is_one_left = picked + sure.len() + 1 == TEAM;
        let last = Some(Guess::among(unsure.into_iter())).filter(|last| is_one_left && *last != Guess::Unknown);
        sure.into_iter().map(|(position, _)| Guess::Likely(position)).chain(last).collect()
    }
}
