//! Among GiNaC's users: their archives, their spelling and their own C++.

mod archives;
mod builder;
mod damage;
mod merged_metrics;
mod own_code;
#[path = "../support/ginac.rs"]
mod programs;
mod spelling;
#[allow(dead_code)]
#[path = "../library/support.rs"]
mod support;
mod tree;
mod writing;
