//! The samples of each page as one module, with what they take as given.
#![cfg(all(test, not(target_arch = "wasm32")))]
#![deny(deprecated)]
#![allow(dead_code, unused_imports, clippy::pedantic, reason = "samples are short, and most are only compiled")]

mod readme {
    include!(concat!(env!("OUT_DIR"), "/readme.rs"));

    #[derive(Clone, serde::Serialize)]
    struct Posts {
        before: Option<u32>,
    }

    #[derive(Clone, serde::Serialize, serde::Deserialize)]
    struct Post {
        id: u32,
        text: String,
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

    async fn get_title(id: u32) -> Result<String, String> {
        Ok(format!("Title {id}"))
    }

    async fn put_title(_id: u32, title: &str) -> Result<(), String> {
        if title.is_empty() { Err("A title cannot be empty.".into()) } else { Ok(()) }
    }

    async fn get_bonus(value: i32) -> i32 {
        value
    }

    async fn put_count(_: i32) -> Result<(), String> {
        Ok(())
    }
}

mod sign_in {
    include!(concat!(env!("OUT_DIR"), "/sign_in.rs"));

    async fn post_session(name: &str, _password: &str) -> Result<String, String> {
        Ok(name.into())
    }
}
