//! A figure as a picture, and as a page on which it can be dragged.

mod labels;
mod page;
mod paper;
mod picture;
mod scene;
mod space;
mod stage;
mod window;
