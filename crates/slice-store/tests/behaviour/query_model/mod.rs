//! Random use of the cache in two tabs that share a session, against a model of the server.

mod app;
mod server;

use std::cell::RefCell;
use std::rc::Rc;

use fastrand::Rng;
use slice_store::Task;
use slice_store::query::{Key, Mutation, QueryAction, Target, Watch};
use slice_store::storage::MemoryStorage;
use slice_store::testing::TestStore;

use self::app::{App, List, Push, SessionAction, Style};
use self::server::{LISTS, Request, Server, TABS, USERS, take_any};
use crate::fixture::ms;

struct Tab {
    watches: RefCell<Vec<(usize, Watch)>>,
    /// The mutations that may be cancelled. Only an optimistic edit can notice that.
    optimistic: RefCell<Vec<Task<()>>>,
    store: TestStore<App>,
}

impl Tab {
    fn user(&self) -> Option<usize> {
        self.store.select(|app| app.session.user)
    }

    fn shown(&self, list: usize) -> Vec<usize> {
        self.store.select(|app| app.queries.data(&List(list))).as_deref().cloned().unwrap_or_default()
    }

    fn invalidate(&self, list: usize) {
        if self.user().is_some() {
            self.store.send(QueryAction::invalidate(&List(list)));
        }
    }

    fn push(&self, push: Push, is_thunk: bool) {
        let is_optimistic = matches!(push.style, Style::Optimistic | Style::Replayed | Style::OptimisticThenSet);
        if is_thunk {
            let task = self.store.thunk(async |cx| push.run(cx).await.unwrap_or_default());
            self.optimistic.borrow_mut().extend(is_optimistic.then_some(task));
        } else {
            self.store.mutate(push);
        }
    }
}

struct Run {
    tabs: [Tab; TABS],
    server: Rc<Server>,
    storage: Rc<MemoryStorage>,
    random: Rng,
    seed: u64,
}

impl Run {
    fn new(seed: u64) -> Self {
        let (server, storage) = Default::default();
        let tabs = std::array::from_fn(|tab| Tab {
            watches: RefCell::default(),
            optimistic: RefCell::default(),
            store: app::open(tab, &server, &storage),
        });
        Self { tabs, server, storage, random: Rng::with_seed(seed), seed }
    }

    fn act(&mut self) {
        // Mostly the first, so that its mutations overlap.
        let index = usize::from(self.random.u8(..4) == 0);
        let tab = &self.tabs[index];
        match self.random.u8(..40) {
            0 => tab.store.send(SessionAction::set(self.random.choice([None, Some(0), Some(1)]).unwrap())),
            1..3 => self.storage.announce(),
            3 => drop(take_any(&tab.watches, &mut self.random)),
            4 => take_any(&tab.optimistic, &mut self.random).iter().for_each(Task::cancel),
            5 => tab.store.advance(ms(self.random.u64(..1500))),
            6 => tab.store.send(QueryAction::Focused),
            7..23 => self.serve(),
            _ => tab.user().into_iter().for_each(|user| self.act_as(user, index)),
        }
    }

    fn act_as(&mut self, user: usize, index: usize) {
        let Self { tabs, server, random, .. } = self;
        let tab = &tabs[index];
        let list = random.usize(..LISTS);
        let number = server.new_number(user);
        let change_elsewhere = || server.answer(Request { tab: index, user, list, push: Some(number) });
        match random.u8(..16) {
            0..3 => tab.watches.borrow_mut().push((list, tab.store.watch(List(list)))),
            3 => {
                change_elsewhere();
                tab.invalidate(list);
            }
            4 => drop(tab.store.thunk(|cx| {
                cx.set_data(&List(list), change_elsewhere());
                async {}
            })),
            5 => tab.store.send(QueryAction::Invalidate(Target::Everything)),
            6 => tab.store.send(QueryAction::Evict(vec![Key::of(&List(list))])),
            7 => drop(tab.store.prefetch(List(list))),
            8 if random.bool() => tab.store.send(QueryAction::Reset),
            _ => tab.push(Push { list, number, style: random.choice(Style::ALL).unwrap() }, random.bool()),
        }
    }

    fn serve(&mut self) {
        match self.random.u8(..5) {
            0..2 => self.server.handle_one(&mut self.random),
            2..4 => self.server.deliver_one(&mut self.random),
            _ => take_any(&self.server.notices, &mut self.random)
                .into_iter()
                .for_each(|(tab, list)| self.tabs[tab].invalidate(list)),
        }
    }

    fn check_that_nothing_refused_or_of_another_user_shows(&self) {
        for tab in &self.tabs {
            for number in (0..LISTS).flat_map(|list| tab.shown(list)) {
                assert!(!self.server.refused.borrow().contains(&number), "seed {}", self.seed);
                assert_eq!(Some(number % USERS), tab.user(), "seed {}", self.seed);
            }
        }
    }

    /// What has failed is asked for again, and nothing else.
    fn come_to_rest(&mut self) {
        self.storage.announce();
        loop {
            self.check_that_nothing_refused_or_of_another_user_shows();
            for tab in self.tabs.iter().filter(|_| self.server.is_quiet()) {
                let has_failed = |list: &usize| tab.store.select(|app| app.queries.error(&List(*list)).is_some());
                (0..LISTS).filter(has_failed).for_each(|list| tab.invalidate(list));
            }
            if self.server.is_quiet() {
                return;
            }
            self.serve();
        }
    }

    fn check_at_rest(&self, tab: &Tab) {
        assert_eq!(tab.user(), self.tabs[0].user(), "seed {}", self.seed);
        for (list, _) in tab.watches.borrow().iter() {
            let on_server = tab.user().map(|user| self.server.lists.borrow()[user][*list].clone());
            assert_eq!(tab.shown(*list), on_server.unwrap_or_default(), "seed {}", self.seed);
            assert!(!tab.store.select(|app| app.queries.status(&List(*list)).is_invalidated), "seed {}", self.seed);
        }
        assert_eq!(tab.store.running_tasks(), 0, "seed {}", self.seed);
    }
}

#[test]
fn once_all_is_quiet_every_watched_query_holds_the_servers_value_for_the_present_user() {
    for seed in 0..3000 {
        let mut run = Run::new(seed);
        for _ in 0..run.random.u8(..120) {
            run.act();
            run.check_that_nothing_refused_or_of_another_user_shows();
        }
        run.come_to_rest();
        for tab in &run.tabs {
            run.check_at_rest(tab);
            tab.store.take_received();
        }
    }
}

#[test]
fn a_change_of_the_session_that_keeps_the_user_stops_nothing_in_either_tab() {
    let run = Run::new(0);
    let [first, second] = &run.tabs;
    first.store.mutate(Push { list: 0, number: 2, style: Style::Set });
    for tab in [second, first] {
        tab.store.send(SessionAction::renew());
        run.storage.announce();
    }
    first.store.expect_types(&["push/pending", "session/stored"]);
    second.store.send(SessionAction::set(None));
    run.storage.announce();
    first.store.expect_types(&["session/stored", "queries/clear", "push/rejected"]);
    second.store.take_received();
}
