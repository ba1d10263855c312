//! Bounds on the time, memory and stack that a shader can cost us and the driver.

pub const SOURCE_BYTES: usize = 1 << 20;

/// The characters of all tokens that macros take as arguments or produce, at every level.
pub const EXPANDED_BYTES: usize = 1 << 21;

/// The deepest nesting of `#if`, of macro calls in arguments, of structures, and of statements and brackets together.
pub const NESTING: usize = 100;

/// We read a chain of operators in a loop, but the driver walks it by recursion.
pub const EXPRESSION_HEIGHT: usize = 1000;

/// The `else if` branches that lead to a statement, which the driver also walks by recursion.
pub const BRANCHES: usize = 500;

pub const WARNINGS: usize = 100;
