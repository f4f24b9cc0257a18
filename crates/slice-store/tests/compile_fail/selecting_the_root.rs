use slice_store::query::Queries;
use slice_store::{Root, use_selector};

#[derive(Root)]
struct App {
    queries: Queries,
}

fn main() {
    use_selector(|_: &App| 0);
}
