//! A slow database in memory. Each visitor starts with twelve sample notes.

use std::collections::BTreeMap;
use std::time::Duration;

use axum::http::HeaderMap;
use axum::http::header::COOKIE;
use leptos::prelude::ServerFnError;
use tokio::sync::Mutex;

use crate::api::{Note, Page};

const LATENCY: Duration = Duration::from_millis(200);
const PAGE_SIZE: usize = 5;

static NOTEBOOKS: Mutex<BTreeMap<String, Notebook>> = Mutex::const_new(BTreeMap::new());

pub async fn visitor() -> Result<String, ServerFnError> {
    // First, so that the request is read after others have had the thread.
    tokio::time::sleep(LATENCY).await;
    let headers: HeaderMap = leptos_axum::extract().await?;
    let cookies = headers.get(COOKIE).and_then(|cookies| cookies.to_str().ok()).unwrap_or_default();
    Ok(cookies.split("; ").find_map(|cookie| cookie.strip_prefix("visitor=")).unwrap_or("Guest").into())
}

pub async fn with_notebook<T>(work: impl FnOnce(&mut Notebook) -> T) -> Result<T, ServerFnError> {
    let visitor = visitor().await?;
    Ok(work(NOTEBOOKS.lock().await.entry(visitor).or_insert_with_key(|owner| Notebook::of_samples(owner))))
}

pub struct Notebook {
    notes: BTreeMap<u32, String>,
    last_id: u32,
}

impl Notebook {
    fn of_samples(owner: &str) -> Self {
        Self { notes: (1..=12).map(|id| (id, format!("Sample {id} of {owner}"))).collect(), last_id: 12 }
    }

    pub fn page(&self, before: Option<u32>) -> Page {
        let mut rest = self.notes.range(..before.unwrap_or(u32::MAX)).rev();
        let notes: Vec<_> = rest.by_ref().take(PAGE_SIZE).map(|(&id, text)| Note { id, text: text.clone() }).collect();
        Page { older: rest.next().and(notes.last()).map(|note| note.id), notes }
    }

    pub fn add(&mut self, text: String) -> Note {
        self.last_id += 1;
        self.notes.insert(self.last_id, text.clone());
        Note { id: self.last_id, text }
    }

    pub fn remove(&mut self, id: u32) {
        self.notes.remove(&id);
    }
}
