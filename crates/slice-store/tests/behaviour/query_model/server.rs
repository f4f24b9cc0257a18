//! The model: a server that handles requests and delivers replies in any order.
//!
//! Each user has some lists of numbers. No number is used twice, and its remainder says whose it is.

use std::cell::{Cell, RefCell};
use std::collections::HashSet;

use fastrand::Rng;
use futures_channel::oneshot;

pub const USERS: usize = 2;
pub const LISTS: usize = 2;
pub const TABS: usize = 2;

pub type Reply = Result<Vec<usize>, ()>;

#[derive(Clone, Copy)]
pub struct Request {
    pub tab: usize,
    pub user: usize,
    pub list: usize,
    pub push: Option<usize>,
}

type Caller = oneshot::Sender<Reply>;

#[derive(Default)]
pub struct Server {
    pub lists: RefCell<[[Vec<usize>; LISTS]; USERS]>,
    requests: RefCell<Vec<(Request, Caller)>>,
    /// Each with the number that it refuses, if any.
    replies: RefCell<Vec<(Reply, Option<usize>, Caller)>>,
    /// A tab, and a list that another has changed.
    pub notices: RefCell<Vec<(usize, usize)>>,
    /// Those whose refusal has been delivered.
    pub refused: RefCell<HashSet<usize>>,
    numbers_made: Cell<usize>,
}

impl Server {
    pub fn new_number(&self, user: usize) -> usize {
        self.numbers_made.replace(self.numbers_made.get() + 1) * USERS + user
    }

    pub async fn ask(&self, request: Request) -> Reply {
        let (sender, reply) = oneshot::channel();
        self.requests.borrow_mut().push((request, sender));
        reply.await.unwrap()
    }

    pub fn answer(&self, Request { tab, user, list, push }: Request) -> Vec<usize> {
        self.lists.borrow_mut()[user][list].extend(push);
        self.notices
            .borrow_mut()
            .extend((0..TABS).filter(|other| push.is_some() && *other != tab).map(|other| (other, list)));
        self.lists.borrow()[user][list].clone()
    }

    pub fn handle_one(&self, random: &mut Rng) {
        let Some((request, sender)) = take_any(&self.requests, random) else { return };
        let (reply, refused) = match request.push {
            // Whoever drops a mutation cannot know if it was handled before. One that is handled later is a change
            // that nobody announces, which no cache can see.
            Some(_) if sender.is_canceled() => return,
            _ if random.u8(..4) == 0 => (Err(()), request.push),
            _ => (Ok(self.answer(request)), None),
        };
        self.replies.borrow_mut().push((reply, refused, sender));
    }

    pub fn deliver_one(&self, random: &mut Rng) {
        if let Some((reply, refused, sender)) = take_any(&self.replies, random) {
            self.refused.borrow_mut().extend(refused);
            let _ = sender.send(reply);
        }
    }

    pub fn is_quiet(&self) -> bool {
        self.requests.borrow().is_empty() && self.replies.borrow().is_empty() && self.notices.borrow().is_empty()
    }
}

pub fn take_any<T>(items: &RefCell<Vec<T>>, random: &mut Rng) -> Option<T> {
    let position = random.choice(0..items.borrow().len())?;
    Some(items.borrow_mut().swap_remove(position))
}
