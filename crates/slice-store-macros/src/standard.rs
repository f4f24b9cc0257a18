//! The `serde` option: conversion to and from standard actions.

use proc_macro2::TokenStream;
use quote::quote;
use syn::{Ident, Type};

use crate::reducer::{Field, Reducer};

pub fn for_slice(action: &Ident, reducers: &[Reducer]) -> TokenStream {
    let writers = reducers.iter().map(writer);
    // Exact names first: `load_all` must not be taken for a stage of `load`.
    let (staged, plain): (Vec<_>, Vec<_>) = reducers.iter().partition(|reducer| reducer.is_staged);
    let readers = plain.into_iter().chain(staged).map(reader);
    implement(
        action,
        &quote! {
            let mut __standard = ::slice_store::StandardAction::of(self);
            match self { #(#writers),* }
            Ok(__standard)
        },
        &quote!(#(#readers)* Ok(None)),
    )
}

pub fn for_root(action: &Ident, variants: &[Ident], slices: &[&Type]) -> TokenStream {
    implement(
        action,
        &quote!(match self { #(Self::#variants(action) => ::slice_store::Standard::to_standard(action)),* }),
        &quote! {
            #(if let Some(action) =
                <<#slices as ::slice_store::Slice>::Action as ::slice_store::Standard>::from_standard(__standard)?
            {
                return Ok(Some(Self::#variants(action)));
            })*
            Ok(None)
        },
    )
}

fn implement(action: &Ident, write: &TokenStream, read: &TokenStream) -> TokenStream {
    quote! {
        #[automatically_derived]
        impl ::slice_store::Standard for #action {
            fn to_standard(&self) -> ::std::result::Result<::slice_store::StandardAction, ::slice_store::JsonError> {
                #write
            }
            fn from_standard(
                __standard: &::slice_store::StandardAction,
            ) -> ::std::result::Result<::std::option::Option<Self>, ::slice_store::JsonError> {
                #read
            }
        }
    }
}

/// Where a field lies: a lone argument is the whole payload (or meta), several are its keys.
fn place(reducer: &Reducer, field: &Field) -> TokenStream {
    let part = if field.is_meta { quote!(meta) } else { quote!(payload) };
    let key = field.name.to_string();
    let neighbours = reducer.fields.iter().filter(|other| other.is_meta == field.is_meta).count();
    if neighbours == 1 { quote!(__standard.#part) } else { quote!(__standard.#part[#key]) }
}

fn writer(reducer: &Reducer) -> TokenStream {
    let shape = reducer.shape();
    let writes = reducer.fields.iter().map(|field| {
        let (name, place) = (&field.name, place(reducer, field));
        if reducer.is_staged {
            quote!(__standard.write_step(#name)?;)
        } else {
            quote!(#place = ::slice_store::__json::to_value(#name)?;)
        }
    });
    quote!(Self::#shape => { #(#writes)* })
}

fn reader(reducer: &Reducer) -> TokenStream {
    let (shape, type_name) = (reducer.shape(), &reducer.type_name);
    if reducer.is_staged {
        let step = &reducer.fields[0].name;
        return quote!(if let Some(#step) = __standard.read_step(#type_name)? { return Ok(Some(Self::#shape)); });
    }
    let reads = reducer.fields.iter().map(|field| {
        let (name, place) = (&field.name, place(reducer, field));
        quote!(let #name = ::slice_store::__json::from_value(#place.clone())?;)
    });
    quote!(if __standard.type_name == #type_name { #(#reads)* return Ok(Some(Self::#shape)); })
}
