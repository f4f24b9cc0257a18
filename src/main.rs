fn main() {
    if cfg!(target_arch = "wasm32") {
        herodex::start();
    } else {
        eprintln!("Herodex runs in a browser. Start it with `trunk serve`.");
    }
}
