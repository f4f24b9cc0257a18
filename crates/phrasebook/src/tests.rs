use super::Phrasebook;

const GAMES: &str = "games = { $games ->\n [one] { $games } game\n *[other] { $games } games\n }\n";
const STATE: &str = "state = { $state ->\n [done] Done\n *[failed] Failed\n }\n";

fn book(english: &str, russian: &str) -> Result<Phrasebook, String> {
    let files = |tag: &str| Ok(vec![("a.ftl".into(), if tag == "en" { english } else { russian }.into())]);
    Phrasebook::new("# A comment\nen,English,\nru,Русский,russian", files)
}

#[test]
fn each_kind_of_mistake_is_refused_with_its_file_and_key() {
    let cases = [
        ("a = A\nb = B", "a = А", "b is missing"),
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
