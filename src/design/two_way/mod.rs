//! Two-way slabs: beam stiffness, minimum thickness, and the frames of the Direct Design Method.

pub mod frame;
pub mod stiffness;
mod strips;
pub mod thickness;
