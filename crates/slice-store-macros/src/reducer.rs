//! Reads one method of a `#[slice]` block.

use heck::ToUpperCamelCase;
use proc_macro2::TokenStream;
use quote::{format_ident, quote};
use syn::ext::IdentExt;
use syn::{Attribute, Error, FnArg, Ident, ImplItemFn, Pat, PatType, Result, ReturnType, Type};

pub struct Reducer {
    pub method: Ident,
    pub variant: Ident,
    pub type_name: String,
    pub docs: Vec<Attribute>,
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
    pub fn parse(slice_name: &str, method: &mut ImplItemFn) -> Result<Self> {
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
                FnArg::Typed(argument) => Some(Field::parse(argument)),
                FnArg::Receiver(_) => None,
            })
            .collect::<Result<Vec<_>>>()?;

        let (mut is_error, mut is_staged) = (false, false);
        for attribute in take_attributes(&mut method.attrs, "action") {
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
        Ok(Self {
            method: signature.ident.clone(),
            variant: format_ident!("{}", name.to_upper_camel_case(), span = signature.ident.span()),
            type_name: format!("{slice_name}/{name}"),
            docs: method.attrs.iter().filter(|attribute| attribute.path().is_ident("doc")).cloned().collect(),
            fields,
            is_error,
            is_staged,
        })
    }

    /// `Add { amount }`, which serves as a pattern and as an expression.
    pub fn shape(&self) -> TokenStream {
        let variant = &self.variant;
        let names = self.fields.iter().map(|field| &field.name);
        if self.fields.is_empty() { quote!(#variant) } else { quote!(#variant { #(#names),* }) }
    }
}

impl Field {
    fn parse(argument: &mut PatType) -> Result<Self> {
        let Pat::Ident(pattern) = &*argument.pat else {
            return Err(Error::new_spanned(&argument.pat, "name this argument: it becomes a field of the action"));
        };
        let (owned_type, is_borrowed) = match &*argument.ty {
            Type::Reference(reference) if reference.lifetime.is_none() => (owned(&reference.elem), true),
            other => (quote!(#other), false),
        };
        // An argument that only effects read is `_name` in the reducer and `name` in the action.
        let name = match pattern.ident.to_string().strip_prefix('_') {
            Some(name) => format_ident!("{name}", span = pattern.ident.span()),
            None => pattern.ident.clone(),
        };
        let is_meta = !take_attributes(&mut argument.attrs, "meta").is_empty();
        Ok(Self { name, owned_type, is_borrowed, is_meta })
    }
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
