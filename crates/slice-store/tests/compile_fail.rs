//! After a compiler changes its wording, renew the expected errors with `TRYBUILD=overwrite`.
#![cfg(not(target_arch = "wasm32"))]

#[test]
fn mistakes_fail_to_compile_with_a_readable_error() {
    trybuild::TestCases::new().compile_fail("tests/compile_fail/*.rs");
}
