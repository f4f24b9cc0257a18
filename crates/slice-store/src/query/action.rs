use std::borrow::Cow;

use serde::{Deserialize, Serialize};
use serde_json::{from_value, json, to_value};

use super::{Key, Queries, Query, Value};
use crate::{Action, Has, JsonError, Lifecycle, Phase, Rejection, SliceAction, Stage, Standard, StandardAction, Step};

/// The actions of [`Queries`].
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum QueryAction {
    /// Something happened to one query. It is named for both, as in `todo/success`.
    Step(Step<Key, Progress>),
    /// A [mutation](super::Mutation) began or ended. It is named for both, as in `rename/pending`.
    Mutation(Lifecycle<Key, Value, Value>),
    /// Marks data as stale, and fetches what is watched.
    Invalidate(Target),
    /// Forgets one query, and aborts its request. Made by [`remove`](Self::remove).
    Remove(Key),
    /// Drops what nobody watches from a full cache.
    Evict(Vec<Key>),
    /// The tab is shown again. The `browser` feature dispatches it.
    Focused,
    /// The network is back. The `browser` feature dispatches it.
    Reconnected,
    /// Forgets all data and errors, as for signing in. What is watched loads anew.
    /// [`Builder::queries_per_user`](crate::Builder::queries_per_user) dispatches it and `Clear` for you.
    ///
    /// Nothing from before it lands afterwards. Requests are aborted, mutations are cancelled, and the writes of any other
    /// effect only invalidate. The effect whose own action led to the reset goes on as usual.
    ///
    /// If a query's request leads to it twice within a minute, as a 401 that signs out can, the second acts as
    /// [`Clear`](Self::Clear).
    Reset,
    /// Like [`Reset`](Self::Reset), but it fetches nothing, as for signing out. A watched query stays empty until it gets
    /// a new reader, is invalidated or is reset.
    Clear,
}

/// What happened to a query. Times are Unix milliseconds.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
#[expect(missing_docs, reason = "the fields say what they are")]
pub enum Progress {
    /// A fetch began.
    Request,
    /// It has received so much, in a unit of its own.
    Receiving(u64),
    /// It failed for now, and will try again.
    Waiting { error: Value, until: u64 },
    /// It ended with data.
    Success { data: Value, fetched_at: u64, weight: usize },
    /// It ended with an error. Data that was there stays.
    Error(Value),
    /// It was aborted.
    Cancel,
    /// The data that it has just been given is from before an invalidation.
    Outdated,
    /// Data came some other way: from a mutation, or from a saved copy while the fetch goes on.
    Update { data: Value, fetched_at: u64, weight: usize },
    /// What to show in place of the data while mutations are under way.
    Optimistic(Option<Value>),
    /// So many pages are wanted of the list that starts with this query.
    Pages(usize),
}

/// Which queries to invalidate.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Target {
    /// All of them.
    Everything,
    /// Those of this name, whatever their argument.
    Named(String),
    /// These.
    Keys(Vec<Key>),
}

impl Target {
    pub(super) fn contains(&self, key: &Key) -> bool {
        match self {
            Self::Everything => true,
            Self::Named(name) => key.name() == name,
            Self::Keys(keys) => keys.contains(key),
        }
    }
}

impl QueryAction {
    /// Invalidates one query.
    pub fn invalidate(query: &impl Query) -> Self {
        Self::Invalidate(Target::Keys(vec![Key::of(query)]))
    }

    /// Invalidates a kind of query, whatever its argument.
    #[must_use]
    pub fn invalidate_all<Q: Query>() -> Self {
        Self::Invalidate(Target::Named(Q::NAME.into()))
    }

    /// Forgets `query`, as for a record that has been deleted. It is not fetched again for those who still watch it.
    pub fn remove(query: &impl Query) -> Self {
        Self::Remove(Key::of(query))
    }

    /// Sets the data of `query`, as from a mutation's reply or a socket's message.
    #[deprecated = "write `cx.set_data` in an effect, or `store.thunk(async |cx| cx.set_data(…))` outside one"]
    pub fn update<Q: Query>(query: &Q, data: Q::Data, fetched_at: u64) -> Self {
        let weight = Q::weight(&data);
        Self::step(Key::of(query), Progress::Update { data: Value::of::<Q, _>(data), fetched_at, weight })
    }

