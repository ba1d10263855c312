//! Tests of `Context` that need no driver.
