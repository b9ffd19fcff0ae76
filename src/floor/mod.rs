//! A grid in; ordinary slabs, beams and columns out, with the load path between them.

mod beams;
mod columns;
mod direct;
mod grid;
mod joints;
mod layout;
mod overview;
mod panels;
mod runs;
mod slab;
mod strips;

use std::collections::HashMap;

use grid::{Point, point_name};
use layout::Layout;
use panels::Panels;

use crate::design::basis::Basis;
use crate::design::column::takedown::Takedown;
use crate::design::line::{Above, FrameShare, beam};
use crate::design::member::Member;
use crate::design::surface::Surface;
use crate::model::{Floor, Head, Named, Refusal, load_order};
use crate::trace::{Block, Chapter};

/// Where a floor stands in its building.
#[derive(Default)]
struct Stack {
    /// What the columns above bring down.
    above: HashMap<Point, Takedown>,
    /// The storeys under it.
    below: usize,
}

/// A designed floor.
pub struct Designed {
    pub members: Vec<Member>,
    /// Its slab's loads, by their ids.
    pub surfaces: Vec<(String, Surface)>,
    feet: HashMap<Point, Takedown>,
}

/// Designs every floor, each after the one that stands on it.
pub fn design_all(basis: &Basis, floors: &Named<Floor>) -> Result<Vec<Designed>, Vec<Refusal>> {
    let under = |floor: &Floor| floor.on_top_of.as_ref().and_then(|name| floors.get_index_of(name));
    let on_top =
        |index: usize| (0..floors.len()).filter(|other| under(&floors[*other]) == Some(index)).collect::<Vec<_>>();
    let (mut designed, mut refusals) = (indexmap::IndexMap::<usize, Designed>::new(), Vec::new());
    for index in load_order(floors.len(), on_top).unwrap_or_default() {
        let Some((name, floor)) = floors.get_index(index) else { continue };
        let lower = std::iter::successors(under(floor), |below| under(&floors[*below]));
        let mut stack =
            Stack { below: lower.map(|below| floors[below].storeys.unwrap_or(1)).sum(), ..Stack::default() };
        for (position, upper) in on_top(index).into_iter().enumerate() {
            let key = format!("floors.{}.on_top_of", floors.get_index(upper).map_or("", |(name, _)| name));
            if position > 0 {
                refusals.push(Refusal::new(
                    key,
                    format!("another floor already stands on `{name}`"),
                    "stack the floors one on another",
                ));
            } else if floors[upper].grid != floor.grid {
                refusals.push(Refusal::new(
                    key,
                    format!("this floor's grid differs from that of `{name}`"),
                    "use the same grid, with voids where a floor stops short",
                ));
            } else {
                stack.above = designed.get(&upper).map(|upper| upper.feet.clone()).unwrap_or_default();
            }
        }
        match design(basis, name, floor, &stack) {
            Ok(floor) => _ = designed.insert(index, floor),
            Err(found) => refusals.extend(found),
        }
    }
    if refusals.is_empty() { Ok(designed.into_values().collect()) } else { Err(refusals) }
}

fn design(basis: &Basis, name: &str, floor: &Floor, stack: &Stack) -> Result<Designed, Vec<Refusal>> {
    let basis = &basis.with_reactions(floor.reactions);
    let layout = Layout::new(name, floor)?;
    let panels = Panels::new(&layout)?;
    let (runs, order) = runs::runs(&layout)?;
    let models: Vec<_> =
        (0..runs.len()).map(|run| beams::beam(&layout, (!layout.is_flat()).then_some(&panels), &runs, run)).collect();
    let mut refusals = cannot_stand(&layout, stack);
    for (run, model) in runs.iter().zip(&models) {
        let (path, framing) = (format!("{}.beams.lines.{}", layout.path, run.line.name()), &model.framing);
        refusals.extend(model.own.refusals(&path, framing, model.section.is_some()));
        refusals.extend(framing.span_without_room().map(|span| {
            layout.refusal(
                "grid",
                format!("the supports leave span {span} of beam {} no clear length", run.name),
                "bays are in m, and sections in mm",
            )
        }));
    }
    if !refusals.is_empty() {
        return Err(refusals);
    }
    let mut slab = slab::design(basis, &layout, &panels).map_err(|refusal| vec![refusal])?;
    let mut above = Above { surfaces: slab.surfaces.clone(), ..Above::default() };
    let (mut beams, mut on_beams) = (Vec::new(), [0.0; 3]);
    for (run, model) in order.into_iter().map(|run| (&runs[run], &models[run])) {
        let frame = slab.frames.as_ref().and_then(|frames| {
            frames.by_line[&run.line].spans.iter().map(|span| span.beam.clone()).collect::<Option<Vec<FrameShare>>>()
        });
        let designed = beam::design(
            basis,
            &run.id(&layout),
            &format!("Beam {} of floor {name}", run.name),
            model,
            &above,
            frame.as_deref(),
        );
        above.reactions.insert(run.id(&layout), designed.reactions);
        on_beams = [0, 1, 2].map(|case| on_beams[case] + designed.own_load[case]);
        beams.push(designed.member);
    }
    let setting =
        columns::Columns { basis, layout: &layout, panels: &panels, runs: &runs, slab: &slab, above: &above, stack };
    let (mut columns, drop) = setting.design().map_err(|refusal| vec![refusal])?;
    mark_twins(columns.iter_mut().map(|column| &mut column.designed.member.chapter));
    work_one_in_full(columns.iter_mut().map(|column| &mut column.designed.member.chapter), "Pu");
    let overview = overview::Overview {
        basis,
        layout: &layout,
        panels: &panels,
        runs: &runs,
        slab: &slab,
        columns: &columns,
        drop,
        on_beams,
    }
    .chapter();
    let mut repeated = Vec::new();
    for mut kind in [std::mem::take(&mut slab.members), beams] {
        mark_twins(kind.iter_mut().map(|member| &mut member.chapter));
        work_one_in_full(kind.iter_mut().map(|member| &mut member.chapter), "Mu");
        repeated.extend(kind);
    }
    repeated.iter_mut().for_each(|member| member.copies = floor.storeys.unwrap_or(1));
    let mut surfaces: Vec<(String, Surface)> = slab.surfaces.into_iter().collect();
    surfaces.sort_by(|first, second| first.0.cmp(&second.0));
    let feet = columns::feet(&columns);
    let members =
        std::iter::once(overview).chain(repeated).chain(columns.into_iter().map(|column| column.designed.member));
    Ok(Designed { members: members.collect(), surfaces, feet })
}

