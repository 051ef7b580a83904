//! Long work can be stopped, and the library goes on working.

mod budget;
#[path = "../support/long_jobs.rs"]
mod jobs;
mod random;
