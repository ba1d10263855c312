//! The enum values of the Khronos registry, as `build.rs` wrote them.

#![allow(dead_code, non_upper_case_globals, reason = "the registry covers every version and extension")]

include!(concat!(env!("OUT_DIR"), "/registry.rs"));