/// Keys that ask for something which this layout has no place for.
fn cannot_stand(layout: &Layout, stack: &Stack) -> Vec<Refusal> {
    let (grid, mut refusals) = (&layout.grid, Vec::new());
    for point in grid.points().filter(|point| stack.above.contains_key(point) && !layout.has_column(*point)) {
        let message = format!("column {} of the floor above has no column under it", point_name(point));
        refusals.push(layout.refusal(
            "columns.omit",
            message,
            "transfer beams are not covered: omit it above too, or keep it here",
        ));
    }
    if layout.is_flat() {
        return refusals;
    }
    for line in grid.lines().filter(|line| grid.overhang(*line) > 0.0 && !layout.has_whole_beam(*line)) {
        refusals.push(layout.refusal(
            "edge",
            format!("no beam on line {} carries the slab beyond it", line.name()),
            "run a beam along that line, or set that edge to 0",
        ));
    }
    if layout.floor.columns.head != Head::default() {
        refusals.push(layout.refusal(
            "columns",
            "capitals, drop panels and shear reinforcement are for a slab without inner beams",
            "remove them, or the beams",
        ));
    }
    refusals
}

/// Points each chapter whose every figure repeats an earlier one's to that chapter.
fn mark_twins<'a>(chapters: impl Iterator<Item = &'a mut Chapter>) {
    let same = |first: &Block, second: &Block| match (first, second) {
        (Block::Step(first), Block::Step(second)) => {
            first.symbol == second.symbol && (first.value - second.value).abs() <= 1e-7 * first.value.abs() + 1e-9
        }
        (Block::Decision(first), Block::Decision(second)) => first.text == second.text,
        (Block::Check(first), Block::Check(second)) => first.holds() == second.holds(),
        (Block::Fact(_) | Block::Note(_) | Block::Omission(_), _) => first.wording() == second.wording(),
        _ => std::mem::discriminant(first) == std::mem::discriminant(second),
    };
    let mut printed: Vec<&Chapter> = Vec::new();
    for chapter in chapters {
        let is_twin = |other: &&&Chapter| {
            other.calc.entries().len() == chapter.calc.entries().len()
                && other.calc.blocks().zip(chapter.calc.blocks()).all(|(a, b)| same(a, b))
        };
        chapter.same_as = printed.iter().find(is_twin).map(|twin| twin.id().to_owned());
        if chapter.same_as.is_none() {
            printed.push(chapter);
        }
    }
}

/// Of like members, the one with the greatest `force` keeps its sample calculations, and so does any that fails.
fn work_one_in_full<'a>(chapters: impl Iterator<Item = &'a mut Chapter>, force: &str) {
    let mut printed: Vec<&mut Chapter> = chapters.filter(|chapter| chapter.same_as.is_none()).collect();
    let ending = format!(".{force}");
    let greatest = |chapter: &Chapter| {
        chapter.calc.steps().filter(|step| step.id.ends_with(&ending)).map(|step| step.value).fold(0.0, f64::max)
    };
    let Some(fullest) = crate::analysis::greatest(0..printed.len(), |index| greatest(printed[*index])) else { return };
    let note = format!(
        "The sample calculations of {} show how the tables here are worked.",
        printed.swap_remove(fullest).id()
    );
    for chapter in printed.into_iter().filter(|chapter| chapter.calc.failures() == 0 && greatest(chapter) > 0.0) {
        chapter.calc.keep_to_tables(&note);
    }
}
