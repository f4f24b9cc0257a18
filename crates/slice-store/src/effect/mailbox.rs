use std::cell::RefCell;
use std::collections::VecDeque;
use std::future::poll_fn;
use std::rc::Rc;
use std::task::{Context, Poll, Waker};

/// A queue on one thread, with one reader.
pub(crate) struct Mailbox<T> {
    queue: RefCell<VecDeque<T>>,
    reader: RefCell<Option<Waker>>,
}

impl<T> Mailbox<T> {
    pub fn new() -> Rc<Self> {
        Rc::new(Self { queue: RefCell::default(), reader: RefCell::default() })
    }

    pub fn send(&self, value: T) {
        self.queue.borrow_mut().push_back(value);
        if let Some(reader) = self.reader.take() {
            reader.wake();
        }
    }

    pub fn try_receive(&self) -> Option<T> {
        self.queue.borrow_mut().pop_front()
    }

    pub fn poll(&self, context: &Context) -> Poll<T> {
        let value = self.try_receive();
        self.reader.replace(value.is_none().then(|| context.waker().clone()));
        value.map_or(Poll::Pending, Poll::Ready)
    }

    pub async fn receive(&self) -> T {
        poll_fn(|context| self.poll(context)).await
    }
}
