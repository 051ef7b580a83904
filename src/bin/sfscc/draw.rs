use std::path::{Path, PathBuf};
use std::time::Duration;
pub fn parse_target(name: &str) -> Result<PathBuf, &'static str> {
    Ok(name.into())
}
pub fn run(_: &Path, _: &[PathBuf], _: Duration) -> Result<(), crate::Failure> {
    Ok(())
}
