struct Counter(i32);

#[slice_store::slice]
impl Counter {
    fn reset(&mut self) {
        self.0 -= self.value();
    }

    fn value(&self) -> i32 {
        self.0
    }
}

#[derive(slice_store::Root)]
struct App {
    counter: Counter,
}

fn main() {
    slice_store::Store::new(App { counter: Counter(1) }).dispatch(CounterAction::reset());
}
