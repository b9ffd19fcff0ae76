//! The design of each kind of member, written to read like the hand solution.

pub mod basis;
pub mod line;
pub mod member;
pub mod schedule;
pub mod section;
pub mod sizes;
pub mod surface;
