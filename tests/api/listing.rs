//! The public API as rustdoc shows it. A line of the snapshot may be added, but never changed or
//! removed: programs rely on it.

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;
use std::process::Command;

/// The pieces of `html` that lie between the two markers.
fn between<'a>(html: &'a str, start: &'a str, end: &'a str) -> impl Iterator<Item = &'a str> {
    html.split(start).skip(1).filter_map(move |rest| Some(rest.split_once(end)?.0))
}

/// The text of a piece that starts inside a tag, on one line.
fn text(html: &str) -> String {
    let pieces = html.split('<').filter_map(|piece| Some(piece.split_once('>')?.1));
    let plain = pieces.collect::<String>().replace("&lt;", "<").replace("&gt;", ">");
    let line = plain.replace("&amp;", "&").replace("&#39;", "'");
    let line = line.split_whitespace().collect::<Vec<_>>().join(" ");
    line.replace("( ", "(").replace(", )", ")").replace(" ⓘ", "").replace("where ", " where ")
}

fn items(name: &str, page: &str) -> Vec<String> {
    // What follows from a `Deref`, or holds for every type, is not ours to promise.
    let (own, _) = page.split_once("<h2 id=\"blanket-implementations\"").unwrap_or((page, ""));
    let mut sections = own.split("<h2 id=");
    let mut items: Vec<_> =
        between(own, "<pre class=\"rust item-decl\"", "</pre>").take(1).map(text).collect();
    while let Some(section) = sections.find(|section| !section.starts_with("\"deref-methods")) {
        let headers = between(section, "class=\"code-header\"", "</h").map(text);
        if name.starts_with("type.") || name.starts_with("trait.") {
            continue;
        } else if section.starts_with("\"implementations\"") {
            let mut block = String::new();
            for header in headers {
                if header.starts_with("impl") {
                    block = header
                } else {
                    items.push(format!("{block}: {header}"))
                }
            }
        } else if section.starts_with("\"trait-implementations\"") {
            items.extend(
                headers
                    .filter(|header| header.starts_with("impl") && !header.contains("Structural")),
            );
        } else if section.starts_with("\"synthetic-implementations\"") {
            items.extend(headers.filter(|header| {
                [" Send ", " Sync ", "UnwindSafe "].iter().any(|auto| header.contains(auto))
            }));
        }
    }
    items
}

#[test]
#[ignore = "runs rustdoc"]
fn the_public_api_is_as_listed() {
    let target = Path::new(env!("CARGO_TARGET_TMPDIR")).parent().unwrap();
    let mut doc = Command::new(env!("CARGO"));
    doc.current_dir(crate::PROJECT).args(["doc", "--lib", "--no-deps", "--target-dir"]).arg(target);
    let output = doc.output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));

    let folder = target.join("doc/sfscc");
    let index = fs::read_to_string(folder.join("all.html")).unwrap();
    let (_, index) = index.split_once("<main>").unwrap();
    let mut listing = BTreeSet::new();
    for name in between(index, "<li><a href=\"", "\"") {
        let page = fs::read_to_string(folder.join(name)).unwrap();
        let short = name.split('.').nth(1).unwrap();
        // A module may reuse a name, so its items are marked with its path.
        let (module, file) = name.rsplit_once('/').map_or((String::new(), name), |(path, file)| {
            (format!("in {}: ", path.replace('/', "::")), file)
        });
        listing.extend(items(file, &page).into_iter().map(|item| (module.clone(), short, item)));
    }
    let lines: Vec<_> =
        listing.into_iter().map(|(module, _, item)| module + item.as_str()).collect();
    insta::assert_snapshot!("public_api", lines.join("\n"));
}
