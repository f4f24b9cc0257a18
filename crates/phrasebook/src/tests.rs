use std::path::Path;

use super::Phrasebook;

const GAMES: &str = "games = { $games ->\n [one] { $games } game\n *[other] { $games } games\n }\n";
const STATE: &str = "state = { $state ->\n [done] Done\n *[failed] Failed\n }\n";
const MONTH: &str = "month = { $month ->\n [1] Jan\n [2] Feb\n *[12] Dec\n }\n";

fn book(english: &str, russian: &str) -> Result<Phrasebook, String> {
    let files = |tag: &str| Ok(vec![("a.ftl".into(), if tag == "en" { english } else { russian }.into())]);
    Phrasebook::new("# A comment\nen,English,\nru,Русский,russian", files)
}

#[test]
fn each_kind_of_mistake_is_refused_with_its_file_and_key() {
    let cases = [
        ("a = A", "a = А\nb = Б", "b is not among the English messages"),
        ("a = A", "a = А\na = Б", "a is there twice"),
        ("a = { $hero } died", "a = Герой погиб", "a lacks $hero"),
        ("a = Died", "a = { $hero } погиб", "a has $hero, which the English has not"),
        ("a = { $id }", "a = { NUMBER($id) }", "a takes $id for a number, which the English does not"),
        (
            GAMES,
            "games = { $games ->\n [one] { $games } игра\n *[many] { $games } игр\n }",
            "games lacks the form [few] of $games",
        ),
        (STATE, "state = { $state ->\n *[failed] Ошибка\n }", "state lacks the form [done] of $state"),
        (STATE, "state = Ошибка", "state does not choose by $state"),
        (
            GAMES,
            "games = { $games ->\n [one] { $games } игра\n *[other] игр\n }",
            "games lacks the form [few] of $games",
        ),
        (MONTH, "month = { $month ->\n [1] янв.\n *[12] дек.\n }", "month lacks the form [2] of $month"),
        (MONTH, "month = { $month ->\n [1] янв.\n *[2] февр.\n }", "month lacks the form [12] of $month"),
        (MONTH, "month = месяц", "month does not choose by $month"),
        ("a = A", "a = А\x01", "a has the control character U+0001"),
        (
            GAMES,
            "games = { $games } { NUMBER($games, minimumFractionDigits: 2) }",
            "games gives NUMBER the option minimumFractionDigits: “2”, which is not supported",
        ),
        ("a = A\nb = B", "a = А\nb = { a }", "b uses more than variables, NUMBER and choices"),
    ];
    for (english, russian, problem) in cases {
        assert_eq!(book(english, russian).err(), Some(format!("ru/a.ftl: {problem}")));
    }
    assert!(book("a = A", "\na = { $").err().unwrap().starts_with("ru/a.ftl: line 2: "));
}

#[test]
fn a_translation_may_word_a_count_with_no_plural_and_put_placeholders_in_its_own_order() {
    let book =
        book(&format!("{GAMES}kill = {{ $a }} killed {{ $b }}"), "kill = { $b } ← { $a }\ngames = Игр: { $games }")
            .unwrap();
    assert_eq!(book.table(&book.0[0])[3..], ["0:o\x1f\x01 game\x1e\x01 games", "\x01 killed \x02"]);
    assert_eq!(book.table(&book.0[1])[3..], ["Игр: \x01", "\x02 ← \x01"]);
}

#[test]
fn what_translators_tools_write_is_read_as_fluent_reads_it() {
    let games = |variants: &str| format!("games = {{ $games }}{{ $games ->\n {}\n }}", variants.replace(", ", "\n "));
    let cases = [
        ("a = A", "\u{feff}a = А".into(), "А"),
        ("a = A", "a =\r\n  раз\r\n\r\n    два\r\n".into(), "раз два"),
        ("a = A", "a = раз\tдва".into(), "раз\tдва"),
        ("a = { $b }", "a =\n  第一行，\n  第二行\n  { $b }\n  Dota\n  Plus".into(), "第一行，第二行\x01 Dota Plus"),
        (GAMES, games("[one] а, [few] б, *[other] в"), "0:o\x1f\x01а\x1e0:f\x1f\x01б\x1e\x01в"),
        (GAMES, games("*[other] а"), "\x01а"),
        (
            GAMES,
            games("*[0] а, [one] б, [few] в, [many] г"),
            "0=0\x1f\x01а\x1e0:o\x1f\x01б\x1e0:f\x1f\x01в\x1e0:m\x1f\x01г\x1e\x01а",
        ),
        (MONTH, "month = { $month ->\n [1.0] а\n [02] б\n *[other] в\n }".into(), "0=1\x1fа\x1e0=2\x1fб\x1eв"),
        (MONTH, "month = { $month }月".into(), "\x01月"),
        (GAMES, r#"games = { NUMBER($games, useGrouping: "false") }"#.into(), "\x11"),
        ("a = { $year }", r#"a = { NUMBER($year, useGrouping: "false") }"#.into(), "\x11"),
        (GAMES, r#"games = { NUMBER($games, type: "cardinal", maximumFractionDigits: 0) }"#.into(), "\x01"),
    ];
    for (english, translation, compiled) in cases {
        let book = book(english, &translation).unwrap();
        assert_eq!(book.table(&book.0[1])[3], compiled, "{translation}");
    }
}

#[test]
fn a_tag_may_have_an_underscore_and_the_list_a_byte_order_mark() {
    let read = |list| Phrasebook::new(list, |_| Ok(Vec::new()));
    let book = read("\u{feff}en,English,\r\npt_br,Português,brazilian\r\nzh_Hans,简体中文,schinese").unwrap();
    assert_eq!(book.0.iter().map(|language| &language.tag).collect::<Vec<_>>(), ["en", "pt-BR", "zh-Hans"]);
    assert_eq!(read("en,,\npt-BR,,\npt_BR,,").err().unwrap(), "languages.txt: “pt_BR” is there twice");
}

#[test]
fn a_message_that_is_not_translated_yet_stays_in_english_with_a_warning() {
    let files = |tag: &str| {
        let english = [("a.ftl", "a = A\nb = B\nc = C"), ("page.ftl", "d = D")];
        let files = if tag == "en" { &english[..] } else { &[("a.ftl", "b = Б")] };
        Ok(files.iter().map(|&(name, text)| (name.into(), text.into())).collect())
    };
    let book = Phrasebook::new("en,English,\nru,Русский,russian", files).unwrap();
    assert_eq!(book.table(&book.0[1])[3..], ["\x1d", "Б", "\x1d"]);
    assert_eq!(book.for_scripts(&book.0[1])["d"], "D");
    assert_eq!(
        book.warnings(),
        [
            "ru/a.ftl: not translated, and so shown in English: a, c",
            "ru/page.ftl: not translated, and so shown in English: d"
        ]
    );
}

#[test]
fn russian_and_chinese_are_complete() {
    let book = Phrasebook::read(&Path::new(env!("CARGO_MANIFEST_DIR")).join("../../languages")).unwrap();
    let mut gaps = book.warnings();
    gaps.retain(|warning| warning.starts_with("ru/") || warning.starts_with("zh-CN/"));
    assert_eq!(gaps, Vec::<String>::new());
}
