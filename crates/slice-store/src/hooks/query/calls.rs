//! The calls that one mutation hook has made.

use std::rc::Rc;

use leptos::prelude::*;

use super::cache::use_cache;
use crate::effect::Scope;
use crate::guard::OnDrop;
use crate::query::Queries;
use crate::{Context, Has, Root, Store};

/// Of those that have ended.
const MOST_KEPT: usize = 100;

pub(super) struct Calls<R: Root, A, T, E> {
    pub store: Store<R>,
    /// Oldest first.
    list: ArcRwSignal<Vec<Rc<Call<A, T, E>>>>,
    new_era: ArcTrigger,
}

struct Call<A, T, E> {
    argument: A,
    task: Rc<Scope>,
    progress: ArcRwSignal<Progress<T, E>>,
}

struct Progress<T, E> {
    is_pending: bool,
    is_forgotten: bool,
    result: Option<Result<T, E>>,
}

impl<R: Has<Queries>, A: 'static, T: Clone + 'static, E: Clone + 'static> Calls<R, A, T, E> {
    #[track_caller]
    pub fn new() -> Rc<Self> {
        let (cache, runtime) = use_cache::<R>();
        Rc::new(Self { store: runtime.store.clone(), list: ArcRwSignal::default(), new_era: cache.new_era.clone() })
    }

    /// Runs `body` as a call of this hook.
    pub async fn record(&self, argument: A, cx: &Context<R>, body: impl Future<Output = Result<T, E>>) -> Result<T, E> {
        let progress = ArcRwSignal::new(Progress { is_pending: true, is_forgotten: false, result: None });
        self.list.update(|list| {
            let surplus = list.len().saturating_sub(MOST_KEPT);
            list.extract_if(..surplus, |call| !call.progress.read_untracked().is_pending).for_each(drop);
            list.push(Rc::new(Call { argument, task: Rc::clone(&cx.scope), progress: progress.clone() }));
        });
        let _end = OnDrop::new(|| progress.write().is_pending = false);
        let result = body.await;
        progress.write_untracked().result = Some(result.clone());
        result
    }

    pub fn is_pending(&self, is_meant: &dyn Fn(&A) -> bool) -> bool {
        self.meant(is_meant).iter().any(|call| call.progress.read().is_pending)
    }

    /// Of the latest call.
    pub fn result(&self, is_meant: &dyn Fn(&A) -> bool) -> Option<Result<T, E>> {
        self.meant(is_meant)
            .last()?
            .progress
            .with(|progress| progress.result.clone().filter(|_| !progress.is_forgotten))
    }

    pub fn forget(&self, is_meant: &dyn Fn(&A) -> bool) {
        for call in untrack(|| self.meant(is_meant)) {
            call.progress.write().is_forgotten = true;
        }
    }

    /// What an earlier user has called is left out.
    fn meant(&self, is_meant: &dyn Fn(&A) -> bool) -> Vec<Rc<Call<A, T, E>>> {
        self.new_era.track();
        let mut calls = self.list.get();
        calls.retain(|call| !self.store.is_before_reset(&call.task) && is_meant(&call.argument));
        calls
    }
}
