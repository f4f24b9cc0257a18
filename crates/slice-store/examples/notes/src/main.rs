//! Notes behind a sign-in, with `leptos_router` and a toast. Open it in two tabs, and sign out in one.

mod notes;
mod pages;
mod server;
mod session;
mod toast;

use std::rc::Rc;

use leptos::prelude::*;
use slice_store::browser::LocalStorage;
use slice_store::prelude::*;
use slice_store::storage::Document;

use crate::server::Server;
use crate::session::{Session, SessionAction};
use crate::toast::Toast;

#[derive(Default, Root)]
#[root(services = Server)]
pub struct App {
    queries: Queries,
    session: Session,
    #[reacts_to(queries)]
    toast: Toast,
}

fn main() {
    mount_to_body(|| {
        let store = Store::builder(App::default(), Server::default())
            .persist_with(Document::<Session>::new(Rc::new(LocalStorage), "notes.session"), SessionAction::stored)
            .queries_per_user(|session: &Session| Some(session.user.as_ref()?.name.clone()))
            .middleware(session::sign_out_at_401)
            .saga(toast::show_failures);
        provide_store(store.build());
        view! { <pages::Site /> }
    });
}
