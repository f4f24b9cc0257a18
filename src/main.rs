fn main() {
    herodex::start();
}