    /// The data that this action brings to a query of the kind `Q`: for a slice that [reacts](crate::Reacts) to it.
    #[must_use]
    pub fn data_of<Q: Query>(&self) -> Option<crate::Shared<Q::Data>> {
        match self {
            Self::Step(Step { meta, stage: Progress::Success { data, .. } | Progress::Update { data, .. } })
                if meta.name() == Q::NAME =>
            {
                data.data::<Q>()
            }
            _ => None,
        }
    }

    /// The error, if this action says that a query or a mutation has failed with an `E`. Middleware can so show a toast
    /// for any request, or sign out at a 401. A failure that will be retried does not count.
    #[must_use]
    pub fn failure<E: 'static>(&self) -> Option<&E> {
        match self {
            Self::Step(Step { stage: Progress::Error(error), .. })
            | Self::Mutation(Step { stage: Phase::Rejected(Rejection::Failed(error)), .. }) => error.downcast(),
            _ => None,
        }
    }

    pub(crate) fn step(key: Key, stage: Progress) -> Self {
        Self::Step(Step { meta: key, stage })
    }
}

impl Stage for Progress {
    fn name(&self) -> &'static str {
        match self {
            Self::Request => "request",
            Self::Receiving(_) => "receiving",
            Self::Waiting { .. } => "waiting",
            Self::Success { .. } => "success",
            Self::Error(_) => "error",
            Self::Cancel => "cancel",
            Self::Outdated => "outdated",
            Self::Update { .. } => "update",
            Self::Optimistic(_) => "optimistic",
            Self::Pages(_) => "pages",
        }
    }

    fn is_error(&self) -> bool {
        matches!(self, Self::Error(_))
    }
}

impl Action for QueryAction {
    fn type_name(&self) -> Cow<'static, str> {
        match self {
            Self::Step(Step { meta, stage }) => format!("{}/{}", meta.name(), stage.name()).into(),
            Self::Mutation(Step { meta, stage }) => format!("{}/{}", meta.argument.name(), stage.name()).into(),
            Self::Invalidate(_) => "queries/invalidate".into(),
            Self::Remove(_) => "queries/remove".into(),
            Self::Evict(_) => "queries/evict".into(),
            Self::Focused => "queries/focused".into(),
            Self::Reconnected => "queries/reconnected".into(),
            Self::Reset => "queries/reset".into(),
            Self::Clear => "queries/clear".into(),
        }
    }

    fn is_error(&self) -> bool {
        match self {
            Self::Step(step) => step.stage.is_error(),
            Self::Mutation(step) => step.stage.is_error(),
            _ => false,
        }
    }
}

impl<R: Has<Queries>> SliceAction<R> for QueryAction {
    fn into_root(self) -> R::Action {
        R::wrap(self)
    }
}

/// A step has its key under `meta.query` or `meta.mutation`, which also tells it from a slice's action of the same name.
impl Standard for QueryAction {
    fn to_standard(&self) -> Result<StandardAction, JsonError> {
        let mut standard = StandardAction::of(self);
        match self {
            Self::Step(step) => {
                standard.write_step(step)?;
                standard.meta = json!({ "query": standard.meta });
            }
            Self::Mutation(step) => {
                standard.write_step(step)?;
                standard.meta = json!({ "mutation": standard.meta });
            }
            Self::Invalidate(target) => standard.payload = to_value(target)?,
            Self::Remove(key) => standard.payload = to_value(key)?,
            Self::Evict(keys) => standard.payload = to_value(keys)?,
            Self::Focused | Self::Reconnected | Self::Reset | Self::Clear => {}
        }
        Ok(standard)
    }

    fn from_standard(
        StandardAction { type_name, payload, meta, .. }: &StandardAction,
    ) -> Result<Option<Self>, JsonError> {
        let is_of = |name, key: &str| key.strip_prefix(name).is_some_and(|rest: &str| rest.starts_with('('));
        let call = &meta["mutation"];
        match (type_name.rsplit_once('/'), meta["query"].as_str()) {
            (Some((name, stage)), _) if call["argument"].as_str().is_some_and(|key| is_of(name, key)) => {
                from_value(json!({ "mutation": { "meta": call, "stage": { stage: payload } } })).map(Some)
            }
            (Some((name, stage)), Some(key)) if is_of(name, key) => {
                from_value(json!({ "step": { "meta": key, "stage": { stage: payload } } })).map(Some)
            }
            (
                Some((
                    "queries",
                    name @ ("invalidate" | "remove" | "evict" | "focused" | "reconnected" | "reset" | "clear"),
                )),
                _,
            ) => from_value(json!({ name: payload })).map(Some),
            _ => Ok(None),
        }
    }
}
