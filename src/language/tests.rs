use dota::roster::Roster;
use dota::scope::Scope;
use opendota::failure::{Cause, Failure};
use opendota::resource::Source;
use opendota::roster::CATALOG;

use super::pattern::{Argument, fill};
use super::{UNTRANSLATED, adopt, choose, in_english, messages, say, tag};
use crate::files::grids;
use crate::format::{ago, calendar, date, fixed, listed, percent};
use crate::words::{Titled, failure_message};

#[test]
fn russian_counts_take_their_three_forms() {
    choose("ru").unwrap();
    let said = [1, 2, 5, 11, 21, 0, 112, 1022].map(|games| say!(games_count, games));
    assert_eq!(said, ["1 игра", "2 игры", "5 игр", "11 игр", "21 игра", "0 игр", "112 игр", "1\u{a0}022 игры"]);
}

#[test]
fn english_has_its_ordinals() {
    let said = [1, 2, 3, 11, 112, 121].map(|number| say!(nth_game, number).replace(" game", ""));
    assert_eq!(said, ["1st", "2nd", "3rd", "11th", "112th", "121st"]);
}

#[test]
fn numbers_dates_and_lists_are_each_languages_own() {
    let cases = [
        ("ru", ["1\u{a0}234\u{a0}567,8", "52,9\u{a0}%", "23 окт. 2022\u{a0}г.", "21 минуту назад", "a, b и c"]),
        ("zh-CN", ["1,234,567.8", "52.9%", "2022年10月23日", "21 分钟前", "a、b和c"]),
    ];
    for (language, expected) in cases {
        choose(language).unwrap();
        let day = calendar(1_666_516_003).date();
        let names = ["a", "b", "c"].map(String::from);
        assert_eq!([fixed(1_234_567.8, 1), percent(Some(0.5294)), date(day), ago(0, 1260), listed(&names)], expected);
    }
}

#[test]
fn a_hero_is_called_as_in_each_game_and_found_by_any_of_those_names() {
    let roster = Roster::new(&CATALOG, &[]);
    let title = |text| roster.find(text).unwrap().hero.title();
    assert_eq!([title("斧王"), title("敌法师")], ["Axe", "Anti-Mage"]);
    assert!(roster.search("幻影").len() > 1 && roster.find("幻影").is_none());
    choose("ru").unwrap();
    assert_eq!(title("anti-mage"), "Anti-Mage");
    choose("zh-CN").unwrap();
    assert_eq!((title("axe").as_str(), roster.find("斧王").unwrap().hero.slug().as_str()), ("斧王", "axe"));
}

#[test]
fn an_argument_stays_text_whatever_is_in_it() {
    choose("ru").unwrap();
    let failure = Failure { source: Source::Users, cause: Cause::Status(418, Some("\x01\x1e{ $status }".into())) };
    assert_eq!(failure_message(&failure), "Сервис пользователей отвечает ошибкой HTTP 418: «\x01\x1e{ $status }».");
}

#[test]
fn what_goes_into_the_games_file_is_the_same_in_every_language() {
    let roster = Roster::new(&CATALOG, &[]);
    let english = grids::of_best(&roster, Scope::Archon, None).name;
    choose("ru").unwrap();
    assert_eq!(grids::of_best(&roster, Scope::Archon, None).name, english);
    assert_eq!((in_english(|| say!(wins)), say!(wins)), ("Wins", "Победы"));
}

#[test]
fn a_table_of_another_build_is_refused() {
    assert_eq!((adopt("ru\nx\nx\nПобеды"), tag()), (None, "en"));
}

#[test]
fn a_message_that_is_not_translated_takes_the_english_plural_rules() {
    let russian = messages::TABLES.iter().find(|table| table.starts_with("ru\n")).unwrap();
    let lines = russian.split('\n').map(|line| if line.contains("\x01 игры") { UNTRANSLATED } else { line });
    adopt(lines.collect::<Vec<_>>().join("\n").leak()).unwrap();
    assert_eq!((say!(games_count, games = 21).as_str(), say!(wins)), ("21 games", "Победы"));
}

#[test]
fn a_number_may_go_ungrouped_and_a_tab_stays() {
    let arguments = [Argument::Number(12_345), Argument::Words(&"2026")];
    assert_eq!(fill("\x01\t\x11 \x12", messages::ENGLISH_RULES, &arguments), "12,345\t12345 2026");
}
