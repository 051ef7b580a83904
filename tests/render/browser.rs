//! The report in headless Chromium.

use std::os::unix::fs::MetadataExt;

use crate::Folder;

/// Goes first in the page. It writes to the console each resource that fails to load, and each that
/// the page asks for: the policy refuses all but inline ones, so no request leaves the browser.
const WATCH: &str = r#"<head>
<meta http-equiv="Content-Security-Policy" content="default-src 'unsafe-inline' data:">
<script>
addEventListener("error", e => console.error("failed", e.message ?? e.target.outerHTML), true);
addEventListener("securitypolicyviolation", e => console.error("request", e.blockedURI));
addEventListener("load", () => {
  const drawn = selector =>
    [...document.querySelectorAll(selector)].some(e => e.getBoundingClientRect().width > 0);
  document.body.dataset.drawn = drawn("math") && drawn("figure svg, figure img");
});
</script>"#;

/// Loads a page from a file, and gives its final DOM and the lines of its console.
fn load(html: &str) -> (String, Vec<String>) {
    let folder = Folder::new();
    assert!(html.contains("<head>"));
    folder.write("page.html", html.replacen("<head>", WATCH, 1));
    let profile = format!("--user-data-dir={}", folder.path("profile").display());
    let url = format!("file://{}", folder.path("page.html").display());
    let mut arguments = vec![
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--enable-logging=stderr",
        "--dump-dom",
        &profile,
        &url,
    ];
    if folder.path("page.html").metadata().unwrap().uid() == 0 {
        arguments.insert(0, "--no-sandbox");
    }
    let program = std::env::var("CHROMIUM").unwrap_or_else(|_| "chromium".into());
    let output = folder.run(&program, &arguments);
    let log = String::from_utf8_lossy(&output.stderr);
    let console = log.lines().filter(|line| line.contains(":CONSOLE")).map(String::from).collect();
    (String::from_utf8_lossy(&output.stdout).into_owned(), console)
}

#[test]
#[ignore = "needs Chromium"]
fn the_report_loads_with_no_error_and_no_request() {
    let html = Folder::new().sfscc(&["paper", "--format", "html"]);
    let (dom, console) = load(&String::from_utf8(html).unwrap());
    assert!(console.is_empty(), "{console:#?}");
    assert!(dom.contains(r#"data-drawn="true""#));
}

#[test]
#[ignore = "needs Chromium"]
fn a_page_with_requests_and_errors_is_caught() {
    let (dom, console) = load(
        r#"<!DOCTYPE html><html><head><style>body { background: url(absent.gif) }</style></head>
        <body><img src="absent.png"><svg><path d="M 0 NaN"/></svg><script>undeclared()</script>"#,
    );
    for fault in ["absent.gif", "absent.png", "NaN", "undeclared"] {
        assert!(console.iter().any(|line| line.contains(fault)), "{fault}: {console:#?}");
    }
    assert!(dom.contains(r#"data-drawn="false""#));
}
