//! Arrows from each jump to where it leads. Each row draws its own slice of those that pass it.

const LANES: usize = 4;

#[derive(Clone, Copy, PartialEq)]
pub struct Arrow {
    from: usize,
    to: usize,
    lane: usize,
}

/// Takes pairs of rows. Short jumps get the inner lanes, and one that finds no lane free is not drawn.
pub fn lay_out(jumps: &[(usize, usize)], rows: usize) -> Vec<Arrow> {
    let mut by_length: Vec<_> =
        jumps.iter().enumerate().map(|(index, (from, to))| (from.abs_diff(*to), index)).collect();
    by_length.sort_unstable();
    // In each lane of each row, the row that its arrow leads to. Arrows to one place may share a lane.
    let mut taken = vec![[None; LANES]; rows];
    let place = |(from, to): (usize, usize)| {
        let passed = &mut taken[from.min(to)..=from.max(to)];
        let lane = (0..LANES).find(|&lane| passed.iter().all(|row| row[lane].is_none_or(|other| other == to)))?;
        passed.iter_mut().for_each(|row| row[lane] = Some(to));
        Some(Arrow { from, to, lane })
    };
    by_length.into_iter().map(|(_, index)| jumps[index]).filter_map(place).collect()
}

/// The path for one row, in a box 24 wide and 20 high.
pub fn slice(arrows: &[Arrow], row: usize) -> String {
    let passing = arrows.iter().filter(|arrow| (arrow.from.min(arrow.to)..=arrow.from.max(arrow.to)).contains(&row));
    let draw = |&Arrow { from, to, lane }: &Arrow| {
        let x = 16 - 5 * lane;
        let (top, bottom) = (if row == from.min(to) { 10 } else { 0 }, if row == from.max(to) { 10 } else { 20 });
        let foot = if row == from || row == to { format!("M{x} 10H23") } else { String::new() };
        format!("M{x} {top}V{bottom}{foot}{}", if row == to { "M20 7l3 3-3 3" } else { "" })
    };
    passing.map(draw).collect()
}

#[test]
fn arrows_that_overlap_get_lanes_of_their_own() {
    let lanes: Vec<_> =
        lay_out(&[(9, 0), (2, 4), (5, 7), (6, 8)], 10).iter().map(|arrow| (arrow.from, arrow.lane)).collect();
    assert_eq!(lanes, [(2, 0), (5, 0), (6, 1), (9, 2)]);
}
