//! The choice of a design code. Its provisions are in `code`.

use serde::Deserialize;

/// An edition of a design code.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
pub enum Edition {
    #[serde(rename = "SBC 304-07")]
    Sbc07,
    #[serde(rename = "SBC 304-18")]
    Sbc18,
    #[serde(rename = "ACI 318-14")]
    Aci14,
    #[serde(rename = "ACI 318-19")]
    Aci19,
}

impl Edition {
    /// In the order of the variants.
    pub const NAMES: [&str; 4] = ["SBC 304-07", "SBC 304-18", "ACI 318-14", "ACI 318-19"];

    pub fn name(self) -> &'static str {
        Self::NAMES[self as usize]
    }
}
