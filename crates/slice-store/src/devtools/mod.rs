//! Time travel with the Redux DevTools browser extension.
//!
//! ```no_run
//! # use serde::{Deserialize, Serialize};
//! # use slice_store::{Root, Store, devtools::Extension, slice};
//! # #[derive(Default, Serialize, Deserialize)] struct Counter(i32);
//! # #[slice(serde)] impl Counter { fn add(&mut self, amount: i32) { self.0 += amount; } }
//! #[derive(Default, Root, Serialize, Deserialize)]
//! #[root(serde)]
//! struct App {
//!     counter: Counter,
//! }
//!
//! let store = Store::builder(App::default(), ()).devtools(Extension::connect("My app")).build();
//! ```

mod extension;

use std::cell::Cell;
use std::error::Error;
use std::rc::Rc;

pub use extension::Extension;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use serde_json::{Value, from_str, json, to_value};

use crate::{Builder, Root, Standard, StandardAction, Store, Subscription};

/// A connection to a monitor. [`Extension`] is the real one.
pub trait Monitor: 'static {
    /// Clears the history and starts it at `state`.
    fn init(&self, state: &Value);
    /// Appends an entry or, when `action` is null, replaces the history with the lifted `state`.
    fn send(&self, action: &Value, state: &Value);
    /// Shows an error.
    fn error(&self, message: &str);
    /// Hands over the monitor's messages.
    fn subscribe(&self, listener: Box<dyn Fn(Value)>) -> Subscription;
}

/// The entry for a persisted slice that followed another tab.
const FROM_STORAGE: &str = "@@STORAGE";

type Fallible<T = ()> = Result<T, Box<dyn Error>>;

impl<R: Root<Action: Standard> + Serialize + DeserializeOwned> Builder<R> {
    /// Logs every applied action to `monitor` and obeys its commands. With `None` it costs nothing.
    pub fn devtools(self, monitor: Option<impl Monitor>) -> Self {
        let Some(monitor) = monitor else { return self };
        self.on_build(move |store| {
            let original = match store.select(|state| to_value(state)) {
                Ok(state) => state,
                Err(error) => return monitor.error(&error.to_string()),
            };
            monitor.init(&original);
            let session = Rc::new(Session {
                store: store.clone(),
                monitor: Box::new(monitor),
                original,
                is_paused: Cell::new(false),
            });
            let receiver = Rc::clone(&session);
            let listening =
                session.monitor.subscribe(Box::new(move |message| receiver.report(receiver.obey(&message))));
            let recorder = store.subscribe(move |notice| {
                let _owned_by_the_store = &listening;
                if !notice.is_time_travel() && !session.is_paused.get() {
                    session.report(session.record(notice.action));
                }
            });
            recorder.keep();
        })
    }
}

struct Session<R: Root> {
    store: Store<R>,
    monitor: Box<dyn Monitor>,
    original: Value,
    is_paused: Cell<bool>,
}

impl<R: Root<Action: Standard> + Serialize + DeserializeOwned> Session<R> {
    fn report(&self, result: Fallible) {
        if let Err(error) = result {
            self.monitor.error(&error.to_string());
        }
    }

    fn record(&self, action: Option<&R::Action>) -> Fallible {
        let entry = match action {
            Some(action) => to_value(action.to_standard()?)?,
            None => json!({ "type": FROM_STORAGE }),
        };
        self.monitor.send(&entry, &self.snapshot()?);
        Ok(())
    }

    fn obey(&self, message: &Value) -> Fallible {
        let command = &message["payload"];
        match (message["type"].as_str(), command["type"].as_str()) {
            (Some("ACTION"), _) => self.store.dispatch(Self::action(&embedded_json(command)?)?),
            (Some("DISPATCH"), Some("JUMP_TO_STATE" | "JUMP_TO_ACTION")) => {
                self.adopt(&embedded_json(&message["state"])?)?;
            }
            (Some("DISPATCH"), Some("RESET")) => self.restart(&self.original)?,
            (Some("DISPATCH"), Some("ROLLBACK")) => self.restart(&embedded_json(&message["state"])?)?,
            (Some("DISPATCH"), Some("COMMIT")) => self.monitor.init(&self.snapshot()?),
            (Some("DISPATCH"), Some("TOGGLE_ACTION")) => {
                self.toggle(&command["id"], embedded_json(&message["state"])?)?;
            }
            (Some("DISPATCH"), Some("IMPORT_STATE")) => self.show(&command["nextLiftedState"], None)?,
            (Some("DISPATCH"), Some("PAUSE_RECORDING")) => self.is_paused.set(command["status"] == true),
            _ => {}
        }
        Ok(())
    }

    fn action(json: &Value) -> Fallible<R::Action> {
        let standard = StandardAction::deserialize(json)?;
        Ok(R::Action::from_standard(&standard)?
            .ok_or_else(|| format!("no action is named `{}`", standard.type_name))?)
    }

    fn snapshot(&self) -> Fallible<Value> {
        Ok(self.store.select(|state| to_value(state))?)
    }

    fn adopt(&self, state: &Value) -> Fallible {
        self.store.replace_state(R::deserialize(state)?);
        Ok(())
    }

    fn restart(&self, state: &Value) -> Fallible {
        self.adopt(state)?;
        self.monitor.init(state);
        Ok(())
    }

    /// Adopts one state of a lifted history (by default the last) and hands the history to the monitor.
    fn show(&self, lifted: &Value, position: Option<usize>) -> Fallible {
        let states = list(lifted, "computedStates")?;
        let entry = position.and_then(|position| states.get(position)).or(states.last());
        self.adopt(&entry.ok_or("the history is empty")?["state"])?;
        self.monitor.send(&Value::Null, lifted);
        Ok(())
    }

    /// Skips or restores one action, and replays the history through the reducers alone.
    fn toggle(&self, id: &Value, mut lifted: Value) -> Fallible {
        let mut skipped = list(&lifted, "skippedActionIds")?.to_vec();
        match skipped.iter().position(|other| other == id) {
            Some(position) => drop(skipped.remove(position)),
            None => skipped.push(id.clone()),
        }
        let mut state = R::deserialize(&lifted["computedStates"][0]["state"])?;
        let mut states = Vec::new();
        for (position, id) in list(&lifted, "stagedActionIds")?.iter().enumerate() {
            let entry = &lifted["actionsById"][id.to_string()]["action"];
            if position > 0 && !skipped.contains(id) && entry["type"] != FROM_STORAGE {
                state.reduce(&Self::action(entry)?);
            }
            states.push(json!({ "state": to_value(&state)? }));
        }
        lifted["skippedActionIds"] = skipped.into();
        lifted["computedStates"] = states.into();
        self.show(&lifted, usize::deserialize(&lifted["currentStateIndex"]).ok())
    }
}

fn embedded_json(text: &Value) -> Fallible<Value> {
    Ok(from_str(text.as_str().ok_or("expected JSON text")?)?)
}

fn list<'a>(lifted: &'a Value, key: &str) -> Fallible<&'a [Value]> {
    Ok(lifted[key].as_array().ok_or_else(|| format!("the history has no `{key}`"))?)
}
