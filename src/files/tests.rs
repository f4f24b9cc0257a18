use dota::grid::{CANVAS, Category, Grid};
use dota::ids::HeroId;
use dota::pool::Pool;
use serde_json::{Value, json};

use super::grids::with_grid;
use super::{Contents, contents};

const POOLS: &str = r#"{"version":1,"data":[{"name":"Mid, é斧 // ]","heroes":["puck",1]}]}"#;
const GRIDS: &str = r#"{"version":3,"x":1.50,"configs":[{"config_name":"A\\","y":[1e3],"categories":[{"category_name":"","hero_ids":[1]}]}]}"#;

fn grid(name: &str, categories: usize) -> Grid {
    Grid {
        name: name.into(),
        categories: vec![Category { name: "斧".into(), heroes: vec![HeroId(2), HeroId(1)] }; categories],
    }
}

fn as_people_leave_it(json: &str) -> Vec<Vec<u8>> {
    let windows = format!("\u{FEFF}{}\r\n", json.replace("\":", "\":\r\n"));
    let utf16 = |text: &str, unit: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(unit).collect::<Vec<u8>>();
    vec![
        utf16(&windows, u16::to_le_bytes),
        utf16(&windows, u16::to_be_bytes),
        utf16(json, u16::to_le_bytes),
        windows.into(),
        json.replace("1]}", "1, /* , */ ],}").into(),
        format!("// mine\n# too\n{json} // end").into(),
        format!("Here it is:\n```json\n{json}\n```\nEnjoy").into(),
        json.replace("1]}", "1.0]}").replace(":1,", ":1.0,").into(),
        json.replace("1]}", "\"1\"]}").replace(":1,", ":\"1\",").replace(":3,", ":\"3\",").into(),
    ]
}

#[test]
fn both_kinds_of_file_read_alike_however_they_were_left() {
    let pool = Pool { name: "Mid, é斧 // ]".into(), heroes: vec!["puck".into(), "1".into()] };
    assert_eq!(contents(POOLS.as_bytes()), Ok(Contents::Pools(vec![pool])));
    for json in [POOLS, GRIDS] {
        for bytes in as_people_leave_it(json) {
            assert_eq!(
                contents(&bytes).unwrap(),
                contents(json.as_bytes()).unwrap(),
                "{}",
                String::from_utf8_lossy(&bytes)
            );
        }
    }
}

#[test]
fn what_is_ambiguous_names_its_cause() {
    for (file, cause) in [
        (format!("```\n{POOLS}\n```\n```\n{POOLS}\n```"), "more than one code block"),
        (format!("{POOLS}\n{POOLS}"), "trailing characters at line 2"),
        (POOLS.replace("\"heroes", "\"name\":\"B\",\"heroes"), "gives “name” twice"),
        (POOLS[..30].into(), "cut off"),
        (POOLS.replace(":1,", ":1.5,"), "whole number"),
        (GRIDS.replace("[1]", "[1.5]"), "Grid 1, category 1, has 1.5 where a hero’s id belongs"),
        (GRIDS.replace("hero_ids", "ids"), "no list called “hero_ids”"),
    ] {
        let error = contents(file.as_bytes()).unwrap_err();
        assert!(error.contains(cause), "{error}");
    }
}

#[test]
fn our_grid_is_added_then_updated_and_all_else_stays_as_written() {
    for bytes in as_people_leave_it(GRIDS) {
        let added = with_grid(Some(&bytes), &grid("Ours", 1)).unwrap().replace("\"Ours\"", "\"Ours\", \"z\": true");
        let updated = with_grid(Some(added.as_bytes()), &grid("Ours", 2)).unwrap();
        assert!(updated.contains("1.50") && updated.contains("[1e3]"), "{updated}");
        assert_eq!(updated.parse::<Value>().unwrap()["configs"][1]["z"], json!(true));
        let Ok(Contents::Grids(grids)) = contents(updated.as_bytes()) else { panic!() };
        assert_eq!((grids.len(), &grids[1]), (2, &grid("Ours", 2)));
    }
}

#[test]
fn a_file_that_cannot_be_updated_safely_is_refused() {
    let twice = r#"{"configs":[{"config_name":"Ours"},{"config_name":"Ours"}]}"#;
    for (file, cause) in
        [(twice, "more than one grid"), (&GRIDS.replace(":3,", ":4,"), "version 4"), (POOLS, "“configs”")]
    {
        assert!(with_grid(Some(file.as_bytes()), &grid("Ours", 1)).unwrap_err().contains(cause));
    }
}

#[test]
fn categories_fit_the_canvas_and_never_overlap() {
    for count in 0..120 {
        let places: Vec<_> = grid("", count).places().collect();
        assert_eq!(places.len(), count);
        for (position, a) in places.iter().enumerate() {
            assert!(a.x >= 0.0 && a.y >= 0.0 && a.x + a.width <= CANVAS.0 && a.y + a.height <= CANVAS.1);
            assert!(places[position + 1..].iter().all(|b| b.x > a.x + a.width || b.y > a.y + a.height));
        }
    }
}

#[test]
fn an_empty_slot_in_a_grid_is_no_hero() {
    let Ok(Contents::Grids(grids)) = contents(GRIDS.replace("[1]", "[17,-1,13,0]").as_bytes()) else { panic!() };
    assert_eq!(grids[0].categories[0].heroes, [HeroId(17), HeroId(13)]);
}
