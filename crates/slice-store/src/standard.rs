use serde::de::{DeserializeOwned, Error};
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

use crate::{Action, Stage, Step};

/// A value did not fit its JSON form.
pub type JsonError = serde_json::Error;

/// An action in the Flux Standard Action shape, for logs, tools and the wire.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct StandardAction {
    /// See [`Action::type_name`].
    #[serde(rename = "type")]
    pub type_name: String,
    /// A lone argument, or an object of several.
    #[serde(default, skip_serializing_if = "Value::is_null")]
    pub payload: Value,
    /// See [`Action::is_error`].
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub error: bool,
    /// The `#[meta]` arguments, or a step's meta.
    #[serde(default, skip_serializing_if = "Value::is_null")]
    pub meta: Value,
}

/// An action that converts to and from a [`StandardAction`]. The macros' `serde` option implements it.
pub trait Standard: Action {
    /// The standard form of this action.
    ///
    /// # Errors
    /// If the payload or meta has no JSON form.
    fn to_standard(&self) -> Result<StandardAction, JsonError>;

    /// The action that `standard` describes, or `None` for a type name that is not ours.
    ///
    /// # Errors
    /// If the type name is ours but the payload or meta does not fit.
    fn from_standard(standard: &StandardAction) -> Result<Option<Self>, JsonError>;
}

impl StandardAction {
    /// The type name and error flag of `action`, with no payload or meta yet.
    pub fn of(action: &impl Action) -> Self {
        Self {
            type_name: action.type_name().into_owned(),
            payload: Value::Null,
            error: action.is_error(),
            meta: Value::Null,
        }
    }

    /// What the one slice that knows this type name made of it.
    #[doc(hidden)]
    pub fn sole_reading<A>(
        &self,
        readings: impl IntoIterator<Item = Result<Option<A>, JsonError>>,
    ) -> Result<Option<A>, JsonError> {
        let mut claims = readings.into_iter().filter_map(Result::transpose);
        match (claims.next(), claims.next()) {
            (claim, None) => claim.transpose(),
            (_, Some(_)) => Err(JsonError::custom(format!(
                "two slices have an action named `{}`; rename one with `#[slice(name = \"…\")]`",
                self.type_name
            ))),
        }
    }

    #[doc(hidden)]
    pub fn write_step<M: Serialize, S: Stage + Serialize>(&mut self, step: &Step<M, S>) -> Result<(), JsonError> {
        self.meta = serde_json::to_value(&step.meta)?;
        if let Some(payload) = serde_json::to_value(&step.stage)?.get_mut(step.stage.name()) {
            self.payload = payload.take();
        }
        Ok(())
    }

    #[doc(hidden)]
    pub fn read_step<M: DeserializeOwned, S: DeserializeOwned>(
        &self,
        name: &str,
    ) -> Result<Option<Step<M, S>>, JsonError> {
        match self.type_name.rsplit_once('_') {
            Some((start, stage)) if start == name => {
                serde_json::from_value(json!({ "meta": self.meta, "stage": { stage: self.payload } })).map(Some)
            }
            _ => Ok(None),
        }
    }
}
