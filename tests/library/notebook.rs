//! What an evcxr notebook reads from standard output.

use std::env;
use std::process::Command;

use sfscc::{Picture, Result, Style};

use crate::support::{cycle, ex};

const CHILD: &str = "SFSCC_TEST_NOTEBOOK";

/// The media type and the content of each block, read by lines as evcxr does.
fn blocks(output: &str) -> Vec<(&str, String)> {
    let (mut lines, mut blocks) = (output.lines(), Vec::new());
    while let Some(line) = lines.next() {
        if let Some(media_type) = line.strip_prefix("EVCXR_BEGIN_CONTENT ") {
            let content = lines.by_ref().take_while(|line| *line != "EVCXR_END_CONTENT");
            blocks.push((media_type, content.collect::<Vec<_>>().join("\n")));
        }
    }
    blocks
}

#[test]
fn values_show_as_mathematics_and_pictures_as_svg() -> Result<()> {
    let (number, circle) = (ex("sqrt(2)/3"), cycle("(1, [0, 0], -1)"));
    let mut picture = Picture::fit([&circle])?;
    picture.cycle(&circle, Style::new())?.label("a\nEVCXR_END_CONTENT\nb", (0, 0))?;
    if env::var_os(CHILD).is_some() {
        // The harness has left its line open.
        println!();
        number.evcxr_display();
        circle.evcxr_display();
        picture.evcxr_display();
        return Ok(());
    }

    let child = Command::new(env::current_exe().unwrap())
        .args([
            "notebook::values_show_as_mathematics_and_pictures_as_svg",
            "--exact",
            "--nocapture",
        ])
        .env(CHILD, "1")
        .output()
        .unwrap();
    assert!(child.status.success());
    let output = String::from_utf8(child.stdout).unwrap();
    let expected = [
        ("text/latex", r"$$\frac{\sqrt{2}}{3}$$".to_owned()),
        ("text/plain", "sqrt(2)/3".to_owned()),
        ("text/latex", format!("$${}$$", circle.to_latex())),
        ("text/plain", "(1, [0, 0], -1)".to_owned()),
        ("image/svg+xml", picture.to_svg()),
    ];
    assert_eq!(blocks(&output), expected);
    Ok(())
}
