// What the README's samples take as given.

pub use leptos::prelude::*;
pub use slice_store::prelude::*;

#[derive(Default, Root)]
pub struct App {
    pub queries: Queries,
}

#[derive(Clone, serde::Serialize)]
pub struct Title(pub u32);

impl Query for Title {
    const NAME: &str = "title";
    type Root = App;
    type Data = String;
    type Error = String;

    async fn fetch(self, _: Fetch<Self>) -> Result<String, String> {
        get_title(self.0).await
    }
}

#[derive(Clone, serde::Serialize)]
pub struct Posts {
    pub before: Option<u32>,
}

#[derive(Clone, serde::Serialize, serde::Deserialize)]
pub struct Post {
    pub id: u32,
    pub text: String,
}

impl Query for Posts {
    const NAME: &str = "posts";
    type Root = App;
    type Data = Vec<Post>;
    type Error = String;

    async fn fetch(self, _: Fetch<Self>) -> Result<Vec<Post>, String> {
        Ok(Vec::new())
    }
}

pub async fn get_title(id: u32) -> Result<String, String> {
    Ok(format!("Title {id}"))
}

pub async fn put_title(_id: u32, title: &str) -> Result<(), String> {
    if title.is_empty() { Err("A title cannot be empty.".into()) } else { Ok(()) }
}

pub async fn rename(cx: Context<App>, (id, new): (u32, String)) -> Result<(), String> {
    let shown = new.clone();
    cx.edit_optimistically(&Title(id), move |title| title.clone_from(&shown), put_title(id, &new)).await
}
