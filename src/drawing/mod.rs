//! Figures as plain geometry, drawn from computed values.

mod canvas;
pub mod diagram;
pub mod elevation;
pub mod section;

use canvas::Canvas;

/// The widest that a figure is drawn, in mm.
const PAGE_WIDTH: f64 = 166.0;
