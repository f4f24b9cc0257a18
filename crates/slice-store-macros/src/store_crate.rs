use proc_macro_crate::{FoundCrate, crate_name};
use proc_macro2::TokenStream;
use quote::{format_ident, quote};

/// The path of `slice-store`, under whatever name the user's manifest gives it.
pub fn path() -> TokenStream {
    let name = match crate_name("slice-store") {
        Ok(FoundCrate::Name(name)) => format_ident!("{name}"),
        Ok(FoundCrate::Itself) | Err(_) => format_ident!("slice_store"),
    };
    quote!(::#name)
}
