/// A closed set whose members have a key, for URLs and the wire.
pub trait Choice: Copy + PartialEq + 'static {
    const ALL: &'static [Self];
    /// In the order of [`ALL`](Self::ALL).
    const KEYS: &'static [&'static str];

    fn key(self) -> &'static str;

    fn all() -> impl Iterator<Item = Self> {
        Self::ALL.iter().copied()
    }

    /// The member that OpenDota numbers so, from 1.
    fn numbered(number: u8) -> Option<Self> {
        Self::all().nth(number.checked_sub(1)?.into())
    }

    fn from_key(key: &str) -> Option<Self> {
        Self::all().find(|member| member.key().eq_ignore_ascii_case(key))
    }
}

/// Declares an enum and its [`Choice`] together, so that no member can lack a key.
#[macro_export]
macro_rules! choice {
    ($(#[$attribute:meta])* $name:ident { $($(#[$default:meta])? $member:ident = $key:literal,)+ }) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
        $(#[$attribute])*
        pub enum $name { $($(#[$default])? #[serde(rename = $key)] $member),+ }

        impl $crate::Choice for $name {
            const ALL: &'static [Self] = &[$(Self::$member),+];
            const KEYS: &'static [&'static str] = &[$($key),+];

            fn key(self) -> &'static str {
                Self::KEYS[self as usize]
            }
        }
    };
}
