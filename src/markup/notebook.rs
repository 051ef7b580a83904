//! The protocol by which an evcxr notebook shows rich output.

use std::io::Write;

/// Offers one value in several media types, of which the notebook picks the best.
pub(crate) fn display(forms: &[(&str, &str)]) {
    let mut out = std::io::stdout().lock();
    for (media_type, content) in forms {
        // With no reader there is nothing to show, and nothing to report it to.
        let _ = writeln!(out, "EVCXR_BEGIN_CONTENT {media_type}\n{content}\nEVCXR_END_CONTENT");
    }
}
