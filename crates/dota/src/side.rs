use crate::choice;

choice!(#[derive(PartialOrd, Ord, Hash)] Side {
    Radiant = "radiant",
    Dire = "dire",
});

impl Side {
    pub fn of_slot(player_slot: u32) -> Self {
        if player_slot < 128 { Self::Radiant } else { Self::Dire }
    }

    pub fn winning(radiant_won: bool) -> Self {
        if radiant_won { Self::Radiant } else { Self::Dire }
    }

    pub fn other(self) -> Self {
        Self::winning(self == Self::Dire)
    }

    /// Who is ahead by a lead that is told from Radiant's side.
    pub fn ahead_by(lead: i64) -> Option<Self> {
        (lead != 0).then(|| Self::winning(lead > 0))
    }
}
