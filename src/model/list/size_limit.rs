//! Keeps a list that is being compiled within its limit, and within the memory that there is.

use crate::base::memory;
use crate::{Error, Result};

/// Counts bytes as they are added, and claims memory ahead of them in growing portions.
#[derive(Debug, Default)]
pub struct Budget {
    spent: usize,
    claimed: usize,
}

impl Budget {
    #[inline]
    pub fn spend(&mut self, bytes: usize) -> Result {
        self.spent += bytes;
        if self.spent <= self.claimed { Ok(()) } else { self.claim_more() }
    }

    pub fn spent(&self) -> usize {
        self.spent
    }

    #[cold]
    fn claim_more(&mut self) -> Result {
        const FIRST_PORTION: usize = 1 << 10;
        Error::memory("the list takes 2 GiB or more").unless(self.spent <= memory::MAX_BYTES)?;
        let earlier = self.claimed;
        self.claimed = (self.spent + self.spent / 4 + FIRST_PORTION).min(memory::MAX_BYTES);
        // Within the portion, each of the list's vectors may double, or be copied once.
        memory::raise_claim(2 * earlier, 2 * self.claimed)
    }
}
