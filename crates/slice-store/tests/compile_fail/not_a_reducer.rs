struct Counter(i32);

#[slice_store::slice]
impl Counter {
    fn value(&self) -> i32 {
        self.0
    }
}

fn main() {}
