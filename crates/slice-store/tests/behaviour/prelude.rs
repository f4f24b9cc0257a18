#![cfg(all(feature = "leptos", feature = "query"))]

/// A name that two globs bring is an error only where it is used, so each is used here.
#[expect(unused_imports, reason = "that they resolve is the test")]
mod both {
    use leptos::prelude::*;
    use slice_store::prelude::*;

    mod each {
        use super::{
            Action, AllPages, Backoff, Context, Dispatch, Fetch, Mutation, Mutator, Paged, Queries, Query, QueryAction,
            Root, Shared, Slices, Store, UsePages, UseQuery, matching, provide_store, slice, use_dispatch, use_mutator,
            use_pages, use_query, use_query_if, use_selector, use_selector_across,
        };
    }

    #[test]
    fn action_is_leptoss_and_the_stores_actions_still_have_their_methods() {
        assert!(std::any::type_name::<Action<(), ()>>().starts_with("reactive_graph::"));
        assert_eq!(QueryAction::Reset.type_name(), "queries/reset");
    }
}
