struct Counter(i32);

#[slice_store::slice]
impl Counter {
    fn add(&mut self, amount: i32) {
        self.0 += amount;
    }
}

fn main() {
    let _ = CounterAction::Add { amount: "two" };
}
