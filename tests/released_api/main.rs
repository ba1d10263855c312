//! Everything that the Rust API had in the release 8e430d1. If this stops compiling, so do users' programs.
//!
//! The two modules list what rustdoc showed then: each function with its signature, each variant and field, and each
//! trait of each type. A line goes only together with an upgrade step in `CHANGELOG.md`.

#![cfg(feature = "window")]
#![allow(dead_code, reason = "the functions are compiled, and not called")]
#![allow(unsafe_code, reason = "a released function is unsafe")]

use std::fmt::{Debug, Display};
use std::hash::Hash;
use std::ops::{BitAnd, BitOr, BitOrAssign, BitXor, Not, Sub};
use std::panic::{RefUnwindSafe, UnwindSafe};
use std::result::Result as StdResult;
use std::sync::Arc;
use std::time::Duration;

use glassic::glam::{IVec2, Mat3, Mat4, UVec2, UVec3, Vec2, Vec3, Vec4};
use glassic::*;

trait Plain: Clone + Debug + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe {}

impl<T: Clone + Debug + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe> Plain for T {}

trait FlagSet: bitflags::Flags + BitAnd + BitOr + BitOrAssign + BitXor + Not + Sub {}

impl<T: bitflags::Flags + BitAnd + BitOr + BitOrAssign + BitXor + Not + Sub> FlagSet for T {}

fn is<T>(_: T) {}

macro_rules! implements {
    ($type:ty: $($bounds:tt)*) => {
        const _: () = {
            const fn check<T: $($bounds)*>() {}
            check::<$type>();
        };
    };
}

/// A list without `..` is complete: users match it without a wildcard, so the enum may not grow.
macro_rules! variants {
    ($type:ty: $($variant:ident)|*, ..) => {
        const _: &[$type] = &[$(<$type>::$variant),*];
    };
    ($type:ty: $($variant:ident)|*) => {
        const _: fn($type) = |it| match it {
            $(<$type>::$variant)|* => {}
        };
    };
}

/// A list without `..` is complete: users write the struct as a literal, so it may not grow.
macro_rules! fields {
    ($($name:ident)::+ { $($field:ident: $type:ty),* } ..) => {
        const _: fn($($name)::+) -> ($($type,)*) = |it| ($(it.$field,)*);
    };
    ($($name:ident)::+ { $($field:ident: $type:ty),* }) => {
        const _: fn($($type),*) -> $($name)::+ = |$($field),*| $($name)::+ { $($field),* };
    };
}

// One line for each item keeps the lists easy to scan.
#[rustfmt::skip]
#[allow(clippy::undocumented_unsafe_blocks, clippy::too_many_arguments)]
mod root;
#[rustfmt::skip]
#[allow(clippy::too_many_arguments)]
mod view_module;

#[test]
fn flag_sets_keep_their_methods() {
    let both = Buffers::COLOR.union(Buffers::DEPTH);
    assert!(both.contains(Buffers::DEPTH) && Buffers::all().contains(both) && Buffers::empty().is_empty());
    assert_eq!((both.bits(), Groups::FOG.bits()), (0x4100_u32, 0x80_u32));
    assert_eq!(Modifiers::from_bits(Modifiers::SHIFT.bits()), Some(Modifiers::SHIFT));
}
