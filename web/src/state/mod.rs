//! All that the page remembers. Nothing here draws.

mod answering;
pub mod backup;
mod carrying;
pub mod catalog;
pub mod course;
pub mod deferred;
pub mod keeping;
pub mod launch;
pub mod layout;
pub mod lesson_work;
pub mod library;
pub mod links;
pub mod parts;
pub mod places;
pub mod preferences;
pub mod progress;
pub mod runner;
pub mod scene;
pub mod session;
pub mod signals;
pub mod snapshot;
pub mod spotlight;
pub mod start;
pub mod storage;
pub mod timeline;
pub mod visits;
pub mod workspace;
