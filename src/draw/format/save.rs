//! Writing a picture to a file.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::Path;
use std::sync::atomic::{AtomicU64, Ordering};

use super::{asymptote, metapost, svg, tikz};
use crate::draw::picture::Picture;
use crate::error::{Error, ErrorKind, Result};

impl Picture {
    /// Writes the picture in the format of the path's extension: `svg`, `png`, `asy`, `mp`, or
    /// `tex` for TikZ. If it fails, a file that was already there is left whole.
    ///
    /// # Errors
    ///
    /// If the extension is unknown, memory is short, or the file cannot be written.
    pub fn save(&self, path: impl AsRef<Path>) -> Result<()> {
        let path = path.as_ref();
        write_whole(path, self.in_format(&extension(path)))
    }

    pub(super) fn in_format(&self, extension: &str) -> Result<Vec<u8>> {
        match extension {
            "svg" => self.write(svg::file).map(String::into_bytes),
            #[cfg(feature = "png")]
            "png" => self.to_png(),
            #[cfg(not(feature = "png"))]
            "png" => Err(Error::invalid("PNG needs the feature `png`")),
            "asy" => self.write(asymptote::file).map(String::into_bytes),
            "mp" => self.write(metapost::file).map(String::into_bytes),
            "tex" => self.write(tikz::file).map(String::into_bytes),
            other => Err(Error::invalid(format!(
                "the extension `{other}` is not svg, png, asy, mp or tex"
            ))),
        }
    }
}

/// In lower case, and empty if there is none.
pub(super) fn extension(path: &Path) -> String {
    path.extension().unwrap_or_default().to_string_lossy().to_lowercase()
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
