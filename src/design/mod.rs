//! The design of each kind of member, written to read like the hand solution.

pub mod basis;
pub mod column;
pub mod line;
pub mod member;
pub mod panel;
pub mod punching;
pub mod questions;
pub mod schedule;
pub mod section;
pub mod sizes;
pub mod surface;
pub mod tabulate;
pub mod two_way;
