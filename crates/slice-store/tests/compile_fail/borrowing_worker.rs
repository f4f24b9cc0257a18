struct Chat;

#[slice_store::slice]
impl Chat {
    fn say(&mut self, _text: String) {}
}

#[derive(slice_store::Root)]
struct App {
    chat: Chat,
}

pub fn main() {
    let greeting = String::from("Hello");
    slice_store::Store::new(App { chat: Chat }).thunk(async move |cx| {
        cx.take_every(|_| Some(()), async move |cx, ()| cx.dispatch(ChatAction::say(greeting.clone())));
    });
}
