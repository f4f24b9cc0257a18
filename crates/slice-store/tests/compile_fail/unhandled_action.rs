struct Counter(i32);

#[slice_store::slice]
impl Counter {
    fn increment(&mut self) {
        self.0 += 1;
    }

    fn reset(&mut self) {
        self.0 = 0;
    }
}

struct Audit(u32);

impl slice_store::Reacts<CounterAction> for Audit {
    fn react(&mut self, action: &CounterAction) -> bool {
        match action {
            CounterAction::Increment => self.0 += 1,
        }
        true
    }
}

fn main() {}
