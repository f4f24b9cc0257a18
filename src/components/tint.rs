use dota::Choice;
use dota::hero::Attribute;
use dota::side::Side;

/// What a colour stands for. `style/tokens.css` gives each its own, by `data-tint`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Tint {
    Attribute(Attribute),
    Side(Side),
    Won,
    Lost,
}

impl Tint {
    pub fn key(self) -> &'static str {
        match self {
            Self::Attribute(attribute) => attribute.key(),
            Self::Side(side) => side.key(),
            Self::Won => "won",
            Self::Lost => "lost",
        }
    }
}
