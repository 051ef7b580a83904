//! The manual. Its pages are the files of `docs/`, and their examples run as tests.

macro_rules! pages {
    ($($page:ident),*) => {$(
        #[doc = include_str!(concat!("../docs/", stringify!($page), ".md"))]
        pub mod $page {}
    )*};
}

pages!(constructions, conventions, drawing, limits, maps, relations, storage, text);

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
mod readme {}
