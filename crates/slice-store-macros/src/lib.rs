//! The macros of `slice-store`, which re-exports them with examples.

mod reactions;
mod reducer;
mod root;
mod slice;
mod standard;
mod store_crate;

use proc_macro::TokenStream;
use syn::parse_macro_input;

/// Turns an `impl` block of reducers into a slice.
#[proc_macro_attribute]
pub fn slice(options: TokenStream, item: TokenStream) -> TokenStream {
    slice::expand(options.into(), parse_macro_input!(item)).unwrap_or_else(syn::Error::into_compile_error).into()
}

/// Turns a struct of slices into the root state.
#[proc_macro_derive(Root, attributes(root, reacts_to))]
pub fn root(item: TokenStream) -> TokenStream {
    root::expand(&parse_macro_input!(item)).unwrap_or_else(syn::Error::into_compile_error).into()
}
