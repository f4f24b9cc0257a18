use std::cell::{Cell, RefCell};
use std::iter::successors;
use std::rc::{Rc, Weak};

pub type TaskId = u64;

/// A task's place in the tree. It outlasts the task, as do the actions that the task has queued.
#[derive(Default)]
pub struct Scope {
    pub id: TaskId,
    parent: Option<Rc<Self>>,
    children: RefCell<Vec<Weak<Self>>>,
    is_cancelled: Cell<bool>,
    /// How many jobs the store had queued when the task began or last took up new work. What it holds may be that old.
    pub since: Cell<u64>,
    pub causes: RefCell<Causes>,
    /// Whether the task fetches a query.
    #[cfg(feature = "query")]
    pub is_request: Cell<bool>,
}

/// The tasks whose actions have led to something, through middleware and sagas. The latest is last.
#[derive(Clone, Default)]
pub struct Causes(Vec<Weak<Scope>>);

impl Causes {
    /// Two sagas can answer each other for ever.
    const MOST: usize = 8;

    /// The causes of an action that `sender` dispatches.
    pub fn through(sender: &Rc<Scope>) -> Self {
        let earlier = &sender.causes.borrow().0;
        let kept = &earlier[earlier.len().saturating_sub(Self::MOST - 1)..];
        Self([kept, &[Rc::downgrade(sender)]].concat())
    }

    /// Each task, and those that it was forked from.
    #[cfg(feature = "query")]
    pub fn tasks(&self) -> impl Iterator<Item = Rc<Scope>> {
        self.0.iter().flat_map(|task| successors(task.upgrade(), |scope| scope.parent.clone()))
    }
}

impl Scope {
    pub fn child(self: &Rc<Self>, id: TaskId) -> Rc<Self> {
        let child = Rc::new(Self { id, parent: Some(Rc::clone(self)), ..Self::default() });
        let mut children = self.children.borrow_mut();
        if children.len() == children.capacity() {
            children.retain(|child| child.strong_count() > 0);
            // Or a list that stays nearly full would be swept for each child.
            let living = children.len();
            children.reserve(living);
        }
        children.push(Rc::downgrade(&child));
        child
    }

    pub fn children(&self) -> Vec<Rc<Self>> {
        self.children.borrow().iter().filter_map(Weak::upgrade).collect()
    }

    pub fn parent_id(&self) -> Option<TaskId> {
        self.parent.as_ref().map(|parent| parent.id)
    }

    /// Gives whether it was cancelled already.
    pub fn mark_cancelled(&self) -> bool {
        self.is_cancelled.replace(true)
    }

    pub fn is_cancelled(&self) -> bool {
        self.lineage().any(|scope| scope.is_cancelled.get())
    }

    /// Whether it is the task `id` or was forked from it.
    #[cfg(feature = "query")]
    pub fn is_within(&self, id: TaskId) -> bool {
        self.lineage().any(|scope| scope.id == id)
    }

    fn lineage(&self) -> impl Iterator<Item = &Self> {
        successors(Some(self), |scope| scope.parent.as_deref())
    }
}
