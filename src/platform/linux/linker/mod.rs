//! The dynamic linker and ELF files: loaded modules, their symbols, their import tables and their debug
//! information, and the system's libraries whose names lead to us.
//!
//! Invariant: no other folder of the library calls `dlopen`, `dlsym` or `dladdr`, or reads an ELF file.

pub(super) mod debug_info;
pub(super) mod imports;
pub mod libraries;
pub(super) mod modules;
pub mod symbols;
