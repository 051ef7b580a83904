//! Reading a file within a limit, and writing one so that a failure leaves the old one whole.

use std::fs::{self, File};
use std::io::{self, Read, Write};
use std::path::Path;
use std::sync::atomic::{AtomicU64, Ordering};

use crate::error::{Error, ErrorKind, Result};
use crate::limits::Limit;

/// What `read` makes of a file. It must refuse more bytes than the limit, and gets at most one more.
pub(crate) fn read_with<T>(
    path: &Path,
    limit: &Limit,
    read: impl FnOnce(&[u8]) -> Result<T>,
) -> Result<T> {
    let mut bytes = Vec::new();
    File::open(path)
        .and_then(|file| file.take(u64::from(limit.most) + 1).read_to_end(&mut bytes))
        .map_err(|error| Error::new(ErrorKind::Io, error))
        .and_then(|_| read(&bytes))
        .map_err(|error| error.context(format!("cannot read {}", path.display())))
}

/// Saves the bytes, or says why they could not be made or saved.
pub(crate) fn write_whole(path: &Path, bytes: Result<Vec<u8>>) -> Result<()> {
    bytes
        .and_then(|bytes| replace(path, &bytes).map_err(|error| Error::new(ErrorKind::Io, error)))
        .map_err(|error| error.context(format!("cannot save {}", path.display())))
}

/// Writes beside the file and then renames, so that the file is either the old one or the new.
fn replace(path: &Path, bytes: &[u8]) -> io::Result<()> {
    static SAVES: AtomicU64 = AtomicU64::new(0);
    // Through a link, the file that it names is replaced.
    let path = &fs::canonicalize(path).unwrap_or_else(|_| path.to_owned());
    let old = fs::metadata(path).ok();
    match &old {
        Some(old) if !old.is_file() => return fs::write(path, bytes),
        Some(old) if old.permissions().readonly() => {
            return Err(io::ErrorKind::PermissionDenied.into());
        }
        _ => {}
    }
    let draft = path.with_file_name(format!(
        ".sfscc-{}-{}.tmp",
        std::process::id(),
        SAVES.fetch_add(1, Ordering::Relaxed)
    ));
    let mut file = File::create_new(&draft)?;
    let written = file
        .write_all(bytes)
        .and_then(|()| old.map_or(Ok(()), |old| file.set_permissions(old.permissions())));
    written.and_then(|()| fs::rename(&draft, path)).inspect_err(|_| {
        // The first error is the one to report.
        let _ = fs::remove_file(&draft);
    })
}
