use std::collections::{BTreeMap, HashMap, HashSet};

use serde::Serialize;
use slice_store::query::{Fetch, Key, Query};

use crate::queries::Shop;

#[derive(Clone, Serialize)]
struct Search<T>(T);

impl<T: Clone + Serialize + 'static> Query for Search<T> {
    const NAME: &str = "search";
    type Root = Shop;
    type Data = ();
    type Error = ();

    async fn fetch(self, _: Fetch<Self>) -> Result<(), ()> {
        Ok(())
    }
}

fn key(argument: impl Clone + Serialize + 'static) -> String {
    Key::of(&Search(argument)).to_string()
}

#[test]
fn equal_arguments_that_hold_hash_sets_or_maps_have_one_key() {
    let set = || (0..50).collect::<HashSet<u8>>();
    let map = || (0..50).map(|id| ((id, id), set())).collect::<HashMap<_, _>>();
    assert_eq!(key((set(), vec![map()])), key((set(), vec![map()])));
}

#[test]
fn the_order_of_a_list_matters_even_if_it_holds_sets() {
    assert_ne!(key(vec![1, 2]), key(vec![2, 1]));
    let sets = |ids: [u8; 2]| Vec::from(ids.map(|id| HashSet::from([id])));
    assert_ne!(key(sets([1, 2])), key(sets([2, 1])));
}

#[test]
fn a_key_is_the_name_and_the_json_of_the_argument() {
    #[derive(Clone, Serialize)]
    enum Filter {
        All,
        Named(String),
        Between(f32, Option<u128>),
        Both { second: char, first: BTreeMap<u8, [bool; 1]> },
    }
    let both = Filter::Both { second: '"', first: BTreeMap::from([(1, [true]), (2, [false])]) };
    let filters = vec![Filter::All, Filter::Named("斧\n".into()), Filter::Between(0.1, None), both];
    assert_eq!(key(filters.clone()), format!("search({})", serde_json::to_string(&filters).unwrap()));
}

#[test]
fn a_query_may_write_its_own_key() {
    #[derive(Clone, Serialize)]
    struct Word(&'static str);

    impl Query for Word {
        const NAME: &str = "word";
        type Root = Shop;
        type Data = ();
        type Error = ();

        async fn fetch(self, _: Fetch<Self>) -> Result<(), ()> {
            Ok(())
        }

        fn argument_key(&self) -> Result<String, slice_store::JsonError> {
            Ok(self.0.to_lowercase())
        }
    }
    assert_eq!(Key::of(&Word("Axe")).to_string(), "word(axe)");
}
