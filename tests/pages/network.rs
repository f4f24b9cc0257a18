//! A fake HTTP client. A test can hold, spoil or replace any reply; the others have the stand-in's invented figures.

use std::cell::{Cell, RefCell};
use std::collections::HashMap;
use std::fmt::Display;
use std::rc::Rc;

use futures_channel::oneshot;
use futures_util::FutureExt;
use futures_util::future::LocalBoxFuture;
use herodex::platform::{Cause, Http, Method, Reply, Request, SavedReplies};
use percent_encoding::percent_decode_str;
use serde_json::{Value, json};

#[derive(Clone)]
pub enum Answer {
    Reply(u16, String),
    /// The request never reaches the server.
    Unreached,
    /// The server does its work, and the connection drops before the reply.
    ReplyLost,
}

pub fn ok(body: impl Display) -> Answer {
    Answer::Reply(200, body.to_string())
}

pub fn error(status: u16, words: &str) -> Answer {
    Answer::Reply(status, json!({ "error": words }).to_string())
}

/// Patterns are looked for in a request's line, such as `GET /api/heroStats`. A final `$` stands for its end.
#[derive(Default)]
pub struct Network {
    /// What the user service holds.
    pub users: RefCell<Vec<Value>>,
    /// Saved replies are never found, nor found missing.
    pub is_storage_stuck: Cell<bool>,
    answers: RefCell<Vec<(String, Answer)>>,
    holds: RefCell<Vec<String>>,
    held: RefCell<Vec<(String, oneshot::Sender<()>)>>,
    sent: RefCell<Vec<String>>,
    saved: RefCell<HashMap<String, (String, u64)>>,
    /// Each download under way holds a clone.
    downloads: Rc<()>,
}

fn fits(pattern: &str, line: &str) -> bool {
    pattern.strip_suffix('$').map_or_else(|| line.contains(pattern), |end| line.ends_with(end))
}

impl Network {
    /// The latest answer that fits a request is given, until `mend`.
    pub fn answer(&self, pattern: &str, answer: Answer) {
        self.answers.borrow_mut().push((pattern.into(), answer));
    }

    pub fn mend(&self) {
        self.answers.take();
    }

    /// Keeps such requests waiting until `release`.
    pub fn hold(&self, pattern: &str) {
        self.holds.borrow_mut().push(pattern.into());
    }

    pub fn release(&self) {
        self.holds.take();
        self.held.take();
    }

    /// The held requests that the app has not given up on.
    pub fn waiting(&self) -> Vec<String> {
        self.held.borrow().iter().filter(|(_, gate)| !gate.is_canceled()).map(|(line, _)| line.clone()).collect()
    }

    pub fn sent(&self, pattern: &str) -> Vec<String> {
        self.sent.borrow().iter().filter(|line| fits(pattern, line)).cloned().collect()
    }

    pub fn is_downloading(&self) -> bool {
        Rc::strong_count(&self.downloads) > 1
    }

    async fn serve(&self, Request { method, url, .. }: Request<'_>) -> Reply {
        if let Some(name) = url.strip_prefix("/user/detail?name=") {
            return self.serve_user(method, &percent_decode_str(name).decode_utf8_lossy());
        }
        let _counted = Rc::clone(&self.downloads);
        download(url).await
    }

    fn serve_user(&self, method: Method, name: &str) -> Reply {
        let mut users = self.users.borrow_mut();
        let Some(user) = users.iter_mut().find(|user| user["name"] == name) else {
            return Reply { status: 404, body: String::new() };
        };
        if let Method::Put(json) = method {
            *user = serde_json::from_str(json).unwrap();
        }
        Reply { status: 200, body: user.to_string() }
    }
}

/// The test runner serves the repository, where `scripts/lib/wasm-test-runner` leaves the stand-in's address.
async fn download(path: &str) -> Reply {
    let get = async |url: &str| {
        let request = web_sys::Request::new_with_str(url).unwrap();
        let response = gloo_net::http::Request::from(request).send().await.unwrap();
        Reply { status: response.status(), body: response.text().await.unwrap() }
    };
    let host = get("/.stand-in-url").await.body;
    get(&format!("{host}{path}")).await
}

impl Http for Network {
    fn send<'a>(&'a self, request: Request<'a>) -> LocalBoxFuture<'a, Result<Reply, Cause>> {
        let method = match request.method {
            Method::Get => "GET",
            Method::Post => "POST",
            Method::Put(_) => "PUT",
        };
        let line = format!("{method} {}", request.url);
        self.sent.borrow_mut().push(line.clone());
        Box::pin(async move {
            if self.holds.borrow().iter().any(|pattern| fits(pattern, &line)) {
                let (gate, opened) = oneshot::channel();
                self.held.borrow_mut().push((line.clone(), gate));
                let _ = opened.await;
            }
            let chosen = self.answers.borrow().iter().rfind(|(pattern, _)| fits(pattern, &line)).cloned();
            match chosen.map(|(_, answer)| answer) {
                None => Ok(self.serve(request).await),
                Some(Answer::Reply(status, body)) => Ok(Reply { status, body }),
                Some(Answer::Unreached) => Err(Cause::Network),
                Some(Answer::ReplyLost) => self.serve(request).map(|_| Err(Cause::Network)).await,
            }
        })
    }
}

impl SavedReplies for Network {
    fn get<'a>(&'a self, url: &'a str) -> LocalBoxFuture<'a, Option<(String, u64)>> {
        Box::pin(async move {
            if self.is_storage_stuck.get() {
                std::future::pending::<()>().await;
            }
            self.saved.borrow().get(url).cloned()
        })
    }

    fn put(&self, url: String, body: String, fetched_at: u64) {
        self.saved.borrow_mut().insert(url, (body, fetched_at));
    }
}

/// The smallest table of pairs. It has Anti-Mage and Axe.
pub fn pair_table() -> Answer {
    ok(json!({ "version": 1, "games": 9, "heroes": [1, 2], "games_against": [9], "wins_against": [4],
        "games_with": [0], "wins_with": [0] }))
}
