//! `sfscc draw`.

use std::path::{Path, PathBuf};
use std::time::Duration;

use sfscc::{Budget, Figure, Metric, Proof, Vector, Viewpoint};

use crate::prove::{Limits, advice_for, timed};
use crate::source::{Source, name_of};
use crate::{Failure, Status, complain};

const PAGE: &str = "html";
const PICTURES: [&str; 5] = ["svg", "png", "asy", "mp", "tex"];

fn extension(path: &Path) -> String {
    path.extension().unwrap_or_default().to_string_lossy().to_lowercase()
}

pub fn parse_target(name: &str) -> Result<PathBuf, &'static str> {
    let extension = extension(Path::new(name));
    match extension == PAGE || PICTURES.contains(&extension.as_str()) {
        true => Ok(name.into()),
        false => Err("the name must end in .svg, .png, .asy, .mp, .tex or .html"),
    }
}

pub fn parse_viewpoint(text: &str) -> Result<Viewpoint, String> {
    let direction = format!("[{text}]").parse::<Vector>();
    let direction = direction.map_err(|_| "expected three numbers, such as 2,-3,1")?;
    Viewpoint::new(direction).map_err(|error| error.to_string())
}

pub fn run(
    file: &Path,
    targets: &[PathBuf],
    viewpoint: Option<Viewpoint>,
    time_limit: Duration,
) -> Result<(), Failure> {
    let figure = Source::read(file)
        .and_then(|source| source.figure(&Budget::new()))
        .map_err(|fault| fault.reported(file))?;
    let (pages, pictures): (Vec<_>, Vec<_>) =
        targets.iter().partition(|path| extension(path) == PAGE);
    if viewpoint.is_some() && !is_in_space(&figure) {
        let (name, metric) = (name_of(file), figure.metric());
        complain(&format!(
            "sfscc: --viewpoint needs the metric diag(-1, -1, -1), and {name} has {metric}"
        ));
        return Err(Failure::Said(Status::BadFile));
    }
    save_pictures(&figure, &pictures, viewpoint)?;
    if pages.is_empty() {
        return Ok(());
    }
    // After Ctrl-C the page is still written, with the verdicts that are known.
    let limits = Limits::watching(time_limit);
    let proofs = proofs(&figure, &limits, time_limit);
    pages.iter().try_for_each(|path| figure.save_html(path, &proofs))?;
    if limits.is_stopped() { Err(Failure::Said(Status::Stopped)) } else { Ok(()) }
}

fn is_in_space(figure: &Figure) -> bool {
    *figure.metric() == Metric::euclidean(3)
}

fn save_pictures(
    figure: &Figure,
    paths: &[&PathBuf],
    viewpoint: Option<Viewpoint>,
) -> sfscc::Result<()> {
    // The flat picture is shaded too, and unlike the other it has no limit on its surfaces.
    let (solid, flat): (Vec<&PathBuf>, Vec<_>) = paths
        .iter()
        .partition(|path| viewpoint.is_some() || is_in_space(figure) && extension(path) == "asy");
    if !solid.is_empty() {
        let picture = figure.picture_3d(viewpoint.unwrap_or_default())?;
        solid.iter().try_for_each(|path| picture.save(path))?;
    }
    if !flat.is_empty() {
        let picture = figure.picture()?;
        flat.iter().try_for_each(|path| picture.save(path))?;
    }
    Ok(())
}

fn proofs(figure: &Figure, limits: &Limits, time_limit: Duration) -> Vec<Proof> {
    let (proofs, times): (_, Vec<_>) = timed(figure.prove_within(&limits.for_each_claim())).unzip();
    times
        .into_iter()
        .max()
        .and_then(|time| advice_for(time, time_limit))
        .into_iter()
        .for_each(complain);
    proofs
}
