//! Two-way shear.

use super::{Edition, clause};
use crate::model::Position;
use crate::trace::{Expr, constant, max, number};
use crate::units::Mm;

impl Position {
    fn factor(self) -> Expr {
        constant("α_s", [40.0, 30.0, 20.0][self as usize])
    }
}

/// A stress times λs, in the edition that has one.
fn sized(stress: Expr, size_factor: Option<&Expr>) -> Expr {
    size_factor.map_or(stress.clone(), |factor| factor * stress)
}

impl Edition {
    /// The three limits on vc: the plain one, that for a long column, and that for a long perimeter.
    pub fn punching_stresses(
        self,
        fc: &Expr,
        size: Option<&Expr>,
        beta: &Expr,
        position: Position,
        [d, bo]: [&Expr; 2],
    ) -> [Expr; 3] {
        let stresses = [
            self.root_times(fc, 0.33, (1.0, 3.0)),
            self.root_times(fc, 0.17, (1.0, 6.0)) * (1.0 + 2.0 / beta),
            self.root_times(fc, 0.083, (1.0, 12.0)) * (2.0 + position.factor() * d / bo),
        ];
        stresses.map(|stress| sized(stress, size).cite(self.at(clause::PUNCHING)))
    }

    /// vc beside shear reinforcement, and on the section beyond it.
    pub fn reinforced_punching_stress(self, fc: &Expr, size: Option<&Expr>) -> Expr {
        sized(self.root_times(fc, 0.17, (1.0, 6.0)), size).cite(self.at(clause::PUNCHING_STEEL))
    }

    /// The greatest vn with stirrups or bent bars.
    pub fn greatest_punching_stress(self, fc: &Expr) -> Expr {
        (0.5 * Self::root(fc)).cite(self.at(clause::PUNCHING_STEEL))
    }

    pub fn least_depth_for_stirrups(self, stirrup: &Expr) -> Expr {
        max([number(Mm(150.0)), 16.0 * stirrup]).cite(self.at(clause::PUNCHING_STEEL))
    }

    /// Only the oldest edition could be verified to allow bent bars against punching.
    pub fn allows_bent_bars(self) -> bool {
        self == Self::Sbc07
    }

    /// The greatest vs of one group of bent bars.
    pub fn greatest_bent_bar_stress(self, fc: &Expr) -> Expr {
        (0.25 * Self::root(fc)).cite(self.at(clause::PUNCHING_STEEL))
    }

    /// How many slab thicknesses from the column an opening still counts, and whether any in a column strip does.
    pub fn opening_reach(self) -> (f64, bool) {
        if self == Self::Aci19 { (4.0, false) } else { (10.0, true) }
    }

    /// γf, with `b1` along the span that gives the moment.
    pub fn flexure_share(self, b1: &Expr, b2: &Expr) -> Expr {
        (1.0 / (1.0 + number(2.0) / 3.0 * (b1 / b2).sqrt())).cite(self.at(clause::TRANSFER_FLEXURE))
    }

    /// ACI 318-19: the top steel over `width` that a highly stressed slab needs; `None` where it does not apply.
    pub fn punching_top_steel(
        self,
        [fc, fy]: [&Expr; 2],
        size: Option<&Expr>,
        direct: &Expr,
        [width, bo]: [&Expr; 2],
        position: Position,
    ) -> Option<Expr> {
        let threshold = self.phi_shear() * self.reinforced_punching_stress(fc, size);
        (self == Self::Aci19 && direct.base() > threshold.base()).then(|| {
            (5.0 * direct * width * bo / (self.phi_shear() * position.factor() * fy))
                .cite(self.at(clause::PUNCHING_TOP_STEEL))
        })
    }

    pub fn least_drop_depth(self, h: &Expr) -> Expr {
        (h / 4.0).cite(self.at(clause::DROP_PANEL))
    }

    /// The least size of a drop panel that reaches a sixth of `span` each way.
    pub fn least_drop_size(self, span: &Expr) -> Expr {
        (2.0 * span / 6.0).cite(self.at(clause::DROP_PANEL))
    }
}
