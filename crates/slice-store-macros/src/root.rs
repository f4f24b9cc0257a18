//! `#[derive(Root)]`: the root action and the routing of actions to slices.

use heck::ToUpperCamelCase;
use proc_macro2::TokenStream;
use quote::{format_ident, quote};
use syn::ext::IdentExt;
use syn::{Data, DataStruct, DeriveInput, Error, Fields, Ident, Result, Type};

use crate::reactions::Reactions;
use crate::{standard, store_crate};

/// The width of `slice_store::Changed`.
const MOST_SLICES: usize = 64;

pub fn expand(input: &DeriveInput) -> Result<TokenStream> {
    let Data::Struct(DataStruct { fields: Fields::Named(fields), .. }) = &input.data else {
        return Err(Error::new_spanned(&input.ident, "the root state is a struct with one named field per slice"));
    };
    if !(1..=MOST_SLICES).contains(&fields.named.len()) {
        return Err(Error::new_spanned(&input.ident, format!("a root state lists 1 to {MOST_SLICES} slices")));
    }
    let store = store_crate::path();
    let root = &input.ident;
    let visibility = &input.vis;
    let (services, with_serde) = options(input)?;
    let names: Vec<&Ident> = fields.named.iter().filter_map(|field| field.ident.as_ref()).collect();
    let slices: Vec<&Type> = fields.named.iter().map(|field| &field.ty).collect();
    let variants: Vec<Ident> =
        names.iter().map(|name| format_ident!("{}", name.unraw().to_string().to_upper_camel_case())).collect();
    let indices: Vec<usize> = (0..names.len()).collect();

    let action = format_ident!("{root}Action");
    let Reactions { functions: helpers, by_source: reactions, by_follower: replays } =
        Reactions::of(&store, &action, fields, &variants)?;
    let doc = format!("Every action of [`{root}`].");
    let standard = with_serde.then(|| standard::for_root(&store, &action, &variants, &slices));
    Ok(quote! {
        #[doc = #doc]
        #[derive(Clone, Debug, PartialEq)]
        #[allow(missing_docs)]
        #visibility enum #action { #(#variants(<#slices as #store::Slice>::Action)),* }

        const _: () = {
        #helpers

        #[automatically_derived]
        impl #store::Action for #action {
            fn type_name(&self) -> ::std::borrow::Cow<'static, str> {
                match self { #(Self::#variants(action) => #store::Action::type_name(action)),* }
            }
            fn is_error(&self) -> bool {
                match self { #(Self::#variants(action) => #store::Action::is_error(action)),* }
            }
        }

        #[automatically_derived]
        impl #store::Root for #root {
            type Action = #action;
            type Services = #services;
            fn reduce(&mut self, action: &#action) -> #store::Changed {
                let mut changed = #store::Changed::NONE;
                match action {
                    #(#action::#variants(action) => {
                        #store::Slice::reduce(&mut self.#names, action);
                        changed.insert(#indices);
                        #reactions
                    })*
                }
                changed
            }
            fn visit_slices(visitor: &mut impl #store::SliceVisitor<Self>) {
                #(visitor.visit::<#slices>();)*
            }
        }

        #(
            #[automatically_derived]
            impl #store::Has<#slices> for #root {
                const INDEX: usize = #indices;
                fn slice(&self) -> &#slices { &self.#names }
                fn slice_mut(&mut self) -> &mut #slices { &mut self.#names }
                fn wrap(action: <#slices as #store::Slice>::Action) -> #action { #action::#variants(action) }
                #[allow(unreachable_patterns)]
                fn peek(action: &#action) -> ::std::option::Option<&<#slices as #store::Slice>::Action> {
                    match action { #action::#variants(action) => Some(action), _ => None }
                }
                fn replay(slice: &mut #slices, action: &#action) {
                    if let Some(action) = <Self as #store::Has<#slices>>::peek(action) {
                        #store::Slice::reduce(slice, action);
                    }
                    #replays
                }
            }
        )*

        // One impl for each slice would be refused as overlapping once a slice comes from another crate.
        #[automatically_derived]
        impl<A: #store::SliceAction<#root>> ::std::convert::From<A> for #action {
            fn from(action: A) -> Self { action.into_root() }
        }

        #standard
        };
    })
}

fn options(input: &DeriveInput) -> Result<(Type, bool)> {
    let mut services = syn::parse_quote!(());
    let mut with_serde = false;
    for attribute in input.attrs.iter().filter(|attribute| attribute.path().is_ident("root")) {
        attribute.parse_nested_meta(|option| {
            if option.path.is_ident("services") {
                services = option.value()?.parse()?;
            } else if option.path.is_ident("serde") {
                with_serde = true;
            } else {
                return Err(option.error("expected `services = Type` or `serde`"));
            }
            Ok(())
        })?;
    }
    Ok((services, with_serde))
}
