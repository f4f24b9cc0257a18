//! `#[slice]`: the action enum, its creators, its type names and the reducer.

use heck::ToSnakeCase;
use proc_macro2::TokenStream;
use quote::{format_ident, quote};
use syn::parse::Parser;
use syn::{Error, Ident, ImplItem, ItemImpl, LitStr, Result, Type};

use crate::reducer::Reducer;
use crate::standard;

pub fn expand(options: TokenStream, mut block: ItemImpl) -> Result<TokenStream> {
    let state = state_name(&block)?;
    let mut name = state.to_string().to_snake_case();
    let mut with_serde = false;
    syn::meta::parser(|option| {
        if option.path.is_ident("name") {
            name = option.value()?.parse::<LitStr>()?.value();
        } else if option.path.is_ident("serde") {
            with_serde = true;
        } else {
            return Err(option.error("expected `name = \"…\"` or `serde`"));
        }
        Ok(())
    })
    .parse2(options)?;

    let reducers = (block.items.iter_mut())
        .filter_map(|item| match item {
            ImplItem::Fn(method) => Some(Reducer::parse(&name, method)),
            _ => None,
        })
        .collect::<Result<Vec<_>>>()?;
    if reducers.is_empty() {
        return Err(Error::new_spanned(&state, "a slice needs at least one reducer"));
    }

    let action = format_ident!("{state}Action");
    let doc = format!("The actions of [`{state}`].");
    let variants = reducers.iter().map(variant);
    let creators = reducers.iter().map(creator);
    let type_names = reducers.iter().map(type_name_arm);
    let error_flags = reducers.iter().map(is_error_arm);
    let calls = reducers.iter().map(|reducer| reduce_arm(&action, reducer));
    let standard = with_serde.then(|| standard::for_slice(&action, &reducers));
    Ok(quote! {
        // A reducer that only announces something to effects has no use for the state.
        #[allow(clippy::unused_self)]
        #block

        #[doc = #doc]
        #[derive(Clone, Debug, PartialEq)]
        pub enum #action { #(#variants),* }

        impl #action { #(#creators)* }

        #[automatically_derived]
        impl ::slice_store::Action for #action {
            fn type_name(&self) -> ::std::borrow::Cow<'static, str> {
                match self { #(#type_names),* }
            }
            fn is_error(&self) -> bool {
                match self { #(#error_flags),* }
            }
        }

        #[automatically_derived]
        impl ::slice_store::Slice for #state {
            type Action = #action;
            fn reduce(&mut self, action: &#action) {
                match action { #(#calls),* }
            }
        }

        #[automatically_derived]
        impl<R: ::slice_store::Has<#state>> ::slice_store::SliceAction<R> for #action {
            fn into_root(self) -> R::Action { R::wrap(self) }
        }

        #standard
    })
}

fn state_name(block: &ItemImpl) -> Result<Ident> {
    match &*block.self_ty {
        Type::Path(path) if block.trait_.is_none() => path.path.get_ident().cloned(),
        _ => None,
    }
    .ok_or_else(|| Error::new_spanned(&block.self_ty, "`#[slice]` goes on `impl State`; write a generic slice by hand"))
}

fn declarations(reducer: &Reducer) -> impl Iterator<Item = TokenStream> {
    reducer.fields.iter().map(|field| {
        let (name, owned_type) = (&field.name, &field.owned_type);
        quote!(#name: #owned_type)
    })
}

fn variant(reducer: &Reducer) -> TokenStream {
    let Reducer { variant, docs, .. } = reducer;
    let fields = declarations(reducer);
    let body = (!reducer.fields.is_empty()).then(|| quote!({ #(#fields),* }));
    quote!(#(#docs)* #[allow(missing_docs)] #variant #body)
}

fn creator(reducer: &Reducer) -> TokenStream {
    let (method, shape, fields) = (&reducer.method, reducer.shape(), declarations(reducer));
    let doc = format!("Creates `{}`.", reducer.type_name);
    quote!(#[doc = #doc] #[must_use] pub fn #method(#(#fields),*) -> Self { Self::#shape })
}

fn type_name_arm(reducer: &Reducer) -> TokenStream {
    let Reducer { variant, type_name, .. } = reducer;
    if reducer.is_staged {
        let (shape, step) = (reducer.shape(), &reducer.fields[0].name);
        quote!(Self::#shape => [#type_name, "_", ::slice_store::Stage::name(&#step.stage)].concat().into())
    } else {
        quote!(Self::#variant { .. } => #type_name.into())
    }
}

fn is_error_arm(reducer: &Reducer) -> TokenStream {
    let Reducer { variant, is_error, .. } = reducer;
    if reducer.is_staged {
        let (shape, step) = (reducer.shape(), &reducer.fields[0].name);
        quote!(Self::#shape => ::slice_store::Stage::is_error(&#step.stage))
    } else {
        quote!(Self::#variant { .. } => #is_error)
    }
}

fn reduce_arm(action: &Ident, reducer: &Reducer) -> TokenStream {
    let (method, shape) = (&reducer.method, reducer.shape());
    let arguments = reducer.fields.iter().map(|field| {
        let name = &field.name;
        if field.is_borrowed { quote!(#name) } else { quote!(::std::clone::Clone::clone(#name)) }
    });
    quote!(#action::#shape => self.#method(#(#arguments),*))
}
