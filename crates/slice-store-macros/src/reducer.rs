//! Reads one method of a `#[slice]` block.

use heck::ToUpperCamelCase;
use proc_macro2::{Group, TokenStream, TokenTree};
use quote::{format_ident, quote};
use syn::ext::IdentExt;
use syn::{Attribute, Error, FnArg, Ident, ImplItemFn, Pat, PatType, Result, ReturnType, Type};

pub struct Reducer {
    pub method: Ident,
    pub variant: Ident,
    pub type_name: String,
    pub docs: Vec<Attribute>,
    /// The method's `#[cfg]` attributes, which go on all that is made of it.
    pub cfg: TokenStream,
    pub fields: Vec<Field>,
    pub is_error: bool,
    pub is_staged: bool,
}

pub struct Field {
    pub name: Ident,
    pub owned_type: TokenStream,
    pub is_borrowed: bool,
    pub is_meta: bool,
}

impl Reducer {
    /// Also strips this macro's attributes from `method`, so that it compiles as written.
    pub fn parse(slice_name: &str, state: &Type, method: &mut ImplItemFn) -> Result<Self> {
        let options = take_attributes(&mut method.attrs, "action");
        let signature = &mut method.sig;
        let takes_state =
            signature.receiver().is_some_and(|receiver| receiver.reference.is_some() && receiver.mutability.is_some());
        if !takes_state || signature.asyncness.is_some() || matches!(signature.output, ReturnType::Type(..)) {
            return Err(Error::new_spanned(
                &signature.ident,
                "a reducer takes `&mut self`, is not async and returns nothing; \
                 move selectors and helpers to a plain `impl` block",
            ));
        }
        let fields = (signature.inputs.iter_mut())
            .filter_map(|input| match input {
                FnArg::Typed(argument) => Some(Field::parse(state, argument)),
                FnArg::Receiver(_) => None,
            })
            .collect::<Result<Vec<_>>>()?;

        let mut is_error = false;
        let mut is_staged = false;
        for attribute in options {
            attribute.parse_nested_meta(|option| {
                if option.path.is_ident("error") {
                    is_error = true;
                } else if option.path.is_ident("staged") && fields.len() == 1 {
                    is_staged = true;
                } else {
                    return Err(
                        option.error("expected `error`, or `staged` on a reducer whose one argument is a `Step`")
                    );
                }
                Ok(())
            })?;
        }
        let name = signature.ident.unraw().to_string();
        let conditions = method.attrs.iter().filter(|attribute| attribute.path().is_ident("cfg"));
        Ok(Self {
            method: signature.ident.clone(),
            variant: format_ident!("{}", name.to_upper_camel_case(), span = signature.ident.span()),
            type_name: format!("{slice_name}/{name}"),
            docs: method.attrs.iter().filter(|attribute| attribute.path().is_ident("doc")).cloned().collect(),
            cfg: quote!(#(#conditions)*),
            fields,
            is_error,
            is_staged,
        })
    }

    /// `Add { amount }`
    pub fn value(&self) -> TokenStream {
        let variant = &self.variant;
        let names = self.fields.iter().map(|field| &field.name);
        if self.fields.is_empty() { quote!(#variant) } else { quote!(#variant { #(#names),* }) }
    }

    /// `Add { ref amount }`. Matching on a place, not on a reference, also suits an enum with no variants.
    pub fn pattern(&self) -> TokenStream {
        let variant = &self.variant;
        let names = self.fields.iter().map(|field| &field.name);
        quote!(#variant { #(ref #names),* })
    }
}

impl Field {
    fn parse(state: &Type, argument: &mut PatType) -> Result<Self> {
        let is_meta = !take_attributes(&mut argument.attrs, "meta").is_empty();
        let Pat::Ident(pattern) = &*argument.pat else {
            return Err(Error::new_spanned(&argument.pat, "name this argument: it becomes a field of the action"));
        };
        let (owned_type, is_borrowed) = match &*argument.ty {
            Type::Reference(reference) if reference.lifetime.is_none() => (owned(&reference.elem), true),
            other => (quote!(#other), false),
        };
        // An argument that only effects read is `_name` in the reducer and `name` in the action.
        let bare = pattern
            .ident
            .to_string()
            .strip_prefix('_')
            .and_then(|bare| syn::parse_str(bare).or_else(|_| syn::parse_str::<Ident>(&format!("r#{bare}"))).ok());
        let mut name = bare.unwrap_or_else(|| pattern.ident.clone());
        name.set_span(pattern.ident.span());
        Ok(Self { name, owned_type: naming_state(owned_type, state), is_borrowed, is_meta })
    }
}

/// In the action enum, `Self` would mean the enum.
fn naming_state(tokens: TokenStream, state: &Type) -> TokenStream {
    let replace = |token| match token {
        TokenTree::Ident(name) if name == "Self" => quote!(#state),
        TokenTree::Group(group) => {
            TokenTree::from(Group::new(group.delimiter(), naming_state(group.stream(), state))).into()
        }
        other => other.into(),
    };
    tokens.into_iter().flat_map(replace).collect()
}

fn owned(borrowed: &Type) -> TokenStream {
    match borrowed {
        Type::Path(path) if path.path.is_ident("str") => quote!(::std::string::String),
        Type::Slice(slice) => {
            let element = &slice.elem;
            quote!(::std::vec::Vec<#element>)
        }
        other => quote!(#other),
    }
}

fn take_attributes(attributes: &mut Vec<Attribute>, name: &str) -> Vec<Attribute> {
    attributes.extract_if(.., |attribute| attribute.path().is_ident(name)).collect()
}
