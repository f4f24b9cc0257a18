//! The files that the site itself serves.

pub mod catalog;
pub mod glossary;
pub mod notes;
pub mod pairs;
pub mod positions;
