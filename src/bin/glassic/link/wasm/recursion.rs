//! Finds the calls that make a program recursive.

use std::collections::{HashMap, HashSet};
use std::hash::Hash;

/// Some of the calls, each a caller and the function that it calls, so that every cycle of calls has one of them.
/// They are the back edges of a depth-first search.
pub fn closing_calls<F: Copy + Eq + Hash>(calls: &[(F, F)]) -> HashSet<(F, F)> {
    let mut unexplored = HashMap::<F, Vec<F>>::new();
    calls.iter().for_each(|&(caller, called)| unexplored.entry(caller).or_default().push(called));
    let mut closing = HashSet::new();
    for &(start, _) in calls {
        let mut path = vec![start];
        while let Some(&caller) = path.last() {
            match unexplored.get_mut(&caller).and_then(Vec::pop) {
                None => _ = path.pop(),
                Some(called) if path.contains(&called) => _ = closing.insert((caller, called)),
                Some(called) => path.push(called),
            }
        }
    }
    closing
}

#[test]
fn each_cycle_is_closed_once_and_two_ways_to_one_function_are_no_cycle() {
    let calls = [(1, 2), (1, 3), (2, 4), (3, 4), (4, 4), (4, 5), (5, 6), (6, 5), (7, 1)];
    assert_eq!(closing_calls(&calls), HashSet::from([(4, 4), (6, 5)]));
}
