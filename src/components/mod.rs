//! Views that take props and know nothing of the store.

pub mod chart;
pub mod clock;
pub mod dialog;
pub mod double_tap;
pub mod fact;
pub mod fields;
pub mod filters;
pub mod freshness;
pub mod graph;
pub mod headings;
pub mod links;
pub mod loading;
pub mod outcome;
pub mod picture;
pub mod scale;
pub mod sentence;
pub mod table;
pub mod tint;
