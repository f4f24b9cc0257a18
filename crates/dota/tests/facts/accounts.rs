use dota::ids::{AccountId, MatchId};
use dota::steam::{Lookup, has_link, lookup, match_id};
use fastrand::Rng;

#[test]
fn every_way_of_writing_an_account_gives_that_account() {
    let mut rng = Rng::with_seed(7);
    for account in
        [1, 12_345, u32::MAX - 1].into_iter().chain((0..300).map(|_| rng.fork().u32(1..u32::MAX)).collect::<Vec<_>>())
    {
        let steam64 = u64::from(account) + 76_561_197_960_265_728;
        for form in [
            account.to_string(),
            steam64.to_string(),
            format!("STEAM_0:{}:{}", account % 2, account / 2),
            format!("[U:1:{account}]"),
            format!("https://www.opendota.com/players/{account}/heroes?date=7"),
            format!("ru.dotabuff.com/esports/players/{account}-sample"),
            format!("<https://stratz.com/player/{account}>"),
            format!("http://steamcommunity.com/profiles/{steam64}/#top"),
        ] {
            let cased: String = form
                .chars()
                .map(|letter| if rng.bool() { letter.to_ascii_uppercase() } else { letter.to_ascii_lowercase() })
                .collect();
            assert_eq!(lookup(&format!("\u{a0} {cased}\t\n")), Some(Lookup::Account(AccountId(account))), "{cased}");
        }
    }
}

#[test]
fn what_is_no_account_is_told_apart() {
    assert_eq!(lookup("https://steamcommunity.com/id/12345/"), Some(Lookup::Vanity));
    for impossible in ["0", "4294967295", "7656119806196089", "99999999999999999999999", "STEAM_0:1:9999999999"] {
        assert_eq!(lookup(impossible), Some(Lookup::Impossible), "{impossible}");
    }
    for name in ["", "axe", "-5", "notopendota.com/players/5", "opendota.com/matches/5", "STEAM_0:2:5"] {
        assert_eq!(lookup(name), None, "{name}");
    }
}

#[test]
fn a_friend_link_gives_its_account_and_any_link_is_known_as_one() {
    assert_eq!(lookup("https://s.team/p/bc-df/ZZZZZZZZ"), Some(Lookup::Account(AccountId(0x0123))));
    assert_eq!(lookup("s.team/p/zz/TOKEN"), Some(Lookup::Impossible));
    assert!(["https://example.com", "add me s.team/x/TOKEN", "WWW.example.com"].into_iter().all(has_link));
    assert!(!["Virtus.pro", "AC/DC", "1.5/2"].into_iter().any(has_link));
}

#[test]
fn an_id_is_read_with_its_label() {
    for text in [
        "Match ID: 8647647238",
        "match #8647647238.",
        "dota2://matchid=8647647238",
        "dota2://matchid=8647647238&matchtime=600",
        "ID матча 8647647238",
        "比赛编号：８６４７６４７２３８",
    ] {
        assert_eq!((match_id(text), lookup(text)), (Some(MatchId(8_647_647_238)), None), "{text}");
    }
    for text in ["Friend ID: 40927904", "ID друга: 40927904"] {
        assert_eq!((match_id(text), lookup(text)), (None, Some(Lookup::Account(AccountId(40_927_904)))), "{text}");
    }
    assert_eq!(["game2024", "player8647647238"].map(match_id), [None, None]);
}
