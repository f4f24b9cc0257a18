//! `#[slice]`: the action enum, its creators, its type names and the reducer.

use heck::ToSnakeCase;
use proc_macro2::TokenStream;
use quote::{format_ident, quote};
use syn::parse::Parser;
use syn::{Error, Ident, ImplItem, ItemImpl, LitStr, Result, Type};

use crate::reducer::Reducer;
use crate::{standard, store_crate};

pub fn expand(options: TokenStream, mut block: ItemImpl) -> Result<TokenStream> {
    let store = store_crate::path();
    let state = block.self_ty.clone();
    let short_name = state_name(&block)?;
    let mut name = short_name.to_string().to_snake_case();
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

    // The slice is made of the good methods regardless, or each use of it would add a false error.
    let mut reducers = Vec::new();
    let mut errors = TokenStream::new();
    for item in &mut block.items {
        if let ImplItem::Fn(method) = item {
            match Reducer::parse(&name, &state, method) {
                Ok(reducer) => reducers.push(reducer),
                Err(error) => errors.extend(error.into_compile_error()),
            }
        }
    }

    let action = format_ident!("{short_name}Action");
    let doc = format!("The actions of `{short_name}`.");
    let variants = reducers.iter().map(variant);
    let creators = reducers.iter().map(creator);
    let type_names = reducers.iter().map(|reducer| type_name_arm(&store, reducer));
    let error_flags = reducers.iter().map(|reducer| is_error_arm(&store, reducer));
    let calls = reducers.iter().map(|reducer| reduce_arm(&action, reducer));
    let standard = with_serde.then(|| standard::for_slice(&store, &action, &reducers));
    Ok(quote! {
        #errors

        // A reducer that only announces something to effects has no use for the state.
        #[allow(clippy::unused_self)]
        #block

        #[doc = #doc]
        #[derive(Clone, Debug, PartialEq)]
        pub enum #action { #(#variants),* }

        impl #action { #(#creators)* }

        #[automatically_derived]
        impl #store::Action for #action {
            fn type_name(&self) -> ::std::borrow::Cow<'static, str> {
                match *self { #(#type_names),* }
            }
            fn is_error(&self) -> bool {
                match *self { #(#error_flags),* }
            }
        }

        #[automatically_derived]
        impl #store::Slice for #state {
            type Action = #action;
            fn reduce(&mut self, action: &#action) {
                match *action { #(#calls),* }
            }
        }

        #[automatically_derived]
        impl<R: #store::Has<#state>> #store::SliceAction<R> for #action {
            fn into_root(self) -> R::Action { R::wrap(self) }
        }

        #standard
    })
}

fn state_name(block: &ItemImpl) -> Result<Ident> {
    match &*block.self_ty {
        Type::Path(path) if block.trait_.is_none() => path.path.segments.last(),
        _ => None,
    }
    .filter(|segment| segment.arguments.is_none())
    .map(|segment| segment.ident.clone())
    .ok_or_else(|| Error::new_spanned(&block.self_ty, "`#[slice]` goes on `impl State`; write a generic slice by hand"))
}

fn declarations(reducer: &Reducer) -> impl Iterator<Item = TokenStream> {
    reducer.fields.iter().map(|field| {
        let name = &field.name;
        let owned_type = &field.owned_type;
        quote!(#name: #owned_type)
    })
}

fn variant(reducer: &Reducer) -> TokenStream {
    let Reducer { variant, docs, cfg, .. } = reducer;
    let fields = declarations(reducer);
    let body = (!reducer.fields.is_empty()).then(|| quote!({ #(#fields),* }));
    quote!(#cfg #(#docs)* #[allow(missing_docs)] #variant #body)
}

fn creator(reducer: &Reducer) -> TokenStream {
    let Reducer { method, cfg, type_name, .. } = reducer;
    let value = reducer.value();
    let fields = declarations(reducer);
    let doc = format!("Creates `{type_name}`.");
    quote!(#cfg #[doc = #doc] #[must_use] pub fn #method(#(#fields),*) -> Self { Self::#value })
}

fn type_name_arm(store: &TokenStream, reducer: &Reducer) -> TokenStream {
    let Reducer { variant, type_name, cfg, .. } = reducer;
    if reducer.is_staged {
        let pattern = reducer.pattern();
        let step = &reducer.fields[0].name;
        quote!(#cfg Self::#pattern => [#type_name, "_", #store::Stage::name(&#step.stage)].concat().into())
    } else {
        quote!(#cfg Self::#variant { .. } => #type_name.into())
    }
}

fn is_error_arm(store: &TokenStream, reducer: &Reducer) -> TokenStream {
    let Reducer { variant, is_error, cfg, .. } = reducer;
    if reducer.is_staged {
        let pattern = reducer.pattern();
        let step = &reducer.fields[0].name;
        quote!(#cfg Self::#pattern => #store::Stage::is_error(&#step.stage))
    } else {
        quote!(#cfg Self::#variant { .. } => #is_error)
    }
}

fn reduce_arm(action: &Ident, reducer: &Reducer) -> TokenStream {
    let method = &reducer.method;
    let cfg = &reducer.cfg;
    let pattern = reducer.pattern();
    let arguments = reducer.fields.iter().map(|field| {
        let name = &field.name;
        if field.is_borrowed { quote!(#name) } else { quote!(::std::clone::Clone::clone(#name)) }
    });
    quote!(#cfg #action::#pattern => self.#method(#(#arguments),*))
}
