//! What the members of each closed set are called.

use dota::Choice;
use dota::draft::DraftPart;
use dota::hero::{Attack, Attribute, Role};
use dota::history::GameStat;
use dota::matches::event::Topic;
use dota::matches::lanes::Lane;
use dota::meta::TeamRole;
use dota::positions::{BroadPosition, Position};
use dota::scenarios::LaneRole;
use dota::scope::Scope;
use dota::series::SeriesKind;
use dota::side::Side;
use dota::stats::Stat;

use crate::language::Text;

pub trait Labelled: Choice {
    fn message(self) -> Text;

    fn label(self) -> &'static str {
        self.message().said()
    }
}

/// Gives each member its message. One that is left out does not compile.
macro_rules! labels {
    ($name:ident { $($member:ident => $message:ident,)+ }) => {
        impl $crate::words::Labelled for $name {
            fn message(self) -> $crate::language::Text {
                match self { $(Self::$member => $crate::language::messages::$message),+ }
            }
        }
    };
}
pub(crate) use labels;

/// Declares one of the app's own sets, such as a page's tabs: each member with its key and its message.
macro_rules! labelled_choice {
    ($(#[$attribute:meta])* $name:ident { $($(#[$default:meta])? $member:ident = $key:literal $message:ident,)+ }) => {
        dota::choice!($(#[$attribute])* $name { $($(#[$default])? $member = $key,)+ });
        $crate::words::labels!($name { $($member => $message,)+ });
    };
}
pub(crate) use labelled_choice;

labels!(DraftPart {
    Allies => allies,
    Enemies => enemies,
    Bans => bans,
});

labels!(Attribute {
    Strength => strength,
    Agility => agility,
    Intelligence => intelligence,
    Universal => universal,
});

labels!(Attack {
    Melee => melee,
    Ranged => ranged,
});

labels!(Role {
    Carry => carry,
    Support => support,
    Nuker => nuker,
    Disabler => disabler,
    Durable => durable,
    Escape => escape,
    Pusher => pusher,
    Initiator => initiator,
});

labels!(Position {
    Carry => carry_position,
    Mid => mid,
    Offlane => offlane,
    SoftSupport => soft_support,
    HardSupport => hard_support,
});

labels!(BroadPosition {
    Carry => carry_position,
    Mid => mid,
    Offlane => offlane,
    Support => support_position,
});

labels!(GameStat {
    Kills => kills,
    Deaths => deaths,
    Assists => assists,
    GoldPerMinute => gpm,
    ExperiencePerMinute => xpm,
});

labels!(Topic {
    Kills => kills,
    Objectives => objectives,
    Buybacks => buybacks,
    Pauses => pauses,
    Chat => chat,
});

labels!(Lane {
    Top => top_lane,
    Middle => middle_lane,
    Bottom => bottom_lane,
    Jungle => jungle,
    Roaming => roaming,
});

labels!(TeamRole {
    Core => core,
    Support => support,
});

labels!(LaneRole {
    Safe => safe_lane,
    Middle => mid_lane,
    Off => off_lane,
    Jungle => jungle,
});

labels!(Scope {
    Public => all_public,
    Herald => herald,
    Guardian => guardian,
    Crusader => crusader,
    Archon => archon,
    Legend => legend,
    Ancient => ancient_medal,
    Divine => divine_and_up,
    Turbo => turbo,
    Pro => professional,
});

labels!(SeriesKind {
    One => best_of_1,
    Three => best_of_3,
    Five => best_of_5,
    Two => two_games,
});

labels!(Side {
    Radiant => radiant,
    Dire => dire,
});

labels!(Stat {
    Strength => strength,
    Agility => agility,
    Intelligence => intelligence,
    Health => health,
    HealthRegen => health_regen,
    Mana => mana,
    ManaRegen => mana_regen,
    Damage => damage,
    Armor => armor,
    MagicResistance => magic_resistance,
    AttackSpeed => attack_speed,
    AttackTime => base_attack_time,
    Range => attack_range,
    ProjectileSpeed => projectile_speed,
    MoveSpeed => move_speed,
    TurnRate => turn_rate,
    DayVision => day_vision,
    NightVision => night_vision,
    Legs => legs,
});
