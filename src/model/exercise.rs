//! What an instructor varies and asks.

use serde::Deserialize;

use super::Named;

#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default)]
pub struct Exercise {
    /// By the path of a key in the project.
    pub vary: Named<Variation>,
    pub questions: Vec<Question>,
    pub instructions: Vec<String>,
    pub allow_failing: bool,
    pub tolerance: Option<f64>,
}

/// Values are kept as typed, since only the key that they go to knows their unit.
#[derive(Clone, Debug, Deserialize)]
#[serde(untagged)]
pub enum Variation {
    Options(Vec<serde_json::Value>),
    Range { from: String, to: String, step: String },
}

#[derive(Clone, Debug, Deserialize)]
pub struct Question {
    pub ask: String,
    pub answers: Vec<String>,
    pub marks: Option<f64>,
}
