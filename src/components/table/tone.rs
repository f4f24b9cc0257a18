use dota::Choice;
use dota::hero::Attribute;

/// What a cell's look says. The style sheets give each its own, by `data-tone`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Tone {
    Good,
    Bad,
    /// From too few games to mean much.
    Thin,
    Interval,
    Won,
    Lost,
    Best,
    Small,
    /// The reader's own row.
    Me,
    Total,
    Attribute(Attribute),
}

impl Tone {
    pub(super) fn key(self) -> &'static str {
        match self {
            Self::Good => "good",
            Self::Bad => "bad",
            Self::Thin => "thin",
            Self::Interval => "interval",
            Self::Won => "won",
            Self::Lost => "lost",
            Self::Best => "best",
            Self::Small => "small",
            Self::Me => "me",
            Self::Total => "total",
            Self::Attribute(attribute) => attribute.key(),
        }
    }
}
