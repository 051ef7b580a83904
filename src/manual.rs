//! The manual. Its pages are the files of `docs/`, and their examples run as tests.
//!
//! | You want to | Read |
//! |---|---|
//! | Install it | [`install`] |
//! | Prove, draw and drag a theorem | [`figures`], [`words`], [`program`] |
//! | Compute in Rust or Python | [`tutorial`], [`python`], [`conventions`] |
//! | Do geometry | [`relations`], [`constructions`], [`maps`], [`pieces`], [`lobachevsky`], [`space`], [`drawing`] |
//! | Do algebra, and rely on an answer | [`algebra`], [`deciding`] |
//! | Type, print and store values | [`text`], [`storage`] |
//! | Stop long work, or make it quick | [`limits`], [`performance`] |
//! | Come from Kisil's texts or from GiNaC | [`paper`], [`ginac`] |
//! | Change sfscc | [`architecture`] |

macro_rules! pages {
    ($($page:ident),*) => {
        // The pages link to each other's files. Here these definitions come first, and so win.
        macro_rules! links {
            () => { concat!($("[", stringify!($page), "]: crate::manual::", stringify!($page), "\n"),*) };
        }
        $(
            #[doc = concat!(links!(), "\n", include_str!(concat!("../docs/", stringify!($page), ".md")))]
            pub mod $page {}
        )*
    };
}

pages!(
    algebra,
    architecture,
    constructions,
    conventions,
    deciding,
    drawing,
    figures,
    ginac,
    install,
    limits,
    lobachevsky,
    maps,
    paper,
    performance,
    pieces,
    program,
    python,
    relations,
    space,
    storage,
    text,
    tutorial,
    words
);

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
mod readme {}
