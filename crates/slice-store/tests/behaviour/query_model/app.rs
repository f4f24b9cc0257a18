//! An app with sign-in, written as the docs advise.

use std::rc::Rc;

use serde::{Deserialize, Serialize};
use slice_store::query::{Fetch, Mutation, Queries, Query, QueryAction};
use slice_store::storage::{Document, MemoryStorage, StorageEvent};
use slice_store::testing::TestStore;
use slice_store::{Context, Root, Store, slice};

use super::server::{Reply, Request, Server};

#[derive(Root)]
#[root(services = Client)]
pub struct App {
    pub queries: Queries,
    pub session: Session,
}

pub struct Client {
    tab: usize,
    server: Rc<Server>,
}

#[derive(Default, Serialize, Deserialize)]
pub struct Session {
    pub user: Option<usize>,
    renewals: u32,
}

#[slice]
impl Session {
    fn set(&mut self, user: Option<usize>) {
        self.user = user;
    }

    /// Stands for a token's refresh.
    fn renew(&mut self) {
        self.renewals += 1;
    }

    fn stored(&mut self, _event: StorageEvent) {}
}

pub fn open(tab: usize, server: &Rc<Server>, storage: &Rc<MemoryStorage>) -> TestStore<App> {
    let state = App { queries: Queries::with_capacity(1), session: Session { user: Some(0), renewals: 0 } };
    let builder = Store::builder(state, Client { tab, server: Rc::clone(server) })
        .persist_with(Document::<Session>::new(storage.clone(), "session"), SessionAction::stored)
        .queries_per_user(|session: &Session| session.user);
    TestStore::new(builder)
}

async fn ask(cx: &Context<App>, list: usize, push: Option<usize>) -> Reply {
    let user = cx.select(|app| app.session.user).expect("no request is sent without a user");
    cx.services().server.ask(Request { tab: cx.services().tab, user, list, push }).await
}

#[derive(Clone, Serialize)]
pub struct List(pub usize);

impl Query for List {
    const NAME: &str = "list";
    type Root = App;
    type Data = Vec<usize>;
    type Error = ();

    async fn fetch(self, cx: Fetch<Self>) -> Reply {
        ask(&cx, self.0, None).await
    }
}

/// How a mutation brings the cache up to date.
#[derive(Clone, Copy, PartialEq, Serialize)]
pub enum Style {
    Optimistic,
    Replayed,
    OptimisticThenSet,
    Set,
    Edit,
    Invalidate,
}

impl Style {
    pub const ALL: [Self; 6] =
        [Self::Optimistic, Self::Replayed, Self::OptimisticThenSet, Self::Set, Self::Edit, Self::Invalidate];
}

#[derive(Clone, Serialize)]
pub struct Push {
    pub list: usize,
    pub number: usize,
    pub style: Style,
}

impl Mutation for Push {
    const NAME: &str = "push";
    type Root = App;
    type Data = ();
    type Error = ();

    #[expect(deprecated, reason = "released ways are tested too")]
    async fn run(self, cx: Context<App>) -> Result<(), ()> {
        let Self { list, number, style } = self;
        let query = List(list);
        let request = async {
            let reply = ask(&cx, list, Some(number)).await;
            if number % 3 == 0 {
                cx.put(SessionAction::renew()).await;
            }
            reply
        };
        let push = move |numbers: &mut Vec<usize>| numbers.extend((!numbers.contains(&number)).then_some(number));
        let saved = match style {
            Style::Optimistic | Style::OptimisticThenSet => cx.edit_optimistically(&query, push, request).await?,
            Style::Replayed => {
                cx.optimistically(&query, move |numbers| [numbers, &[number][..]].concat(), request).await?
            }
            Style::Set | Style::Edit | Style::Invalidate => request.await?,
        };
        match style {
            Style::Optimistic | Style::Replayed => {}
            Style::OptimisticThenSet | Style::Set => cx.set_data(&query, saved),
            Style::Edit => cx.edit(&query, push),
            Style::Invalidate => cx.dispatch(QueryAction::invalidate(&query)),
        }
        Ok(())
    }
}
