//! The manual. Its pages are the files of `docs/`, and their examples run as tests.
//!
//! Start with [`figures`] to prove a theorem from a short text, or with the [`tutorial`] for Rust.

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
    architecture,
    book,
    constructions,
    conventions,
    deciding,
    drawing,
    errata,
    figures,
    ginac,
    groups,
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
