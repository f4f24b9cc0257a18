//! Inputs that the macros must take as they come.
#![expect(clippy::duplicate_underscore_argument, clippy::used_underscore_binding, reason = "odd names are the input")]

use serde::{Deserialize, Serialize};
use serde_json::json;
use slice_store::{Reacts, Root, Standard, Store, slice};

mod shapes {
    #[derive(Clone, Debug, Default, PartialEq, serde::Serialize, serde::Deserialize)]
    pub struct Shape(pub String);
}

#[slice(serde)]
impl shapes::Shape {
    #[cfg(test)]
    fn replace(&mut self, others: Vec<(Self, u8)>) {
        self.0 = others.into_iter().map(|other| other.0.0).collect();
    }

    #[cfg(not(test))]
    fn never(&mut self, _missing: NoSuchType) {}

    fn rename(&mut self, r#type: &str, _match: u8) {
        self.0 = r#type.into();
    }

    fn announce(&mut self, _type: u8, _self: u8) {}
}

#[derive(Default, Serialize, Deserialize)]
struct Edits(u32);

#[slice(serde)]
impl Edits {}

impl Reacts<ShapeAction> for Edits {
    fn react(&mut self, _: &ShapeAction) -> bool {
        self.0 += 1;
        true
    }
}

macro_rules! namesake {
    ($module:ident) => {
        mod $module {
            #[derive(Default)]
            pub struct State;

            #[slice_store::slice(serde)]
            impl State {
                fn clear(&mut self) {}
            }
        }
    };
}
namesake!(cart);
namesake!(wish);

#[derive(Default, Root)]
#[root(serde)]
struct Drawing {
    r#type: shapes::Shape,
    #[reacts_to(r#type)]
    edits: Edits,
    cart: cart::State,
    wish: wish::State,
}

#[test]
fn a_slice_may_have_a_path_conditions_and_self_arguments_or_only_react() {
    let store = Store::new(Drawing::default());
    store.dispatch(ShapeAction::replace(vec![(shapes::Shape("round".into()), 0)]));
    assert_eq!(store.select(|drawing| (drawing.r#type.0.clone(), drawing.edits.0)), ("round".into(), 1));
}

#[test]
fn keywords_are_plain_keys_in_json() {
    let payload = |action: ShapeAction| action.to_standard().unwrap().payload;
    assert_eq!(payload(ShapeAction::rename("a".into(), 1)), json!({ "type": "a", "match": 1 }));
    assert_eq!(payload(ShapeAction::announce(1, 2)), json!({ "type": 1, "_self": 2 }));
}

#[test]
fn a_name_that_two_slices_share_is_refused_instead_of_replayed_into_the_wrong_one() {
    assert_eq!(cart::StateAction::clear().to_standard().unwrap(), wish::StateAction::clear().to_standard().unwrap());
    let error = DrawingAction::from_standard(&wish::StateAction::clear().to_standard().unwrap()).unwrap_err();
    assert!(error.to_string().contains("rename one with `#[slice(name"), "{error}");
}
