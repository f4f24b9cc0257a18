//! The `serde` option: conversion to and from standard actions.

use proc_macro2::TokenStream;
use quote::quote;
use syn::ext::IdentExt;
use syn::{Ident, Type};

use crate::reducer::{Field, Reducer};

pub fn for_slice(store: &TokenStream, action: &Ident, reducers: &[Reducer]) -> TokenStream {
    let writers = reducers.iter().map(|reducer| writer(store, reducer));
    // Exact names first: `load_all` must not be taken for a stage of `load`.
    let (staged, plain): (Vec<_>, Vec<_>) = reducers.iter().partition(|reducer| reducer.is_staged);
    let readers = plain.into_iter().chain(staged).map(|reducer| reader(store, reducer));
    implement(
        store,
        action,
        &quote! {
            let mut __standard = #store::StandardAction::of(self);
            match *self { #(#writers),* }
        },
        &quote!(#(#readers)* Ok(None)),
    )
}

pub fn for_root(store: &TokenStream, action: &Ident, variants: &[Ident], slices: &[&Type]) -> TokenStream {
    implement(
        store,
        action,
        &quote!(match self { #(Self::#variants(action) => #store::Standard::to_standard(action)),* }),
        &quote! {
            __standard.sole_reading([#(
                <<#slices as #store::Slice>::Action as #store::Standard>::from_standard(__standard)
                    .map(|action| action.map(Self::#variants))
            ),*])
        },
    )
}

fn implement(store: &TokenStream, action: &Ident, write: &TokenStream, read: &TokenStream) -> TokenStream {
    quote! {
        #[automatically_derived]
        impl #store::Standard for #action {
            fn to_standard(&self) -> ::std::result::Result<#store::StandardAction, #store::JsonError> {
                #write
            }
            fn from_standard(
                __standard: &#store::StandardAction,
            ) -> ::std::result::Result<::std::option::Option<Self>, #store::JsonError> {
                #read
            }
        }
    }
}

/// Where a field lies: a lone argument is the whole payload (or meta), several are its keys.
fn place(reducer: &Reducer, field: &Field) -> TokenStream {
    let part = if field.is_meta { quote!(meta) } else { quote!(payload) };
    let key = field.name.unraw().to_string();
    let neighbours = reducer.fields.iter().filter(|other| other.is_meta == field.is_meta).count();
    if neighbours == 1 { quote!(__standard.#part) } else { quote!(__standard.#part[#key]) }
}

fn writer(store: &TokenStream, reducer: &Reducer) -> TokenStream {
    let pattern = reducer.pattern();
    let cfg = &reducer.cfg;
    let writes = reducer.fields.iter().map(|field| {
        let name = &field.name;
        let place = place(reducer, field);
        if reducer.is_staged {
            quote!(__standard.write_step(#name)?;)
        } else {
            quote!(#place = #store::__json::to_value(#name)?;)
        }
    });
    quote!(#cfg Self::#pattern => { #(#writes)* Ok(__standard) })
}

fn reader(store: &TokenStream, reducer: &Reducer) -> TokenStream {
    let value = reducer.value();
    let type_name = &reducer.type_name;
    let cfg = &reducer.cfg;
    if reducer.is_staged {
        let step = &reducer.fields[0].name;
        return quote!(#cfg if let Some(#step) = __standard.read_step(#type_name)? { return Ok(Some(Self::#value)); });
    }
    let reads = reducer.fields.iter().map(|field| {
        let name = &field.name;
        let place = place(reducer, field);
        quote!(let #name = #store::__json::from_value(#place.clone())?;)
    });
    quote!(#cfg if __standard.type_name == #type_name { #(#reads)* return Ok(Some(Self::#value)); })
}
