//! The queries and mutations of the notes.

use serde::Serialize;
use slice_store::prelude::*;

use crate::App;
use crate::server::{ApiError, Note};
use crate::session::token;

#[derive(Clone, Serialize)]
pub struct AllNotes;

impl Query for AllNotes {
    const NAME: &str = "notes";
    type Root = App;
    type Data = Vec<Note>;
    type Error = ApiError;

    async fn fetch(self, cx: Fetch<Self>) -> Result<Vec<Note>, ApiError> {
        cx.services().list(token(&cx)).await
    }
}

#[derive(Clone, Serialize)]
pub struct NoteById(pub u32);

impl Query for NoteById {
    const NAME: &str = "note";
    type Root = App;
    type Data = Note;
    type Error = ApiError;

    async fn fetch(self, cx: Fetch<Self>) -> Result<Note, ApiError> {
        cx.services().get(token(&cx), self.0).await
    }
}

#[derive(Clone, Serialize)]
pub struct Save {
    pub id: u32,
    pub text: String,
}

impl Mutation for Save {
    const NAME: &str = "save";
    type Root = App;
    type Data = ();
    type Error = ApiError;

    /// The note changes at once, and goes back if the server refuses.
    async fn run(self, cx: Context<App>) -> Result<(), ApiError> {
        let query = NoteById(self.id);
        let shown = self.text.clone();
        let request = cx.services().put(token(&cx), self.id, &self.text);
        let saved = cx.edit_optimistically(&query, move |note| note.text.clone_from(&shown), request).await?;
        cx.set_data(&query, saved);
        cx.dispatch(QueryAction::invalidate(&AllNotes));
        Ok(())
    }
}

#[derive(Clone, Serialize)]
pub struct Delete(pub u32);

impl Mutation for Delete {
    const NAME: &str = "delete";
    type Root = App;
    type Data = ();
    type Error = ApiError;

    async fn run(self, cx: Context<App>) -> Result<(), ApiError> {
        let Self(id) = self;
        cx.services().delete(token(&cx), id).await?;
        cx.edit(&AllNotes, move |notes| notes.retain(|note| note.id != id));
        cx.dispatch(QueryAction::remove(&NoteById(id)));
        Ok(())
    }
}
