use dota::pool::Pool;
use slice_store::storage::{Storage, StorageError};

use super::*;
use crate::store::pools::file::{add, import};
use crate::store::pools::{Dialog, PoolsAction, PoolsPageAction, STORAGE_KEY, document, save};

const FORMAT_1: &str = r#"{"version":1,"data":[{"name":"Mid é斧","heroes":["puck","nevermore"]}]}"#;

fn pool(name: &str, heroes: &[&str]) -> Pool {
    Pool { name: name.into(), heroes: heroes.iter().map(|hero| (*hero).into()).collect() }
}

fn pools(tab: &Tab) -> Vec<Pool> {
    tab.select(|app| app.pools.all.clone())
}

fn create(tab: &Tab, pool: Pool) -> Option<String> {
    tab.send(PoolsPageAction::open(Dialog::Edit(Pool::default())));
    tab.thunk(|cx| save(cx, Pool::default(), pool));
    let (is_open, error) = tab.select(|app| (app.pools_page.dialog.is_some(), app.pools_page.dialog_error.clone()));
    assert_eq!(is_open, error.is_some(), "the dialog stays open just when the save is refused");
    error
}

fn import_bytes(tab: &Tab, bytes: Vec<u8>) -> Result<String, String> {
    tab.thunk(|cx| import(cx, 1.0, async { Some(bytes) }));
    tab.select(|app| app.pools_page.report.clone()).unwrap()
}

#[test]
fn pools_are_stored_in_format_1() {
    let tab = Tab::open("/pools");
    assert_eq!(create(&tab, pool(" Mid é斧 ", &["puck", "nevermore"])), None);
    assert_eq!(tab.world.storage.get(STORAGE_KEY).unwrap().unwrap(), FORMAT_1);
    assert_eq!(pools(&Tab::open_in(&tab.world, "/", START, None)), [pool("Mid é斧", &["puck", "nevermore"])]);
}

#[test]
fn a_refused_save_names_its_cause() {
    let tab = Tab::open("/pools");
    create(&tab, pool("Mid", &["puck"]));
    for (pool, cause) in [
        (pool(" ", &["axe"]), "Give the pool a name."),
        (pool("MID", &["axe"]), "There is already a pool called “MID”."),
        (pool("Off", &[]), "Choose at least one hero."),
    ] {
        assert_eq!(create(&tab, pool).as_deref(), Some(cause));
    }
    assert_eq!(pools(&tab), [pool("Mid", &["puck"])]);
}

#[test]
fn a_tab_that_has_not_heard_of_anothers_write_does_not_undo_it() {
    let first = Tab::open("/pools");
    create(&first, pool("Old", &["axe"]));
    let second = Tab::open_in(&first.world, "/pools", START, None);
    create(&first, pool("New", &["bane"]));
    second.send(PoolsAction::remove("Old".into()));
    assert_eq!(pools(&second), [pool("New", &["bane"])]);
}

#[test]
fn two_tabs_edits_of_one_pool_are_both_kept() {
    let first = Tab::open("/pools");
    let before = pool("Mid", &["puck"]);
    create(&first, before.clone());
    let second = Tab::open_in(&first.world, "/pools", START, None);
    first.thunk(|cx| save(cx, before.clone(), pool("Mid", &["puck", "lina"])));
    second.thunk(|cx| save(cx, before, pool("Mid", &["puck", "tinker"])));
    assert_eq!(pools(&Tab::open_in(&first.world, "/", START, None)), [pool("Mid", &["puck", "lina", "tinker"])]);
}

#[test]
fn with_full_storage_a_pool_stays_in_memory_and_the_fault_is_told() {
    let tab = Tab::open("/pools");
    tab.world.storage.fail_with(Some(StorageError::Full));
    create(&tab, pool("Mid", &["puck"]));
    assert_eq!((pools(&tab).len(), tab.select(|app| app.storage.pools)), (1, Some(StorageError::Full)));
}

fn saving_over(stored: &str) -> Tab {
    let world: Rc<World> = Rc::default();
    world.storage.set(STORAGE_KEY, stored).unwrap();
    let tab = Tab::open_in(&world, "/pools", START, None);
    create(&tab, pool("Mid", &["puck"]));
    tab
}

#[test]
fn unreadable_data_is_set_aside() {
    let tab = saving_over("{oops");
    assert_eq!(
        (tab.select(|app| app.storage.pools), document(tab.services()).set_aside()),
        (None, vec!["{oops".into()])
    );
}

#[test]
fn newer_data_is_left_in_place() {
    let newer = r#"{"version":2,"data":[]}"#;
    let tab = saving_over(newer);
    assert_eq!(tab.select(|app| app.storage.pools), Some(StorageError::Newer(2)));
    assert_eq!(tab.world.storage.get(STORAGE_KEY).unwrap().unwrap(), newer);
}

#[test]
fn an_import_takes_ids_and_short_names_and_offers_candidates() {
    let tab = Tab::open("/pools");
    let file = r#"{"version":1,"data":[{"name":"Mid\u00a0\n A","heroes":[1,"2.0","jugg","phantom"]}]}"#;
    let report = "Imported 1 pool. Not recognised as one hero: phantom (Phantom Assassin or Phantom Lancer?).";
    assert_eq!(import_bytes(&tab, file.into()), Ok(report.into()));
    assert_eq!(pools(&tab), [pool("Mid A", &["antimage", "axe", "juggernaut"])]);
}

#[test]
fn an_import_lists_unknown_names_and_adds_nothing_twice() {
    let tab = Tab::open("/pools");
    let file = br#"{"version":1,"data":[{"name":"A","heroes":["Anti-Mage","Gandalf"]}]}"#;
    assert_eq!(import_bytes(&tab, file.into()), Ok("Imported 1 pool. Not recognised as one hero: Gandalf.".into()));
    assert!(import_bytes(&tab, file.into()).unwrap().starts_with("Imported 0 pools. 1 was already here."));
    assert_eq!(pools(&tab), [pool("A", &["antimage"])]);
}

#[test]
fn a_pool_of_only_unknown_heroes_is_named_and_skipped() {
    let tab = Tab::open("/pools");
    tab.thunk(|cx| add(cx, vec![pool("New", &["999"]), pool("Old", &["2"])]));
    let report =
        "Imported 1 pool. “New” was skipped, since none of its heroes is known. Not recognised as one hero: 999.";
    assert_eq!(tab.select(|app| app.pools_page.report.clone()), Some(Ok(report.into())));
    assert_eq!(pools(&tab), [pool("Old", &["axe"])]);
}

#[test]
fn a_bad_file_is_refused_with_its_cause_and_a_large_one_unread() {
    let tab = Tab::open("/pools");
    let files: [(&[u8], &str); 5] = [
        (b" ", "is empty"),
        (b"{\"version\":1,\n\"data\":[,", "line 2 column 9"),
        (b"[1]", "not a Herodex export"),
        (br#"{"version":7,"data":[]}"#, "newer Herodex (format 7)"),
        (b"{\"name\":\"Caf\xE9\"}", "not UTF-8 or UTF-16"),
    ];
    for (bytes, cause) in files {
        let error = import_bytes(&tab, bytes.into()).unwrap_err();
        assert!(error.contains(cause), "{error}");
    }
    tab.thunk(|cx| import(cx, 500_001.0, std::future::pending()));
    assert_eq!(
        tab.select(|app| app.pools_page.report.clone()),
        Some(Err("The file is larger than 500 kB. Nothing was imported.".into()))
    );
}
