struct Session;

#[slice_store::slice]
impl Session {
    fn log_out(&mut self) {}
}

struct Cart;

#[slice_store::slice]
impl Cart {
    fn clear(&mut self) {}
}

#[derive(slice_store::Root)]
struct App {
    session: Session,
    #[reacts_to(session)]
    cart: Cart,
}

fn main() {}
