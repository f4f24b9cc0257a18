use dota::ids::AccountId;
use dota::scope::Scope;
use opendota::players::ProfileOf;
use slice_store::storage::{Storage, StorageError};

use super::*;
use crate::store::layout::{LayoutAction, Theme};

#[test]
fn stored_format_1_opens_and_the_remembered_rank_follows_the_profile() {
    let world: Rc<World> = Rc::default();
    world.storage.set("herodex.layout", r#"{"version":1,"data":{"theme":"dark"}}"#).unwrap();
    world.storage.set("herodex.me", r#"{"version":1,"data":{"account":{"id":5,"name":"Sample","rank":12}}}"#).unwrap();
    let tab = Tab::open_in(&world, "/players/5", START, None);
    assert_eq!(tab.select(|app| (app.layout.theme, app.me.bracket())), (Some(Theme::Dark), Some(Scope::Herald)));
    tab.need(ProfileOf(AccountId(5)));
    tab.reply("/players/5", 200, r#"{"profile":{"account_id":5,"personaname":"Sample"},"rank_tier":21}"#);
    assert_eq!(
        world.storage.get("herodex.me").unwrap().unwrap(),
        r#"{"version":1,"data":{"account":{"id":5,"name":"Sample","rank":21}}}"#
    );
}

#[test]
fn a_theme_that_cannot_be_stored_still_applies_and_says_so() {
    let tab = Tab::open("/pools");
    tab.world.storage.fail_with(Some(StorageError::Blocked));
    tab.send(LayoutAction::set_theme(Theme::Dark));
    assert_eq!(
        tab.select(|app| (app.layout.theme, app.storage.choices)),
        (Some(Theme::Dark), Some(StorageError::Blocked))
    );
}

#[test]
fn the_heroes_to_compare_outlast_a_reload() {
    let tab = Tab::open("/compare?heroes=axe,bane");
    let stored = r#"{"version":1,"data":{"keys":["axe","bane"]}}"#;
    assert_eq!(tab.world.storage.get("herodex.compare").unwrap().unwrap(), stored);
    let reloaded = Tab::open_in(&tab.world, "/heroes", START, None);
    assert_eq!(reloaded.select(|app| app.compare.keys.clone()), ["axe", "bane"]);
}
