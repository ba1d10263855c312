//! Counts the steps that calling a list would take, before any is taken.
//!
//! Nesting is limited, but lists that each call the next twice still make 2⁶⁴ calls.

use rustc_hash::FxHashMap;

use super::{CompiledList, Lists, MAX_NESTING, Step, Table};
use crate::Error;
use crate::model::command::{Command, Evaluation, Setting};

/// The most steps that a list may take, together with all the lists that it calls.
pub const MAX_STEPS: u32 = 1 << 26;
/// The limit for a list whose calls of itself multiply until the nesting runs out. That is a mistake, and each step may be slow.
pub const MAX_RECURSIVE_STEPS: u32 = 1 << 16;
/// How often the nesting may run out, for a list that calls others, before that limit applies. A list that
/// calls itself once is only drawn 64 times.
pub const HARMLESS_CUT_OFFS: u32 = 64;
pub const TOO_MANY_STEPS: Error =
    Error::memory("the list and those that it calls are too much to draw; one of them may call itself");

/// A list's name, how many lists are running when it is called, and the list base then.
type Call = (u32, u32, u32);

#[derive(Clone, Copy, Debug)]
struct Forecast {
    /// The count is exact only up to [`MAX_STEPS`].
    steps: u32,
    /// The calls of lists that call others, which are ignored because the nesting has run out.
    cut_offs: u32,
    base_afterwards: u32,
}

/// A forecast holds until a list is defined or deleted.
#[derive(Debug, Default)]
pub struct Forecasts(FxHashMap<Call, Forecast>);

/// The steps that one call counts for, of a list that holds `bytes`. A single one may draw millions of vertices,
/// so size counts too.
pub(super) fn cost(steps: &[Step], bytes: usize) -> u32 {
    const BYTES_PER_STEP: u64 = 32 << 10;
    const BYTES_PER_EVALUATED_POINT: u64 = 128;
    let evaluated_points = steps.iter().filter_map(|step| match *step {
        Step::Run(Command::Evaluate(Evaluation::Mesh { first, last, .. })) => {
            Evaluation::mesh_size(first, last).map(|[columns, rows]| u64::from(columns * rows))
        }
        _ => None,
    });
    let size = bytes as u64 + BYTES_PER_EVALUATED_POINT * evaluated_points.sum::<u64>();
    u32::try_from(1 + steps.len() as u64 + size / BYTES_PER_STEP).unwrap_or(u32::MAX)
}

impl Step {
    /// Whether it calls lists, or changes which lists a later step calls.
    pub(super) fn affects_calls(&self) -> bool {
        matches!(
            self,
            Self::Run(Command::CallList(_) | Command::CallLists(_) | Command::Set(Setting::ListBase(_)))
        )
    }
}

impl Lists {
    /// Whether the program's call of these lists stays within its limit, unless `glPopAttrib` changes the base.
    pub fn are_within_limit(&mut self, origin: u32, offsets: &[u32], base: u32) -> bool {
        let mut sum = Forecast { steps: 0, cut_offs: 0, base_afterwards: base };
        self.forecasts.add_calls(&self.compiled, origin, offsets, 0, &mut sum);
        sum.steps <= if sum.cut_offs > HARMLESS_CUT_OFFS { MAX_RECURSIVE_STEPS } else { MAX_STEPS }
    }
}

impl Forecasts {
    fn of(&mut self, lists: &Table, call @ (name, depth, base): Call) -> Forecast {
        const MOST_REMEMBERED: usize = 1 << 18;
        match lists.get(&name).filter(|_| depth < MAX_NESTING) {
            Some(list) if list.affects_calls => self.0.get(&call).copied().unwrap_or_else(|| {
                let forecast = self.walk(lists, list, depth, base);
                if self.0.len() == MOST_REMEMBERED {
                    self.0.clear();
                }
                self.0.insert(call, forecast);
                forecast
            }),
            plain => Forecast {
                steps: plain.map_or(1, |list| list.cost),
                cut_offs: (depth >= MAX_NESTING && lists.get(&name).is_some_and(|list| list.affects_calls))
                    .into(),
                base_afterwards: base,
            },
        }
    }

    fn walk(&mut self, lists: &Table, list: &CompiledList, depth: u32, base: u32) -> Forecast {
        let mut sum = Forecast { steps: list.cost, cut_offs: 0, base_afterwards: base };
        for step in &list.steps {
            let (origin, offsets) = match step {
                Step::Run(Command::CallList(name)) => (0, std::slice::from_ref(name)),
                Step::Run(Command::CallLists(offsets)) => (sum.base_afterwards, &**offsets),
                &Step::Run(Command::Set(Setting::ListBase(new))) => {
                    sum.base_afterwards = new;
                    continue;
                }
                _ => continue,
            };
            self.add_calls(lists, origin, offsets, depth + 1, &mut sum);
        }
        sum
    }

    fn add_calls(&mut self, lists: &Table, origin: u32, offsets: &[u32], depth: u32, sum: &mut Forecast) {
        for offset in offsets {
            if sum.steps > MAX_STEPS {
                return;
            }
            let called = self.of(lists, (origin.wrapping_add(*offset), depth, sum.base_afterwards));
            *sum = Forecast {
                steps: sum.steps.saturating_add(called.steps),
                cut_offs: sum.cut_offs.saturating_add(called.cut_offs),
                base_afterwards: called.base_afterwards,
            };
        }
    }
}
