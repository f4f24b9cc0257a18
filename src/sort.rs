//! Sorting. Each instance of the standard sort adds kilobytes to the wasm, so all go through this one.

use std::cmp::Ordering;

pub fn sort_indices(indices: &mut [usize], compare: &dyn Fn(usize, usize) -> Ordering) {
    indices.sort_by(|&a, &b| compare(a, b));
}

/// A stable sort by `key`, highest first.
pub fn descending<T>(items: Vec<T>, key: impl Fn(&T) -> f64) -> Vec<T> {
    by(items, |a, b| key(b).total_cmp(&key(a)))
}

pub fn by<T>(mut items: Vec<T>, compare: impl Fn(&T, &T) -> Ordering) -> Vec<T> {
    for (a, b) in swaps(items.len(), &|a, b| compare(&items[a], &items[b])) {
        items.swap(a, b);
    }
    items
}

/// The swaps that sort a list, so that the generic code above stays tiny.
fn swaps(length: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<(usize, usize)> {
    let mut sources: Vec<usize> = (0..length).collect();
    sort_indices(&mut sources, compare);
    let mut swaps = Vec::with_capacity(length);
    for start in 0..length {
        let mut at = start;
        loop {
            let source = std::mem::replace(&mut sources[at], at);
            if source == start || source == at {
                break;
            }
            swaps.push((at, source));
            at = source;
        }
    }
    swaps
}

#[cfg(test)]
mod tests {
    #[test]
    fn it_agrees_with_the_standard_stable_sort() {
        let mut rng = fastrand::Rng::with_seed(1);
        for length in 0..100 {
            let mut items: Vec<(u8, usize)> = (0..length).map(|position| (rng.u8(..9), position)).collect();
            let sorted = super::descending(items.clone(), |item| item.0.into());
            items.sort_by_key(|item| std::cmp::Reverse(item.0));
            assert_eq!(sorted, items);
        }
    }
}
