use similar::DiffOp;
use similar::algorithms::{Capture, myers};

/// Past this many differing lines on a side, the rest are paired off in order, since a diff would take too long.
const MOST_DIFFED: usize = 2000;

/// The index of each line, beside that of the same line on the other side if it is there.
pub(super) fn pair_up(old: &[&str], new: &[&str]) -> Vec<(Option<usize>, Option<usize>)> {
    let same = old.iter().zip(new).take_while(|(a, b)| a == b).count();
    let (old_end, new_end) = (old.len().min(same + MOST_DIFFED), new.len().min(same + MOST_DIFFED));
    let mut capture = Capture::new();
    let Ok(()) = myers::diff(&mut capture, old, 0..old_end, new, 0..new_end);
    let mut pairs = Vec::new();
    for operation in capture.into_ops() {
        let (left, right) = (operation.old_range().map(Some), operation.new_range().map(Some));
        match operation {
            DiffOp::Equal { .. } => pairs.extend(left.zip(right)),
            _ => pairs.extend(left.map(|index| (index, None)).chain(right.map(|index| (None, index)))),
        }
    }
    let (mut old_rest, mut new_rest) = (old_end..old.len(), new_end..new.len());
    loop {
        match (old_rest.next(), new_rest.next()) {
            (None, None) => return pairs,
            (Some(left), Some(right)) if old[left] != new[right] => {
                pairs.extend([(Some(left), None), (None, Some(right))])
            }
            pair => pairs.push(pair),
        }
    }
}
