//! Values are shared between threads, outlive them, and give their memory back.

#[cfg(target_os = "linux")]
#[macro_use]
#[path = "../support/child.rs"]
mod child;

#[cfg(target_os = "linux")]
mod busy;
#[cfg(target_os = "linux")]
mod process;
mod sharing;
#[cfg(all(target_os = "linux", target_env = "gnu"))]
mod statics;
