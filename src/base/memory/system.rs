//! What the system says about the memory that it will grant.

/// Whether `ulimit -v` or `ulimit -d` is set, or addresses are so short that they can run out.
#[cfg(target_os = "linux")]
pub fn limits_address_space() -> bool {
    use rustix::process::{Resource, getrlimit};
    usize::BITS < 64
        || [Resource::As, Resource::Data].into_iter().any(|limit| getrlimit(limit).current.is_some())
}

/// The machine's memory and swap space, in bytes. Linux refuses a single allocation beyond that.
#[cfg(target_os = "linux")]
pub fn total_memory() -> usize {
    let machine = rustix::system::sysinfo();
    (machine.totalram as usize)
        .saturating_add(machine.totalswap as usize)
        .saturating_mul(machine.mem_unit as usize)
}

#[cfg(not(target_os = "linux"))]
pub fn limits_address_space() -> bool {
    usize::BITS < 64
}

#[cfg(not(target_os = "linux"))]
pub fn total_memory() -> usize {
    usize::MAX
}
