//! The algebra and the cycle, through the public API.

mod algebra;
mod clifford_route;
mod constants;
mod exercises;
mod failures;
mod formulas;
mod gcd;
mod geometry;
mod ginac_hazards;
mod hypotheses;
mod large;
mod listing_defects;
mod moebius;
mod notebook;
mod polygons;
mod relations;
mod remote_regions;
mod stable_errors;
mod support;
mod tower;
mod typed_text;
mod typesetting;
