//! The tasks that are ready to run. Wakers may be called from any thread.

use std::collections::VecDeque;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::task::{Wake, Waker};

use super::scope::TaskId;

#[derive(Clone, Default)]
pub struct Wakeups(Arc<Mutex<Queue>>);

#[derive(Default)]
struct Queue {
    ready: VecDeque<TaskId>,
    drivers: Vec<Waker>,
}

pub struct TaskWaker {
    pub task: TaskId,
    wakeups: Wakeups,
}

impl Wake for TaskWaker {
    fn wake(self: Arc<Self>) {
        self.wakeups.lock().ready.push_back(self.task);
        self.wakeups.wake_drivers();
    }
}

impl Wakeups {
    pub fn waker(&self, task: TaskId) -> Arc<TaskWaker> {
        Arc::new(TaskWaker { task, wakeups: self.clone() })
    }

    pub fn next(&self) -> Option<TaskId> {
        self.lock().ready.pop_front()
    }

    pub fn is_ready(&self, task: TaskId) -> bool {
        self.lock().ready.contains(&task)
    }

    /// `driver` is woken once, when a task is next woken or ends.
    pub fn add_driver(&self, driver: &Waker) {
        let drivers = &mut self.lock().drivers;
        if !drivers.iter().any(|known| known.will_wake(driver)) {
            drivers.push(driver.clone());
        }
    }

    pub fn wake_drivers(&self) {
        let drivers = std::mem::take(&mut self.lock().drivers);
        drivers.into_iter().for_each(Waker::wake);
    }

    fn lock(&self) -> MutexGuard<'_, Queue> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
