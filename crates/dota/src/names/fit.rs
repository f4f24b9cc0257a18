/// How well a text matches a name. Later is better.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum NameMatch {
    /// The start of a name in pinyin, with any of its syllables shortened.
    PinyinStart,
    /// The middle of a word, or the start of an internal name.
    Inside,
    /// Words of the name in another order, or one of them in the plural.
    Rearranged,
    /// The start of a nickname in another script, which to its readers is the name.
    NicknameStart,
    /// A nickname in pinyin, or the initials of that.
    NicknamePinyin,
    Pinyin,
    /// Words shortened or left out, as in `aghanim scepter`.
    Shortened,
    WordStart,
    Start,
    /// Initials of a compound name, as in `ts` for Timbersaw.
    Halves,
    Nickname,
    Initials,
    Alias,
    Exact,
}

impl NameMatch {
    /// Whether the text is all of a name, so that it can stand for it in an address.
    pub fn is_whole(self) -> bool {
        self >= Self::Nickname
    }

    /// Whether the match may well be chance. It is offered, but nothing is done on the strength of it.
    pub fn is_loose(self) -> bool {
        self < Self::NicknameStart
    }

    /// The weakest match that leaves it unclear whether this one was meant.
    pub fn weakest_rival(self) -> Self {
        match self {
            Self::WordStart | Self::Start | Self::Halves => Self::WordStart,
            Self::Pinyin => Self::NicknamePinyin,
            other => other,
        }
    }
}
