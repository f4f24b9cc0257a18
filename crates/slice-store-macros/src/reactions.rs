//! `#[reacts_to(…)]` on the fields of a root.

use proc_macro2::TokenStream;
use quote::{format_ident, quote, quote_spanned};
use syn::spanned::Spanned;
use syn::{FieldsNamed, Ident, Result};

pub struct Reactions {
    /// One for each reaction, so that a missing impl is one error.
    pub functions: TokenStream,
    /// For each slice, the statements that pass its `action` on to the root's other fields.
    pub by_source: Vec<TokenStream>,
    /// For each slice, the statements that pass the root's `action` to a lone `slice`.
    pub by_follower: Vec<TokenStream>,
}

impl Reactions {
    pub fn of(store: &TokenStream, root_action: &Ident, fields: &FieldsNamed, variants: &[Ident]) -> Result<Self> {
        let none = vec![TokenStream::new(); variants.len()];
        let mut all = Self { functions: TokenStream::new(), by_source: none.clone(), by_follower: none };
        for (follower, field) in fields.named.iter().enumerate() {
            for attribute in field.attrs.iter().filter(|attribute| attribute.path().is_ident("reacts_to")) {
                attribute.parse_nested_meta(|named| {
                    let source = fields.named.iter().position(|other| other.ident.as_ref() == named.path.get_ident());
                    let source =
                        source.ok_or_else(|| named.error("expected the name of another field of this struct"))?;
                    let name = &field.ident;
                    let slice = &field.ty;
                    let source_slice = &fields.named[source].ty;
                    let variant = &variants[source];
                    let react = format_ident!("slice_{follower}_reacts_to_{source}");
                    let source_action = quote!(<#source_slice as #store::Slice>::Action);
                    all.functions.extend(quote_spanned! { named.path.span() =>
                        fn #react(slice: &mut #slice, action: &#source_action) -> bool {
                            #store::Reacts::<#source_action>::react(slice, action)
                        }
                    });
                    all.by_source[source]
                        .extend(quote!(if #react(&mut self.#name, action) { changed.insert(#follower); }));
                    all.by_follower[follower]
                        .extend(quote!(if let #root_action::#variant(action) = action { #react(slice, action); }));
                    Ok(())
                })?;
            }
        }
        Ok(all)
    }
}
