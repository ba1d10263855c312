//! Tells threads apart faster than a thread-local can.

/// A number that no other living thread has. `None` on processors where getting it would need a call.
#[inline(always)]
pub fn thread_number() -> Option<usize> {
    #[cfg(target_arch = "x86_64")]
    {
        let address: usize;
        // SAFETY: by the ELF ABI, this word holds the address of the thread's control block.
        unsafe {
            std::arch::asm!("mov {}, fs:0", out(reg) address, options(nostack, preserves_flags, readonly, pure))
        };
        Some(address)
    }
    #[cfg(not(target_arch = "x86_64"))]
    None
}
