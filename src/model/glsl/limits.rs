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

/// Each call is compared with every overload of its function.
pub const OVERLOADS: usize = 500;

/// The components of all constant arrays and structures that one shader computes, at every step.
pub const CONSTANT_COMPONENTS: usize = 1 << 21;

/// The samplers of a program, with each element of an array up to the last one that it can reach.
pub const SAMPLERS: usize = 256;

/// The text that the driver gets for one stage.
pub const OUTPUT_BYTES: usize = 1 << 24;

pub const WARNINGS: usize = 100;
