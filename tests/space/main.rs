//! Spheres, circles in space and their pictures, through the public API.
